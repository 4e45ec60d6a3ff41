package org.polyfield.cli;

import org.jspecify.annotations.Nullable;
import org.polyfield.codes.Decoding;
import org.polyfield.codes.ListDecoding;
import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield rs decode --over 'GF(7)' --dimension 2 '4,1,3,?,2,5'    # ? is an erasure",
            "  polyfield rs decode --over 'GF(7)' --dimension 2 --list 1,2,3,0,0,0"
        })
final class RsDecodeCommand implements Command {
    @CommandLine.Mixin
    private CodeOperands operands = new CodeOperands();

    @CommandLine.Option(names = "--list", description = "List every codeword within a larger radius.")
    private boolean list;

    @CommandLine.Option(
            names = "--multiplicity",
            paramLabel = "M",
            description = "The effort of --list, which it implies; by default as much as takes seconds.")
    private @Nullable Integer multiplicity;

    @Override
    public void run(Session session) {
        operands.solve(session, (code, word) -> answer(code, word, session));
    }

    private Answer answer(ReedSolomonCode code, Word word, Session session) {
        int[] erasures = word.erasures().stream().mapToInt(Integer::intValue).toArray();
        int spare = code.coveringRadius() - erasures.length;
        if ((list || multiplicity != null) && spare >= 0) {
            int effort = multiplicity == null ? code.affordableMultiplicity(erasures.length) : multiplicity;
            return listed(code.listDecode(word.symbols(), effort, erasures, session.options()));
        }
        Decoding decoding = code.decode(word.symbols(), erasures, session.options())
                .orElseThrow(() -> spare < 0
                        ? new Failure(
                                Failure.Kind.UNDECODABLE,
                                erasures.length + " erasures are more than n - k = " + code.coveringRadius())
                        : beyond(spare / 2));
        return described(decoding).line("message: ", decoding.message()).line("errors: ", positions(decoding));
    }

    private static Answer listed(ListDecoding found) {
        if (found.candidates().isEmpty()) {
            throw beyond(found.radius());
        }
        Answer answer = described(found.candidates().get(0))
                .labelled("radius", found.radius())
                .put(
                        "candidates",
                        found.candidates().stream()
                                .map(RsDecodeCommand::described)
                                .toList());
        for (Decoding candidate : found.candidates()) {
            answer.line("message: ", candidate.message(), "; errors: ", positions(candidate));
        }
        return answer;
    }

    private static Answer described(Decoding decoding) {
        return new Answer().put("message", decoding.message()).put("errors", decoding.errors());
    }

    private static Object positions(Decoding decoding) {
        return decoding.errors().isEmpty() ? "none" : decoding.errors();
    }

    private static Failure beyond(int radius) {
        return new Failure(Failure.Kind.UNDECODABLE, "no codeword is within the decoding radius of " + radius);
    }
}

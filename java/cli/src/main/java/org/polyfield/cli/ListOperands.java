package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ring of a command and its lists of elements, from the arguments or from a file, as a picocli mixin. */
final class ListOperands {
    private static final String NOUN = "comma-separated list";

    @Mixin
    private Over over = new Over();

    @Option(names = "--file", paramLabel = "PATH", description = "Read one list a line; - is standard input.")
    private @Nullable String file;

    @Parameters(
            paramLabel = "LIST",
            description = "Comma-separated elements. A plain number is a code: 6 is a^2+a in GF(8).")
    private @Nullable List<String> arguments;

    /**
     * Prints the answer of {@code solver} for each group of lists, which have these {@code names}. The arguments come
     * first in a group, and the lines of a file fill it up.
     */
    void solve(Session session, List<String> names, BiFunction<PolynomialRing, List<List<Element>>, Answer> solver) {
        List<String> given = arguments == null ? List.of() : arguments;
        int missing = names.size() - given.size();
        if (file == null ? missing != 0 : missing <= 0) {
            throw Failure.invalid("expected " + Operands.count(names.size(), NOUN) + ", " + String.join(" and ", names)
                    + ", but got " + given.size() + (file == null ? "" : " and --file"));
        }
        Ring ring = over.ring(session);
        Function<List<String>, Answer> answer = more -> {
            List<String> texts = new ArrayList<>(given);
            texts.addAll(more);
            List<List<Element>> lists = new ArrayList<>();
            for (int i = 0; i < texts.size(); i++) {
                lists.add(Word.read(ring, names.get(i), texts.get(i), session).complete());
            }
            return solver.apply(ring.polynomials(session.settings().variable(ring)), lists);
        };
        if (file == null) {
            session.answer(answer.apply(List.of()));
            return;
        }
        try (Lines lines = Lines.open(file, session)) {
            Operands.solveLines(session, lines, missing, NOUN, line -> line.cells(session), answer);
        }
    }
}

package org.polyfield.cli;

import org.polyfield.codes.DeepHoleVerdict;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield rs deep-hole --over 'GF(5)' --dimension 2 1,3,2,4")
final class RsDeepHoleCommand implements Command {
    @CommandLine.Mixin
    private CodeOperands operands = new CodeOperands();

    @CommandLine.Mixin
    private WorkLimit work = new WorkLimit();

    @Override
    public void run(Session session) {
        operands.solve(session, (code, word) -> {
            DeepHoleVerdict verdict = code.deepHole(word.complete(), work.operations(), session.options());
            if (verdict.answer() == DeepHoleVerdict.Answer.UNDECIDED) {
                throw WorkLimit.reached(verdict.reason());
            }
            boolean deep = verdict.answer() == DeepHoleVerdict.Answer.YES;
            Answer answer = new Answer()
                    .put("deepHole", deep)
                    .put("reason", verdict.reason())
                    .line(deep ? "a deep hole: " : "not a deep hole: ", verdict.reason());
            verdict.closer().ifPresent(closer -> answer.labelled("closer", closer.codeword()));
            return answer;
        });
    }
}

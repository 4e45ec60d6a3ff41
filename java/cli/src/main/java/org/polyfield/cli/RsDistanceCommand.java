package org.polyfield.cli;

import org.polyfield.codes.DistanceBounds;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield rs distance --over 'GF(5)' --dimension 2 1,3,2,4")
final class RsDistanceCommand implements Command {
    @CommandLine.Mixin
    private CodeOperands operands = new CodeOperands();

    @CommandLine.Mixin
    private WorkLimit work = new WorkLimit();

    @Override
    public void run(Session session) {
        operands.solve(session, (code, word) -> {
            DistanceBounds bounds = code.distance(word.complete(), work.operations(), session.options());
            if (!bounds.isExact()) {
                throw WorkLimit.reached("not decided within the limit: the distance is from " + bounds.lower() + " to "
                        + bounds.upper());
            }
            boolean deep = bounds.upper() == code.coveringRadius();
            return new Answer()
                    .labelled("distance", bounds.upper())
                    .put("deepHole", deep)
                    .line("deep hole: ", deep ? "yes" : "no")
                    .labelled("nearest", bounds.nearest().codeword());
        });
    }
}

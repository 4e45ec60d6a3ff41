package org.polyfield.cli;

import org.polyfield.RationalFunction;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield simplify '1/(x - y) - 2y/(x^2 - y^2)'")
final class SimplifyCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> answer(input.fraction(0), session));
    }

    private static Answer answer(RationalFunction f, Session session) {
        Answer answer = new Answer();
        return Printer.writesFormulas(session.settings().output())
                ? answer.put("numerator", f.numerator())
                        .put("denominator", f.denominator())
                        .line(f)
                : answer.labelled("numerator", f.numerator()).labelled("denominator", f.denominator());
    }
}

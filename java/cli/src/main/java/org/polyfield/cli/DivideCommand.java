package org.polyfield.cli;

import org.polyfield.QuotientAndRemainder;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield divide --over 'GF(5)' 'x^4 + 1' 'x^2 + 3x + 2'")
final class DivideCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 2, input -> answer(input, session));
    }

    private static Answer answer(Input input, Session session) {
        QuotientAndRemainder<?> result = input.isUnivariate()
                ? input.polynomial(0).divide(input.polynomial(1), session.options())
                : input.multivariate(0).divide(input.multivariate(1), session.options());
        return new Answer().labelled("quotient", result.quotient()).labelled("remainder", result.remainder());
    }
}

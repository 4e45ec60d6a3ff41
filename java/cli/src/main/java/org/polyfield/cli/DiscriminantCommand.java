package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield discriminant --in x 'x^3 + p*x + q'")
final class DiscriminantCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private In in = new In();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> new Answer()
                .value("discriminant", in.view(input.multivariate(0)).discriminant(session.options())));
    }
}

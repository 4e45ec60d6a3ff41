package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(
        footer = {"  polyfield resultant 'x^3 + 2' 'x - 5'", "  polyfield resultant --in x 'x^2 + y^2 - 1' 'x*y - 2'"})
final class ResultantCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private In in = new In();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 2, input -> new Answer()
                .value(
                        "resultant",
                        in.view(input.multivariate(0)).resultant(input.multivariate(1), session.options())));
    }
}

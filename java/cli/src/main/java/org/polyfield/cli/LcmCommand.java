package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield lcm 'x^2 - y^2' 'x^2 + x*y'")
final class LcmCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 2, input -> new Answer()
                .value("lcm", input.multivariate(0).lcm(input.multivariate(1), session.options())));
    }
}

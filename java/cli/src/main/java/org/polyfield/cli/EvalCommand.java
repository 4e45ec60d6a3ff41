package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = {"  polyfield eval '(x + 1)^5'", "  polyfield eval --over 'GF(256)' '1/a + a^8'"})
final class EvalCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> answer(input));
    }

    private static Answer answer(Input input) {
        return new Answer().value("value", input.isUnivariate() ? input.polynomial(0) : input.multivariate(0));
    }
}

package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield rs encode --over 'GF(7)' --dimension 2 1,3")
final class RsEncodeCommand implements Command {
    @CommandLine.Mixin
    private CodeOperands operands = new CodeOperands();

    @Override
    public void run(Session session) {
        operands.solve(session, (code, message) -> new Answer()
                .value("codeword", code.encode(message.complete(), session.options())));
    }
}

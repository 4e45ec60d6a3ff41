package org.polyfield.cli;

import org.polyfield.QuotientRing;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield inverse --over Z/2048 --modulo 'x^7 - 1' 'x^2 - x + 1'")
final class InverseCommand implements Command {
    @CommandLine.Mixin
    private Modulo modulo = new Modulo();

    @Override
    public void run(Session session) {
        modulo.solve(session, modulo.arguments(), QuotientRing::inverse);
    }
}

package org.polyfield.cli;

import org.polyfield.Element;
import org.polyfield.Ring;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {"  polyfield order --over Z/10 3", "  polyfield order --over 'GF(2^8, a^8+a^4+a^3+a+1)' a"})
final class OrderCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    @CommandLine.Parameters(paramLabel = "ELEMENT", description = "An element, such as 3 or a^2 + 1.")
    private String element = "";

    @Override
    public void run(Session session) {
        Ring ring = over.ring(session);
        Element unit = Numbers.element("the element", ring, element, session);
        session.answer(new Answer().value("order", known.units(ring, session).order(unit)));
    }
}

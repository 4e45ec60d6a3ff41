package org.polyfield.cli;

import org.polyfield.Element;
import org.polyfield.Ring;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield log --over 'GF(65537)' --base 3 22963")
final class LogCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    @CommandLine.Option(
            names = "--base",
            required = true,
            paramLabel = "BASE",
            description = "It need not be primitive.")
    private String baseText = "";

    @CommandLine.Parameters(paramLabel = "ELEMENT", description = "An element, such as 3 or a^2 + 1.")
    private String element = "";

    @Override
    public void run(Session session) {
        Ring ring = over.ring(session);
        Element base = Numbers.element("the base", ring, baseText, session);
        Element value = Numbers.element("the element", ring, element, session);
        session.answer(new Answer().value("log", known.units(ring, session).log(base, value)));
    }
}

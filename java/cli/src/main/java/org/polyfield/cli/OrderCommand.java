package org.polyfield.cli;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.Ring;
import picocli.CommandLine;

@CommandLine.Command(
        description =
                "Find the multiplicative order of an element, such as 3 or a^2 + 1, or the order of a polynomial.",
        footer = {
            "  polyfield order --over Z/10 3",
            "  polyfield order --over 'GF(2^8, a^8+a^4+a^3+a+1)' a",
            "  polyfield order --over 'GF(2)' --polynomial 'x^4 + x + 1'"
        })
final class OrderCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    @CommandLine.Option(
            names = "--polynomial",
            description = "Take a polynomial F, not an element, and find the least e > 0 with x^e = 1 modulo F.")
    private boolean polynomial;

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        Ring ring = over.ring(session);
        if (polynomial) {
            operands.solve(session, ring, 1, input -> new Answer()
                    .value("order", input.polynomial(0).order(known.list(session), session.options())));
            return;
        }
        List<String> given = operands.arguments();
        if (operands.hasOptions()) {
            throw Failure.invalid("--file and --variables need --polynomial");
        }
        if (given.size() != 1) {
            throw Failure.invalid("expected one element but got " + given.size() + ": see 'polyfield order --help'");
        }
        Element unit = Numbers.element("the element", ring, given.get(0), session);
        session.answer(new Answer().value("order", known.units(ring, session).order(unit)));
    }
}

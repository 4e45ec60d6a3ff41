package org.polyfield.cli;

import org.polyfield.Polynomial;
import org.polyfield.PolynomialFamily;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield primitive --over 'GF(2)' 'x^8 + x^4 + x^3 + x^2 + 1'")
final class PrimitiveCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    @Override
    public void run(Session session) {
        operands.solve(session, over.field(session), 1, input -> {
            Polynomial f = input.polynomial(0);
            boolean primitive = f.degree() > 0
                    && PolynomialFamily.primitive(f.ring(), f.degree(), session.options())
                            .withKnownFactors(known.list(session))
                            .contains(f);
            return new Answer().put("primitive", primitive).line(primitive ? "primitive" : "not primitive");
        });
    }
}

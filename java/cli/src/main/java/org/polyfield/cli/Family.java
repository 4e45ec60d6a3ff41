package org.polyfield.cli;

import org.polyfield.PolynomialFamily;
import org.polyfield.PolynomialRing;
import picocli.CommandLine;

/** The arguments that name the irreducible or primitive polynomials of one degree, as a picocli mixin. */
final class Family {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Parameters(paramLabel = "DEGREE", description = "The degree.")
    private String degreeText = "";

    @CommandLine.Option(names = "--primitive", description = "Only those whose roots are primitive elements.")
    private boolean primitive;

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    PolynomialFamily members(Session session) {
        PolynomialRing ring = over.field(session).polynomials("x");
        int degree = Numbers.degree(degreeText, session);
        PolynomialFamily family = primitive
                ? PolynomialFamily.primitive(ring, degree, session.options())
                : PolynomialFamily.irreducible(ring, degree, session.options());
        return family.withKnownFactors(known.list(session));
    }
}

package org.polyfield.cli;

import java.util.List;
import org.polyfield.ChineseRemainders;
import org.polyfield.Congruence;
import org.polyfield.EuclidStep;
import org.polyfield.IntegerPolynomials;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;

/** Writes the working of {@code gcd --explain} and {@code crt --explain} into an answer. */
record EuclidExplanation(Answer answer, Session session) {
    void gcd(Polynomial f, Polynomial g) {
        if (f.ring().coefficientRing().isField()) {
            table(f, g);
            answer.explain("The gcd is the last remainder before 0, made monic; s and t are divided likewise.");
            return;
        }
        PolynomialRing overQ = Ring.rationals().polynomials(f.ring().variable());
        answer.explain(
                "The contents are ",
                IntegerPolynomials.content(f),
                " and ",
                IntegerPolynomials.content(g),
                ". The rest is done over Q.");
        table(f.mapTo(overQ), g.mapTo(overQ));
        answer.explain("The gcd is the primitive part of the last remainder before 0, times the gcd of the contents.");
    }

    private void table(Polynomial f, Polynomial g) {
        answer.explain("Euclid's table, where r = s F + t G, and q is the quotient of the two r before:");
        List<EuclidStep> steps = EuclidStep.table(f, g, session.options());
        for (int i = 0; i < steps.size(); i++) {
            EuclidStep step = steps.get(i);
            Object quotient = i < 2 ? "-" : step.quotient();
            answer.explain(
                    "  ", i, ": q = ", quotient, " | r = ", step.remainder(), " | s = ", step.s(), " | t = ", step.t());
        }
    }

    /** Takes in one congruence at a time. */
    void congruences(List<Congruence<Polynomial>> system) {
        Congruence<Polynomial> known = ChineseRemainders.solve(system.subList(0, 1), session.options());
        answer.explain("Congruence 1 gives h = ", known.residue(), " modulo ", known.modulus(), ".");
        for (int i = 1; i < system.size(); i++) {
            Congruence<Polynomial> next = system.get(i);
            answer.explain("Congruence ", i + 1, " has the modulus G = ", next.modulus(), "; F is the modulus so far.");
            table(known.modulus(), next.modulus());
            known = ChineseRemainders.solve(List.of(known, next), session.options());
            answer.explain("With the last r before 0, h + s F ((", next.residue(), ") - h) / r meets both:");
            answer.explain("  h = ", known.residue(), " modulo ", known.modulus());
        }
    }
}

package org.polyfield.cli;

import java.util.Map;
import org.polyfield.BerlekampAlgebra;
import org.polyfield.Factor;
import org.polyfield.FactoringMethod;
import org.polyfield.FactoringStages;
import org.polyfield.Factorization;
import org.polyfield.IntegerPolynomials;
import org.polyfield.Polynomial;

/** Writes the working of {@code factor --explain} into an answer. */
record FactorExplanation(Answer answer, Session session) {
    /** Unless a method is named, Berlekamp's is shown while its matrix fits a screen. */
    private static final int LARGEST_MATRIX = 32;

    void explain(Polynomial f, FactoringMethod method) {
        if (!f.ring().coefficientRing().isFinite()) {
            IntegerPolynomials.explainFactoring(f, session.options()).forEach(answer::explain);
            return;
        }
        Factorization<Polynomial> parts = f.squareFreeDecomposition(session.options());
        answer.explain("Square-free decomposition: ", parts);
        for (Factor<Polynomial> part : parts.factors()) {
            int degree = part.base().degree();
            if (degree == 1) {
                answer.explain(part.base(), " has degree 1.");
            } else if (method == FactoringMethod.BERLEKAMP
                    || (method == FactoringMethod.AUTO && degree <= LARGEST_MATRIX)) {
                berlekamp(part.base());
            } else {
                byDegrees(part.base());
            }
        }
    }

    private void berlekamp(Polynomial f) {
        BerlekampAlgebra algebra = BerlekampAlgebra.of(f, session.options());
        String power = f.ring().variable() + "^(" + f.ring().coefficientRing().size() + " i)";
        answer.explain("Berlekamp's matrix Q, whose row i is ", power, " mod ", f, ", constant term first:");
        for (int i = 0; i < f.degree(); i++) {
            answer.explain("  [", algebra.matrix().row(i), "]");
        }
        answer.explain("The null space of Q - I has dimension ", algebra.factorCount(), ", one for each factor:");
        for (Polynomial h : algebra.nullSpace()) {
            answer.explain("  h = ", h);
        }
        if (algebra.factorCount() > 1) {
            answer.explain("Each h is a constant modulo each factor, which is how gcds separate them:");
            for (Factor<Polynomial> factor : f.factor(session.options().withFactoringMethod(FactoringMethod.BERLEKAMP))
                    .factors()) {
                Object constants = algebra.nullSpace().stream()
                        .map(h -> h.divide(factor.base(), session.options())
                                .remainder()
                                .coefficient(0))
                        .toList();
                answer.explain("  modulo ", factor.base(), ": h = ", constants);
            }
        }
    }

    private void byDegrees(Polynomial f) {
        answer.explain("Distinct-degree factoring of ", f, ":");
        for (Map.Entry<Integer, Polynomial> group :
                FactoringStages.distinctDegree(f, session.options()).entrySet()) {
            int degree = group.getKey();
            Polynomial product = group.getValue();
            answer.explain("  the factors of degree ", degree, " multiply to ", product);
            if (product.degree() > degree) {
                answer.explain(
                        "    equal-degree splitting gives ",
                        FactoringStages.equalDegree(product, degree, session.options()));
            }
        }
    }
}

package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.Factor;
import org.polyfield.Factorization;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.geometry.Recombination;

/** The working of {@code factor --explain} in several variables: the lifted factors and their recombination. */
final class LiftingExplanation {
    private LiftingExplanation() {}

    /** Adds the steps for the factors in two variables, which are taken once each. */
    static void explain(Answer answer, Factorization<MultivariatePolynomial> factorization, Session session) {
        List<MultivariatePolynomial> left = new ArrayList<>();
        for (Factor<MultivariatePolynomial> factor : factorization.factors()) {
            int variables = factor.base().variables().size();
            if (variables == 2) {
                left.add(factor.base());
            } else {
                answer.explain(
                        "The factor ",
                        factor.base(),
                        variables == 1
                                ? " is in one variable, and comes from a content."
                                : " is in more than two variables. To see its lifting, give all but two of them values.");
            }
        }
        while (!left.isEmpty()) {
            List<String> names = left.get(0).variables();
            String main = names.get(left.get(0).derivative(names.get(0)).isZero() ? 1 : 0);
            List<MultivariatePolynomial> together = left.stream()
                    .filter(factor -> factor.variables().equals(names)
                            && !factor.derivative(main).isZero())
                    .toList();
            left.removeAll(together);
            MultivariatePolynomial product = together.stream()
                    .reduce((a, b) -> a.multiply(b, session.options()))
                    .orElseThrow();
            explain(answer, product.mapTo(MultivariateRing.of(product.ring().coefficientRing(), names)), main, session);
        }
    }

    private static void explain(Answer answer, MultivariatePolynomial f, String main, Session session) {
        Recombination steps = Recombination.of(f, main, session.options());
        MultivariateRing ring = steps.factors().get(0).ring();
        MultivariatePolynomial y =
                ring.variable(ring.variables().get(1 - f.ring().variables().indexOf(main)));
        answer.explain("A square-free part without contents, separable in ", main, ": ", f);
        boolean extended = ring.coefficientRing().isFinite()
                && !ring.coefficientRing().equals(f.ring().coefficientRing());
        if (extended) {
            answer.explain("No good point was found in its field, so the work is over ", ring.coefficientRing());
        }
        answer.explain("At ", y, " = ", steps.point(), " it has the monic irreducible factors ", steps.fibreFactors());
        answer.explain(
                "The lifted factors, modulo (", y.subtract(ring.constant(steps.point())), ")^", steps.precision(), ":");
        for (int i = 0; i < steps.liftedFactors().size(); i++) {
            answer.explain("  F", i + 1, " = ", steps.liftedFactors().get(i));
        }
        answer.explain("The recombination has this basis, with one factor for each vector:");
        for (int i = 0; i < steps.basis().size(); i++) {
            answer.explain("  (", steps.basis().get(i), ")  ", steps.factors().get(i));
        }
        if (extended) {
            answer.explain(
                    "The product of each set of conjugates is a factor over ",
                    f.ring().coefficientRing());
        }
    }
}

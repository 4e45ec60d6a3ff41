package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Polynomial;
import org.polyfield.Ring;
import org.polyfield.geometry.AbsoluteFactorization;
import org.polyfield.geometry.AbsoluteIrreducibility;
import org.polyfield.geometry.ConjugateFactors;

/** The answers of {@code factor --absolute} and {@code irreducible --absolute}. */
final class AbsoluteAnswers {
    private AbsoluteAnswers() {}

    static Answer irreducible(MultivariatePolynomial f, Session session) {
        AbsoluteIrreducibility verdict = AbsoluteIrreducibility.of(f, session.options());
        return new Answer()
                .put("irreducible", verdict.isIrreducible())
                .put("reason", verdict.reason())
                .put(
                        "criterion",
                        verdict.criterion().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .line(verdict);
    }

    static Answer factor(MultivariatePolynomial f, boolean explain, Session session) {
        AbsoluteFactorization factorization = AbsoluteFactorization.of(f, session.options());
        long count = factorization.count();
        Answer answer = new Answer()
                .line(
                        count,
                        count == 1 ? " absolute factor" : " absolute factors",
                        ", with the unit ",
                        factorization.unit());
        List<Answer> entries = new ArrayList<>();
        for (ConjugateFactors conjugates : factorization.classes()) {
            if (explain) {
                answer.explain(
                        "The irreducible factor ",
                        conjugates.norm(),
                        " is ",
                        AbsoluteIrreducibility.of(conjugates.norm(), session.options()));
            }
            for (MultivariatePolynomial factor : conjugates.factors()) {
                entries.add(describe(conjugates, factor, answer));
            }
        }
        return answer.put("absoluteFactorCount", count)
                .put("unit", factorization.unit())
                .put("factors", entries);
    }

    /** Adds the line of one factor to the answer, and returns its JSON object. */
    private static Answer describe(ConjugateFactors conjugates, MultivariatePolynomial factor, Answer answer) {
        String power = conjugates.multiplicity() == 1 ? "" : "^" + conjugates.multiplicity();
        Answer entry = new Answer()
                .put("factor", factor)
                .put("multiplicity", conjugates.multiplicity())
                .put("conjugates", conjugates.count());
        if (conjugates.minimalPolynomial().isPresent()) {
            Polynomial minimal = conjugates.minimalPolynomial().get();
            String root = minimal.ring().variable();
            answer.line(
                    "(", factor, ")", power, " for each of the ", conjugates.count(), " roots ", root, " of ", minimal);
            return entry.put("field", "Q(" + root + ")").put("minimalPolynomial", minimal);
        }
        Ring field = conjugates.field();
        answer.line("(", factor, ")", power, " over ", field);
        return entry.put("field", field);
    }
}

package org.polyfield.internal.multivariate.recursive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * Puts polynomials or fractions in the place of several variables at once, by Horner's rule in each. The coefficients
 * in a variable are split off before anything is put in, so a replacement may hold any of the variables.
 */
public record Composition<A>(SparseRing<A> ring, List<Replacement<A>> replacements) {
    /**
     * The fraction that takes the place of a variable.
     *
     * @param degree the power of the denominator that clears it from the result: at least the degree in the variable
     */
    public record Replacement<A>(int variable, Sparse<A> numerator, Sparse<A> denominator, int degree) {}

    /** The value of {@code a}, times each denominator to its degree. */
    public Sparse<A> apply(Sparse<A> a) {
        return a.isZero() ? a : from(0, a);
    }

    private Sparse<A> from(int first, Sparse<A> a) {
        int next = first;
        while (next < replacements.size() && changesNothing(replacements.get(next), a)) {
            next++;
        }
        if (next == replacements.size()) {
            return a;
        }
        ring.control().check();
        Replacement<A> value = replacements.get(next);
        NavigableMap<Integer, Sparse<A>> coefficients = Exponents.coefficients(ring, a, value.variable());
        return value.numerator().size() <= 1 && value.denominator().size() == 1
                ? termwise(next, coefficients)
                : horner(next, coefficients);
    }

    private boolean changesNothing(Replacement<A> value, Sparse<A> a) {
        return a.degree(value.variable()) == 0 && ring.isOne(value.denominator());
    }

    /** Powers of a single term are free, and Horner's rule would copy the sum at every step. */
    private Sparse<A> termwise(int index, NavigableMap<Integer, Sparse<A>> coefficients) {
        Replacement<A> value = replacements.get(index);
        List<Sparse<A>> parts = new ArrayList<>();
        long terms = 0;
        for (Map.Entry<Integer, Sparse<A>> entry : coefficients.entrySet()) {
            ring.control().check();
            Sparse<A> weight = ring.multiply(
                    ring.power(value.numerator(), entry.getKey()),
                    ring.power(value.denominator(), value.degree() - entry.getKey()));
            Sparse<A> part = weight.isZero() ? weight : ring.multiply(weight, from(index + 1, entry.getValue()));
            terms += part.size();
            SizeLimits.requireTerms(ring, terms, part);
            parts.add(part);
        }
        return ring.sum(parts);
    }

    private Sparse<A> horner(int index, NavigableMap<Integer, Sparse<A>> coefficients) {
        Replacement<A> value = replacements.get(index);
        Sparse<A> result = ring.zero();
        Sparse<A> weight = ring.one();
        int previous = value.degree();
        for (Map.Entry<Integer, Sparse<A>> entry : coefficients.descendingMap().entrySet()) {
            ring.control().check();
            int gap = previous - entry.getKey();
            weight = timesPower(weight, value.denominator(), gap);
            result = ring.add(
                    timesPower(result, value.numerator(), gap),
                    ring.multiply(weight, from(index + 1, entry.getValue())));
            previous = entry.getKey();
        }
        return timesPower(result, value.numerator(), previous);
    }

    private Sparse<A> timesPower(Sparse<A> a, Sparse<A> base, int exponent) {
        return a.isZero() || exponent == 0 ? a : ring.multiply(a, ring.power(base, exponent));
    }
}

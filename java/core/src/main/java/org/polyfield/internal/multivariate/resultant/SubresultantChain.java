package org.polyfield.internal.multivariate.resultant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.recursive.MainVariable;
import org.polyfield.internal.multivariate.recursive.PseudoDivision;
import org.polyfield.internal.numbers.Lengths;

/**
 * The resultant as the last of the subresultants, over an integral domain. Each comes from the two before it with exact
 * divisions, so that no value has more than twice the degrees of a minor of Sylvester's matrix. Ducos, "Optimizations
 * of the subresultant algorithm", 2000, which also has Lazard's way across a gap.
 */
record SubresultantChain<A>(MainVariable<A> x, Budget<A> budget) {
    /** For degrees m >= n >= 1. */
    Sparse<A> resultant(Sparse<A> f, Sparse<A> g) {
        SparseRing<A> ring = x.ring();
        Sparse<A> upper = g;
        Sparse<A> lower = new PseudoDivision<>(x, ring.negate(g), budget::multiply).remainder(f);
        if (lower.isZero()) {
            return lower;
        }
        Sparse<A> minor = ring.power(x.lead(g), x.degree(f) - x.degree(g));
        while (!lower.isZero()) {
            Sparse<A> regular = acrossGap(lower, minor, x.degree(upper) - x.degree(lower) - 1);
            if (x.degree(regular) == 0) {
                return regular;
            }
            lower = next(upper, lower, regular, minor);
            upper = regular;
            minor = x.lead(regular);
        }
        return lower;
    }

    /** The subresultant times (its leading coefficient / minor)^gap. Each power on the way has no fraction. */
    private Sparse<A> acrossGap(Sparse<A> lower, Sparse<A> minor, int gap) {
        if (gap == 0) {
            return lower;
        }
        Sparse<A> lead = x.lead(lower);
        Sparse<A> factor = lead;
        for (int bit = Lengths.bits(gap) - 2; bit >= 0; bit--) {
            factor = scaled(factor, factor, minor);
            if ((gap >> bit & 1) == 1) {
                factor = scaled(factor, lead, minor);
            }
        }
        return scaled(lower, factor, minor);
    }

    /** The subresultant after {@code lower}, of degree e: a sum of the remainders of lead(regular) x^j modulo it. */
    private Sparse<A> next(Sparse<A> upper, Sparse<A> lower, Sparse<A> regular, Sparse<A> minor) {
        SparseRing<A> ring = x.ring();
        int d = x.degree(upper);
        int e = x.degree(lower);
        Sparse<A> lead = x.lead(lower);
        Sparse<A> tail = x.below(lower, e);
        List<Sparse<A>> parts = new ArrayList<>();
        parts.add(budget.multiply(x.below(upper, e), x.lead(regular)));
        Sparse<A> remainder = ring.negate(x.below(regular, e));
        int reached = e;
        for (Map.Entry<Integer, Sparse<A>> term :
                x.coefficients(upper).subMap(e, d).entrySet()) {
            remainder = advance(remainder, term.getKey() - reached, lower);
            reached = term.getKey();
            parts.add(budget.multiply(remainder, term.getValue()));
        }
        Sparse<A> last = x.shift(advance(remainder, d - 1 - reached, lower), 1);
        Sparse<A> sum = ring.add(x.below(last, e), budget.divideExactly(ring.sum(parts), x.lead(upper)));
        Sparse<A> result = budget.divideExactly(
                ring.subtract(budget.multiply(sum, lead), budget.multiply(tail, x.coefficient(last, e))), minor);
        return (d - e) % 2 == 1 ? result : ring.negate(result);
    }

    /** A remainder times x^places, modulo the subresultant. It has no fraction. */
    private Sparse<A> advance(Sparse<A> remainder, int places, Sparse<A> lower) {
        Sparse<A> shifted = x.shift(remainder, places);
        int steps = x.degree(shifted) - x.degree(lower) + 1;
        return steps <= 0
                ? shifted
                : budget.divideExactly(
                        new PseudoDivision<>(x, lower, budget::multiply).remainder(shifted),
                        x.ring().power(x.lead(lower), steps));
    }

    private Sparse<A> scaled(Sparse<A> a, Sparse<A> factor, Sparse<A> divisor) {
        return budget.divideExactly(budget.multiply(a, factor), divisor);
    }
}

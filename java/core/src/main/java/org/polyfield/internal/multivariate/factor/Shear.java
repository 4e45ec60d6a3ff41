package org.polyfield.internal.multivariate.factor;

import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * A change of monomials that adds a multiple of the exponent of one variable to that of another. It is invertible once
 * monomials count as units, so it keeps the factors, and it can turn a thin slanted Newton polytope into a small box.
 * In two variables, repeated shears are Gauss's lattice reduction (Berthomieu and Lecerf, "Reduction of bivariate
 * polynomials from convex-dense to dense", 2012).
 */
record Shear(int target, int source, long multiple) {
    /** The search is left out if the terms times the pairs of variables are more than this. */
    private static final long MOST_STEPS = 1 << 20;

    /** A shear that takes at least a quarter off one degree of an f without a monomial factor, or null. */
    static @Nullable Shear shrinking(Sparse<?> f) {
        int[] variables = f.occurring();
        if ((long) variables.length * variables.length * f.size() > MOST_STEPS) {
            return null;
        }
        for (int target : variables) {
            for (int source : variables) {
                if (source != target && f.degree(target) >= Crossover.SHEAR_DEGREE.value()) {
                    Shear best = best(f, target, source);
                    if (4 * best.degreeAfter(f) <= 3L * f.degree(target)) {
                        return best;
                    }
                }
            }
        }
        return null;
    }

    /** The degree is a convex function of the multiple, so its least value is found by bisection. */
    private static Shear best(Sparse<?> f, int target, int source) {
        long high = 2L * f.degree(target) / f.degree(source);
        long low = -high;
        while (low < high) {
            long middle = Math.floorDiv(low + high, 2L);
            if (new Shear(target, source, middle).degreeAfter(f)
                    <= new Shear(target, source, middle + 1).degreeAfter(f)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return new Shear(target, source, low);
    }

    private long degreeAfter(Sparse<?> f) {
        LongSummaryStatistics range = range(f);
        return range.getMax() - range.getMin();
    }

    private LongSummaryStatistics range(Sparse<?> f) {
        LongSummaryStatistics range = new LongSummaryStatistics();
        for (int term = 0; term < f.size(); term++) {
            range.accept(f.exponent(term, target) + multiple * f.exponent(term, source));
        }
        return range;
    }

    Shear inverse() {
        return new Shear(target, source, -multiple);
    }

    /** The image without a monomial factor, of a polynomial without one. */
    <A> Sparse<A> apply(SparseRing<A> ring, Sparse<A> f) {
        long lowest = range(f).getMin();
        return Exponents.map(ring, f, exponents -> {
            exponents[target] = Math.toIntExact(exponents[target] + multiple * exponents[source] - lowest);
            return exponents;
        });
    }
}

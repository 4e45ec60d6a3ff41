package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Decomposition;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.ZippelStep;

/**
 * Lifts the factors of a restriction to a plane back to all variables, over a large finite field.
 *
 * <p>The polynomial has no content and is separable in variable 0. Each further variable takes one {@link ZippelStep},
 * whose dense problems are Hensel lifts; the widest factor is not interpolated but found by a division that verifies
 * the others. A restriction may have more factors than the polynomial, on every plane parallel to the axes. Then a lift
 * fails, and the factors of that image show which to merge. Invariant: each true factor restricts to a product of
 * current factors. So the factors at the end are irreducible, and no subsets are searched. Monagan and Tuncer, "Using
 * sparse interpolation in Hensel lifting", 2016.
 */
record PlaneLifting<A>(SparseRing<A> ring, SplittableRandom random) {
    /**
     * The irreducible factors of the restriction of {@code f} to a plane, over a finite field or Z; null unless it has
     * f's degrees, no content and separable factors.
     */
    static <A> @Nullable List<Sparse<A>> factorPlane(SparseRing<A> ring, Sparse<A> f, Sparse<A> plane) {
        if (plane.degree(0) != f.degree(0) || plane.degree(1) != f.degree(1)) {
            return null;
        }
        List<Sparse<A>> factors = new ArrayList<>();
        for (Part<A> part : Decomposition.verified(ring, plane, SparseFactoring.parts(ring, plane))
                .parts()) {
            if (part.exponent() > 1 || ring.derivative(part.base(), 0).isZero()) {
                return null;
            }
            factors.add(part.base());
        }
        return factors;
    }

    /**
     * The irreducible factors of the last restriction up to constants, or null if the point was unlucky. Unless some
     * were merged, they are in the order of the plane's factors.
     *
     * @param restrictions the chain of restrictions at {@code point}
     * @param planeFactors coprime factors of the first, each of which divides the restriction of one true factor
     */
    @Nullable
    List<Sparse<A>> lift(List<Sparse<A>> restrictions, List<Sparse<A>> planeFactors, A point) {
        List<Sparse<A>> factors = planeFactors;
        int level = 1;
        while (factors != null && factors.size() > 1 && level < restrictions.size()) {
            ring.control().progress("lifting variables", level, restrictions.size());
            ZippelStep<A> step =
                    new ZippelStep<>(ring, level + 1, ring.univariate().copyOf(point, level + 1, 1));
            int widest = widest(factors);
            List<Sparse<A>> others = new ArrayList<>(factors);
            Sparse<A> skipped = others.remove(widest);
            Sparse<A> f = restrictions.get(level);
            ImageLifting<A> solver = new ImageLifting<>(ring, step.value(), f.degree(0));
            List<Sparse<A>> lifted = step.extend(List.of(f, skipped), others, solver, random);
            if (lifted == null) {
                others.add(skipped);
                factors = solver.merge(others);
            } else {
                factors = complete(f, lifted, widest);
                level++;
            }
        }
        return factors != null && factors.size() == 1 ? List.of(restrictions.get(restrictions.size() - 1)) : factors;
    }

    private int widest(List<Sparse<A>> factors) {
        return factors.indexOf(Collections.max(factors, Comparator.comparingInt(ZippelStep::cost)));
    }

    private @Nullable List<Sparse<A>> complete(Sparse<A> f, List<Sparse<A>> lifted, int missing) {
        List<Sparse<A>> factors = new ArrayList<>(lifted);
        Sparse<A> last = ring.divide(f, ring.product(lifted));
        if (last == null) {
            return null;
        }
        factors.add(missing, last);
        return factors;
    }
}

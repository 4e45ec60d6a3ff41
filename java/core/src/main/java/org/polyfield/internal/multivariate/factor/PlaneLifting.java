package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.Decomposition;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.ZippelStep;
import org.polyfield.internal.ring.Poly;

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
     * The irreducible factors of the restriction of {@code f} to a plane; null unless it has
     * f's degrees, no content and separable factors.
     */
    static <A> @Nullable List<Sparse<A>> factorPlane(SparseRing<A> ring, Sparse<A> f, Sparse<A> plane) {
        if (plane.degree(0) != f.degree(0) || plane.degree(1) != f.degree(1)) {
            return null;
        }
        List<Sparse<A>> factors = new ArrayList<>();
        for (Part<A> part : Decomposition.merged(ring, SparseFactoring.parts(ring, plane))) {
            if (part.exponent() > 1 || ring.derivative(part.base(), 0).isZero()) {
                return null;
            }
            factors.add(part.base());
        }
        return factors;
    }

    /**
     * All irreducible factors of the last restriction but one, up to constants, or null if the point was unlucky. The
     * caller verifies them by the division that gives the last. Unless some were merged, they are in the order of the
     * plane's factors.
     *
     * @param restrictions the chain of restrictions at {@code point}, two or more
     * @param planeFactors coprime factors of the first, each of which divides the restriction of one true factor
     */
    @Nullable
    List<Sparse<A>> lift(List<Sparse<A>> restrictions, List<Sparse<A>> planeFactors, A point) {
        List<Sparse<A>> factors = planeFactors;
        int level = 1;
        while (factors != null && factors.size() > 1) {
            ring.control().progress("lifting variables", level, restrictions.size());
            ZippelStep<A> step =
                    new ZippelStep<>(ring, level + 1, ring.univariate().copyOf(point, level + 1, 1));
            int widest = widest(factors);
            List<Sparse<A>> others = new ArrayList<>(factors);
            Sparse<A> skipped = others.remove(widest);
            Sparse<A> f = restrictions.get(level);
            ImageLifting<A> solver = new ImageLifting<>(ring, f, level + 1, step.value(), others.size(), random);
            List<Sparse<A>> lifted = step.extend(List.of(f), others, solver, random);
            if (lifted == null) {
                others.add(skipped);
                factors = solver.merge(others);
            } else if (level == restrictions.size() - 1) {
                return lifted;
            } else {
                factors = complete(f, lifted, widest);
                level++;
            }
        }
        return factors == null ? null : List.of();
    }

    /**
     * The factors of a plane that have these images at the point, in their order; null if there are none.
     *
     * @param images two or more, with the product of the plane at {@code point} up to a constant
     */
    @Nullable
    List<Sparse<A>> liftLine(Sparse<A> plane, List<Poly<A>> images, A point) {
        List<Poly<A>> others = images.subList(1, images.size());
        List<Bivariate<A>> lifted = new ImageLifting<>(
                        ring, plane, 1, ring.univariate().copyOf(point, 1, 1), others.size(), random)
                .solve(List.of(DenseForms.toBivariate(ring, plane, 0, 1)), others);
        if (lifted == null) {
            return null;
        }
        List<Sparse<A>> factors = new ArrayList<>();
        for (Bivariate<A> factor : lifted) {
            factors.add(DenseForms.fromBivariate(ring, factor, 0, 1));
        }
        return complete(plane, factors, 0);
    }

    private int widest(List<Sparse<A>> factors) {
        return factors.indexOf(Collections.max(factors, Comparator.comparingInt(ZippelStep::cost)));
    }

    /** Puts the quotient of f by the lifted factors among them, at this position; null if there is none. */
    @Nullable
    List<Sparse<A>> complete(Sparse<A> f, List<Sparse<A>> lifted, int missing) {
        List<Sparse<A>> factors = new ArrayList<>(lifted);
        Sparse<A> last = ring.divide(f, ring.product(lifted));
        if (last == null) {
            return null;
        }
        factors.add(missing, last);
        return factors;
    }
}

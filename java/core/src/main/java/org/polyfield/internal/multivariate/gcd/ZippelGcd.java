package org.polyfield.internal.multivariate.gcd;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.BivariateRing;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.multivariate.zippel.ZippelStep;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * The sparse gcd over a large finite field: a dense gcd in a plane, then one {@link ZippelStep} for each further
 * variable. Each step interpolates the gcd, or the cofactor of the shorter input if that needs far fewer images.
 * The caller verifies the result.
 */
record ZippelGcd<A>(SparseRing<A> ring, SplittableRandom random) {
    /** The probable gcd up to a constant, or null if the point was found to be unlucky. */
    @Nullable
    Sparse<A> gcd(Sparse<A> a, Sparse<A> b, A point) {
        PolyRing<A> line = ring.univariate();
        if (ring.variables() == 1) {
            Poly<A> gcd = Euclid.gcd(line, DenseForms.toUnivariate(ring, a, 0), DenseForms.toUnivariate(ring, b, 0));
            return DenseForms.fromUnivariate(ring, gcd, 0);
        }
        List<Sparse<A>> left = Restrictions.of(ring, a, point);
        List<Sparse<A>> right = Restrictions.of(ring, b, point);
        if (left.get(0).isZero() || right.get(0).isZero()) {
            return null;
        }
        Bivariate<A> inPlane = BrownGcd.gcd(
                line,
                DenseForms.toBivariate(ring, left.get(0), 0, 1),
                DenseForms.toBivariate(ring, right.get(0), 0, 1),
                random);
        Sparse<A> gcd = DenseForms.fromBivariate(ring, inPlane, 0, 1);
        for (int level = 1; level < left.size() && gcd != null; level++) {
            ZippelStep<A> step = new ZippelStep<>(ring, level + 1, line.copyOf(point, level + 1, 1));
            boolean swap = right.get(level - 1).size() < left.get(level - 1).size();
            List<Sparse<A>> shorter = swap ? right : left;
            // A cofactor has at least the input's terms over the gcd's.
            Sparse<A> cofactor = null;
            if ((long) gcd.size() * gcd.size()
                    > (long) Crossover.COFACTOR_GAIN.value()
                            * shorter.get(level - 1).size()) {
                cofactor = ring.divide(shorter.get(level - 1), gcd);
                if (cofactor == null) {
                    return null;
                }
            }
            gcd = extend(step, shorter.get(level), (swap ? left : right).get(level), gcd, cofactor);
        }
        return gcd;
    }

    /** The gcd with one more variable, from the known gcd or the known cofactor of {@code a}. */
    private @Nullable Sparse<A> extend(
            ZippelStep<A> step, Sparse<A> a, Sparse<A> b, Sparse<A> gcd, @Nullable Sparse<A> cofactor) {
        boolean direct = cofactor == null
                || ZippelStep.cost(gcd) <= (long) Crossover.COFACTOR_GAIN.value() * ZippelStep.cost(cofactor);
        List<Sparse<A>> found = step.extend(
                List.of(a, b),
                List.of(cofactor == null || direct ? gcd : cofactor),
                (images, known) -> solve(images.get(0), images.get(1), direct),
                random);
        if (found == null) {
            return null;
        }
        return direct ? found.get(0) : ring.divide(a, found.get(0));
    }

    private @Nullable List<Bivariate<A>> solve(Bivariate<A> a, Bivariate<A> b, boolean direct) {
        if (a.isZero() || b.isZero()) {
            return null;
        }
        Bivariate<A> gcd = BrownGcd.gcd(ring.univariate(), a, b, random);
        Bivariate<A> wanted = direct ? gcd : new BivariateRing<>(ring.univariate()).divide(a, gcd);
        return wanted == null ? null : List.of(wanted);
    }
}

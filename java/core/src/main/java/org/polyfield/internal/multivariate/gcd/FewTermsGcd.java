package org.polyfield.internal.multivariate.gcd;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.PowerSums;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/**
 * The gcd of sparse polynomials over a large finite field, with no dense image in two variables.
 *
 * <p>Monic gcds in variable 0, times the gcd of the leading coefficients, are images of one polynomial, and so are the
 * quotients of an input by them. {@link PowerSums} recovers whichever has the lower degrees. That gives the gcd up to a
 * factor without variable 0, and gcds in fewer variables find that.
 */
final class FewTermsGcd<A> {
    private final SparseRing<A> ring;
    private final Sparse<A> a;
    private final Sparse<A> b;
    private final int[] bounds;
    private final SplittableRandom random;
    private boolean manyTerms;

    /** For inputs whose gcd has at most the degrees {@code bounds}, none of them 0. */
    FewTermsGcd(SparseRing<A> ring, Sparse<A> a, Sparse<A> b, int[] bounds, SplittableRandom random) {
        this.ring = ring;
        this.a = a.size() <= b.size() ? a : b;
        this.b = a.size() <= b.size() ? b : a;
        this.bounds = bounds;
        this.random = random;
    }

    /** Whether the last search failed for want of images, which is no bad luck. */
    boolean hasManyTerms() {
        return manyTerms;
    }

    /** The probable gcd up to a constant, or null. */
    @Nullable
    Sparse<A> gcd(int mostImages) {
        NavigableMap<Integer, Sparse<A>> left = Exponents.coefficients(ring, a, 0);
        NavigableMap<Integer, Sparse<A>> right = Exponents.coefficients(ring, b, 0);
        Sparse<A> lead = SparseGcd.normalGcd(
                ring, List.of(left.lastEntry().getValue(), right.lastEntry().getValue()));
        double excess = 0;
        for (int v = 0; v < bounds.length; v++) {
            excess += Math.log((bounds[v] + 1.0) / (a.degree(v) - bounds[v] + 1.0));
        }
        // The cofactor takes a division more, so it must be clearly smaller.
        Sparse<A> multiple = interpolate(excess < 1, lead, mostImages);
        if (multiple == null && manyTerms && Math.abs(excess) < bounds.length) {
            multiple = interpolate(excess >= 1, lead, mostImages);
        }
        if (multiple == null) {
            return null;
        }
        List<Sparse<A>> coefficients = new ArrayList<>(left.values());
        coefficients.addAll(right.values());
        return ring.multiply(primitivePart(multiple), SparseGcd.normalGcd(ring, coefficients));
    }

    /** The gcd times a fraction without variable 0. */
    private @Nullable Sparse<A> interpolate(boolean direct, Sparse<A> lead, int mostImages) {
        int[] degrees = lead.degrees();
        for (int v = 0; v < degrees.length; v++) {
            // With a bound that is too high, no result would be accepted anyway.
            long wanted = direct ? bounds[v] : a.degree(v) - bounds[v];
            degrees[v] = (int) Math.min(Integer.MAX_VALUE, degrees[v] + wanted);
        }
        PowerSums<A> sums = new PowerSums<>(ring, List.of(a, b, lead), images -> image(images, direct), random);
        Sparse<A> found = sums.interpolate(degrees, mostImages);
        manyTerms = sums.wasExhausted();
        if (found == null || found.isZero()) {
            return null;
        }
        return direct ? found : ring.divide(a, primitivePart(found));
    }

    private @Nullable Poly<A> image(List<Poly<A>> inputs, boolean direct) {
        PolyRing<A> line = ring.univariate();
        if (inputs.get(0).degree() != a.degree(0)) {
            return null;
        }
        Poly<A> gcd = Euclid.gcd(line, inputs.get(0), inputs.get(1));
        if (gcd.degree() != bounds[0]) {
            return null;
        }
        return direct ? line.scale(gcd, inputs.get(2)) : Division.quotient(line, inputs.get(0), gcd);
    }

    private Sparse<A> primitivePart(Sparse<A> f) {
        return ring.divideExactly(
                f, SparseGcd.normalGcd(ring, Exponents.coefficients(ring, f, 0).values()));
    }
}

package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Integers;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * Factors a polynomial whose exponent vectors lie on a line, as those of a binomial or of one variable do.
 *
 * <p>It is a monomial times a polynomial in t = x^d, where d is the primitive vector along the line and may have
 * negative entries. An invertible change of monomials makes t a variable, so the factors in t are the factors.
 */
final class UnivariateCase {
    private UnivariateCase() {}

    /** For a polynomial of two terms or more. */
    static boolean applies(Sparse<?> f) {
        int[] direction = direction(f);
        int pivot = f.occurring()[0];
        int last = f.size() - 1;
        for (int term = 1; term < last; term++) {
            long rise = (long) f.exponent(term, pivot) - f.exponent(last, pivot);
            for (int v = 0; v < direction.length; v++) {
                if (rise * direction[v] != ((long) f.exponent(term, v) - f.exponent(last, v)) * direction[pivot]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The primitive vector from the last term to the first. */
    private static int[] direction(Sparse<?> f) {
        int[] direction = new int[f.variables()];
        Arrays.setAll(direction, v -> f.exponent(0, v) - f.exponent(f.size() - 1, v));
        int length = Arrays.stream(direction).map(Math::abs).reduce(0, Exponents::gcd);
        return Arrays.stream(direction).map(step -> step / length).toArray();
    }

    /** For a polynomial without a monomial factor, so that its last term lacks the first variable that occurs. */
    static <A> List<Part<A>> factor(SparseRing<A> ring, Sparse<A> f) {
        int[] direction = direction(f);
        int pivot = f.occurring()[0];
        SparseRing<A> line = ring.withVariables(1);
        Sparse<A> inT = Exponents.map(line, f, exponents -> new int[] {exponents[pivot] / direction[pivot]});
        SizeLimits.requireLine(ring.control(), inT.degree(0));
        Poly<A> dense = DenseForms.toUnivariate(line, inT, 0);
        PolyRing<BigInteger[]> integers = Integers.ring(ring).univariate();
        List<? extends Power<?>> powers = ring.isOverIntegers()
                ? IntegerFactorizer.factor(integers, integers.adopt(dense))
                : Factoring.factor(ring.univariate(), dense);
        return powers.stream()
                .map(power ->
                        new Part<>(along(ring, ring.univariate().adopt(power.base()), direction), power.exponent()))
                .toList();
    }

    private static <A> Sparse<A> along(SparseRing<A> ring, Poly<A> factor, int[] direction) {
        return Exponents.map(
                ring, DenseForms.fromUnivariate(ring.withVariables(1), factor, 0), power -> Arrays.stream(direction)
                        .map(step -> step * (step < 0 ? power[0] - factor.degree() : power[0]))
                        .toArray());
    }
}

package org.polyfield.internal.geometry;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.bivariate.FiniteFieldSplitting;
import org.polyfield.internal.multivariate.bivariate.IntegerSplitting;
import org.polyfield.internal.multivariate.bivariate.SeriesLifting;
import org.polyfield.internal.multivariate.bivariate.SeriesRing;
import org.polyfield.internal.multivariate.bivariate.Splitting;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.ProductTree;

/**
 * The steps of bivariate factoring, for people to look at. The factoring itself lifts only groups of factors once it
 * knows them, so each factor of the fibre is lifted here again on its own.
 *
 * @param ring the field of the point; Q for a polynomial over Z or Q
 * @param lifted the monic lifts of the images, as polynomials in x and y modulo (y - point)^precision
 */
public record LiftedSplitting<B>(SparseRing<B> ring, Splitting<B> splitting, List<Sparse<B>> lifted) {
    /**
     * Splits f, whose variables are {@code x} and {@code y}.
     *
     * @throws IllegalArgumentException if f has a factor in y alone or a repeated or inseparable one
     */
    public static <A> LiftedSplitting<?> of(SparseRing<A> ring, Sparse<A> f, int x, int y) {
        if (!SparseGcd.gcd(ring, f, ring.derivative(f, x)).isConstant()) {
            throw new IllegalArgumentException(
                    "lifting needs a polynomial that has no factor in common with its derivative in the"
                            + " main variable: no repeated factor, none that is inseparable, and none in the other variable alone");
        }
        SizeLimits.requireLine(ring.control(), f.degree(x));
        return switch (ring.arithmetic().kind()) {
            case FINITE_FIELD, RESIDUES ->
                overFiniteField(
                        FiniteFieldSplitting.of(ring.univariate(), DenseForms.toBivariate(ring, f, x, y)), f, x, y);
            case INTEGERS, RATIONALS -> overRationals(ring, f, x, y);
        };
    }

    private static <A> LiftedSplitting<?> overRationals(SparseRing<A> ring, Sparse<A> f, int x, int y) {
        SparseRing<IntegerArray> z = IntegerForms.ring(ring);
        Sparse<IntegerArray> primitive = Normal.form(z, IntegerForms.clearDenominators(ring, f));
        Splitting<IntegerArray> found = IntegerSplitting.of(z.univariate(), DenseForms.toBivariate(z, primitive, x, y));
        SparseRing<RationalArray> q =
                new SparseRing<>(RationalArithmetic.PLAIN.with(ring.arithmetic().context()), ring.variables());
        List<Splitting.Block<RationalArray>> blocks = found.blocks().stream()
                .map(block -> new Splitting.Block<>(
                        new Bivariate<>(overRationals(block.factor().rows())), block.images()))
                .toList();
        Poly<RationalArray> point = RationalArithmetic.PLAIN.over(found.point(), BigInteger.ONE);
        return lift(
                q,
                IntegerForms.map(q, primitive),
                new Splitting<>(point, overRationals(found.images()), blocks, found.precision()),
                x,
                y);
    }

    private static List<Poly<RationalArray>> overRationals(List<Poly<IntegerArray>> polynomials) {
        return polynomials.stream()
                .map(a -> RationalArithmetic.PLAIN.over(a, BigInteger.ONE))
                .toList();
    }

    private static <A, B> LiftedSplitting<B> overFiniteField(
            FiniteFieldSplitting<A, B> found, Sparse<A> f, int x, int y) {
        return lift(
                new SparseRing<>(found.extension().field(), f.variables()),
                found.extension().embed(f),
                found.splitting(),
                x,
                y);
    }

    private static <B> LiftedSplitting<B> lift(SparseRing<B> ring, Sparse<B> f, Splitting<B> splitting, int x, int y) {
        return new LiftedSplitting<>(
                ring, splitting, lift(ring, f, x, y, splitting.point(), splitting.images(), splitting.precision()));
    }

    /**
     * Lifts images at y = point over a field.
     *
     * @throws IllegalArgumentException unless they multiply to a fibre of full degree, up to a constant
     * @throws ArithmeticException if two of them have a common factor
     */
    public static <B> List<Sparse<B>> lift(
            SparseRing<B> ring, Sparse<B> f, int x, int y, Poly<B> point, List<Poly<B>> images, int precision) {
        PolyRing<B> line = ring.univariate();
        SeriesRing<B> series = new SeriesRing<>(line);
        Bivariate<B> shifted = series.shift(DenseForms.toBivariate(ring, f, x, y), point);
        Poly<B> fibre = series.row(shifted, 0);
        if (fibre.degree() != f.degree(x)) {
            throw new IllegalArgumentException("the leading coefficient in the main variable vanishes at the point");
        }
        if (images.stream().mapToLong(Poly::degree).sum() != fibre.degree()
                || !line.equal(line.monic(ProductTree.product(line, images)), line.monic(fibre))) {
            throw new IllegalArgumentException(
                    "the product of the factors is not a constant multiple of the polynomial at the point");
        }
        return new SeriesLifting<>(line, shifted, images)
                .liftTo(precision).factors().stream()
                        .map(factor -> DenseForms.fromBivariate(ring, series.shift(factor, line.negate(point)), x, y))
                        .toList();
    }
}

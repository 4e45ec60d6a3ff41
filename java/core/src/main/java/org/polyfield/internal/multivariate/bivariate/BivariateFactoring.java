package org.polyfield.internal.multivariate.bivariate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.ProductTree;

/** The entry points of dense factoring in x and y. */
public final class BivariateFactoring {
    private BivariateFactoring() {}

    /**
     * The irreducible factors over a finite field or Z, in any order and up to constants.
     *
     * @param f has positive degree in both variables, no factor in one of them alone, no content over Z, and no factor
     *     in common with its derivative in x
     */
    public static <A> List<Bivariate<A>> factor(PolyRing<A> ring, Bivariate<A> f) {
        if (f.degreeX() == 1 || f.degreeY() == 1) {
            return List.of(f);
        }
        SizeLimits.requireLine(ring.control(), f.degreeX());
        return switch (ring.arithmetic().kind()) {
            case FINITE_FIELD, RESIDUES -> FiniteFieldSplitting.of(ring, f).factors();
            case INTEGERS, RATIONALS -> overIntegers(ring, f);
        };
    }

    private static <A> List<Bivariate<A>> overIntegers(PolyRing<A> ring, Bivariate<A> f) {
        PolyRing<IntegerArray> z = IntegerArithmetic.ring(ring.arithmetic().context());
        return IntegerSplitting.of(z, adopt(z, f)).factors().stream()
                .map(factor -> adopt(ring, factor))
                .toList();
    }

    private static <A> Bivariate<A> adopt(PolyRing<A> ring, Bivariate<?> f) {
        return new Bivariate<>(f.rows().stream().map(ring::adopt).toList());
    }

    /**
     * The factors of f over a finite field that have the given images at y = point, in their order and up to
     * constants; null if there are none.
     *
     * @param f has no factor in y alone
     * @param images pairwise coprime and of positive degree; their product is f(x, point) up to a constant, and has the
     *     degree of f in x
     */
    public static <A> @Nullable List<Bivariate<A>> lift(
            PolyRing<A> ring, Bivariate<A> f, Poly<A> point, List<Poly<A>> images) {
        SeriesRing<A> series = new SeriesRing<>(ring);
        Bivariate<A> shifted = series.shift(f, point);
        int precision = f.degreeY() + 1;
        Poly<A> lead = series.lead(shifted);
        List<Bivariate<A>> factors = new ArrayList<>();
        for (Bivariate<A> lifted :
                new SeriesLifting<>(ring, shifted, images).liftTo(precision).factors()) {
            factors.add(series.primitivePart(series.scale(lifted, lead, precision)));
        }
        // With these degrees and leading coefficients the congruence modulo y^precision is an equation.
        if (factors.stream().mapToLong(Bivariate::degreeY).sum() != f.degreeY()
                || !ring.equal(
                        ring.monic(lead),
                        ring.monic(ProductTree.product(
                                ring, factors.stream().map(series::lead).toList())))) {
            return null;
        }
        return factors.stream()
                .map(factor -> series.shift(factor, ring.negate(point)))
                .toList();
    }
}

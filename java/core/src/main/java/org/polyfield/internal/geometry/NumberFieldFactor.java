package org.polyfield.internal.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.RationalEuclid;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Segment;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseImages;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/**
 * One absolute factor of a polynomial that is irreducible over Q, over the number field of its coefficients.
 *
 * <p>Modulo a prime that keeps the leading term, f has at least as many absolute factors as over Q, and as many for all
 * but finitely many primes. Their {@link ModularConjugates} are put together by Chinese remainders until factor times
 * cofactor is f modulo the minimal polynomial, which proves that there are no fewer. Scaling by the leading coefficient
 * of f keeps all of them integral. The primes do not depend on the seed.
 *
 * @param minimalPolynomial monic and irreducible; its degree is the number of absolute factors
 * @param factor monic in the variables of f; one more variable, the last, stands for a root of the minimal polynomial
 */
public record NumberFieldFactor(Poly<RationalArray> minimalPolynomial, Sparse<RationalArray> factor) {
    /** The factor of a primitive irreducible f, or null if f is absolutely irreducible. */
    public static @Nullable NumberFieldFactor of(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f) {
        if (NewtonPolytope.divisor(f) == 1) {
            return null;
        }
        SparseRing<IntegerArray> wider = ring.withVariables(ring.variables() + 1);
        SparseRing<RationalArray> rationals =
                new SparseRing<>(RationalArithmetic.PLAIN.with(ring.arithmetic().context()), wider.variables());
        Segment segment = Segment.of(f);
        if (segment != null) {
            Poly<IntegerArray> g = segment.toUnivariate(ring, f);
            return new NumberFieldFactor(
                    RationalArithmetic.PLAIN
                            .with(ring.arithmetic().context())
                            .over(g, g.data().get(g.degree())),
                    segment.linearFactor(rationals, rationals.variable(ring.variables())));
        }
        return byPrimes(
                wider,
                Exponents.spread(wider, f, IntStream.range(0, ring.variables()).toArray()),
                rationals);
    }

    /** The number of absolute factors of a primitive irreducible f. */
    static int count(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f) {
        if (NewtonPolytope.divisor(f) == 1 || Segment.of(f) != null) {
            return NewtonPolytope.divisor(f);
        }
        NumberFieldFactor factor = of(ring, f);
        return factor == null ? 1 : factor.minimalPolynomial().degree();
    }

    private static @Nullable NumberFieldFactor byPrimes(
            SparseRing<IntegerArray> ring, Sparse<IntegerArray> f, SparseRing<RationalArray> rationals) {
        Search search = new Search(ring, f, rationals);
        return Multimodular.search(
                search.images.primes(new SplittableRandom(0), search.lead),
                EarlyExit.OFTEN,
                Multimodular.UNBOUNDED,
                search::modulo,
                search::confirm);
    }

    /** The parts of an image are the minimal polynomial, the factor and the cofactor. */
    private static final class Search {
        private final SparseRing<IntegerArray> ring;
        private final Sparse<IntegerArray> f;
        private final SparseRing<RationalArray> rationals;
        private final SparseImages images;
        private final BigInteger lead;
        private ModularConjugates.@Nullable Label label;
        private int count = Integer.MAX_VALUE;

        Search(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f, SparseRing<RationalArray> rationals) {
            this.ring = ring;
            this.f = f;
            this.rationals = rationals;
            images = new SparseImages(ring);
            lead = f.coefficients().get(0);
        }

        Outcome<NumberFieldFactor> modulo(ModularImages.Images prime) {
            SparseRing<long[]> field = images.field(prime);
            Sparse<long[]> image = IntegerForms.map(field, f);
            ModularConjugates conjugates = ModularConjugates.of(field, image);
            if (conjugates == null || conjugates.count() > count) {
                return new Outcome.Unlucky<>();
            }
            if (conjugates.count() == 1) {
                return new Outcome.Decided<>(null);
            }
            if (label == null || conjugates.count() < count) {
                count = conjugates.count();
                label = conjugates.separatingLabel(lead);
            }
            ModularConjugates.Sums sums = conjugates.sums(image, label);
            return Outcome.ranked(
                    count, images.vectors(field, List.of(sums.minimal(), sums.factor(), sums.cofactor())));
        }

        @Nullable
        NumberFieldFactor confirm(Reconstruction known) {
            BigInteger scale = lead.multiply(BigInteger.valueOf(count));
            Sparse<IntegerArray> minimal = images.polynomial(0, known.integers(0));
            Sparse<IntegerArray> factor = images.polynomial(1, known.integers(1, scale));
            Sparse<IntegerArray> cofactor = images.polynomial(2, known.integers(2, scale));
            if (minimal == null
                    || factor == null
                    || cofactor == null
                    || !multipliesBack(ring, f, minimal, ring.multiply(factor, cofactor))) {
                return null;
            }
            return normalize(
                    rationals, IntegerForms.map(rationals, minimal), IntegerForms.map(rationals, factor), lead);
        }
    }

    private static boolean multipliesBack(
            SparseRing<IntegerArray> ring,
            Sparse<IntegerArray> f,
            Sparse<IntegerArray> minimal,
            Sparse<IntegerArray> product) {
        Sparse<IntegerArray> slope = ring.derivative(minimal, ring.variables() - 1);
        Sparse<IntegerArray> expected = ring.multiply(f, ring.scale(ring.multiply(slope, slope), ring.lead(f)));
        return ring.divide(ring.subtract(product, expected), minimal) != null;
    }

    /** Undoes the scaling of the root, and divides by the leading coefficient in the number field. */
    private static NumberFieldFactor normalize(
            SparseRing<RationalArray> ring,
            Sparse<RationalArray> minimal,
            Sparse<RationalArray> factor,
            BigInteger lead) {
        PolyRing<RationalArray> q = ring.univariate();
        int t = ring.variables() - 1;
        Sparse<RationalArray> root = ring.scale(ring.variable(t), q.integer(lead));
        Poly<RationalArray> modulus = DenseForms.toUnivariate(ring, Substitution.substitute(ring, minimal, t, root), t);
        Poly<RationalArray> inverse = RationalEuclid.inverse(q, q.derivative(modulus), modulus);
        Sparse<RationalArray> rest = ring.multiply(
                Substitution.substitute(ring, factor, t, root), DenseForms.fromUnivariate(ring, inverse, t));
        Poly<RationalArray> monic = q.monic(modulus);
        while (rest.degree(t) >= monic.degree()) {
            Sparse<RationalArray> top =
                    Exponents.coefficients(ring, rest, t).lastEntry().getValue();
            Poly<RationalArray> shifted = q.shiftUp(monic, rest.degree(t) - monic.degree());
            rest = ring.subtract(rest, ring.multiply(top, DenseForms.fromUnivariate(ring, shifted, t)));
        }
        return new NumberFieldFactor(monic, rest);
    }
}

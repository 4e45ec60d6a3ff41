package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.DistinctDegree;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.multivariate.FieldExtension;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * What random images in one variable, over a finite field, prove about a polynomial without content in it.
 *
 * <p>One square-free image of full degree proves the polynomial square-free and separable. The degree of a factor is a
 * sum of degrees of each image's factors, so a few images leave an irreducible polynomial no proper one (Musser, 1978).
 */
final class LineImages {
    /** The most that the images have shown. */
    enum Proof {
        NOTHING,
        SEPARABLE,
        IRREDUCIBLE
    }

    /** Integers are reduced modulo this prime: large enough for good images, small enough to factor them quickly. */
    private static final long PRIME = 65_521;

    /** A smaller field has too few points, and is extended. */
    private static final int FIELD_BITS = 8;

    /** Longer images are not factored: it would take minutes, and may prove nothing. A budget. */
    private static final int MOST_DEGREE = 1 << 14;

    /** The search ends after so many images in a row that rule out no degree. A budget. */
    private static final int IDLE_IMAGES = 4;

    private LineImages() {}

    /**
     * Looks at the images in {@code main}.
     *
     * @param possible the degrees that a proper factor may have, which this uses up; null if no image is to be factored
     */
    static <A> Proof examine(SparseRing<A> ring, Sparse<A> f, int main, @Nullable BitSet possible) {
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES ->
                within(FieldExtension.withBits(ring.arithmetic(), FIELD_BITS), f, main, possible);
            case INTEGERS -> {
                SparseRing<IntegerArray> integers = IntegerForms.ring(ring);
                SparseRing<long[]> field = new SparseRing<>(
                        Reductions.primeField(integers.univariate(), PRIME).arithmetic(), ring.variables());
                yield overField(field, IntegerForms.map(field, integers.adopt(f)), main, f.degree(main), possible);
            }
            case RATIONALS -> throw IntegerForms.notCleared();
        };
    }

    private static <A, B> Proof within(
            FieldExtension<A, B> extension, Sparse<A> f, int main, @Nullable BitSet possible) {
        SparseRing<B> ring = new SparseRing<>(extension.field(), f.variables());
        return overField(ring, extension.embed(f), main, f.degree(main), possible);
    }

    private static <B> Proof overField(
            SparseRing<B> ring, Sparse<B> f, int main, int degree, @Nullable BitSet possible) {
        Arithmetic<B> arithmetic = ring.arithmetic();
        PolyRing<B> line = ring.univariate();
        int[] others = new int[ring.variables() - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = i < main ? i : i + 1;
        }
        B point = CoefficientArrays.randomNonZero(
                arithmetic, ring.variables(), ring.control().random());
        B ratios = Substitution.monomialValues(ring, f, others, point);
        B values = arithmetic.allocate(f.size());
        arithmetic.copy(values, 0, f.coefficients(), 0, f.size());
        for (int idle = 0, images = 0; idle < IDLE_IMAGES; idle++, images++) {
            arithmetic.multiplyEach(values, 0, values, 0, ratios, 0, f.size());
            Poly<B> image = Substitution.collect(ring, f, main, values);
            if (image.degree() != degree
                    || Euclid.gcd(line, image, line.derivative(image)).degree() > 0) {
                return images == 0 ? Proof.NOTHING : Proof.SEPARABLE;
            }
            if (possible == null || degree > MOST_DEGREE) {
                return Proof.SEPARABLE;
            }
            BigInteger sums = sumsOfDegrees(line, image);
            for (int d = possible.nextSetBit(0); d >= 0; d = possible.nextSetBit(d + 1)) {
                if (!sums.testBit(d)) {
                    possible.clear(d);
                    idle = -1;
                }
            }
            if (possible.isEmpty()) {
                return Proof.IRREDUCIBLE;
            }
        }
        return Proof.SEPARABLE;
    }

    /** The degrees of the divisors of a square-free polynomial, as a set of bits. */
    private static <B> BigInteger sumsOfDegrees(PolyRing<B> line, Poly<B> image) {
        BigInteger sums = BigInteger.ONE;
        for (DistinctDegree.Group<B> group : DistinctDegree.split(line, line.monic(image))) {
            for (int i = 0; i < group.product().degree(); i += group.degree()) {
                sums = sums.or(sums.shiftLeft(group.degree()));
            }
        }
        return sums;
    }
}

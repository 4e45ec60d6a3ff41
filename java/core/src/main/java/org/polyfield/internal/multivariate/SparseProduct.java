package org.polyfield.internal.multivariate;

import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

/**
 * Multiplies sparse polynomials: through one univariate product when the result fills enough of its box, and else as a
 * {@link ChunkedProduct}. The degrees of the result are known first, so no exponent overflows.
 */
final class SparseProduct {
    /** Term products between two looks at the clock. */
    static final int CHECK_INTERVAL = 1 << 12;

    private SparseProduct() {}

    static <A> Sparse<A> multiply(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.size() > b.size()) {
            return multiply(ring, b, a);
        }
        if (a.isZero()) {
            return a;
        }
        int[] degrees = new int[ring.variables()];
        int largest = 0;
        for (int v = 0; v < degrees.length; v++) {
            degrees[v] = SizeLimits.requireExponent(ring.control(), (long) a.degree(v) + b.degree(v));
            largest = Math.max(largest, degrees[v]);
        }
        Packing packing = b.packing().holding(largest);
        double products = (double) a.size() * b.size();
        double bits = coefficientBits(ring, a) + coefficientBits(ring, b);
        SizeLimits.requireIntegers(ring.control(), b.size(), bits);
        if (a.size() == 1) {
            return byTerm(ring, packing, a, b);
        }
        Sparse<A> cleared =
                switch (ring.kind()) {
                    case RATIONALS -> overIntegers(ring, a, b);
                    case FINITE_FIELD, RESIDUES, INTEGERS -> null;
                };
        if (cleared != null) {
            return cleared;
        }
        Arithmetic<A> arithmetic = ring.arithmetic();
        TermSums.Factors<A> factors = WordFactors.orPlain(arithmetic, b, WordFactors.bits(arithmetic, a), a.size());
        Kronecker<A> box = new Kronecker<>(ring, degrees, a.isHomogeneous() && b.isHomogeneous());
        if (box.beats(products * factors.cost(), bits)) {
            Poly<A> packed = box.pack(a);
            Poly<A> product = ring.univariate().multiply(packed, ring.equal(a, b) ? packed : box.pack(b));
            return box.unpack(product, a.termDegree(0) + b.termDegree(0));
        }
        Chunking chunking = Chunking.forProduct(packing, degrees, a, b, factors);
        return new ChunkedProduct<>(ring, chunking, factors, a, b, bits).run();
    }

    /** The product over Q by one over Z, or null if the denominators have too little in common. */
    private static <A> @Nullable Sparse<A> overIntegers(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        IntegerForms.Fraction left = IntegerForms.overShortDenominator(ring, a);
        IntegerForms.Fraction right = left == null ? null : IntegerForms.overShortDenominator(ring, b);
        if (left == null || right == null) {
            return null;
        }
        return IntegerForms.over(
                ring,
                multiply(IntegerForms.ring(ring), left.numerator(), right.numerator()),
                left.denominator().multiply(right.denominator()));
    }

    /** A monomial keeps the order of the terms, so no heap is needed. */
    private static <A> Sparse<A> byTerm(SparseRing<A> ring, Packing packing, Sparse<A> term, Sparse<A> b) {
        int words = packing.words();
        SizeLimits.requireTerms(ring, b.size(), words);
        long[] shift = term.monomials(packing);
        long[] monomials = b.monomials(packing).clone();
        for (int i = 0; i < b.size(); i++) {
            for (int w = 0; w < words; w++) {
                monomials[i * words + w] += shift[w];
            }
        }
        return ring.scale(new Sparse<>(packing, monomials, b.coefficients(), b.size()), ring.lead(term));
    }

    /** The mean size of the coefficients over Z and Q, and 0 in a finite ring, where sizes do not grow. */
    static <A> double coefficientBits(SparseRing<A> ring, Sparse<A> a) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        if (arithmetic.kind().isFinite()) {
            return 0;
        }
        double sum = 0;
        for (int term = 0; term < a.size(); term++) {
            sum += a.coefficients() instanceof IntegerArray integers
                    ? integers.bits(term)
                    : (double) Growth.bits(arithmetic, a.coefficients(), term);
        }
        return sum / a.size();
    }
}

package org.polyfield.internal.multivariate;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in several variables: non-zero coefficients in flat storage beside packed monomials, in
 * descending lexicographic order with variable 0 the greatest. Build one with {@link TermList} or a {@link SparseRing},
 * and compare values with {@link SparseRing#equal}.
 *
 * @param <A> the array type of the storage
 */
public final class Sparse<A> {
    private final Packing packing;
    private final long[] monomials;
    private final A coefficients;
    private final int size;
    private volatile int @Nullable [] degrees;

    Sparse(Packing packing, long[] monomials, A coefficients, int size) {
        this.packing = packing;
        this.monomials = monomials;
        this.coefficients = coefficients;
        this.size = size;
    }

    /** The same monomials with other coefficients, none of them zero. */
    <B> Sparse<B> withCoefficients(B others) {
        Sparse<B> result = new Sparse<>(packing, monomials, others, size);
        result.degrees = degrees;
        return result;
    }

    Packing packing() {
        return packing;
    }

    long[] monomials() {
        return monomials;
    }

    long[] monomials(Packing target) {
        return packing.repack(monomials, size, target);
    }

    /** The coefficients, one a term. Nobody writes to them. */
    public A coefficients() {
        return coefficients;
    }

    /** The number of terms. */
    public int size() {
        return size;
    }

    public int variables() {
        return packing.variables();
    }

    public boolean isZero() {
        return size == 0;
    }

    /** Whether no variable occurs, as in zero. */
    public boolean isConstant() {
        return size == 0 || (size == 1 && termDegree(0) == 0);
    }

    public int exponent(int term, int variable) {
        return packing.exponent(monomials, term, variable);
    }

    /** Writes the exponents of a term to the start of {@code exponents}, and returns that array. */
    public int[] exponents(int term, int[] exponents) {
        packing.unpack(monomials, term, exponents);
        return exponents;
    }

    /** The exponent of one variable in each term. */
    public int[] powersOf(int variable) {
        return packing.column(monomials, size, variable);
    }

    /** The degree in one variable; 0 for zero. */
    public int degree(int variable) {
        return knownDegrees()[variable];
    }

    /** The degree in each variable. */
    public int[] degrees() {
        return knownDegrees().clone();
    }

    private int[] knownDegrees() {
        int[] known = degrees;
        if (known == null) {
            known = packing.degrees(monomials, size);
            degrees = known;
        }
        return known;
    }

    /** The exponents of the greatest monomial that divides this non-zero polynomial. */
    public int[] lowestDegrees() {
        int[] lowest = exponents(size - 1, new int[variables()]);
        for (int v = 0; v < lowest.length; v++) {
            for (int term = size - 2; term >= 0 && lowest[v] > 0; term--) {
                lowest[v] = Math.min(lowest[v], exponent(term, v));
            }
        }
        return lowest;
    }

    /** The variables that occur, in ascending order. */
    public int[] occurring() {
        return IntStream.range(0, variables()).filter(v -> degree(v) > 0).toArray();
    }

    /** The sum of the exponents of a term. */
    public long termDegree(int term) {
        long sum = 0;
        for (int v = 0; v < variables(); v++) {
            sum += exponent(term, v);
        }
        return sum;
    }

    /** The total degree, or -1 for zero. */
    public long totalDegree() {
        long degree = -1;
        for (int term = 0; term < size; term++) {
            degree = Math.max(degree, termDegree(term));
        }
        return degree;
    }

    /** Whether all terms have one total degree. */
    public boolean isHomogeneous() {
        for (int term = size - 1; term > 0; term--) {
            if (termDegree(term) != termDegree(0)) {
                return false;
            }
        }
        return true;
    }
}

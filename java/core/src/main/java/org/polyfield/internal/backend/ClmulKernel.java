package org.polyfield.internal.backend;

/**
 * Arithmetic in characteristic 2 on the processor's carry-less multiplication. Bit i of word j is the coefficient of
 * x^(64 j + i). A destination may be any of the sources.
 *
 * <p>A call cannot be cancelled, so the limits below keep each to a few milliseconds at most. Every method checks them and
 * its arrays first, and throws {@link IllegalArgumentException} or {@link IndexOutOfBoundsException}.
 */
public interface ClmulKernel {
    /** The most words in an operand. */
    int MOST_WORDS = 4096;

    /** The same for Euclid's algorithm, which takes quadratic time. */
    int MOST_EUCLID_WORDS = 1024;

    /** The same for a modulus. */
    int MOST_MODULUS_WORDS = MOST_WORDS / 2;

    /** The most squares in one call, times the words of the modulus. */
    int MOST_SQUARED_WORDS = 8192;

    /** The greatest k of a field GF(2^k). */
    int MOST_FIELD_DEGREE = 1024;

    /** The most words in a matrix over a field. */
    int MOST_MATRIX_WORDS = 1 << 15;

    /** The most products of words in a product of such matrices. */
    int MOST_MATRIX_PRODUCTS = 1 << 22;

    /** The name of the instructions that it runs on. */
    String name();

    /** The products of words that one instruction takes. */
    int products();

    /** Sets {@code n + m} words to the product of n words of a and m words of b, each 1 or more. */
    void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m);

    /**
     * Divides n words in place by b, which has this degree, 1 or more. The remainder takes as many words as {@code degree}
     * bits do, and the quotient the rest, which is 1 or more. The top {@code -degree & 63} bits of a must be zero.
     */
    void divide(long[] a, int aPos, int n, long[] b, int degree);

    /** The words of the gcd of a and b, which have exactly these lengths in bits; b is neither zero nor the longer. */
    long[] gcd(long[] a, int aLength, long[] b, int bLength);

    /**
     * For such a and b, the s0, t0, s1 and t1 for which s0 a + t0 b and s1 a + t1 b are the first consecutive remainders
     * whose second has at most {@code bound} bits, which is fewer than b has. Each takes a quarter of the result.
     */
    long[] cofactors(long[] a, int aLength, long[] b, int bLength, int bound);

    /** Prepares the monic f of this degree, 1 or more. */
    Residues modulo(long[] f, int degree);

    /**
     * Residues modulo f, also as the coefficients of arrays. There each takes one word up to degree 64, and beyond
     * exactly deg f bits; positions and counts are in residues, and a count is 1 or more.
     */
    interface Residues extends BinaryReducer {
        /** Adds to a range those coefficients of a product of polynomials that start at {@code from}, and all exist. */
        void addProduct(Range dst, Range a, Range b, int from);

        /** Sets the products of matching entries. */
        void multiplyEach(Range dst, Range a, Range b);

        /** Sets or adds the product of two matrices, stored row after row, of which b has {@code inner} rows. */
        void multiplyMatrices(Range dst, boolean adds, Range a, Range b, int inner);
    }

    /** Consecutive residues in an array. */
    record Range(long[] words, int position, int count) {}

    /** Found through {@link java.util.ServiceLoader}. Creating one is cheap and touches no native code. */
    interface Provider {
        /**
         * Loads the library, and tests the kernel of this name, or for an empty name the fastest.
         *
         * @throws IllegalStateException if it cannot run; the message says why
         */
        ClmulKernel load(String name);
    }
}

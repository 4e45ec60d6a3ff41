package org.polyfield.internal.kernel;

/** Loops over GF(2) polynomials and matrices packed 64 coefficients to a word. Positions and counts are in words. */
public interface BinaryKernel {
    /** The words in one row of a tile, the unit of the matrix and transform kernels on every vector width. */
    int TILE = 8;

    /** The words of scratch space that {@link #addCombinations} needs: 16 sums for each 4 of 64 rows. */
    int COMBINATION_SPACE = 16 * 16 * TILE;

    /** Sets {@code dst[i] = a[i] ^ b[i]}. */
    void xor(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count);

    /** Adds the words that start {@code shift} bits, 1 to 63, into {@code a[aPos]}. Reads {@code count + 1} words. */
    void xorShifted(long[] dst, int dstPos, long[] a, int aPos, int shift, int count);

    /** The words of scratch space that {@link #multiply} needs for factors of up to this many words. */
    int productSpace(int words);

    /** Sets {@code n + m} words to the product of n words of a and m words of b, in time proportional to n m. */
    void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m, long[] space);

    /**
     * The matrix product on one tile: for each i below {@code count}, adds to row i of {@code dst} those of the first
     * {@code rows} rows of {@code a} whose bits are set in {@code selectors[first + i]}.
     *
     * @param rows a multiple of 8, at most 64; higher bits of a selector are ignored
     */
    void addCombinations(Rows dst, int count, Rows a, int rows, long[] selectors, int first, long[] space);

    /** Rows of {@link #TILE} words each, of which row i starts at {@code words[start + i * stride]}. */
    record Rows(long[] words, int start, int stride) {}
}

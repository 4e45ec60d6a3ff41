package org.polyfield.internal.kernel;

/**
 * Linear combinations of short rows modulo one odd word, with few reductions. That is all of a product modulo a short
 * polynomial: the rows are the shifts of a factor, and then the residues of powers of x. Residues stay in a form of the
 * kernel's own, in which a new buffer holds zeros. Immutable.
 *
 * @param <B> the type of a buffer
 */
public interface CombinationKernel<B> {
    /** The most rows in one combination. */
    int MOST_ROWS = 200;

    /** The columns of one combination, a power of two. */
    int width();

    B allocate(int count);

    /** Takes least residues to the form of the kernel. */
    void load(B dst, int dstPos, long[] words, int count);

    /** The least residues, and perhaps zeros after them. The source has room for whole widths. */
    long[] unload(B source, int pos, int count);

    /**
     * For each column j, sets {@code dst[dstPos + j]} to {@code dst[addendPos + j]} plus the sum of {@code
     * weights[weightPos + i] * rows[rowPos + i * stride + j]} over i below {@code count}. What is written overlaps nothing that
     * is read. The count is not negative, and the stride is not zero.
     */
    void combine(B dst, int dstPos, int addendPos, B weights, int weightPos, int count, B rows, int rowPos, int stride);

    /** The same for all terms of some columns of the square of a, with a stride of -1. {@code dst} starts with zeros. */
    default void square(B dst, int dstPos, B a, int weightPos, int count, int rowPos) {
        combine(dst, dstPos, 0, a, weightPos, count, a, rowPos, -1);
    }
}

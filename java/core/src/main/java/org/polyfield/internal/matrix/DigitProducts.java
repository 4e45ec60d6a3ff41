package org.polyfield.internal.matrix;

import org.polyfield.internal.kernel.Loops;

/** The loops of {@link Dixon}'s lifting, on digits of either sign whose sums of products fit a word. */
@SuppressWarnings("serial")
final class DigitProducts extends Loops {
    /** A matrix has room for a multiple of this many rows, which share each load of the vector. */
    static final int ROWS = 4;

    private DigitProducts() {}

    static int padded(int rows) {
        return (rows + ROWS - 1) & -ROWS;
    }

    /** Subtracts from {@code sums} the product of a matrix with a vector. */
    static void subtract(long[] sums, int[][] matrix, int[] vector) {
        for (int i = 0; i < matrix.length; i += ROWS) {
            subtractRows(sums, i, matrix[i], matrix[i + 1], matrix[i + 2], matrix[i + 3], vector);
        }
    }

    private static void subtractRows(long[] sums, int pos, int[] a, int[] b, int[] c, int[] d, int[] vector) {
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int j = 0; j < vector.length; j++) {
            long x = vector[j];
            s0 += a[j] * x;
            s1 += b[j] * x;
            s2 += c[j] * x;
            s3 += d[j] * x;
        }
        sums[pos] -= s0;
        sums[pos + 1] -= s1;
        sums[pos + 2] -= s2;
        sums[pos + 3] -= s3;
    }
}

package org.polyfield.internal.matrix;

import org.polyfield.internal.kernel.Loops;

/**
 * The product of a matrix of digits with a vector of digits, for {@link Dixon}. A matrix is an array of columns of doubles,
 * and the caller keeps every sum below 2^53. The loop has the one form that HotSpot turns into vector code by itself.
 */
@SuppressWarnings("serial")
final class DigitMatrix extends Loops {
    /** The columns that are added in one pass. */
    private static final int GROUP = 4;

    private DigitMatrix() {}

    /** A matrix of zeros, with room for whole groups of columns. */
    static double[][] allocate(int rows, int columns) {
        return new double[(columns + GROUP - 1) & -GROUP][rows];
    }

    /** Adds the product to {@code sums}. The vector has an entry for each column that was allocated. */
    static void addProduct(double[] sums, double[][] matrix, int[] vector) {
        for (int j = 0; j < matrix.length; j += GROUP) {
            addGroup(sums, matrix, vector, j);
        }
    }

    private static void addGroup(double[] sums, double[][] matrix, int[] vector, int first) {
        double[] a0 = matrix[first];
        double[] a1 = matrix[first + 1];
        double[] a2 = matrix[first + 2];
        double[] a3 = matrix[first + 3];
        double x0 = vector[first];
        double x1 = vector[first + 1];
        double x2 = vector[first + 2];
        double x3 = vector[first + 3];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (a0[i] * x0 + a1[i] * x1) + (a2[i] * x2 + a3[i] * x3);
        }
    }
}

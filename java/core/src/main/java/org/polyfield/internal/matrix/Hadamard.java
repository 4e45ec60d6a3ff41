package org.polyfield.internal.matrix;

import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;

/** Hadamard's bound: a determinant is at most the product of the lengths of its rows, or of its columns. */
final class Hadamard {
    /** The leading bits from which a length is taken. Sums of their squares fit a double. */
    private static final int NORM_BITS = 400;

    /** More than rounding can take from the logarithm of a length. */
    private static final double SLACK = 1e-5;

    /** More than the error of a difference of rows in doubles, as a share of the length of the first. */
    private static final double ROUNDING = 0x1p-48;

    private static final int DOUBLE_BITS = 53;

    private Hadamard() {}

    /** No minor in all rows reaches 2 to this power in absolute value. */
    static long maximalMinorBits(IntegerMatrix matrix) {
        int columns = matrix.columns();
        double byRows = 0;
        if (matrix.bits() + Lengths.bits(matrix.rows()) <= DOUBLE_BITS) {
            byRows = acrossTheSum(matrix);
        } else {
            for (int i = 0; i < matrix.rows(); i++) {
                byRows += logLength(matrix, i * columns, 1, columns);
            }
        }
        double byColumns = 0;
        for (int j = 0; j < columns; j++) {
            byColumns += logLength(matrix, j, columns, matrix.rows());
        }
        return (long) Math.min(byRows, byColumns) + 1;
    }

    /**
     * The logarithm of the bound by rows, for entries whose sums are exact in doubles. The minors stay as they are if the first row
     * is replaced by the sum of all, and any multiple of that is taken from each other row. With the projections on it, that
     * saves a bit a row where the entries are of one sign.
     */
    private static double acrossTheSum(IntegerMatrix matrix) {
        IntegerArray entries = matrix.entries();
        int columns = matrix.columns();
        double[] sum = new double[columns];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < columns; j++) {
                sum[j] += (double) entries.word(i * columns + j);
            }
        }
        double sumSquared = 0;
        for (double entry : sum) {
            sumSquared += entry * entry;
        }
        double plain = 0;
        double projected = log(Math.sqrt(sumSquared));
        for (int i = 0; i < matrix.rows(); i++) {
            matrix.control().check();
            double squared = 0;
            double along = 0;
            for (int j = 0; j < columns; j++) {
                double entry = (double) entries.word(i * columns + j);
                squared += entry * entry;
                along += entry * sum[j];
            }
            double multiple = along / Math.max(1, sumSquared);
            double across = 0;
            for (int j = 0; j < columns; j++) {
                double rest = (double) entries.word(i * columns + j) - multiple * sum[j];
                across += rest * rest;
            }
            plain += log(Math.sqrt(squared));
            projected += i == 0 ? 0 : log(Math.sqrt(across) + ROUNDING * Math.sqrt(squared));
        }
        return Math.min(plain, projected);
    }

    private static double logLength(IntegerMatrix matrix, int start, int step, int count) {
        matrix.control().check();
        IntegerArray entries = matrix.entries();
        int shift = 0;
        for (int i = 0, pos = start; i < count; i++, pos += step) {
            shift = entries.isWord(pos) ? shift : Math.max(shift, entries.bits(pos) - NORM_BITS);
        }
        // What the shift drops is far below the slack.
        double squared = 0;
        for (int i = 0, pos = start; i < count; i++, pos += step) {
            double entry = shift == 0 && entries.isWord(pos)
                    ? (double) entries.word(pos)
                    : entries.get(pos).shiftRight(shift).doubleValue();
            squared += entry * entry;
        }
        return shift + log(Math.sqrt(squared));
    }

    /** At least 0, and at least the binary logarithm. */
    private static double log(double length) {
        return Math.log(Math.max(1, length)) / Math.log(2) + SLACK;
    }
}

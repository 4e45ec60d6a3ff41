package org.polyfield.internal.matrix;

import java.math.BigInteger;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;

/**
 * The reduced echelon form of a matrix over Z, on a common denominator.
 *
 * @param pivots the columns with a pivot, rising
 * @param numerators for each row with a pivot, its entries in the other columns
 * @param denominator not zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record IntegerEchelon(int[] pivots, IntegerArray numerators, BigInteger denominator) {
    /** The form of a matrix whose columns are independent. */
    static IntegerEchelon identity(int columns) {
        return new IntegerEchelon(IntegerMatrix.range(columns), new IntegerArray(1), BigInteger.ONE);
    }

    /** The columns without a pivot, rising. */
    static int[] free(int[] pivots, int columns) {
        int[] free = new int[columns - pivots.length];
        int passed = 0;
        for (int column = 0; column < columns; column++) {
            if (passed < pivots.length && pivots[passed] == column) {
                passed++;
            } else {
                free[column - passed] = column;
            }
        }
        return free;
    }

    /**
     * Whether a combination of {@code rank + 1} columns of a matrix is zero if it is zero modulo a number of at least
     * 2^modulusBits, given the bits of the entries and the weights.
     */
    static boolean isDetermined(int rank, long entryBits, long weightBits, long modulusBits) {
        return entryBits + weightBits + Lengths.bits(rank + 1L) <= modulusBits;
    }

    int rank() {
        return pivots.length;
    }

    /**
     * Whether this is the form of a matrix with entries of these bits, given that it is so modulo a number of at least
     * 2^modulusBits. It then gives each free column exactly from the pivot columns before it. And those are independent,
     * as they are modulo a prime.
     */
    boolean isProven(int entryBits, long modulusBits) {
        int bits = Math.max(
                numerators.bits(0, numerators.size()), denominator.abs().bitLength());
        return isDetermined(rank(), entryBits, bits, modulusBits);
    }
}

package org.polyfield.internal.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;

/**
 * Bareiss's elimination in Z, for a matrix with few rows or few columns. After each step all entries are minors of the
 * matrix, so the division by the pivot before is exact, and no gcd is taken.
 */
final class Bareiss {
    private final BigInteger[][] rows;
    private final int columns;
    private final int[] pivots;
    private final boolean[] taken;
    private final LongIntegers numbers;
    private final Control control;
    private BigInteger pivot = BigInteger.ONE;
    private boolean negated;
    private int rank;

    private Bareiss(IntegerMatrix matrix, boolean upwards) {
        columns = matrix.columns();
        numbers = matrix.numbers();
        control = matrix.control();
        rows = new BigInteger[matrix.rows()][];
        pivots = new int[Math.min(rows.length, columns)];
        taken = new boolean[columns];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new BigInteger[columns];
            for (int j = 0; j < columns; j++) {
                rows[i][j] = matrix.get(i, j);
            }
        }
        for (int column = 0; column < columns && rank < rows.length; column++) {
            control.progress("elimination", column, columns);
            int found = rank;
            while (found < rows.length && rows[found][column].signum() == 0) {
                found++;
            }
            if (found < rows.length) {
                BigInteger[] row = rows[found];
                rows[found] = rows[rank];
                rows[rank] = row;
                negated ^= found != rank;
                clearColumn(column, upwards);
            }
        }
    }

    static int rank(IntegerMatrix matrix) {
        return new Bareiss(matrix, false).rank;
    }

    static BigInteger determinant(IntegerMatrix matrix) {
        Bareiss done = new Bareiss(matrix, false);
        if (done.rank < matrix.rows()) {
            return BigInteger.ZERO;
        }
        return done.negated ? done.pivot.negate() : done.pivot;
    }

    static IntegerEchelon echelon(IntegerMatrix matrix) {
        Bareiss done = new Bareiss(matrix, true);
        int[] pivots = Arrays.copyOf(done.pivots, done.rank);
        int[] free = IntegerEchelon.free(pivots, done.columns);
        IntegerArray numerators = matrix.z().arithmetic().allocate(pivots.length * free.length);
        for (int i = 0; i < pivots.length; i++) {
            for (int j = 0; j < free.length; j++) {
                numerators.set(i * free.length + j, done.rows[i][free[j]]);
            }
        }
        return new IntegerEchelon(pivots, numerators, done.pivot);
    }

    /** The entries in pivot columns are not read again, and so are left as they are. */
    private void clearColumn(int column, boolean upwards) {
        BigInteger[] source = rows[rank];
        taken[column] = true;
        int steps = 0;
        for (int i = upwards ? 0 : rank + 1; i < rows.length; i++) {
            BigInteger[] row = rows[i];
            for (int j = i < rank ? pivots[i] : column; i != rank && j < columns; j++) {
                if (!taken[j]) {
                    control.checkAtNumber(steps++);
                    BigInteger cross =
                            numbers.multiply(row[j], source[column]).subtract(numbers.multiply(row[column], source[j]));
                    row[j] = rank == 0 || cross.signum() == 0 ? cross : numbers.divide(cross, pivot);
                }
            }
        }
        pivot = source[column];
        pivots[rank++] = column;
    }
}

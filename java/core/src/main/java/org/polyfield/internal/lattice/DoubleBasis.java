package org.polyfield.internal.lattice;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.LatticeKernel;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;

/**
 * A basis B whose integer entries are held exactly in doubles, with the triangular factor of B = L Q.
 *
 * <p>L comes from modified Gram-Schmidt and follows an exchange by a Givens rotation. Both are backward stable, and
 * unlike a Cholesky factor of the Gram matrix they do not square the condition number. A running bound on the
 * entries of each row shows that no row operation has rounded.
 */
final class DoubleBasis implements LatticeBasis {
    /** Entries may have this many bits. */
    static final int ENTRY_BITS = 51;

    /** Integers are exact up to twice this, which leaves room for the rounding of the running bounds. */
    private static final double EXACT = 0x1p52;

    /** A row is dropped only if it is this much longer than the bound, which is what its proof may lose. */
    private static final double MARGIN = 1.02;

    private final LatticeKernel kernel;
    private final Control control;
    private final int columns;
    private final int width;
    private final double[][] exact;
    private final double[] heights;
    private final double[][] lower;
    private final double[] reciprocals;
    private final double[][] scratch;
    private long steps;

    DoubleBasis(IntegerArray[] rows, Context context) {
        int count = rows.length;
        kernel = context.kernels().lattices(count);
        control = context.control();
        columns = rows[0].size();
        width = padded(columns);
        exact = new double[count][width];
        scratch = new double[count][width];
        lower = new double[count][padded(count)];
        heights = new double[count];
        reciprocals = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < columns; j++) {
                exact[i][j] = (double) rows[i].word(j);
            }
            measure(i);
        }
    }

    private static int padded(int count) {
        return (count + LatticeKernel.BLOCK - 1) & -LatticeKernel.BLOCK;
    }

    private void measure(int i) {
        heights[i] = Math.sqrt(kernel.dot(exact[i], exact[i], width));
    }

    @Override
    public int rows() {
        return exact.length;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public boolean orthogonalize() {
        for (int i = 0; i < exact.length; i++) {
            control.check();
            System.arraycopy(exact[i], 0, scratch[i], 0, width);
        }
        // Column by column, so that successive row operations do not wait for each other.
        for (int j = 0; j < exact.length; j++) {
            control.check();
            double[] direction = scratch[j];
            if (!setDiagonal(j, Math.sqrt(kernel.dot(direction, direction, width)))) {
                return false;
            }
            for (int i = j + 1; i < exact.length; i++) {
                lower[i][j] = kernel.dot(scratch[i], direction, width) * reciprocals[j];
                if (lower[i][j] != 0) {
                    kernel.addScaled(scratch[i], direction, -lower[i][j] * reciprocals[j], width);
                }
            }
        }
        return true;
    }

    private boolean setDiagonal(int i, double length) {
        lower[i][i] = length;
        reciprocals[i] = 1 / length;
        return Double.isFinite(length) && Double.isFinite(reciprocals[i]);
    }

    @Override
    public boolean reduceByPrevious(int k) {
        return reduceBy(k, k - 1);
    }

    @Override
    public boolean reduce(int k, double threshold) {
        double[] row = lower[k];
        int j = k - 1;
        while (j >= 0 && Math.abs(row[j] * reciprocals[j]) <= threshold) {
            j--;
        }
        for (int i = j < 0 ? -1 : k - 1; i >= 0; i--) {
            if (!reduceBy(k, i)) {
                return false;
            }
        }
        return true;
    }

    private boolean reduceBy(int k, int j) {
        double coefficient = lower[k][j] * reciprocals[j];
        if (Math.abs(coefficient) <= Lll.ETA) {
            return true;
        }
        double multiple = Math.rint(coefficient);
        if (!staysExact(k, j, multiple)) {
            measure(k);
            measure(j);
            if (!staysExact(k, j, multiple)) {
                return false;
            }
        }
        heights[k] += Math.abs(multiple) * heights[j];
        kernel.addScaled(exact[k], exact[j], -multiple, width);
        kernel.addScaled(lower[k], lower[j], -multiple, padded(j + 1));
        steps++;
        return true;
    }

    private boolean staysExact(int k, int j, double multiple) {
        return heights[k] + Math.abs(multiple) * heights[j] < EXACT;
    }

    @Override
    public boolean isOutOfOrder(int k) {
        double previous = lower[k - 1][k - 1];
        double[] row = lower[k];
        return Lll.DELTA * previous * previous > row[k - 1] * row[k - 1] + row[k] * row[k];
    }

    @Override
    public boolean swap(int k) {
        exchange(exact, k);
        exchange(lower, k);
        double height = heights[k];
        heights[k] = heights[k - 1];
        heights[k - 1] = height;
        double[] first = lower[k - 1];
        double length = Math.sqrt(first[k - 1] * first[k - 1] + first[k] * first[k]);
        double cosine = first[k - 1] / length;
        double sine = first[k] / length;
        first[k] = 0;
        for (int i = k; i < lower.length; i++) {
            double[] row = lower[i];
            double left = row[k - 1];
            double right = row[k];
            row[k - 1] = cosine * left + sine * right;
            row[k] = sine * left - cosine * right;
        }
        steps++;
        return setDiagonal(k - 1, length) && setDiagonal(k, lower[k][k]);
    }

    private static void exchange(double[][] rows, int k) {
        double[] row = rows[k];
        rows[k] = rows[k - 1];
        rows[k - 1] = row;
    }

    @Override
    public int provenRows(BigInteger bound) {
        double limit = bound.doubleValue();
        int count = exact.length;
        while (count > 0 && lower[count - 1][count - 1] * lower[count - 1][count - 1] > MARGIN * MARGIN * limit) {
            count--;
        }
        if (count == exact.length) {
            return count;
        }
        double[] lengths = GramSchmidtProof.lowerBounds(exact, lower, kernel, control);
        for (int i = count; i < exact.length; i++) {
            if (!(lengths[i] > Math.nextUp(Math.sqrt(Math.nextUp(limit))))) {
                return -1;
            }
        }
        return count;
    }

    @Override
    public IntegerArray[] leadingRows(int count) {
        IntegerArray[] rows = new IntegerArray[count];
        for (int i = 0; i < count; i++) {
            long[] words = new long[columns];
            for (int j = 0; j < columns; j++) {
                words[j] = (long) exact[i][j];
            }
            rows[i] = IntegerArray.ofWords(words);
        }
        return rows;
    }
}

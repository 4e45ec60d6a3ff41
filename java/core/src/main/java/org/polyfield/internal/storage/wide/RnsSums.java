package org.polyfield.internal.storage.wide;

import static org.polyfield.internal.kernel.RnsKernel.BLOCK;
import static org.polyfield.internal.kernel.RnsKernel.DEPTH;
import static org.polyfield.internal.kernel.RnsKernel.GROUP;

import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;

/**
 * A block of six sums of products in an {@link RnsBasis}, and the ways into and out of it. It belongs to one thread.
 *
 * <p>A polynomial is a list of numbers with {@link #MARGIN} zeros before it and after it, and a position counts numbers
 * from the end of the first margin.
 */
final class RnsSums {
    static final int MARGIN = BLOCK - 1;

    private final RnsBasis basis;
    private final RnsKernel kernel;
    private final Control control;
    private final int step;
    private final double[] sums;
    private final double[][] digits;

    /** The products in each sum since it was reduced. */
    private int depth;

    /** Counts towards the next look at the clock. */
    private int blocks;

    RnsSums(RnsBasis basis, Context context) {
        this.basis = basis;
        kernel = context.kernels().rns();
        control = context.control();
        step = basis.step;
        sums = new double[BLOCK * step];
        digits = basis.allocate(BLOCK);
    }

    /** A polynomial of zeros. */
    double[][] allocate(int length) {
        control.require("the words of a polynomial", (length + 2L * MARGIN) * step, Integer.MAX_VALUE - 64);
        return basis.allocate(length + 2 * MARGIN);
    }

    /** Sets the numbers from one position up to another to zero. */
    void clear(double[][] a, int from, int to) {
        for (double[] group : a) {
            Arrays.fill(group, (MARGIN + from) * GROUP, (MARGIN + to) * GROUP, 0);
        }
    }

    double[][] load(Poly<long[]> a) {
        return load(allocate(a.length()), a.data(), 0, a.length());
    }

    /** Writes stored residues from position 0 on, and up to two zeros after them; {@code aPos} is in limbs. */
    double[][] load(double[][] dst, long[] a, int aPos, int length) {
        for (int done = 0; done < length; done += BLOCK) {
            control.checkAtNumber(done / BLOCK);
            int count = Math.min(BLOCK, length - done);
            if (count < BLOCK) {
                empty();
            }
            for (int j = 0; j < count; j++) {
                basis.toDigits(sums, j * step, a, aPos + (done + j) * basis.limbs);
            }
            kernel.combine(dst, MARGIN + done, sums, step, count, basis.powers, basis.unscaled, basis.lanes);
        }
        empty();
        return dst;
    }

    /** Adds coefficients k to k + 5 of a product. Only b needs its margins. */
    void addColumns(int k, double[][] a, int lengthA, double[][] b, int lengthB) {
        int end = Math.min(lengthA, k + BLOCK);
        for (int i = Math.max(0, k - lengthB + 1), run; i < end; i += run) {
            run = makeRoom(end - i);
            kernel.convolve(sums, step, a, MARGIN + i, b, MARGIN + k - i, run, basis.lanes);
        }
    }

    /** Adds entries k to k + 5 of the product of a row and a square matrix, which is listed by columns. */
    void addRows(int k, double[][] a, int length, double[][] matrix, int size) {
        for (int i = 0, run; i < length; i += run) {
            run = makeRoom(length - i);
            for (int j = 0; j < Math.min(BLOCK, size - k); j++) {
                kernel.dot(sums, j * step, a, MARGIN + i, matrix, MARGIN + (k + j) * size + i, run, basis.lanes);
            }
        }
    }

    /** How many of the wanted products may be added now. */
    private int makeRoom(int wanted) {
        if (depth == DEPTH) {
            kernel.scale(sums, step, BLOCK, basis.unscaled, basis.lanes);
            depth = 0;
        }
        int run = Math.min(wanted, DEPTH - depth);
        depth += run;
        return run;
    }

    /** Sets the sums, which are empty, to six numbers of a polynomial. */
    private void start(double[][] a, int position) {
        for (int j = 0; j < BLOCK; j++) {
            for (int group = 0; group < a.length; group++) {
                System.arraycopy(a[group], (MARGIN + position + j) * GROUP, sums, j * step + group * GROUP, GROUP);
            }
        }
    }

    /**
     * Writes numbers that are congruent to the first sums, up to {@code wanted} of them, and empties all. The next two
     * positions may be overwritten as well.
     */
    void reduceTo(double[][] dst, int position, int wanted) {
        int count = Math.min(BLOCK, wanted);
        kernel.scale(sums, step, count, basis.toWeights, basis.lanes);
        kernel.combine(dst, MARGIN + position, sums, step, count, basis.weightResidues, basis.unscaled, basis.lanes);
        empty();
    }

    /** The same for stored residues; {@code pos} is in limbs. */
    void storeTo(long[] dst, int pos, int wanted) {
        int count = Math.min(BLOCK, wanted);
        kernel.scale(sums, step, count, basis.toWeights, basis.lanes);
        kernel.combine(digits, 0, sums, step, count, basis.weightDigits, basis.exact, 2 * basis.limbs + 1);
        for (int j = 0; j < count; j++) {
            basis.fromDigits(dst, pos + j * basis.limbs, digits, j);
        }
        empty();
    }

    /** Makes a polynomial row i of a square matrix that is listed by columns. */
    static void setRow(double[][] matrix, int size, int i, double[][] a) {
        for (int group = 0; group < a.length; group++) {
            for (int k = 0; k < size; k++) {
                System.arraycopy(a[group], (MARGIN + k) * GROUP, matrix[group], (MARGIN + k * size + i) * GROUP, GROUP);
            }
        }
    }

    /** The stored residues of a polynomial. */
    long[] store(double[][] a, int length) {
        long[] result = new long[Math.max(1, length) * basis.limbs];
        for (int k = 0; k < length; k += BLOCK) {
            start(a, k);
            storeTo(result, k * basis.limbs, length - k);
        }
        return result;
    }

    private void empty() {
        Arrays.fill(sums, 0);
        depth = 0;
        control.checkAtNumber(blocks++);
    }
}

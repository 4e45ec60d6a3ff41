package org.polyfield.internal.storage.wide;

import static org.polyfield.internal.kernel.RnsKernel.BLOCK;
import static org.polyfield.internal.kernel.RnsKernel.DEPTH;
import static org.polyfield.internal.kernel.RnsKernel.SPARE;

import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;

/**
 * A block of six sums of products in an {@link RnsBasis}, and the ways into and out of it. It belongs to one thread.
 *
 * <p>A polynomial is an array of numbers with {@link #MARGIN} zeros before it and after it, and a position counts numbers
 * from the end of the first margin.
 */
final class RnsSums {
    static final int MARGIN = BLOCK - 1;

    private final RnsBasis basis;
    private final RnsKernel kernel;
    private final Control control;
    private final int stride;
    private final double[] sums;
    private final double[] digits;

    /** The products in each sum since it was reduced. */
    private int depth;

    /** Counts towards the next look at the clock. */
    private int blocks;

    RnsSums(RnsBasis basis, Context context) {
        this.basis = basis;
        kernel = context.kernels().rns();
        control = context.control();
        stride = basis.stride;
        sums = new double[BLOCK * (stride + SPARE)];
        digits = new double[BLOCK * stride];
    }

    /** A polynomial of zeros. */
    double[] allocate(int length) {
        control.require("the words of a polynomial", (length + 2L * MARGIN) * stride, Integer.MAX_VALUE - 64);
        return new double[(length + 2 * MARGIN) * stride];
    }

    /** The index of a position. */
    int at(int position) {
        return (position + MARGIN) * stride;
    }

    double[] load(Poly<long[]> a) {
        return load(allocate(a.length()), a.data(), 0, a.length());
    }

    /** Writes stored residues from position 0 on, and up to two zeros after them; {@code aPos} is in limbs. */
    double[] load(double[] dst, long[] a, int aPos, int length) {
        for (int done = 0; done < length; done += BLOCK) {
            control.checkAtNumber(done / BLOCK);
            int count = Math.min(BLOCK, length - done);
            if (count < BLOCK) {
                empty();
            }
            for (int j = 0; j < count; j++) {
                basis.toDigits(sums, j * (stride + SPARE), a, aPos + (done + j) * basis.limbs);
            }
            kernel.combine(
                    dst, at(done), sums, count, basis.powers, 2 * basis.limbs, basis.unscaled, basis.lanes, stride);
        }
        empty();
        return dst;
    }

    /** Adds coefficients k to k + 5 of a product. Only b needs its margins. */
    void addColumns(int k, double[] a, int lengthA, double[] b, int lengthB) {
        int end = Math.min(lengthA, k + BLOCK);
        for (int i = Math.max(0, k - lengthB + 1), run; i < end; i += run) {
            run = makeRoom(end - i);
            kernel.convolve(sums, a, at(i), b, at(k - i), run, basis.lanes, stride);
        }
    }

    /** Adds entries k to k + 5 of the product of a row and a matrix, whose rows are {@code columns} apart. */
    void addRows(int k, double[] a, int length, double[] matrix, int columns) {
        for (int i = 0, run; i < length; i += run) {
            run = makeRoom(length - i);
            kernel.addRows(sums, a, at(i), matrix, at(i * columns + k), columns * stride, run, basis.lanes, stride);
        }
    }

    /** How many of the wanted products may be added now. */
    private int makeRoom(int wanted) {
        if (depth == DEPTH) {
            kernel.scale(sums, BLOCK, basis.unscaled, basis.lanes, stride);
            depth = 0;
        }
        int run = Math.min(wanted, DEPTH - depth);
        depth += run;
        return run;
    }

    /** Sets the sums, which are empty, to six numbers of a polynomial. */
    void start(double[] a, int position) {
        for (int j = 0; j < BLOCK; j++) {
            System.arraycopy(a, at(position + j), sums, j * (stride + SPARE), stride);
        }
    }

    /**
     * Writes numbers that are congruent to the first sums, up to {@code wanted} of them, and empties all. The next two
     * positions may be overwritten as well.
     */
    void reduceTo(double[] dst, int position, int wanted) {
        int count = Math.min(BLOCK, wanted);
        kernel.scale(sums, count, basis.toWeights, basis.lanes, stride);
        kernel.combine(
                dst,
                at(position),
                sums,
                count,
                basis.weightResidues,
                basis.lanes + 1,
                basis.unscaled,
                basis.lanes,
                stride);
        empty();
    }

    /** The same for stored residues; {@code pos} is in limbs. */
    void storeTo(long[] dst, int pos, int wanted) {
        int count = Math.min(BLOCK, wanted);
        kernel.scale(sums, count, basis.toWeights, basis.lanes, stride);
        kernel.combine(
                digits, 0, sums, count, basis.weightDigits, basis.lanes + 1, basis.exact, 2 * basis.limbs + 1, stride);
        for (int j = 0; j < count; j++) {
            basis.fromDigits(dst, pos + j * basis.limbs, digits, j * stride);
        }
        empty();
    }

    /** The stored residues of a polynomial. */
    long[] store(double[] a, int length) {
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

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.reference.ScalarRnsKernel;
import org.polyfield.internal.kernel.vector.loops.RnsLoops;

/** A residue number system on {@link RnsLoops}. */
record VectorRnsKernel(KernelSet set) implements RnsKernel {
    private static final RnsKernel SCALAR = ScalarRnsKernel.INSTANCE;

    @Override
    public void convolve(double[] sums, double[] a, int aPos, double[] b, int bPos, int terms, int lanes, int stride) {
        if (!set.admits(RnsLoops.CONVOLVE, terms * lanes)) {
            SCALAR.convolve(sums, a, aPos, b, bPos, terms, lanes, stride);
            return;
        }
        for (int lane = 0; lane < lanes; lane += LANES) {
            RnsLoops.convolve(sums, lane, a, aPos + lane, b, bPos + lane, terms, stride);
        }
    }

    @Override
    public void addRows(
            double[] sums,
            double[] a,
            int aPos,
            double[] rows,
            int pos,
            int rowStep,
            int terms,
            int lanes,
            int stride) {
        if (!set.admits(RnsLoops.DOT, terms * lanes)) {
            SCALAR.addRows(sums, a, aPos, rows, pos, rowStep, terms, lanes, stride);
            return;
        }
        for (int j = 0; j < BLOCK; j++) {
            for (int lane = 0; lane < lanes; lane += 3 * LANES) {
                RnsLoops.dot(
                        sums,
                        j * (stride + SPARE) + lane,
                        a,
                        aPos + lane,
                        stride,
                        rows,
                        pos + j * stride + lane,
                        rowStep,
                        terms);
            }
        }
    }

    @Override
    public void scale(double[] sums, int count, double[] primes, int lanes, int stride) {
        if (!set.admits(RnsLoops.SCALE, count * lanes)) {
            SCALAR.scale(sums, count, primes, lanes, stride);
            return;
        }
        for (int pos = 0; pos < count * (stride + SPARE); pos += stride + SPARE) {
            sums[pos + lanes] = Math.rint(-RnsLoops.scale(sums, pos, primes, lanes, stride));
        }
    }

    @Override
    public void combine(
            double[] dst,
            int pos,
            double[] sums,
            int count,
            double[] rows,
            int depth,
            double[] primes,
            int lanes,
            int stride) {
        if (!set.admits(RnsLoops.COMBINE, depth * lanes)) {
            SCALAR.combine(dst, pos, sums, count, rows, depth, primes, lanes, stride);
            return;
        }
        for (int lane = 0; lane < lanes; lane += 3 * LANES) {
            for (int j = 0; j < count; j += 3) {
                RnsLoops.combine(
                        dst, pos + j * stride + lane, sums, j * (stride + SPARE), rows, lane, depth, primes, stride);
            }
        }
    }
}

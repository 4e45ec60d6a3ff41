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
    public void convolve(
            double[] sums, int step, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes) {
        if (!set.admits(RnsLoops.CONVOLVE, terms * lanes)) {
            SCALAR.convolve(sums, step, a, aPos, b, bPos, terms, lanes);
            return;
        }
        for (int lane = 0; lane < lanes; lane += LANES) {
            int group = lane / GROUP;
            int offset = lane - group * GROUP;
            RnsLoops.convolve(
                    sums, lane, step, a[group], aPos * GROUP + offset, b[group], bPos * GROUP + offset, terms);
        }
    }

    @Override
    public void dot(double[] sums, int at, double[][] a, int aPos, double[][] b, int bPos, int terms, int lanes) {
        if (!set.admits(RnsLoops.DOT, terms * lanes)) {
            SCALAR.dot(sums, at, a, aPos, b, bPos, terms, lanes);
            return;
        }
        for (int lane = 0; lane < lanes; lane += 3 * LANES) {
            int group = lane / GROUP;
            int offset = lane - group * GROUP;
            RnsLoops.dot(sums, at + lane, a[group], aPos * GROUP + offset, b[group], bPos * GROUP + offset, terms);
        }
    }

    @Override
    public void scale(double[] sums, int step, int count, double[] primes, int lanes) {
        if (!set.admits(RnsLoops.SCALE, count * lanes)) {
            SCALAR.scale(sums, step, count, primes, lanes);
            return;
        }
        for (int at = 0; at < count * step; at += step) {
            sums[at + lanes] = Math.rint(-RnsLoops.scale(sums, at, step, primes, lanes));
        }
    }

    @Override
    public void combine(
            double[][] dst, int pos, double[] sums, int step, int count, double[][] rows, double[] primes, int lanes) {
        int depth = rows[0].length / GROUP;
        if (!set.admits(RnsLoops.COMBINE, depth * lanes)) {
            SCALAR.combine(dst, pos, sums, step, count, rows, primes, lanes);
            return;
        }
        for (int lane = 0; lane < lanes; lane += 3 * LANES) {
            int group = lane / GROUP;
            int offset = lane - group * GROUP;
            for (int j = 0; j < count; j += 3) {
                RnsLoops.combine(
                        dst[group],
                        (pos + j) * GROUP + offset,
                        sums,
                        j * step,
                        step,
                        rows[group],
                        offset,
                        depth,
                        primes,
                        lane);
            }
        }
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.UnitRoots.ENTRY;
import static org.polyfield.internal.kernel.vector.VectorNttKernel.ZEROS;
import static org.polyfield.internal.kernel.vector.loops.BlockProducts.RUN;
import static org.polyfield.internal.kernel.vector.loops.ComplexButterflies.BLOCK;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import java.util.List;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.LastQuarter;
import org.polyfield.internal.kernel.QuadraticLattice;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.standby.StandbyConversions;
import org.polyfield.internal.kernel.standby.StandbyFft;
import org.polyfield.internal.kernel.vector.loops.ComplexButterflies;
import org.polyfield.internal.kernel.vector.loops.ComplexConversions;
import org.polyfield.internal.kernel.vector.loops.ComplexProducts;
import org.polyfield.internal.kernel.vector.loops.Lanes;
import org.polyfield.internal.kernel.vector.loops.LastComplexButterflies;

/** The complex transform on vectors. */
record VectorFftKernel(KernelSet set, VectorNttKernel ntt) implements FftKernel {

    /** Whether the levels and the products of blocks are compiled. Asking gets them compiled. */
    boolean isReady() {
        return set.admitsAll(List.of(
                ComplexButterflies.FORWARD4,
                ComplexButterflies.INVERSE4,
                ComplexProducts.MULTIPLY,
                ComplexProducts.SPREAD,
                ComplexButterflies.FORWARD2,
                ComplexButterflies.INVERSE2));
    }

    @Override
    public int lanes() {
        return BLOCK;
    }

    @Override
    public BufferPool<double[]> pool() {
        return VectorNttKernel.POOL;
    }

    @Override
    public void loadPart(double[] data, int pos, long[] words, int wordPos, int count, double n) {
        if (set.admits(ComplexConversions.LOAD_PART, count)) {
            ComplexConversions.loadPart(data, pos, words, wordPos, count, n);
        } else {
            StandbyConversions.loadPart(data, pos, words, wordPos, count, n, LANES);
        }
    }

    @Override
    public void recoverPart(long[] words, int wordPos, double[] data, int pos, int count, double scale, double n) {
        if (set.admits(ComplexConversions.RECOVER_PART, count)) {
            ComplexConversions.recoverPart(words, wordPos, data, pos, count, scale, n);
        } else {
            StandbyConversions.recoverPart(words, wordPos, data, pos, count, scale, n, LANES);
        }
    }

    @Override
    public void loadRough(double[] data, int pos, long[] words, int wordPos, int count) {
        if (set.admits(ComplexConversions.LOAD_ROUGH, count)) {
            ComplexConversions.loadRough(data, pos, words, wordPos, count);
        } else {
            StandbyConversions.loadRough(data, pos, words, wordPos, count, LANES);
        }
    }

    @Override
    public void recoverGuided(
            long[] words, int wordPos, int count, Residues residues, double[] rough, int pos, double scale) {
        double[] rows = pool().take((residues.crt().primes() + 1) * RUN);
        for (int done = 0; done < count; done += RUN) {
            int run = Math.min(RUN, count - done);
            if (set.admits(ComplexConversions.GATHER, run)) {
                ComplexConversions.gather(rows, rough, pos + 2 * done, run, -scale);
            } else {
                StandbyConversions.gather(rows, rough, pos + 2 * done, Lanes.padded(run), -scale, LANES);
            }
            ntt.recoverRun(words, wordPos + done, run, residues.skip(done), rows, rows);
        }
        pool().give(rows);
    }

    @Override
    public void loadPoints(double[] data, int pos, long[] words, int wordPos, int count, QuadraticLattice lattice) {
        if (set.admits(ComplexConversions.LOAD_POINTS, count)) {
            ComplexConversions.loadPoints(data, pos, words, wordPos, count, lattice);
        } else {
            StandbyConversions.loadPoints(data, pos, words, wordPos, count, lattice, LANES);
        }
    }

    @Override
    public void recoverPoints(long[] words, double[] data, int pos, int count, double scale, QuadraticLattice lattice) {
        if (set.admits(ComplexConversions.RECOVER_POINTS, count)) {
            ComplexConversions.recoverPoints(words, data, pos, count, scale, lattice);
        } else {
            StandbyConversions.recoverPoints(words, data, pos, count, scale, lattice, LANES);
        }
    }

    @Override
    public void forward2(double[] data, int pos, int half, int count, int node, double[] roots) {
        if (set.admits(ComplexButterflies.FORWARD2, count)) {
            ComplexButterflies.forward2(data, pos, half, count, roots[ENTRY * node + 2], roots[ENTRY * node + 3]);
        } else {
            StandbyFft.forward2(data, pos, half, count, roots[ENTRY * node + 2], roots[ENTRY * node + 3], LANES);
        }
    }

    @Override
    public void inverse2(double[] data, int pos, int half, int count, int node, double[] roots) {
        if (set.admits(ComplexButterflies.INVERSE2, count)) {
            ComplexButterflies.inverse2(data, pos, half, count, roots[ENTRY * node + 2], roots[ENTRY * node + 3]);
        } else {
            StandbyFft.inverse2(data, pos, half, count, roots[ENTRY * node + 2], roots[ENTRY * node + 3], LANES);
        }
    }

    /** The loop for any level also stands in for that of the last, which is so compiled later. */
    @Override
    public void forward4(double[] data, int pos, int quarter, int count, int firstNode, double[] roots) {
        if (!set.admits(ComplexButterflies.FORWARD4, count)) {
            StandbyFft.forward4(data, pos, quarter, count, firstNode, roots, LANES);
        } else if (quarter == BLOCK && set.admits(LastComplexButterflies.FORWARD4, count)) {
            LastComplexButterflies.forward4(data, pos, count, firstNode, roots);
        } else {
            ComplexButterflies.forward4(data, pos, quarter, count, firstNode, roots);
        }
    }

    @Override
    public void inverse4(double[] data, int pos, int quarter, int count, int firstNode, double[] roots) {
        if (!set.admits(ComplexButterflies.INVERSE4, count)) {
            StandbyFft.inverse4(data, pos, quarter, count, firstNode, roots, LANES);
        } else if (quarter == BLOCK && set.admits(LastComplexButterflies.INVERSE4, count)) {
            LastComplexButterflies.inverse4(data, pos, count, firstNode, roots);
        } else {
            ComplexButterflies.inverse4(data, pos, quarter, count, firstNode, roots);
        }
    }

    @Override
    public void joinQuarters(double[] data, int quarter, LastQuarter last) {
        if (set.admits(ComplexButterflies.JOIN_QUARTERS, 4 * quarter)) {
            ComplexButterflies.joinQuarters(data, quarter, last);
        } else {
            StandbyFft.joinQuarters(data, quarter, last, LANES);
        }
    }

    @Override
    public double sumOfSquares(double[] data, int count) {
        return set.admits(ComplexButterflies.SUM_OF_SQUARES, count)
                ? ComplexButterflies.sumOfSquares(data, count)
                : StandbyFft.sumOfSquares(data, count);
    }

    @Override
    public void subtract(double[] dst, double[] a, double[] b, int count) {
        if (set.admits(ComplexButterflies.SUBTRACT, count)) {
            ComplexButterflies.subtract(dst, a, b, count);
        } else {
            StandbyFft.subtract(dst, a, b, count);
        }
    }

    @Override
    public void multiply(
            double[] dst, double[] a, double[] b, int count, int node, boolean accumulate, double[] roots) {
        double[] spread = pool().take(2 * RUN);
        int firstNode = node * (Integer.highestOneBit(2 * count - 1) / (4 * BLOCK));

        for (int done = 0; done < count; done += RUN) {
            int run = Math.min(RUN, count - done);
            if (set.admits(ComplexProducts.SPREAD, run)) {
                ComplexProducts.spread(spread, b, done, run, firstNode + done / (4 * BLOCK), roots);
            } else {
                StandbyFft.spread(spread, RUN, b, done, run, firstNode + done / (4 * BLOCK), roots, LANES);
            }
            if (set.admits(ComplexProducts.MULTIPLY, run)) {
                ComplexProducts.multiply(dst, a, done, run, spread, accumulate ? dst : ZEROS, accumulate ? done : 0);
            } else {
                StandbyFft.multiply(
                        dst, a, done, run, spread, RUN, accumulate ? dst : ZEROS, accumulate ? done : 0, LANES);
            }
        }
        pool().give(spread);
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.BlockProducts.RUN;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.ROUND;

import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.FftKernel.Residues;
import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.Twiddles;
import org.polyfield.internal.kernel.WordCrt;
import org.polyfield.internal.kernel.provider.Gate;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.standby.StandbyNtt;
import org.polyfield.internal.kernel.standby.StandbySums;
import org.polyfield.internal.kernel.vector.loops.BlockProducts;
import org.polyfield.internal.kernel.vector.loops.Butterflies;
import org.polyfield.internal.kernel.vector.loops.Conversions;
import org.polyfield.internal.kernel.vector.loops.Lanes;
import org.polyfield.internal.kernel.vector.loops.LastButterflies;

/**
 * The transform on integers in doubles. Stored values are at most 1.8q in size, and constants at most q/2; {@link
 * Butterflies} and {@link BlockProducts} prove that all of it is exact.
 */
record VectorNttKernel(KernelSet set) implements NttKernel<double[]> {
    /** All kernels on doubles share their scratch space. */
    static final BufferPool<double[]> POOL = new BufferPool<>(double[]::new);

    /** What a run adds to when there is nothing to add to. */
    static final double[] ZEROS = new double[RUN];

    private static final Twiddles.Cache<double[]> TWIDDLES = new Twiddles.Cache<>();

    /** Whether the levels and the products of blocks are compiled. Asking gets them compiled. */
    boolean isReady() {
        return set.admitsAll(List.of(
                Butterflies.FORWARD4,
                Butterflies.INVERSE4,
                BlockProducts.MULTIPLY,
                BlockProducts.SPREAD,
                Butterflies.FORWARD2,
                Butterflies.INVERSE2));
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public Class<double[]> arrayType() {
        return double[].class;
    }

    @Override
    public BufferPool<double[]> pool() {
        return POOL;
    }

    @Override
    public Twiddles<double[]> twiddles(NttPrime prime, int count, Control control) {
        return TWIDDLES.get(this, prime, count, control);
    }

    @Override
    public double[] encode(long[] residues, NttPrime prime) {
        double[] table = new double[residues.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (double) prime.modulus().balance(residues[i]);
        }
        return table;
    }

    @Override
    public long twiddle(int node, Twiddles<double[]> twiddles) {
        long w = (long) twiddles.forward()[node];
        return w < 0 ? w + twiddles.prime().value() : w;
    }

    @Override
    public void clear(double[] data, int pos, int count) {
        Arrays.fill(data, pos, pos + count, 0);
    }

    /** The gate of the loop that loads words of so many bits. */
    static Gate loader(int bits) {
        return bits <= 49 ? Conversions.LOAD_NARROW : Conversions.LOAD_WIDE;
    }

    @Override
    public void load(double[] data, int pos, long[] words, int count, int bits, NttPrime prime) {
        int whole = set.whole(loader(bits), count, LANES);
        if (whole > 0 && bits <= 49) {
            Conversions.loadNarrow(data, pos, words, whole);
        } else if (whole > 0) {
            Conversions.loadWide(data, pos, words, whole, (double) prime.value());
        }
        for (int i = whole; i < Lanes.padded(count); i++) {
            data[pos + i] = i >= count
                    ? 0
                    : (double) (bits <= 49 ? words[i] : prime.modulus().reduce(words[i]));
        }
    }

    @Override
    public void forward2(double[] data, int pos, int half, int count, int node, Twiddles<double[]> twiddles) {
        if (set.admits(Butterflies.FORWARD2, count)) {
            Butterflies.forward2(data, pos, half, count, twiddles.forward()[node], prime(twiddles));
        } else {
            StandbyNtt.forward2(data, pos, half, count, twiddles.forward()[node], prime(twiddles));
        }
    }

    @Override
    public void inverse2(double[] data, int pos, int half, int count, int node, Twiddles<double[]> twiddles) {
        if (set.admits(Butterflies.INVERSE2, count)) {
            Butterflies.inverse2(data, pos, half, count, twiddles.inverse()[node], prime(twiddles));
        } else {
            StandbyNtt.inverse2(data, pos, half, count, twiddles.inverse()[node], prime(twiddles));
        }
    }

    /** The loop for any level also stands in for that of the last, which is so compiled later. */
    @Override
    public void forward4(double[] data, int pos, int quarter, int count, int firstNode, Twiddles<double[]> twiddles) {
        if (!set.admits(Butterflies.FORWARD4, count)) {
            StandbyNtt.forward4(data, pos, quarter, count, firstNode, twiddles.forward(), prime(twiddles));
        } else if (quarter == LANES && set.admits(LastButterflies.FORWARD4, count)) {
            LastButterflies.forward4(data, pos, count, firstNode, twiddles.forward(), prime(twiddles));
        } else {
            Butterflies.forward4(data, pos, quarter, count, firstNode, twiddles.forward(), prime(twiddles));
        }
    }

    @Override
    public void inverse4(double[] data, int pos, int quarter, int count, int firstNode, Twiddles<double[]> twiddles) {
        if (!set.admits(Butterflies.INVERSE4, count)) {
            StandbyNtt.inverse4(data, pos, quarter, count, firstNode, twiddles.inverse(), prime(twiddles));
        } else if (quarter == LANES && set.admits(LastButterflies.INVERSE4, count)) {
            LastButterflies.inverse4(data, pos, count, firstNode, twiddles.inverse(), prime(twiddles));
        } else {
            Butterflies.inverse4(data, pos, quarter, count, firstNode, twiddles.inverse(), prime(twiddles));
        }
    }

    private static double prime(Twiddles<double[]> twiddles) {
        return (double) twiddles.prime().value();
    }

    @Override
    public void combine(double[] data, int dst, int x, int y, int count, long factor, long scale, NttPrime prime) {
        double q = (double) prime.value();
        double w = (double) prime.modulus().balance(factor);
        if (scale == 1 && Math.abs(w) == 1) {
            add(data, dst, data, x, data, y, count, w, q);
        } else if (set.admits(Butterflies.COMBINE, count)) {
            Butterflies.combine(
                    data, dst, x, y, count, w, (double) prime.modulus().balance(scale), q);
        } else {
            StandbyNtt.combine(
                    data, dst, x, y, count, w, (double) prime.modulus().balance(scale), q);
        }
    }

    private void add(
            double[] dst, int dstPos, double[] x, int xPos, double[] y, int yPos, int count, double sign, double q) {
        if (set.admits(Butterflies.ADD, count)) {
            Butterflies.add(dst, dstPos, x, xPos, y, yPos, count, sign, q);
        } else {
            StandbyNtt.add(dst, dstPos, x, xPos, y, yPos, count, sign, q);
        }
    }

    @Override
    public void subtract(double[] dst, double[] a, double[] b, int pos, int count, NttPrime prime) {
        add(dst, pos, a, pos, b, pos, count, -1, (double) prime.value());
    }

    @Override
    public void multiply(
            double[] dst,
            double[] a,
            double[] b,
            int pos,
            int count,
            int node,
            boolean accumulate,
            Twiddles<double[]> twiddles) {
        double[] spread = POOL.take(2 * RUN);
        double q = prime(twiddles);
        for (int done = 0; done < count; done += RUN) {
            int run = Math.min(RUN, count - done);
            int start = pos + done;
            if (set.admits(BlockProducts.SPREAD, run)) {
                BlockProducts.spread(spread, b, start, run, (node * count + done) / LANES, twiddles.forward(), q);
            } else {
                StandbyNtt.spread(spread, b, start, run, (node * count + done) / LANES, twiddles.forward(), q, LANES);
            }
            if (set.admits(BlockProducts.MULTIPLY, run)) {
                BlockProducts.multiply(dst, a, start, run, spread, accumulate ? dst : ZEROS, accumulate ? start : 0, q);
            } else {
                StandbyNtt.multiply(
                        dst, a, start, run, spread, accumulate ? dst : ZEROS, accumulate ? start : 0, q, LANES);
            }
        }
        POOL.give(spread);
    }

    @Override
    public long[] recover(double[] data, int pos, int stride, int count, int blocks, WordCrt crt) {
        long[] result = new long[Lanes.padded(count)];
        double[] rows = POOL.take((crt.primes() + 1) * RUN);
        Residues residues = new Residues(data, pos, stride, blocks, crt);
        for (int done = 0; done < count; done += RUN) {
            recoverRun(result, done, Math.min(RUN, count - done), residues.skip(done), rows, ZEROS);
        }
        POOL.give(rows);
        Arrays.fill(result, count, result.length, 0);
        return result;
    }

    /**
     * Recovers one run; the estimate of t starts from {@code wraps}. Each y_i
     * is at most 0.62q, so in a group of t and three of them the partial sums of the estimate stay below 2^49. Their
     * roundings add up to less than 0.1, and those of the ratios to 0.03.
     */
    void recoverRun(long[] words, int wordPos, int count, Residues residues, double[] rows, double[] wraps) {
        WordCrt crt = residues.crt();
        for (int j = 0; j < crt.primes(); j++) {
            NttPrime prime = crt.prime(j);
            double q = (double) prime.value();
            double scale = (double) prime.modulus().balance(crt.scale(j, residues.blocks()));
            double rounding = j == crt.primes() - 1 ? ROUND : 0;
            int pos = residues.pos() + j * residues.stride();
            if (set.admits(Conversions.SCALE_ROW, count)) {
                Conversions.scaleRow(
                        rows, (j + 1) * RUN, residues.data(), pos, count, j == 0 ? wraps : rows, rounding, scale, q);
            } else {
                StandbySums.scaleRow(
                        rows,
                        (j + 1) * RUN,
                        residues.data(),
                        pos,
                        Lanes.padded(count),
                        j == 0 ? wraps : rows,
                        rounding,
                        scale,
                        q);
            }
        }
        WeightedRows.reduce(set, words, wordPos, count, rows, 0, RUN, crt.weights());
    }
}

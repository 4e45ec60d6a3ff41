package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;

import java.util.Arrays;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.TransformKernel;
import org.polyfield.internal.kernel.TransformPrime;
import org.polyfield.internal.kernel.Twiddles;
import org.polyfield.internal.kernel.WordCrt;

/**
 * The transform on integers in doubles. Stored values are at most 1.8q in size, and constants at most q/2; {@link
 * Butterflies} and {@link BlockProducts} prove that all of it is exact.
 */
final class VectorTransformKernel implements TransformKernel<double[]> {
    static final VectorTransformKernel INSTANCE = new VectorTransformKernel();

    private static final int RUN = BlockProducts.RUN;
    private static final double[] ZEROS = new double[RUN];

    private final BufferPool<double[]> pool = new BufferPool<>(double[]::new);
    private final Twiddles.Cache<double[]> cache = new Twiddles.Cache<>();

    private VectorTransformKernel() {}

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
        return pool;
    }

    @Override
    public Twiddles<double[]> twiddles(int primeIndex, int count) {
        return cache.get(this, primeIndex, count);
    }

    @Override
    public double[] encode(long[] residues, TransformPrime prime) {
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

    @Override
    public void load(double[] data, int pos, long[] words, int count, int bits, TransformPrime prime) {
        int whole = count & -LANES;
        if (bits <= 49) {
            Conversions.loadNarrow(data, pos, words, whole);
        } else {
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
        Butterflies.forward2(data, pos, half, count, twiddles.forward()[node], prime(twiddles));
    }

    @Override
    public void inverse2(double[] data, int pos, int half, int count, int node, Twiddles<double[]> twiddles) {
        Butterflies.inverse2(data, pos, half, count, twiddles.inverse()[node], prime(twiddles));
    }

    @Override
    public void forward4(double[] data, int pos, int quarter, int count, int firstNode, Twiddles<double[]> twiddles) {
        Butterflies.forward4(data, pos, quarter, count, firstNode, twiddles.forward(), prime(twiddles));
    }

    @Override
    public void inverse4(double[] data, int pos, int quarter, int count, int firstNode, Twiddles<double[]> twiddles) {
        Butterflies.inverse4(data, pos, quarter, count, firstNode, twiddles.inverse(), prime(twiddles));
    }

    private static double prime(Twiddles<double[]> twiddles) {
        return (double) twiddles.prime().value();
    }

    @Override
    public void combine(
            double[] data, int dst, int x, int y, int count, long factor, long scale, TransformPrime prime) {
        double q = (double) prime.value();
        double w = (double) prime.modulus().balance(factor);
        if (scale == 1 && Math.abs(w) == 1) {
            Butterflies.add(data, dst, data, x, data, y, count, w, q);
        } else {
            Butterflies.combine(
                    data, dst, x, y, count, w, (double) prime.modulus().balance(scale), q);
        }
    }

    @Override
    public void subtract(double[] dst, double[] a, double[] b, int pos, int count, TransformPrime prime) {
        Butterflies.add(dst, pos, a, pos, b, pos, count, -1, (double) prime.value());
    }

    @Override
    public void multiply(
            double[] dst, double[] a, double[] b, int pos, int count, boolean accumulate, Twiddles<double[]> twiddles) {
        double[] spread = pool.take(2 * RUN);
        double q = prime(twiddles);
        for (int done = 0; done < count; done += RUN) {
            int run = Math.min(RUN, count - done);
            int start = pos + done;
            BlockProducts.spread(spread, b, start, run, done / LANES, twiddles.forward(), q);
            BlockProducts.multiply(dst, a, start, run, spread, accumulate ? dst : ZEROS, accumulate ? start : 0, q);
        }
        pool.give(spread);
    }

    /**
     * Each y_i is at most 0.62q, so in a group of t and three of them the partial sums of the estimate stay below 2^49.
     * Their roundings add up to less than 0.1, and those of the ratios to 0.03.
     */
    @Override
    public long[] recover(double[] data, int pos, int stride, int count, int blocks, WordCrt crt) {
        int primes = crt.primes();
        long[] result = new long[Lanes.padded(count)];
        double[] rows = pool.take((primes + 1) * RUN);
        for (int done = 0; done < count; done += RUN) {
            int run = Math.min(RUN, count - done);
            for (int j = 0; j < primes; j++) {
                TransformPrime prime = TransformPrime.get(j);
                double scale = (double) prime.modulus().balance(crt.scale(j, blocks));
                double[] wraps = j == 0 ? ZEROS : rows;
                double rounding = j == primes - 1 ? ROUND : 0;
                Conversions.scaleRow(
                        rows, (j + 1) * RUN, data, pos + j * stride + done, run, wraps, rounding, scale, (double)
                                prime.value());
            }
            WeightedSums.reduce(result, done, run, rows, 0, RUN, crt.weights());
        }
        pool.give(rows);
        Arrays.fill(result, count, result.length, 0);
        return result;
    }
}

package org.polyfield.internal.kernel.reference;

import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.Twiddles;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordCrt;

/**
 * The transform on signed words with Montgomery's product. Constants carry the factor 2^64, and a product of two
 * transforms the factor 2^-64.
 *
 * <p>Bounds: values stay below 2^56 in size, so the product with a constant is below 0.51 q and the product of two
 * values below 2q. A forward level adds at most 0.51 q to a value, and there are at most 28. The inverse levels
 * double, so they shrink their sums to below 2^50. For a field's smaller prime, read 2^49 for q in these bounds.
 */
public final class ScalarNttKernel implements NttKernel<long[]> {
    public static final ScalarNttKernel INSTANCE = new ScalarNttKernel();

    private final BufferPool<long[]> pool = new BufferPool<>(long[]::new);
    private final Twiddles.Cache<long[]> cache = new Twiddles.Cache<>();

    private ScalarNttKernel() {}

    /** x w / 2^64 modulo q, where {@code wq} is the low word of w / q. */
    private static long times(long x, long w, long wq, long q) {
        return Math.multiplyHigh(x, w) - Math.multiplyHigh(x * wq, q);
    }

    private static long shrink(long x, long multiple) {
        return x - (x >> 49) * multiple;
    }

    private static long encode(long residue, NttPrime prime) {
        return prime.modulus().reduce(residue, 0);
    }

    @Override
    public long[] encode(long[] residues, NttPrime prime) {
        for (int i = 0; i < residues.length; i++) {
            residues[i] = encode(residues[i], prime);
        }
        return residues;
    }

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public Class<long[]> arrayType() {
        return long[].class;
    }

    @Override
    public BufferPool<long[]> pool() {
        return pool;
    }

    @Override
    public Twiddles<long[]> twiddles(NttPrime prime, int count, Control control) {
        return cache.get(this, prime, count, control);
    }

    @Override
    public long twiddle(int node, Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long w = times(twiddles.forward()[node], 1, twiddles.prime().wordInverse(), q);
        return w < 0 ? w + q : w;
    }

    @Override
    public void clear(long[] data, int pos, int count) {
        Arrays.fill(data, pos, pos + count, 0);
    }

    @Override
    public void load(long[] data, int pos, long[] words, int count, int bits, NttPrime prime) {
        if (bits <= 54) {
            System.arraycopy(words, 0, data, pos, count);
            return;
        }
        long q = prime.value();
        for (int i = 0; i < count; i++) {
            long rest = words[i] - (words[i] >>> 49) * q;
            data[pos + i] = shrink(rest, q);
        }
    }

    @Override
    public void forward2(long[] data, int pos, int half, int count, int node, Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long w = twiddles.forward()[node];
        long wq = w * twiddles.prime().wordInverse();
        for (int i = pos; i < pos + count; i++) {
            long x = data[i];
            long y = times(data[i + half], w, wq, q);
            data[i] = x + y;
            data[i + half] = x - y;
        }
    }

    @Override
    public void inverse2(long[] data, int pos, int half, int count, int node, Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long multiple = twiddles.prime().multiple();
        long w = twiddles.inverse()[node];
        long wq = w * twiddles.prime().wordInverse();
        for (int i = pos; i < pos + count; i++) {
            long x = data[i];
            long y = data[i + half];
            data[i] = shrink(x + y, multiple);
            data[i + half] = times(x - y, w, wq, q);
        }
    }

    @Override
    public void forward4(long[] data, int pos, int quarter, int count, int firstNode, Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long inverse = twiddles.prime().wordInverse();
        long[] table = twiddles.forward();
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int step = 0; step < count / 4; step++) {
            int node = firstNode + (step >> shift);
            int i = pos + step + 3 * (step & -quarter);
            long w = table[node];
            long y2 = times(data[i + 2 * quarter], w, w * inverse, q);
            long y3 = times(data[i + 3 * quarter], w, w * inverse, q);
            long left = table[2 * node];
            long right = table[2 * node + 1];
            long z1 = times(data[i + quarter] + y3, left, left * inverse, q);
            long z3 = times(data[i + quarter] - y3, right, right * inverse, q);
            long x0 = data[i];
            data[i] = x0 + y2 + z1;
            data[i + quarter] = x0 + y2 - z1;
            data[i + 2 * quarter] = x0 - y2 + z3;
            data[i + 3 * quarter] = x0 - y2 - z3;
        }
    }

    @Override
    public void inverse4(long[] data, int pos, int quarter, int count, int firstNode, Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long multiple = twiddles.prime().multiple();
        long inverse = twiddles.prime().wordInverse();
        long[] table = twiddles.inverse();
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int step = 0; step < count / 4; step++) {
            int node = firstNode + (step >> shift);
            int i = pos + step + 3 * (step & -quarter);
            long left = table[2 * node];
            long sum0 = data[i] + data[i + quarter];
            long rest0 = times(data[i] - data[i + quarter], left, left * inverse, q);
            long right = table[2 * node + 1];
            long sum1 = data[i + 2 * quarter] + data[i + 3 * quarter];
            long rest1 = times(data[i + 2 * quarter] - data[i + 3 * quarter], right, right * inverse, q);
            long w = table[node];
            data[i] = shrink(sum0 + sum1, multiple);
            data[i + quarter] = rest0 + rest1;
            data[i + 2 * quarter] = times(sum0 - sum1, w, w * inverse, q);
            data[i + 3 * quarter] = times(rest0 - rest1, w, w * inverse, q);
        }
    }

    @Override
    public void combine(long[] data, int dst, int x, int y, int count, long factor, long scale, NttPrime prime) {
        long q = prime.value();
        long multiple = prime.multiple();
        long w = encode(factor, prime);
        long wq = w * prime.wordInverse();
        long s = encode(scale, prime);
        long sq = s * prime.wordInverse();
        for (int i = 0; i < count; i++) {
            long sum = data[x + i] + (factor == 1 ? data[y + i] : times(data[y + i], w, wq, q));
            data[dst + i] = scale == 1 ? shrink(sum, multiple) : times(sum, s, sq, q);
        }
    }

    @Override
    public void subtract(long[] dst, long[] a, long[] b, int pos, int count, NttPrime prime) {
        for (int i = pos; i < pos + count; i++) {
            dst[i] = a[i] - b[i];
        }
    }

    @Override
    public void multiply(
            long[] dst,
            long[] a,
            long[] b,
            int pos,
            int count,
            int node,
            boolean accumulate,
            Twiddles<long[]> twiddles) {
        long q = twiddles.prime().value();
        long multiple = twiddles.prime().multiple();
        long inverse = twiddles.prime().wordInverse();
        for (int i = pos; i < pos + count; i++) {
            long product = times(a[i], b[i], b[i] * inverse, q);
            dst[i] = accumulate ? shrink(dst[i] + product, multiple) : product;
        }
    }

    @Override
    public long[] recover(long[] data, int pos, int stride, int count, int blocks, WordCrt crt) {
        int primes = crt.primes();
        double[] reciprocals = new double[primes];
        for (int j = 0; j < primes; j++) {
            NttPrime prime = crt.prime(j);
            reciprocals[j] = prime.modulus().inverse();
            long q = prime.value();
            long w = encode(encode(crt.scale(j, blocks), prime), prime);
            long wq = w * prime.wordInverse();
            for (int i = pos + j * stride; i < pos + j * stride + count; i++) {
                data[i] = times(data[i], w, wq, q);
            }
        }
        Weights weights = crt.weights();
        long n = weights.modulus().value();
        long[] result = new long[count];
        for (int i = 0; i < count; i++) {
            double wraps = 0;
            double ratio = 0;
            long low = 0;
            for (int j = 0; j < primes; j++) {
                long y = data[pos + j * stride + i];
                wraps += y * reciprocals[j];
                // Dropping the whole part each time keeps the roundings of later terms small.
                ratio += y * weights.ratio(j + 1);
                double whole = Math.rint(ratio);
                ratio -= whole;
                low += y * weights.weight(j + 1) - ((long) whole) * n;
            }
            double t = Math.rint(wraps);
            result[i] = Weights.residue(low + ((long) t) * weights.weight(0), ratio + t * weights.ratio(0), n);
        }
        return result;
    }
}

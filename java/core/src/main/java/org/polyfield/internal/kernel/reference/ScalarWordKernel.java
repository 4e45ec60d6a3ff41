package org.polyfield.internal.kernel.reference;

import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.WordModulus;

/** Scalar loops over words. Sums of products are kept in full and reduced once. */
public final class ScalarWordKernel implements WordKernel {
    public static final ScalarWordKernel INSTANCE = new ScalarWordKernel();

    /** Shorter runs do not repay the division that Shoup's multiplier needs. */
    private static final int SHOUP_RUN = 3;

    private ScalarWordKernel() {}

    @Override
    public void add(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = m.add(a[aPos + i], b[bPos + i]);
        }
    }

    @Override
    public void subtract(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = m.subtract(a[aPos + i], b[bPos + i]);
        }
    }

    @Override
    public void negate(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = m.subtract(0, a[aPos + i]);
        }
    }

    @Override
    public void multiplyEach(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = m.multiply(a[aPos + i], b[bPos + i]);
        }
    }

    @Override
    public void scale(
            WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count, long c, boolean accumulate) {
        long keep = accumulate ? -1 : 0;
        if (m.bits() < 32) {
            for (int i = 0; i < count; i++) {
                dst[dstPos + i] = m.reduceShort(a[aPos + i] * c + (dst[dstPos + i] & keep));
            }
        } else if (m.bits() < 64 && count >= SHOUP_RUN) {
            long n = m.value();
            long fraction = m.quotient(c, 0);
            for (int i = 0; i < count; i++) {
                long x = a[aPos + i];
                long product = x * c - (Math.multiplyHigh(x, fraction) + (x & (fraction >> 63))) * n - n;
                long sum = product + (n & (product >> 63)) + (dst[dstPos + i] & keep) - n;
                dst[dstPos + i] = sum + (n & (sum >> 63));
            }
        } else {
            for (int i = 0; i < count; i++) {
                dst[dstPos + i] = m.add(m.multiply(a[aPos + i], c), dst[dstPos + i] & keep);
            }
        }
    }

    @Override
    public long dot(WordModulus m, long[] a, int aPos, long[] b, int bPos, int count) {
        long low = 0;
        if (2 * m.bits() + 32 - Integer.numberOfLeadingZeros(count) < 64) {
            for (int i = 0; i < count; i++) {
                low += a[aPos + i] * b[bPos + i];
            }
            return m.reduceShort(low);
        }
        // A sum of words is kept as its low word and the sum of the upper halves, which together give the carries.
        long lowUpper = 0;
        if (m.bits() <= 32) {
            for (int i = 0; i < count; i++) {
                long product = a[aPos + i] * b[bPos + i];
                low += product;
                lowUpper += product >>> 32;
            }
            return m.reduce(m.reduceShort(carries(low, lowUpper)), low);
        }
        long high = 0;
        long highUpper = 0;
        for (int i = 0; i < count; i++) {
            long x = a[aPos + i];
            long y = b[bPos + i];
            long productHigh = WordModulus.multiplyHigh(x, y);
            low += x * y;
            lowUpper += x * y >>> 32;
            high += productHigh;
            highUpper += productHigh >>> 32;
        }
        long middle = high + carries(low, lowUpper);
        long top = carries(high, highUpper) + WordModulus.below(middle, high);
        boolean reduced = top == 0 && Long.compareUnsigned(middle, m.value()) < 0;
        return m.reduce(reduced ? middle : m.reduce(top, middle), low);
    }

    private static long carries(long low, long upperHalves) {
        return (upperHalves >>> 32) + WordModulus.below(low, upperHalves << 32);
    }

    @Override
    public long[] convolve(WordModulus m, long[] a, int lengthA, long[] b, int lengthB, int from, int to) {
        long[] reversed = new long[lengthB];
        for (int i = 0; i < lengthB; i++) {
            reversed[i] = b[lengthB - 1 - i];
        }
        long[] product = new long[to - from];
        for (int k = from; k < to; k++) {
            int first = Math.max(0, k - lengthB + 1);
            int count = Math.min(k + 1, lengthA) - first;
            product[k - from] = dot(m, a, first, reversed, lengthB - 1 - k + first, count);
        }
        return product;
    }

    @Override
    public Rows prepareRows(WordModulus m, List<long[]> rows, int from, int columns, Control control) {
        int inner = rows.size();
        long[] transposed = new long[Math.multiplyExact(inner, columns)];
        for (int i = 0; i < inner; i++) {
            control.checkAtNumber(i);
            long[] row = rows.get(i);
            for (int j = Math.min(columns, row.length - from) - 1; j >= 0; j--) {
                transposed[j * inner + i] = row[from + j];
            }
        }
        return (sums, pos, weights) -> {
            for (int i = 0; i < weights.size(); i++) {
                control.check();
                addProduct(m, sums.get(i), pos, Arrays.copyOf(weights.get(i), inner), transposed, columns);
            }
        };
    }

    private void addProduct(WordModulus m, long[] sum, int pos, long[] weights, long[] transposed, int columns) {
        for (int j = 0; j < columns; j++) {
            sum[pos + j] = m.add(sum[pos + j], dot(m, weights, 0, transposed, j * weights.length, weights.length));
        }
    }

    @Override
    public CombinationKernel<?> combinations(WordModulus m) {
        return isTiny(m) ? new PackedCombinationKernel(m) : new ScalarCombinationKernel(m);
    }

    /** Whether {@link #combinations} packs several residues in a word, which beats vectors of doubles. */
    public static boolean isTiny(WordModulus m) {
        return m.bits() <= PackedCombinationKernel.BITS;
    }

    @Override
    public int narrowCombinationBits() {
        return ScalarCombinationKernel.NARROW_BITS;
    }

    @Override
    public long[] gcd(WordModulus m, long[] a, int lengthA, long[] b, int lengthB) {
        return FractionFreeEuclid.gcd(m, a, lengthA, b, lengthB);
    }

    @Override
    public NttKernel<long[]> transformKernel() {
        return ScalarNttKernel.INSTANCE;
    }
}

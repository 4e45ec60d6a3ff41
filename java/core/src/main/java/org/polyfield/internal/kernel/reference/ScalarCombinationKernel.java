package org.polyfield.internal.kernel.reference;

import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;

/** On the signed residues of {@link SignedMontgomery}: four columns at a time below 2^31, and else one. */
@SuppressWarnings("serial")
final class ScalarCombinationKernel extends Loops implements CombinationKernel<long[]> {
    static final int NARROW_BITS = 31;

    private final WordModulus modulus;

    /** Whether a product fits a word. */
    private final boolean narrow;

    /** How many such products fit a word beside one more. */
    private final int run;

    private final long one;
    private final long scale;

    ScalarCombinationKernel(WordModulus m) {
        modulus = m;
        narrow = m.bits() <= NARROW_BITS;
        run = narrow ? (int) Math.min(MOST_ROWS, Long.MAX_VALUE / (m.value() / 2) / (m.value() / 2) - 1) : 0;
        long word = m.reduce(1, 0);
        long radix = narrow ? word : m.reduce(word, 0);
        one = m.balance(radix);
        scale = m.balance(m.multiply(radix, radix));
    }

    @Override
    public int width() {
        return narrow ? 4 : 1;
    }

    @Override
    public long[] allocate(int count) {
        return new long[count];
    }

    @Override
    public void load(long[] dst, int dstPos, long[] words, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = multiply(modulus.balance(words[i]), scale);
        }
    }

    @Override
    public long[] unload(long[] source, int pos, int count) {
        long[] words = new long[count];
        for (int i = 0; i < count; i++) {
            long residue = multiply(source[pos + i], 1);
            words[i] = residue + (modulus.value() & (residue >> 63));
        }
        return words;
    }

    private long multiply(long a, long b) {
        return narrow ? SignedMontgomery.reduce(modulus, a * b) : SignedMontgomery.multiplyWide(modulus, a, b);
    }

    @Override
    public void combine(
            long[] dst,
            int dstPos,
            int addendPos,
            long[] weights,
            int weightPos,
            int count,
            long[] rows,
            int rowPos,
            int stride) {
        if (narrow) {
            combineNarrow(dst, dstPos, addendPos, weights, weightPos, count, rows, rowPos, stride);
        } else {
            dst[dstPos] = sumWide(weights, weightPos, count, rows, rowPos, stride, 0, dst[addendPos], one);
        }
    }

    /** In a single column, all terms but the middle one come twice. */
    @Override
    public void square(long[] dst, int dstPos, long[] a, int weightPos, int count, int rowPos) {
        if (narrow) {
            combineNarrow(dst, dstPos, 0, a, weightPos, count, a, rowPos, -1);
        } else {
            long middle = count % 2 == 0 ? 0 : a[weightPos + count / 2];
            dst[dstPos] = sumWide(a, weightPos, count / 2, a, rowPos, -1, 1, middle, middle);
        }
    }

    /** Sums as many products as fit a word, and reduces them together with what there is so far. */
    private void combineNarrow(
            long[] dst,
            int dstPos,
            int addendPos,
            long[] weights,
            int weightPos,
            int count,
            long[] rows,
            int rowPos,
            int stride) {
        int i = weightPos;
        int pos = rowPos;
        int from = addendPos;
        do {
            long first = 0;
            long second = 0;
            long third = 0;
            long fourth = 0;
            for (int end = pos + Math.min(run, weightPos + count - i) * stride; pos != end; i++, pos += stride) {
                long weight = weights[i];
                first += weight * rows[pos];
                second += weight * rows[pos + 1];
                third += weight * rows[pos + 2];
                fourth += weight * rows[pos + 3];
            }
            dst[dstPos] = SignedMontgomery.reduce(modulus, first + dst[from] * one);
            dst[dstPos + 1] = SignedMontgomery.reduce(modulus, second + dst[from + 1] * one);
            dst[dstPos + 2] = SignedMontgomery.reduce(modulus, third + dst[from + 2] * one);
            dst[dstPos + 3] = SignedMontgomery.reduce(modulus, fourth + dst[from + 3] * one);
            from = dstPos;
        } while (i < weightPos + count);
    }

    /** The sum of products times 2^shift, plus u v. */
    private long sumWide(
            long[] weights, int weightPos, int count, long[] rows, int rowPos, int stride, int shift, long u, long v) {
        long low = 0;
        long lowUpper = 0;
        long high = 0;
        long highUpper = 0;
        for (int i = weightPos, pos = rowPos, end = rowPos + count * stride; pos != end; i++, pos += stride) {
            long productLow = weights[i] * rows[pos];
            long productHigh = Math.multiplyHigh(weights[i], rows[pos]);
            low += productLow;
            lowUpper += productLow >>> 32;
            high += productHigh;
            highUpper += productHigh >> 32;
        }
        long lastHigh = Math.multiplyHigh(u, v);
        return SignedMontgomery.reduce(
                modulus,
                (low << shift) + u * v,
                (lowUpper << shift) + ((u * v) >>> 32),
                (high << shift) + lastHigh,
                (highUpper << shift) + (lastHigh >> 32));
    }
}

package org.polyfield.internal.kernel.reference;

import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;

/** One column at a time, on the signed residues of {@link SignedMontgomery}. */
@SuppressWarnings("serial")
final class ScalarCombinationKernel extends Loops implements CombinationKernel<long[]> {
    private final WordModulus modulus;

    /** Whether a product fits a word. */
    private final boolean narrow;

    private final long one;
    private final long scale;

    ScalarCombinationKernel(WordModulus m) {
        modulus = m;
        narrow = m.bits() < 32;
        long word = m.reduce(1, 0);
        long radix = narrow ? word : m.reduce(word, 0);
        one = m.balance(radix);
        scale = m.balance(m.multiply(radix, radix));
    }

    @Override
    public int width() {
        return 1;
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
        return narrow
                ? SignedMontgomery.reduce(modulus, a * b, (a * b) >> 32)
                : SignedMontgomery.multiplyWide(modulus, a, b);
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
        dst[dstPos] = narrow
                ? sumNarrow(weights, weightPos, count, rows, rowPos, stride, 0, dst[addendPos], one)
                : sumWide(weights, weightPos, count, rows, rowPos, stride, 0, dst[addendPos], one);
    }

    /** All terms but the middle one come twice. */
    @Override
    public void square(long[] dst, int dstPos, long[] a, int weightPos, int count, int rowPos) {
        long middle = a[weightPos + count / 2] & -(count & 1);
        dst[dstPos] = narrow
                ? sumNarrow(a, weightPos, count / 2, a, rowPos, -1, 1, middle, middle)
                : sumWide(a, weightPos, count / 2, a, rowPos, -1, 1, middle, middle);
    }

    /** The sum of products times 2^shift, plus u v. */
    private long sumNarrow(
            long[] weights, int weightPos, int count, long[] rows, int rowPos, int stride, int shift, long u, long v) {
        long low = 0;
        long upper = 0;
        for (int i = weightPos, pos = rowPos, end = rowPos + count * stride; pos != end; i++, pos += stride) {
            long product = weights[i] * rows[pos];
            low += product;
            upper += product >> 32;
        }
        return SignedMontgomery.reduce(modulus, (low << shift) + u * v, (upper << shift) + ((u * v) >> 32));
    }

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

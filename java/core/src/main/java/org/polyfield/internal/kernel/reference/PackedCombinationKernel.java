package org.polyfield.internal.kernel.reference;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;

/** For a tiny modulus: a residue takes 16 bits, so that one product of words serves four columns. */
@SuppressWarnings("serial")
final class PackedCombinationKernel extends Loops implements CombinationKernel<byte[]> {
    static final int BITS = 6;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EVEN_LANES = 0x0000_FFFF_0000_FFFFL;

    private final long n;

    /** How many products keep a lane below 2^15. */
    private final int run;

    /** Below 2^15, the quotient by n is the product with this, which is below 2^17, over 2^shift. */
    private final long reciprocal;

    private final int shift;
    private final long quotientMask;

    PackedCombinationKernel(WordModulus m) {
        n = m.value();
        run = (int) (((1 << 15) - n) / ((n - 1) * (n - 1)));
        shift = 15 + m.bits();
        reciprocal = (1L << shift) / n + 1;
        quotientMask = ((1L << (32 - shift)) - 1) * ((1L << 32) + 1);
    }

    @Override
    public int width() {
        return 16;
    }

    @Override
    public byte[] allocate(int count) {
        return new byte[2 * count];
    }

    @Override
    public void load(byte[] dst, int dstPos, long[] words, int count) {
        for (int i = 0; i < count; i++) {
            dst[2 * (dstPos + i)] = (byte) words[i];
        }
    }

    @Override
    public long[] unload(byte[] source, int pos, int count) {
        long[] words = new long[count];
        for (int i = 0; i < count; i++) {
            words[i] = source[2 * (pos + i)];
        }
        return words;
    }

    @Override
    public void combine(
            byte[] dst,
            int dstPos,
            int addendPos,
            byte[] weights,
            int weightPos,
            int count,
            byte[] rows,
            int rowPos,
            int stride) {
        long first = (long) WORDS.get(dst, 2 * addendPos);
        long second = (long) WORDS.get(dst, 2 * addendPos + 8);
        long third = (long) WORDS.get(dst, 2 * addendPos + 16);
        long fourth = (long) WORDS.get(dst, 2 * addendPos + 24);
        int step = 2 * stride;
        int i = 2 * weightPos;
        int pos = 2 * rowPos;
        for (int left = count; left > 0; left -= run) {
            for (int end = pos + Math.min(run, left) * step; pos != end; i += 2, pos += step) {
                long weight = weights[i];
                first += weight * (long) WORDS.get(rows, pos);
                second += weight * (long) WORDS.get(rows, pos + 8);
                third += weight * (long) WORDS.get(rows, pos + 16);
                fourth += weight * (long) WORDS.get(rows, pos + 24);
            }
            first = reduce(first);
            second = reduce(second);
            third = reduce(third);
            fourth = reduce(fourth);
        }
        WORDS.set(dst, 2 * dstPos, first);
        WORDS.set(dst, 2 * dstPos + 8, second);
        WORDS.set(dst, 2 * dstPos + 16, third);
        WORDS.set(dst, 2 * dstPos + 24, fourth);
    }

    private long reduce(long lanes) {
        long even = (((lanes & EVEN_LANES) * reciprocal) >>> shift) & quotientMask;
        long odd = ((((lanes >>> 16) & EVEN_LANES) * reciprocal) >>> shift) & quotientMask;
        return lanes - (even + (odd << 16)) * n;
    }
}

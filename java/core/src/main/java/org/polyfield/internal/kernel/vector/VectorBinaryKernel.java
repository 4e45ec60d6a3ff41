package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.reference.ScalarBinaryKernel;

/**
 * Packed GF(2) loops on vectors of words.
 *
 * <p>The product is a comb over the 16 multiples of one factor by four-bit polynomials. Each digit of the other factor
 * selects a row, and the digit's word is the offset of an unaligned load. Digits in the same place of their words
 * share a register, which is shifted once at the end, so the inner loop has one load a digit and no store.
 */
@SuppressWarnings("serial")
public final class VectorBinaryKernel extends Loops implements BinaryKernel {
    private static final VectorSpecies<Long> WORDS = Lanes.LONGS;
    private static final int LANES = WORDS.length();

    /** Up to this many word products, the scalar kernel is quicker. */
    private static final int SCALAR_PRODUCTS = 6;

    private final BinaryKernel scalar = new ScalarBinaryKernel();

    @Override
    public void xor(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            LONG_VECTOR
                    .cast(LongVector.fromArray(WORDS, a, aPos + i)
                            .lanewise(XOR, LongVector.fromArray(WORDS, b, bPos + i)))
                    .intoArray(dst, dstPos + i);
        }
        for (; i < count; i++) {
            dst[dstPos + i] = a[aPos + i] ^ b[bPos + i];
        }
    }

    @Override
    public void xorShifted(long[] dst, int dstPos, long[] a, int aPos, int shift, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            LONG_VECTOR
                    .cast(LongVector.fromArray(WORDS, a, aPos + i)
                            .lanewise(LSHR, shift)
                            .lanewise(
                                    XOR,
                                    LongVector.fromArray(WORDS, a, aPos + i + 1).lanewise(LSHL, 64 - shift))
                            .lanewise(XOR, LongVector.fromArray(WORDS, dst, dstPos + i)))
                    .intoArray(dst, dstPos + i);
        }
        for (; i < count; i++) {
            dst[dstPos + i] ^= (a[aPos + i] >>> shift) | (a[aPos + i + 1] << -shift);
        }
    }

    @Override
    public int productSpace(int words) {
        return Math.max(scalar.productSpace(words), LANES + 16 * (words + LANES) + 6 * (words + LANES));
    }

    @Override
    public void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m, long[] space) {
        if (n * m <= SCALAR_PRODUCTS) {
            scalar.multiply(dst, dstPos, a, aPos, n, b, bPos, m, space);
            return;
        }
        // A row has n + 1 words and LANES - 1 zeros, which also serve as the margin before the next row.
        int stride = n + LANES;
        int low = LANES + 16 * stride + LANES;
        int high = low + n + m + LANES;
        // The table is filled from a copy of a with zeros on both sides.
        LONG_VECTOR.cast(LongVector.zero(WORDS)).intoArray(space, low + n + 1);
        LONG_VECTOR.cast(LongVector.zero(WORDS)).intoArray(space, low + n + LANES);
        space[low] = 0;
        System.arraycopy(a, aPos, space, low + 1, n);
        LONG_VECTOR.cast(LongVector.zero(WORDS)).intoArray(space, 0);
        for (int i = 0; i < stride; i += LANES) {
            int at = Math.min(i, stride - LANES);
            LongVector w0 = LongVector.fromArray(WORDS, space, low + 1 + at);
            LongVector below = LongVector.fromArray(WORDS, space, low + at);
            LongVector w1 = w0.lanewise(LSHL, 1).or(below.lanewise(LSHR, 63));
            LongVector w2 = w0.lanewise(LSHL, 2).or(below.lanewise(LSHR, 62));
            LongVector w3 = w0.lanewise(LSHL, 3).or(below.lanewise(LSHR, 61));
            LongVector w01 = w0.lanewise(XOR, w1);
            for (int u = 0; u < 4; u++) {
                LongVector common = w2.and(-(u & 1)).lanewise(XOR, w3.and(-(u >> 1)));
                int row = LANES + at + 4 * u * stride;
                LONG_VECTOR.cast(common).intoArray(space, row);
                LONG_VECTOR.cast(common.lanewise(XOR, w0)).intoArray(space, row + stride);
                LONG_VECTOR.cast(common.lanewise(XOR, w1)).intoArray(space, row + 2 * stride);
                LONG_VECTOR.cast(common.lanewise(XOR, w01)).intoArray(space, row + 3 * stride);
            }
        }
        space[high] = 0;
        for (int out = 0; out < n + m; out += LANES) {
            int first = Math.max(0, out - n);
            int end = Math.min(m, out + LANES);
            comb(space, LANES + out + bPos, stride, b, bPos + first, bPos + end, low + out, high + out + 1);
        }
        xor(dst, dstPos, space, low, space, high, n + m);
    }

    /** Stores one vector of the product at {@code low}, and what it carries into the next words at {@code high}. */
    private static void comb(long[] space, int origin, int stride, long[] b, int first, int end, int low, int high) {
        LongVector s0 = LongVector.zero(WORDS);
        LongVector s1 = s0;
        LongVector s2 = s0;
        LongVector s3 = s0;
        LongVector s4 = s0;
        LongVector s5 = s0;
        LongVector s6 = s0;
        LongVector s7 = s0;
        LongVector s8 = s0;
        LongVector s9 = s0;
        LongVector s10 = s0;
        LongVector s11 = s0;
        LongVector s12 = s0;
        LongVector s13 = s0;
        LongVector s14 = s0;
        LongVector s15 = s0;
        for (int j = first; j < end; j++) {
            int lower = (int) b[j];
            int upper = (int) (b[j] >>> 32);
            int at = origin - j;
            s0 = LONG_VECTOR.cast(s0).lanewise(XOR, LongVector.fromArray(WORDS, space, at + (lower & 15) * stride));
            s1 = LONG_VECTOR
                    .cast(s1)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 4) & 15) * stride));
            s2 = LONG_VECTOR
                    .cast(s2)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 8) & 15) * stride));
            s3 = LONG_VECTOR
                    .cast(s3)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 12) & 15) * stride));
            s4 = LONG_VECTOR
                    .cast(s4)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 16) & 15) * stride));
            s5 = LONG_VECTOR
                    .cast(s5)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 20) & 15) * stride));
            s6 = LONG_VECTOR
                    .cast(s6)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((lower >>> 24) & 15) * stride));
            s7 = LONG_VECTOR.cast(s7).lanewise(XOR, LongVector.fromArray(WORDS, space, at + (lower >>> 28) * stride));
            s8 = LONG_VECTOR.cast(s8).lanewise(XOR, LongVector.fromArray(WORDS, space, at + (upper & 15) * stride));
            s9 = LONG_VECTOR
                    .cast(s9)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 4) & 15) * stride));
            s10 = LONG_VECTOR
                    .cast(s10)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 8) & 15) * stride));
            s11 = LONG_VECTOR
                    .cast(s11)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 12) & 15) * stride));
            s12 = LONG_VECTOR
                    .cast(s12)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 16) & 15) * stride));
            s13 = LONG_VECTOR
                    .cast(s13)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 20) & 15) * stride));
            s14 = LONG_VECTOR
                    .cast(s14)
                    .lanewise(XOR, LongVector.fromArray(WORDS, space, at + ((upper >>> 24) & 15) * stride));
            s15 = LONG_VECTOR.cast(s15).lanewise(XOR, LongVector.fromArray(WORDS, space, at + (upper >>> 28) * stride));
        }
        LongVector shifted = s0;
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s1).lanewise(LSHL, 4));
        LongVector carried = LONG_VECTOR.cast(s1).lanewise(LSHR, 60);
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s2).lanewise(LSHL, 8));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s2).lanewise(LSHR, 56));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s3).lanewise(LSHL, 12));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s3).lanewise(LSHR, 52));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s4).lanewise(LSHL, 16));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s4).lanewise(LSHR, 48));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s5).lanewise(LSHL, 20));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s5).lanewise(LSHR, 44));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s6).lanewise(LSHL, 24));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s6).lanewise(LSHR, 40));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s7).lanewise(LSHL, 28));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s7).lanewise(LSHR, 36));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s8).lanewise(LSHL, 32));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s8).lanewise(LSHR, 32));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s9).lanewise(LSHL, 36));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s9).lanewise(LSHR, 28));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s10).lanewise(LSHL, 40));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s10).lanewise(LSHR, 24));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s11).lanewise(LSHL, 44));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s11).lanewise(LSHR, 20));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s12).lanewise(LSHL, 48));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s12).lanewise(LSHR, 16));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s13).lanewise(LSHL, 52));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s13).lanewise(LSHR, 12));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s14).lanewise(LSHL, 56));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s14).lanewise(LSHR, 8));
        shifted = LONG_VECTOR.cast(shifted).lanewise(XOR, LONG_VECTOR.cast(s15).lanewise(LSHL, 60));
        carried = LONG_VECTOR.cast(carried).lanewise(XOR, LONG_VECTOR.cast(s15).lanewise(LSHR, 4));
        LONG_VECTOR.cast(shifted).intoArray(space, low);
        LONG_VECTOR.cast(carried).intoArray(space, high);
    }

    @Override
    public void addCombinations(Rows dst, int count, Rows a, int rows, long[] selectors, int first, long[] space) {
        long[] source = a.words();
        int stride = a.stride();
        for (int group = 0; group < rows / 4; group++) {
            int start = a.start() + 4 * group * stride;
            for (int column = 0; column < TILE; column += LANES) {
                LongVector w0 = LongVector.fromArray(WORDS, source, start + column);
                LongVector w1 = LongVector.fromArray(WORDS, source, start + column + stride);
                LongVector w2 = LongVector.fromArray(WORDS, source, start + column + 2 * stride);
                LongVector w3 = LongVector.fromArray(WORDS, source, start + column + 3 * stride);
                LongVector w01 = w0.lanewise(XOR, w1);
                for (int u = 0; u < 4; u++) {
                    LongVector common = w2.and(-(u & 1)).lanewise(XOR, w3.and(-(u >> 1)));
                    int row = (16 * group + 4 * u) * TILE + column;
                    LONG_VECTOR.cast(common).intoArray(space, row);
                    LONG_VECTOR.cast(common.lanewise(XOR, w0)).intoArray(space, row + TILE);
                    LONG_VECTOR.cast(common.lanewise(XOR, w1)).intoArray(space, row + 2 * TILE);
                    LONG_VECTOR.cast(common.lanewise(XOR, w01)).intoArray(space, row + 3 * TILE);
                }
            }
        }
        for (int column = 0; column < TILE; column += LANES) {
            long[] words = dst.words();
            for (int i = 0; i < count; i++) {
                int pos = dst.start() + i * dst.stride() + column;
                long selector = selectors[first + i];
                LongVector sum = LongVector.zero(WORDS);
                for (int j = 0; j < rows / 8; j++) {
                    int digits = (int) (selector >>> (8 * j));
                    int at = 32 * TILE * j + column;
                    sum = LongVector.fromArray(WORDS, space, at + (digits & 15) * TILE)
                            .lanewise(XOR, sum)
                            .lanewise(
                                    XOR, LongVector.fromArray(WORDS, space, at + (16 + ((digits >>> 4) & 15)) * TILE));
                }
                LONG_VECTOR
                        .cast(LongVector.fromArray(WORDS, words, pos).lanewise(XOR, sum))
                        .intoArray(words, pos);
            }
        }
    }
}

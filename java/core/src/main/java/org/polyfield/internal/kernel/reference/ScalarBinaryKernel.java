package org.polyfield.internal.kernel.reference;

import java.util.Arrays;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.Carryless;

/** Packed GF(2) loops on single words. The product is the comb of Lopez and Dahab with a window of four bits. */
public final class ScalarBinaryKernel implements BinaryKernel {
    /** Up to this many word products, multiplying them one by one is cheaper than filling a table. */
    private static final int UNTABULATED = 6;

    @Override
    public void xor(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = a[aPos + i] ^ b[bPos + i];
        }
    }

    @Override
    public void xorShifted(long[] dst, int dstPos, long[] a, int aPos, int shift, int count) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] ^= (a[aPos + i] >>> shift) | (a[aPos + i + 1] << -shift);
        }
    }

    @Override
    public int productSpace(int words) {
        return 16 * (words + 1);
    }

    @Override
    public void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m, long[] space) {
        if (n * m <= UNTABULATED) {
            multiplyWordByWord(dst, dstPos, a, aPos, n, b, bPos, m);
            return;
        }
        tabulate(space, a, aPos, n);
        long carry = 0;
        for (int out = 0; out < n + m; out++) {
            int first = Math.max(0, out - n);
            int last = Math.min(m - 1, out);
            long low = carry;
            carry = 0;
            for (int shift = 0; shift < 64; shift += 32) {
                long s0 = 0;
                long s1 = 0;
                long s2 = 0;
                long s3 = 0;
                long s4 = 0;
                long s5 = 0;
                long s6 = 0;
                long s7 = 0;
                for (int j = first; j <= last; j++) {
                    int digits = (int) (b[bPos + j] >>> shift);
                    int at = 16 * (out - j);
                    s0 ^= space[at + (digits & 15)];
                    s1 ^= space[at + ((digits >>> 4) & 15)];
                    s2 ^= space[at + ((digits >>> 8) & 15)];
                    s3 ^= space[at + ((digits >>> 12) & 15)];
                    s4 ^= space[at + ((digits >>> 16) & 15)];
                    s5 ^= space[at + ((digits >>> 20) & 15)];
                    s6 ^= space[at + ((digits >>> 24) & 15)];
                    s7 ^= space[at + (digits >>> 28)];
                }
                long under =
                        s0 ^ (s1 << 4) ^ (s2 << 8) ^ (s3 << 12) ^ (s4 << 16) ^ (s5 << 20) ^ (s6 << 24) ^ (s7 << 28);
                long over =
                        (s1 >>> 60) ^ (s2 >>> 56) ^ (s3 >>> 52) ^ (s4 >>> 48) ^ (s5 >>> 44) ^ (s6 >>> 40) ^ (s7 >>> 36);
                low ^= under << shift;
                carry ^= (over << shift) ^ ((under >>> 1) >>> (63 - shift));
            }
            dst[dstPos + out] = low;
        }
    }

    private static void multiplyWordByWord(
            long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m) {
        Arrays.fill(dst, dstPos, dstPos + n + m, 0);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < m; j++) {
                dst[dstPos + i + j] ^= Carryless.low(a[aPos + i], b[bPos + j]);
                dst[dstPos + i + j + 1] ^= Carryless.high(a[aPos + i], b[bPos + j]);
            }
        }
    }

    /** Puts word i of the product of a with the four-bit polynomial u at {@code table[16 * i + u]}. */
    private static void tabulate(long[] table, long[] a, int aPos, int n) {
        long below = 0;
        for (int i = 0; i <= n; i++) {
            long word = i < n ? a[aPos + i] : 0;
            long twice = (word << 1) | (below >>> 63);
            storeSums(table, 16 * i, word, twice, (word << 2) | (below >>> 62), (word << 3) | (below >>> 61));
            below = word;
        }
    }

    /** Stores the 16 sums of four words. */
    private static void storeSums(long[] table, int pos, long w0, long w1, long w2, long w3) {
        storeSums(table, pos, 0, w0, w1);
        storeSums(table, pos + 4, w2, w0, w1);
        storeSums(table, pos + 8, w3, w0, w1);
        storeSums(table, pos + 12, w2 ^ w3, w0, w1);
    }

    private static void storeSums(long[] table, int pos, long common, long w0, long w1) {
        table[pos] = common;
        table[pos + 1] = common ^ w0;
        table[pos + 2] = common ^ w1;
        table[pos + 3] = common ^ w0 ^ w1;
    }

    @Override
    public void addCombinations(Rows dst, int count, Rows a, int rows, long[] selectors, int first, long[] space) {
        long[] source = a.words();
        for (int group = 0; group < rows / 4; group++) {
            int table = 16 * TILE * group;
            Arrays.fill(space, table, table + TILE, 0);
            for (int u = 1; u < 16; u++) {
                int row = a.start() + (4 * group + Integer.numberOfTrailingZeros(u)) * a.stride();
                xor(space, table + u * TILE, space, table + (u & (u - 1)) * TILE, source, row, TILE);
            }
        }
        for (int i = 0; i < count; i++) {
            addSelected(dst.words(), dst.start() + i * dst.stride(), space, selectors[first + i], rows / 4);
        }
    }

    private static void addSelected(long[] dst, int pos, long[] tables, long selector, int groups) {
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        long s4 = 0;
        long s5 = 0;
        long s6 = 0;
        long s7 = 0;
        for (int group = 0; group < groups; group++) {
            int at = (16 * group + ((int) (selector >>> (4 * group)) & 15)) * TILE;
            s0 ^= tables[at];
            s1 ^= tables[at + 1];
            s2 ^= tables[at + 2];
            s3 ^= tables[at + 3];
            s4 ^= tables[at + 4];
            s5 ^= tables[at + 5];
            s6 ^= tables[at + 6];
            s7 ^= tables[at + 7];
        }
        dst[pos] ^= s0;
        dst[pos + 1] ^= s1;
        dst[pos + 2] ^= s2;
        dst[pos + 3] ^= s3;
        dst[pos + 4] ^= s4;
        dst[pos + 5] ^= s5;
        dst[pos + 6] ^= s6;
        dst[pos + 7] ^= s7;
    }
}

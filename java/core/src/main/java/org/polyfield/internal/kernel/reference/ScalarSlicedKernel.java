package org.polyfield.internal.kernel.reference;

import static org.polyfield.internal.kernel.BinaryKernel.TILE;

import org.polyfield.internal.kernel.SlicedKernel;

/** The loops of the additive transform on single words, 64 field elements at a time. */
public final class ScalarSlicedKernel implements SlicedKernel {
    @Override
    public void extend(long[] sequence, long[] a, int aPos, int m, int[] taps) {
        int size = m * TILE;
        System.arraycopy(a, aPos, sequence, 0, size);
        int t0 = taps[0] * TILE;
        int t1 = taps[1] * TILE;
        int t2 = taps[2] * TILE;
        for (int i = 0; i < size; i++) {
            sequence[size + i] = sequence[i] ^ sequence[i + t0] ^ sequence[i + t1] ^ sequence[i + t2];
        }
    }

    @Override
    public void addProduct(long[] dst, int dstPos, long[] sequence, long[] factor, int m) {
        for (int row = 0; row < m; row += 4) {
            for (int column = 0; column < TILE; column++) {
                addFourRows(dst, dstPos, sequence, row * TILE + column, factor, column, m);
            }
        }
    }

    /** A 2 by 2 Hankel block takes three products, not four; the pairs of sums s, t and u hold one each. */
    private static void addFourRows(long[] dst, int dstPos, long[] sequence, int pos, long[] factor, int column, int m) {
        long s0 = 0;
        long s1 = 0;
        long t0 = 0;
        long t1 = 0;
        long u0 = 0;
        long u1 = 0;
        for (int j = 0; j < m * TILE; j += 2 * TILE) {
            long even = factor[column + j];
            long odd = factor[column + j + TILE];
            long both = even ^ odd;
            long d1 = sequence[pos + j + TILE];
            long d2 = sequence[pos + j + 2 * TILE];
            long d3 = sequence[pos + j + 3 * TILE];
            s0 ^= both & d1;
            t0 ^= even & (sequence[pos + j] ^ d1);
            u0 ^= odd & (d1 ^ d2);
            s1 ^= both & d3;
            t1 ^= even & (d2 ^ d3);
            u1 ^= odd & (d3 ^ sequence[pos + j + 4 * TILE]);
        }
        dst[dstPos + pos] ^= s0 ^ t0;
        dst[dstPos + pos + TILE] ^= s0 ^ u0;
        dst[dstPos + pos + 2 * TILE] ^= s1 ^ t1;
        dst[dstPos + pos + 3 * TILE] ^= s1 ^ u1;
    }

    @Override
    public void offset(long[] factor, long[] pattern, long constant, int m) {
        for (int i = 0; i < m * TILE; i++) {
            factor[i] = pattern[i] ^ -((constant >>> (i / TILE)) & 1);
        }
    }

    @Override
    public void exchange(long[] data, int x, int y, int m, int bit) {
        if (bit < 6) {
            int shift = 1 << bit;
            long mask = SlicedKernel.lowerPlaces(bit);
            for (int i = 0; i < m * TILE; i++) {
                long change = ((data[x + i] >>> shift) ^ data[y + i]) & mask;
                data[x + i] ^= change << shift;
                data[y + i] ^= change;
            }
            return;
        }
        int words = 1 << (bit - 6);
        for (int i = 0; i < m * TILE / 2; i++) {
            int at = i + (i & -words);
            long moved = data[x + at + words];
            data[x + at + words] = data[y + at];
            data[y + at] = moved;
        }
    }

    @Override
    public void fold(long[] data, int start, int step, int count, int distance, long[] mask, int maskPos) {
        int words = distance >>> 6;
        int shift = distance & 63;
        for (int column = 0; column < TILE; column++) {
            long selected = mask[maskPos + column];
            for (int i = 0; selected != 0 && i < count; i++) {
                int at = start + column + i * step;
                data[at] ^= ((data[at + words] >>> shift) | ((data[at + words + 1] << 1) << ~shift)) & selected;
            }
        }
    }
}

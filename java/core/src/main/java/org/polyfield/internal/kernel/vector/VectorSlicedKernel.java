package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.BinaryKernel.TILE;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.SlicedKernel;

/** The loops of the additive transform on vectors. They need only logic, shifts and unaligned loads. */
public final class VectorSlicedKernel implements SlicedKernel {
    private static final VectorSpecies<Long> WORDS = VectorBinaryKernel.WORDS;
    private static final int LANES = WORDS.length();

    /** Row b selects the words of a row whose index has bit b set. */
    private static final long[] UPPER_WORDS = {
        0, -1, 0, -1, 0, -1, 0, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, 0, 0, -1, -1, -1, -1
    };

    @Override
    public void extend(long[] sequence, long[] a, int aPos, int m, int[] taps) {
        int size = m * TILE;
        System.arraycopy(a, aPos, sequence, 0, size);
        int t0 = taps[0] * TILE;
        int t1 = taps[1] * TILE;
        int t2 = taps[2] * TILE;
        for (int i = 0; i < size; i += LANES) {
            LongVector.fromArray(WORDS, sequence, i)
                    .lanewise(XOR, LongVector.fromArray(WORDS, sequence, i + t0))
                    .lanewise(XOR, LongVector.fromArray(WORDS, sequence, i + t1))
                    .lanewise(XOR, LongVector.fromArray(WORDS, sequence, i + t2))
                    .intoArray(sequence, size + i);
        }
    }

    @Override
    public void addProduct(long[] dst, int dstPos, long[] sequence, long[] factor, int m) {
        for (int row = 0; row < m; row += 8) {
            for (int column = 0; column < TILE; column += LANES) {
                int pos = row * TILE + column;
                addEightRows(dst, dstPos + pos, sequence, pos, factor, column, m);
            }
        }
    }

    /** Eight sums stay in registers while a window of the sequence slides past them. */
    private static void addEightRows(long[] dst, int out, long[] sequence, int pos, long[] factor, int column, int m) {
        LongVector s0 = LongVector.zero(WORDS);
        LongVector s1 = s0;
        LongVector s2 = s0;
        LongVector s3 = s0;
        LongVector s4 = s0;
        LongVector s5 = s0;
        LongVector s6 = s0;
        LongVector s7 = s0;
        LongVector d0 = LongVector.fromArray(WORDS, sequence, pos);
        LongVector d1 = LongVector.fromArray(WORDS, sequence, pos + TILE);
        LongVector d2 = LongVector.fromArray(WORDS, sequence, pos + 2 * TILE);
        LongVector d3 = LongVector.fromArray(WORDS, sequence, pos + 3 * TILE);
        LongVector d4 = LongVector.fromArray(WORDS, sequence, pos + 4 * TILE);
        LongVector d5 = LongVector.fromArray(WORDS, sequence, pos + 5 * TILE);
        LongVector d6 = LongVector.fromArray(WORDS, sequence, pos + 6 * TILE);
        for (int j = 0; j < m * TILE; j += TILE) {
            LongVector c = LongVector.fromArray(WORDS, factor, column + j);
            LongVector d7 = LongVector.fromArray(WORDS, sequence, pos + j + 7 * TILE);
            s0 = s0.lanewise(XOR, c.and(d0));
            s1 = s1.lanewise(XOR, c.and(d1));
            s2 = s2.lanewise(XOR, c.and(d2));
            s3 = s3.lanewise(XOR, c.and(d3));
            s4 = s4.lanewise(XOR, c.and(d4));
            s5 = s5.lanewise(XOR, c.and(d5));
            s6 = s6.lanewise(XOR, c.and(d6));
            s7 = s7.lanewise(XOR, c.and(d7));
            d0 = d1;
            d1 = d2;
            d2 = d3;
            d3 = d4;
            d4 = d5;
            d5 = d6;
            d6 = d7;
        }
        s0.lanewise(XOR, LongVector.fromArray(WORDS, dst, out)).intoArray(dst, out);
        s1.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + TILE)).intoArray(dst, out + TILE);
        s2.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 2 * TILE)).intoArray(dst, out + 2 * TILE);
        s3.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 3 * TILE)).intoArray(dst, out + 3 * TILE);
        s4.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 4 * TILE)).intoArray(dst, out + 4 * TILE);
        s5.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 5 * TILE)).intoArray(dst, out + 5 * TILE);
        s6.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 6 * TILE)).intoArray(dst, out + 6 * TILE);
        s7.lanewise(XOR, LongVector.fromArray(WORDS, dst, out + 7 * TILE)).intoArray(dst, out + 7 * TILE);
    }

    @Override
    public void offset(long[] factor, long[] pattern, long constant, int m) {
        for (int i = 0; i < m * TILE; i += LANES) {
            LongVector.fromArray(WORDS, pattern, i)
                    .lanewise(XOR, LongVector.broadcast(WORDS, -((constant >>> (i / TILE)) & 1)))
                    .intoArray(factor, i);
        }
    }

    @Override
    public void exchange(long[] data, int x, int y, int m, int bit) {
        if (bit < 6) {
            exchangeBits(data, x, y, m * TILE, 1 << bit, SlicedKernel.lowerPlaces(bit));
        } else if (1 << (bit - 6) < LANES) {
            exchangeLanes(data, x, y, m * TILE, bit - 6);
        } else {
            exchangeVectors(data, x, y, m * TILE, 1 << (bit - 6));
        }
    }

    private static void exchangeBits(long[] data, int x, int y, int size, int shift, long mask) {
        for (int i = 0; i < size; i += LANES) {
            LongVector u = LongVector.fromArray(WORDS, data, x + i);
            LongVector v = LongVector.fromArray(WORDS, data, y + i);
            LongVector change = u.lanewise(LSHR, shift).lanewise(XOR, v).and(mask);
            u.lanewise(XOR, change.lanewise(LSHL, shift)).intoArray(data, x + i);
            v.lanewise(XOR, change).intoArray(data, y + i);
        }
    }

    /** Loads at an offset stand in for shuffles. Each is taken before the store that it overlaps, or it would stall. */
    private static void exchangeLanes(long[] data, int x, int y, int size, int bit) {
        int words = 1 << bit;
        LongVector upper = LongVector.fromArray(WORDS, UPPER_WORDS, bit * TILE);
        LongVector raised = LongVector.fromArray(WORDS, data, y - words);
        for (int i = 0; i < size; i += LANES) {
            LongVector u = LongVector.fromArray(WORDS, data, x + i);
            LongVector v = LongVector.fromArray(WORDS, data, y + i);
            LongVector lowered = LongVector.fromArray(WORDS, data, x + i + words);
            LongVector next = LongVector.fromArray(WORDS, data, y + i + LANES - words);
            u.lanewise(XOR, u.lanewise(XOR, raised).and(upper)).intoArray(data, x + i);
            lowered.lanewise(XOR, lowered.lanewise(XOR, v).and(upper)).intoArray(data, y + i);
            raised = next;
        }
    }

    private static void exchangeVectors(long[] data, int x, int y, int size, int words) {
        for (int i = 0; i < size / 2; i += LANES) {
            int at = i + (i & -words);
            LongVector moved = LongVector.fromArray(WORDS, data, x + at + words);
            LongVector.fromArray(WORDS, data, y + at).intoArray(data, x + at + words);
            moved.intoArray(data, y + at);
        }
    }

    @Override
    public void fold(long[] data, int start, int step, int count, int distance, long[] mask, int maskPos) {
        int words = distance >>> 6;
        int shift = distance & 63;
        for (int column = 0; column < TILE; column += LANES) {
            LongVector selected = LongVector.fromArray(WORDS, mask, maskPos + column);
            for (int i = 0; i < count; i++) {
                int at = start + column + i * step;
                LongVector above = LongVector.fromArray(WORDS, data, at + words + 1);
                LongVector.fromArray(WORDS, data, at + words)
                        .lanewise(LSHR, shift)
                        .or(above.add(above).lanewise(LSHL, 63 - shift))
                        .and(selected)
                        .lanewise(XOR, LongVector.fromArray(WORDS, data, at))
                        .intoArray(data, at);
            }
        }
    }
}

package org.polyfield.internal.multivariate;

import org.polyfield.internal.kernel.Loops;

/**
 * Adds products of signed words to sums of one, two or three words, with no carries.
 *
 * <p>The first word of a sum wraps around. The others add up the upper pieces of the products, and the sum of the lowest
 * pieces is what the first word has beyond them. That is exact for {@link #MOST_TERMS} products in a sum.
 */
@SuppressWarnings("serial")
final class WordProducts extends Loops {
    static final int MOST_TERMS = 1 << 20;

    private static final int PIECE = 42;
    private static final long PIECE_MASK = (1L << PIECE) - 1;

    private WordProducts() {}

    /** For sums that fit a word. Slot {@code base + slots[j]} gains {@code x * right[j]}. */
    static void addShort(long[] sums, int base, long x, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            sums[base + slots[j]] += x * right[j];
        }
    }

    /** For products that fit a word. */
    static void addNarrow(long[] sums, int base, long x, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            int place = 2 * (base + slots[j]);
            long product = x * right[j];
            sums[place] += product;
            sums[place + 1] += product >> Integer.SIZE;
        }
    }

    /** For any words but the least. */
    static void addWide(long[] sums, int base, long x, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            int place = 3 * (base + slots[j]);
            long low = x * right[j];
            long high = Math.multiplyHigh(x, right[j]);
            sums[place] += low;
            sums[place + 1] += ((low >>> PIECE) | (high << (Long.SIZE - PIECE))) & PIECE_MASK;
            sums[place + 2] += high >> (2 * PIECE - Long.SIZE);
        }
    }

    /** Moves a sum of {@code width} words to three in two's complement, lowest first, and tells whether it is not zero. */
    static boolean take(long[] sums, int width, int slot, long[] value) {
        int place = width * slot;
        long low = sums[place];
        sums[place] = 0;
        long middle = low >> 63;
        long high = middle;
        if (width == 2) {
            long upper = sums[place + 1];
            sums[place + 1] = 0;
            middle = (upper + ((low - (upper << Integer.SIZE)) >>> Integer.SIZE)) >> Integer.SIZE;
            high = middle >> 63;
        } else if (width == 3) {
            long second = sums[place + 1] + ((low - (sums[place + 1] << PIECE)) >>> PIECE);
            long third = sums[place + 2] + (second >>> PIECE);
            sums[place + 1] = 0;
            sums[place + 2] = 0;
            middle = (third << (2 * PIECE - Long.SIZE)) | ((second & PIECE_MASK) >>> (Long.SIZE - PIECE));
            high = third >> (2 * Long.SIZE - 2 * PIECE);
        }
        value[0] = low;
        value[1] = middle;
        value[2] = high;
        return (low | middle | high) != 0;
    }
}

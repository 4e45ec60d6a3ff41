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

    /** A sum of two words has at most these bits. */
    static final int TWO_WORD_BITS = Long.SIZE - 1 + PIECE;

    /** Factors that are shifted by this much in all have the upper piece of their product in its high word. */
    static final int SHIFT = Long.SIZE - PIECE;

    /** The lowest pieces add up to less than 2^62, so as much again fits the first word. */
    static final int SLIGHT_BITS = Long.SIZE - 2;

    private WordProducts() {}

    /** For sums that fit a word. Slot {@code base + slots[j]} gains {@code x * right[j]}. */
    static void addShort(long[] sums, int base, long x, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            sums[base + slots[j]] += x * right[j];
        }
    }

    /** For sums of two words; {@code high} is x, shifted by what {@code shift} leaves of {@link #SHIFT}. */
    static void addMiddle(
            long[] sums, int base, long x, long high, long[] right, int shift, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            int place = 2 * (base + slots[j]);
            long y = right[j];
            sums[place] += x * y;
            sums[place + 1] += Math.multiplyHigh(high, y << shift);
        }
    }

    /** For products that fit a word, in sums of two. It takes two left terms at once, since rows are often short. */
    static void addNarrow(
            long[] sums, int base, long x, int otherBase, long other, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            long y = right[j];
            int place = 2 * (base + slots[j]);
            int otherPlace = 2 * (otherBase + slots[j]);
            sums[place] += x * y;
            sums[place + 1] += (x * y) >> PIECE;
            sums[otherPlace] += other * y;
            sums[otherPlace + 1] += (other * y) >> PIECE;
        }
    }

    /** The same without the upper pieces, for products that add up to less than 2^{@link #SLIGHT_BITS} in any sum. */
    static void addSlight(
            long[] sums, int base, long x, int otherBase, long other, long[] right, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            long y = right[j];
            int slot = slots[j];
            sums[2 * (base + slot)] += x * y;
            sums[2 * (otherBase + slot)] += other * y;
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
            middle = (upper + ((low - (upper << PIECE)) >> PIECE)) >> SHIFT;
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

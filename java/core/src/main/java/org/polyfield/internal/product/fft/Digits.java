package org.polyfield.internal.product.fft;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.numbers.IntegerArray;

/**
 * Cuts integers into the signed digits that {@link DigitProducts} transforms, and joins the sums of their products. Both
 * are held modulo 2^48, {@code slots} to a coefficient. A digit is its own bits read with a sign, plus the bit below
 * them (Booth's recoding), so none waits for a carry.
 */
@SuppressWarnings("serial")
final class Digits extends Loops {
    private Digits() {}

    /** Writes {@code count} digits for each of the entries {@code from} to {@code to - 1}. */
    static void cut(long[] digits, int slots, IntegerArray a, int from, int to, int count, int width, Control control) {
        if (count * width <= Long.SIZE) {
            for (int j = 0; j < count; j++) {
                cutWords(digits, j, slots, a.words(), from, to, width);
            }
            return;
        }
        long[] words = new long[count * width / Long.SIZE + 2];
        for (int i = from; i < to; i++) {
            control.checkAtNumber(i);
            a.toWords(i, words, words.length);
            cutOne(digits, (i - from) * slots, words, count, width);
        }
    }

    /** Digit j of each value. */
    private static void cutWords(long[] digits, int j, int slots, long[] values, int from, int to, int width) {
        int up = Long.SIZE - (j + 1) * width;
        int down = Long.SIZE - width;
        if (j == 0 && slots == 1) {
            for (int i = from; i < to; i++) {
                digits[i - from] = values[i] & Limbs.MASK;
            }
            return;
        }
        for (int i = from, at = j; i < to; i++, at += slots) {
            long twice = values[i] << up >> (down - 1);
            digits[at] = ((twice + 1) >> 1) & Limbs.MASK;
        }
    }

    private static void cutOne(long[] digits, int pos, long[] words, int count, int width) {
        long below = 0;
        for (int j = 0, bit = 0; j < count; j++, bit += width) {
            long window = (words[bit >> 6] >>> bit) | (words[(bit >> 6) + 1] << 1 << ~bit);
            long signed = window << -width >> -width;
            digits[pos + j] = (signed + below) & Limbs.MASK;
            below = signed >>> 63;
        }
    }

    /** Sets {@code count} zeros from {@code pos} on to coefficients that fit a word, from the sums at {@code first}. */
    static void joinWords(long[] dst, int pos, int count, long[] sums, int first, int slots, int width) {
        for (int j = 0; j < slots; j++) {
            int shift = j * width;
            for (int i = 0, at = first + j; i < count; i++, at += slots) {
                dst[pos + i] += Limbs.signed(sums[at]) << shift;
            }
        }
    }

    /** The same for coefficients of any length. */
    static void join(
            IntegerArray dst, int pos, int count, long[] sums, int first, int slots, int width, Control control) {
        long[] words = new long[slots * width / Long.SIZE + 2];
        for (int i = 0; i < count; i++) {
            control.checkAtNumber(i);
            dst.setWords(pos + i, words, joinOne(words, sums, first + i * slots, slots, width));
        }
    }

    /** Carries the sums of one coefficient into words, and tells how many that takes. */
    private static int joinOne(long[] words, long[] sums, int first, int slots, int width) {
        long mask = (1L << width) - 1;
        long carry = 0;
        long word = 0;
        int bit = 0;
        for (int j = first; j < first + slots; j++) {
            carry += Limbs.signed(sums[j]);
            long digit = carry & mask;
            carry >>= width;
            word |= digit << bit;
            words[bit >> 6] = word;
            // All ones if the digit reaches the next word, which then starts with the rest of it.
            long passes = (long) (bit >> 6) - ((bit + width) >> 6);
            word = (word & ~passes) | (digit >>> 1 >>> ~bit);
            bit += width;
        }
        words[bit >> 6] = word | (carry << bit);
        words[(bit >> 6) + 1] = carry >> 1 >> ~bit;
        return (bit >> 6) + 2;
    }
}

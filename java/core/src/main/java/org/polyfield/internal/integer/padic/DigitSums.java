package org.polyfield.internal.integer.padic;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.Loops;

/**
 * Sums of products of signed digits in a base B from 2^23 to 2^46, each split exactly into a digit and a carry. A
 * digit is at most 0.6 B in absolute value. Polynomials are arrays of digits; to work modulo B is to ignore the carries.
 *
 * <p>A sum is kept modulo 2^64, and beside it the sum of its terms over 2^47, each rounded down. With at most {@link
 * #MOST_TERMS} terms the second is short by less than 2^62 / 2^47. It gives a first quotient below 2^60, good to 2^9, so
 * with a start below 2^60 what remains fits a word, and a second quotient finishes the division. Not thread-safe.
 */
@SuppressWarnings("serial") // See Loops.
final class DigitSums extends Loops {
    static final int BITS = 46;

    /** The most products in one sum, and in all sums that add to one carry. */
    static final int MOST_TERMS = 1 << 15;

    private static final int SHIFT = Long.SIZE - 1 - BITS;

    /** Added to a number below 2^51, this leaves it rounded in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** So many divisions run side by side, since each step of one waits for the last. */
    private static final int LANES = 16;

    private final long base;
    private final double inverse;
    private final double highScale;
    private final Control control;
    private long carry;

    DigitSums(long base, Control control) {
        this.base = base;
        this.control = control;
        inverse = 1.0 / (double) base;
        highScale = inverse * (double) (1L << (Long.SIZE - SHIFT));
    }

    /** The carry of the last {@link #subtractDot}. */
    long carry() {
        return carry;
    }

    /** The digit of {@code start} less the sum of {@code count} products {@code a[i + t] * b[j - t]}. */
    long subtractDot(long start, long[] a, int i, long[] b, int j, int count) {
        long low = start;
        long high = 0;
        for (int t = 0; t < count; t++) {
            long x = a[i + t];
            long y = b[j - t];
            low -= x * y;
            high -= Math.multiplyHigh(x << SHIFT, y);
        }
        long first = (long) ((double) high * highScale);
        long rest = low - first * base;
        long second = nearest((double) rest * inverse);
        carry = first + second;
        return rest - second * base;
    }

    private static long nearest(double x) {
        return Double.doubleToRawLongBits(x + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
    }

    /**
     * Subtracts a product from all of w, and adds the carries to theirs. Each coefficient of a and b is a run of {@code
     * run} digits, and two are multiplied by pairing one run with the reverse of the other.
     */
    void subtractProduct(long[] w, long[] carries, long[] a, int lengthA, long[] b, int lengthB, int run) {
        for (int j = 0; j < w.length; j++) {
            int first = Math.max(0, j - lengthB + 1);
            int count = Math.min(lengthA, j + 1) - first;
            w[j] = subtractDot(w[j], a, first * run, b, (j - first + 1) * run - 1, count * run);
            carries[j] += carry;
        }
        control.check();
    }

    /**
     * Divides w by the monic polynomial with the lower coefficients h. The remainder takes the low places and the
     * quotient the others, and the carries are added to theirs.
     */
    void divide(long[] w, long[] carries, long[] h) {
        for (int j = w.length - 1; j >= 0; j--) {
            int first = Math.max(0, j + h.length - w.length + 1);
            w[j] = subtractDot(w[j], h, first, w, j + h.length - first, Math.min(h.length, j + 1) - first);
            carries[j] += carry;
        }
    }

    /** Divides numbers by the base in place and returns the remainders. Their {@link Limbs} may each have any sign. */
    long[] nextDigits(long[][] numbers) {
        long[] rests = new long[numbers.length];
        for (int from = 0; from < numbers.length; from += LANES) {
            int to = Math.min(numbers.length, from + LANES);
            int longest = 0;
            for (int j = from; j < to; j++) {
                int used = numbers[j].length;
                while (used > longest && numbers[j][used - 1] == 0) {
                    used--;
                }
                longest = Math.max(longest, used);
            }
            for (int i = longest - 1; i >= 0; i--) {
                for (int j = from; j < to; j++) {
                    long[] limbs = numbers[j];
                    if (i < limbs.length) {
                        long quotient = nearest(((double) rests[j] * (1L << Limbs.BITS) + (double) limbs[i]) * inverse);
                        rests[j] = (rests[j] << Limbs.BITS) + limbs[i] - quotient * base;
                        limbs[i] = quotient;
                    }
                }
            }
        }
        return rests;
    }
}

package org.polyfield.internal.kernel.reference;

import org.polyfield.internal.kernel.WordModulus;

/**
 * Divides a sum of products of signed words by a power of two modulo an odd n (Montgomery, "Modular multiplication
 * without trial division", 1985). The result passes n / 2 in size by at most the sum over that power, so it
 * needs no correction: it fits a word, and is 0 only for the residue 0.
 *
 * <p>A sum of words comes as its low word and the sum of their signed upper halves, which together give the carries.
 */
final class SignedMontgomery {
    private SignedMontgomery() {}

    /** Divides by 2^64 a sum that fits a word, for n below 2^63. The result is the residue nearest to zero. */
    static long reduce(WordModulus m, long sum) {
        return (sum >> 63) - Math.multiplyHigh(sum * m.wordInverse(), m.value());
    }

    /** Divides by 2^128 a sum of products of two words each; the upper halves of the low words are unsigned. */
    static long reduce(WordModulus m, long low, long lowUpper, long high, long highUpper) {
        long multiple = -multipleHigh(m, low);
        long middle = high + carries(low, lowUpper) + multiple;
        long top = carries(middle, highUpper + (multiple >> 32));
        long last = multipleHigh(m, middle);
        long result = top - last;
        // Only an n just below 2^64 can overflow.
        if (((top ^ last) & (top ^ result)) < 0) {
            return last < 0 ? result - m.value() : result + m.value();
        }
        return result;
    }

    /** The same for one product. */
    static long multiplyWide(WordModulus m, long a, long b) {
        long high = Math.multiplyHigh(a, b);
        return reduce(m, a * b, (a * b) >>> 32, high, high >> 32);
    }

    private static long carries(long low, long upper) {
        return (upper + ((low - (upper << 32)) >>> 32)) >> 32;
    }

    /** The high word of the least multiple of n in size that has this low word. */
    private static long multipleHigh(WordModulus m, long low) {
        long factor = low * m.wordInverse();
        return Math.multiplyHigh(factor, m.value()) + (factor & (m.value() >> 63));
    }
}

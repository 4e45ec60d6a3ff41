package org.polyfield.internal.modular;

import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.IntegerArray;

/**
 * The residues of integers modulo one word below 2^63. A run of limbs is a dot product with the powers of 2^48, which
 * is reduced once, and Horner's rule joins the runs.
 */
@SuppressWarnings("serial")
final class Remainders extends Loops {
    /** The most terms of a {@link #dot}. */
    static final int RUN = 64;

    /** The place at which {@link #dot} splits its sum. */
    static final int SPLIT = 56;

    private Remainders() {}

    /** The limbs of an entry. */
    static long[] limbs(IntegerArray a, int i) {
        long[] limbs = new long[Limbs.needed(a.bits(i))];
        long[] words = new long[limbs.length + 1];
        a.toWords(i, words, words.length);
        Limbs.fromWords(limbs, 0, limbs.length, words);
        return limbs;
    }

    /** The first {@code count} powers of 2^48, and at least two. */
    static long[] powers(WordModulus m, int count) {
        long[] powers = new long[Math.max(2, count)];
        powers[0] = 1;
        powers[1] = m.reduce(1L << Limbs.BITS);
        for (int i = 2; i < powers.length; i++) {
            powers[i] = m.multiply(powers[i / 2], powers[i - i / 2]);
        }
        return powers;
    }

    /** The residue of a signed word other than -2^63. */
    static long of(long word, WordModulus m) {
        long sign = word >> 63;
        long size = (word ^ sign) - sign;
        long rest = ((m.bits() < Long.SIZE - 1 ? m.reduceShort(size) : size % m.value()) ^ sign) - sign;
        return rest + (m.value() & (rest >> 63));
    }

    /** The residue of a number, given a power for each limb or RUN + 1 of them. It overwrites two words of scratch. */
    static long of(long[] limbs, WordModulus m, long[] powers, long[] scratch) {
        int end = limbs.length - 1;
        long rest = of(limbs[end], m);
        while (end > 0) {
            int count = Math.min(RUN, end);
            end -= count;
            dot(scratch, limbs, end, powers, count);
            long low = scratch[0] + (scratch[1] << SPLIT);
            long high = (scratch[1] + (scratch[0] >>> SPLIT)) >>> (Long.SIZE - SPLIT);
            rest = m.add(m.reduce(high, low), m.multiply(rest, powers[count]));
        }
        return rest;
    }

    /**
     * Sums the products of limbs and words, none of them negative, as {@code sum[0] + 2^56 sum[1]}. Both parts are
     * below 2^62. The high parts are summed exactly, and the low ones follow from the sum modulo 2^64.
     */
    static void dot(long[] sum, long[] limbs, int pos, long[] words, int count) {
        long wrapped = 0;
        long high = 0;
        for (int i = 0; i < count; i++) {
            wrapped += limbs[pos + i] * words[i];
            high += Math.multiplyHigh(limbs[pos + i] << (Long.SIZE - SPLIT), words[i]);
        }
        sum[0] = wrapped - (high << SPLIT);
        sum[1] = high;
    }
}

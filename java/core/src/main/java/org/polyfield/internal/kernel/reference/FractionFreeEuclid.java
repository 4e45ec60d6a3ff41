package org.polyfield.internal.kernel.reference;

import java.util.Arrays;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.WordModulus;

/**
 * Euclid's algorithm modulo an odd prime without an inversion: a step replaces a by u a + (v x + w) x^s b, which cancels
 * two terms with one reduction for each coefficient. A remainder is wanted only up to a unit, so a reduction may leave
 * its power of two behind. Residues are signed.
 */
@SuppressWarnings("serial")
final class FractionFreeEuclid extends Loops {
    /** See {@link #reduce}. */
    private static final long ROUNDING = 3L << 30;

    private FractionFreeEuclid() {}

    /** See {@code WordKernel#gcd}. */
    static long[] gcd(WordModulus m, long[] a, int lengthA, long[] b, int lengthB) {
        long[] upper = balanced(m, a, lengthA);
        long[] lower = balanced(m, b, lengthB);
        int upperLength = lengthA;
        int lowerLength = lengthB;
        while (lowerLength > 1) {
            int length = m.bits() < 32
                    ? stepNarrow(m, upper, upperLength, lower, lowerLength)
                    : stepWide(m, upper, upperLength, lower, lowerLength);
            while (length > 0 && upper[length - 1] == 0) {
                length--;
            }
            upperLength = length;
            if (length < lowerLength) {
                long[] reduced = upper;
                upper = lower;
                upperLength = lowerLength;
                lower = reduced;
                lowerLength = length;
            }
        }
        if (lowerLength == 1) {
            return new long[] {1};
        }
        long[] gcd = Arrays.copyOf(upper, upperLength);
        for (int i = 0; i < gcd.length; i++) {
            gcd[i] += m.value() & (gcd[i] >> 63);
        }
        return gcd;
    }

    private static long[] balanced(WordModulus m, long[] a, int length) {
        long[] balanced = Arrays.copyOf(a, length);
        // Up to 30 bits, any residue is small enough.
        for (int i = 0; m.bits() > 30 && i < length; i++) {
            balanced[i] = m.balance(a[i]);
        }
        return balanced;
    }

    /** Cancels the two top terms of a, or one if b is as long, and tells how many are left. */
    private static int stepNarrow(WordModulus m, long[] a, int lengthA, long[] b, int lengthB) {
        long n = m.value();
        long inverse = m.wordInverse();
        long leadA = a[lengthA - 1] * inverse;
        long leadB = b[lengthB - 1] * inverse;
        long u = leadB;
        long v = 0;
        long w = -leadA;
        int shift = 0;
        if (lengthA > lengthB) {
            u = reduce(leadB * b[lengthB - 1], n) * inverse;
            v = reduce(-leadA * b[lengthB - 1], n) * inverse;
            w = reduce(leadA * b[lengthB - 2] - leadB * a[lengthA - 2], n) * inverse;
            shift = lengthA - lengthB - 1;
        }
        for (int i = 0; i < shift; i++) {
            a[i] = reduce(u * a[i], n);
        }
        long previous = 0;
        for (int i = 0; i < lengthB - 1; i++) {
            long current = b[i];
            a[shift + i] = reduce(u * a[shift + i] + v * previous + w * current, n);
            previous = current;
        }
        return shift + lengthB - 1;
    }

    /**
     * The residue of -s / 2^64 that is nearest to zero, from the word t = s / n, for n below 2^31 and s at most 3 2^60 in
     * size (Plantard, "Efficient word size modular arithmetic", 2021). It is the k of t n = s + k 2^64. The upper half of t
     * times n is k 2^32 and an error between -11 2^28 and 3 2^28.
     */
    private static long reduce(long t, long n) {
        return ((t >> 32) * n + ROUNDING) >> 32;
    }

    private static int stepWide(WordModulus m, long[] a, int lengthA, long[] b, int lengthB) {
        long minusLeadA = -a[lengthA - 1];
        long leadB = b[lengthB - 1];
        long u = leadB;
        long v = 0;
        long w = minusLeadA;
        int shift = 0;
        if (lengthA > lengthB) {
            u = SignedMontgomery.multiplyWide(m, leadB, leadB);
            v = SignedMontgomery.multiplyWide(m, minusLeadA, leadB);
            w = sum(m, a[lengthA - 1], b[lengthB - 2], -leadB, a[lengthA - 2], 0, 0);
            shift = lengthA - lengthB - 1;
        }
        for (int i = 0; i < shift; i++) {
            a[i] = SignedMontgomery.multiplyWide(m, u, a[i]);
        }
        long previous = 0;
        for (int i = 0; i < lengthB - 1; i++) {
            long current = b[i];
            a[shift + i] = sum(m, u, a[shift + i], v, previous, w, current);
            previous = current;
        }
        return shift + lengthB - 1;
    }

    private static long sum(WordModulus m, long u, long x, long v, long y, long w, long z) {
        long first = Math.multiplyHigh(u, x);
        long second = Math.multiplyHigh(v, y);
        long third = Math.multiplyHigh(w, z);
        return SignedMontgomery.reduce(
                m,
                u * x + v * y + w * z,
                ((u * x) >>> 32) + ((v * y) >>> 32) + ((w * z) >>> 32),
                first + second + third,
                (first >> 32) + (second >> 32) + (third >> 32));
    }
}

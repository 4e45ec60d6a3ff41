package org.polyfield.internal.kernel;

/**
 * Products of single words as polynomials over GF(2).
 *
 * <p>The JVM has no carry-less multiplication, so each factor is split into four parts that keep every fourth bit.
 * An integer product of two parts sums at most 15 ones into any place below 60, so no carry reaches the next kept
 * bit, and the lowest bit of each sum is the coefficient.
 */
public final class Carryless {
    /** The words that one word is split into. */
    public static final int PARTS = 4;

    private static final long M0 = 0x1111111111111111L;
    private static final long M1 = M0 << 1;
    private static final long M2 = M0 << 2;
    private static final long M3 = M0 << 3;

    private Carryless() {}

    /** Coefficients 0 to 63 of the product. */
    public static long low(long a, long b) {
        long a0 = a & M0;
        long a1 = a & M1;
        long a2 = a & M2;
        long a3 = a & M3;
        long b0 = b & M0;
        long b1 = b & M1;
        long b2 = b & M2;
        long b3 = b & M3;
        return (((a0 * b0) ^ (a1 * b3) ^ (a2 * b2) ^ (a3 * b1)) & M0)
                | (((a0 * b1) ^ (a1 * b0) ^ (a2 * b3) ^ (a3 * b2)) & M1)
                | (((a0 * b2) ^ (a1 * b1) ^ (a2 * b0) ^ (a3 * b3)) & M2)
                | (((a0 * b3) ^ (a1 * b2) ^ (a2 * b1) ^ (a3 * b0)) & M3);
    }

    /** Stores the parts of a word as entry {@code index} of {@code parts}. */
    public static void split(long[] parts, int index, long a) {
        parts[PARTS * index] = a & M0;
        parts[PARTS * index + 1] = a & M1;
        parts[PARTS * index + 2] = a & M2;
        parts[PARTS * index + 3] = a & M3;
    }

    /** Coefficients 0 to 63 of the sum of the products of {@code count} entries from a on with those from b on. */
    public static long lowDot(long[] parts, int a, int b, int count) {
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        int apart = PARTS * (b - a);
        for (int i = PARTS * a; i < PARTS * (a + count); i += PARTS) {
            long b0 = parts[i + apart];
            long b1 = parts[i + apart + 1];
            long b2 = parts[i + apart + 2];
            long b3 = parts[i + apart + 3];
            s0 ^= (parts[i] * b0) ^ (parts[i + 1] * b3) ^ (parts[i + 2] * b2) ^ (parts[i + 3] * b1);
            s1 ^= (parts[i] * b1) ^ (parts[i + 1] * b0) ^ (parts[i + 2] * b3) ^ (parts[i + 3] * b2);
            s2 ^= (parts[i] * b2) ^ (parts[i + 1] * b1) ^ (parts[i + 2] * b0) ^ (parts[i + 3] * b3);
            s3 ^= (parts[i] * b3) ^ (parts[i + 1] * b2) ^ (parts[i + 2] * b1) ^ (parts[i + 3] * b0);
        }
        return (s0 & M0) | (s1 & M1) | (s2 & M2) | (s3 & M3);
    }

    /** Coefficients 64 to 127 of the product. */
    public static long high(long a, long b) {
        return Long.reverse(low(Long.reverse(a), Long.reverse(b))) >>> 1;
    }

    /** Sets {@code 2 + m} words to the product of the two words a with the m words b, where b1 is 0 if m is 1. */
    public static void multiplyPairs(long[] dst, long a0, long a1, long b0, long b1, int m) {
        long bottom = low(a0, b0);
        long top = high(a1, b1);
        long shared = high(a0, b0) ^ low(a1, b1);
        dst[0] = bottom;
        dst[1] = bottom ^ shared ^ low(a0 ^ a1, b0 ^ b1);
        dst[2] = top ^ shared ^ high(a0 ^ a1, b0 ^ b1);
        if (m == 2) {
            dst[3] = top;
        }
    }

    /** The square of the low 32 bits: bit i moves to bit 2i. */
    public static long spread(long a) {
        long x = a & 0xffffffffL;
        x = (x | (x << 16)) & 0x0000ffff0000ffffL;
        x = (x | (x << 8)) & 0x00ff00ff00ff00ffL;
        x = (x | (x << 4)) & 0x0f0f0f0f0f0f0f0fL;
        x = (x | (x << 2)) & 0x3333333333333333L;
        return (x | (x << 1)) & 0x5555555555555555L;
    }

    /** Moves bit 2i to bit i and drops the odd bits, which undoes {@link #spread}. */
    public static long compact(long a) {
        long x = a & 0x5555555555555555L;
        x = (x | (x >>> 1)) & 0x3333333333333333L;
        x = (x | (x >>> 2)) & 0x0f0f0f0f0f0f0f0fL;
        x = (x | (x >>> 4)) & 0x00ff00ff00ff00ffL;
        x = (x | (x >>> 8)) & 0x0000ffff0000ffffL;
        return (x | (x >>> 16)) & 0xffffffffL;
    }
}

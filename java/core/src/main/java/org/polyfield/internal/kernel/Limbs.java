package org.polyfield.internal.kernel;

import java.math.BigInteger;

/**
 * Integers as runs of 48-bit limbs in a {@code long[]}, lowest first. The top limb carries the sign, and all others
 * lie in [0, 2^48). A limb is exact in a double, and thousands of half products fit in a word without a carry.
 */
public final class Limbs {
    public static final int BITS = 48;
    public static final long MASK = (1L << BITS) - 1;

    private static final int BYTES = BITS / Byte.SIZE;

    private Limbs() {}

    /** How many limbs hold a sign and {@code bits} bits. */
    public static int needed(long bits) {
        return Math.toIntExact(bits / BITS + 1);
    }

    /** The low 48 bits as a signed number. */
    public static long signed(long limb) {
        return limb << (Long.SIZE - BITS) >> (Long.SIZE - BITS);
    }

    /** The limbs of a value modulo 2^(48 limbs). */
    public static long[] of(BigInteger value, int limbs) {
        long[] result = new long[limbs];
        write(result, 0, limbs, value);
        return result;
    }

    /** Writes a value modulo 2^(48 limbs). */
    public static void write(long[] dst, int pos, int limbs, BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            long rest = value.longValue();
            for (int i = 0; i < limbs; i++, rest >>= BITS) {
                dst[pos + i] = rest & MASK;
            }
        } else {
            byte[] bytes = value.toByteArray();
            long sign = value.signum() >> 1;
            for (int i = 0; i < limbs; i++) {
                int end = bytes.length - i * BYTES;
                long limb = sign;
                for (int j = Math.max(0, end - BYTES); j < end; j++) {
                    limb = limb << Byte.SIZE | (bytes[j] & 0xFF);
                }
                dst[pos + i] = limb & MASK;
            }
        }
        dst[pos + limbs - 1] = signed(dst[pos + limbs - 1]);
    }

    public static BigInteger read(long[] a, int pos, int limbs) {
        int used = limbs;
        long top = a[pos + used - 1];
        while (used > 1 && top == (short) top) {
            used--;
            top = top << BITS | a[pos + used - 1];
        }
        if (used == 1) {
            return BigInteger.valueOf(top);
        }
        byte[] bytes = new byte[(used - 1) * BYTES + Long.BYTES];
        int at = bytes.length;
        for (int i = 0; i < used - 1; i++) {
            long limb = a[pos + i];
            for (int j = 0; j < BYTES; j++) {
                bytes[--at] = (byte) (limb >> (j * Byte.SIZE));
            }
        }
        for (; at > 0; top >>= Byte.SIZE) {
            bytes[--at] = (byte) top;
        }
        return new BigInteger(bytes);
    }

    /** Sets limbs from a number in two's complement that fits them, and that runs on for a word past their end. */
    public static void fromWords(long[] dst, int pos, int limbs, long[] words) {
        for (int i = 0; i < limbs; i++) {
            int at = (int) (3L * i / 4);
            int shift = i * BITS;
            dst[pos + i] = ((words[at] >>> shift) | (words[at + 1] << 1 << ~shift)) & MASK;
        }
        dst[pos + limbs - 1] = signed(dst[pos + limbs - 1]);
    }

    /** Writes a number as words in two's complement, and tells how many: at most as many as it has limbs. */
    public static int toWords(long[] a, int pos, int limbs, long[] words) {
        int count = 0;
        long word = a[pos];
        int filled = BITS;
        for (int i = 1; i < limbs; i++) {
            long limb = a[pos + i];
            word |= limb << filled;
            filled += BITS;
            if (filled >= Long.SIZE) {
                words[count++] = word;
                filled -= Long.SIZE;
                word = limb >> (BITS - filled);
            }
        }
        words[count] = word;
        return count + 1;
    }

    /** How many limbs remain when the zeros at the top are dropped. */
    public static int significant(long[] a, int pos, int limbs) {
        int used = limbs;
        while (used > 0 && a[pos + used - 1] == 0) {
            used--;
        }
        return used;
    }

    public static int compare(long[] a, int aPos, long[] b, int bPos, int limbs) {
        int i = limbs - 1;
        while (i > 0 && a[aPos + i] == b[bPos + i]) {
            i--;
        }
        return Long.compare(a[aPos + i], b[bPos + i]);
    }

    /** Adds n to a number in [-n, n) if it is negative. */
    public static void lift(long[] a, int pos, long[] n, int limbs) {
        long sign = a[pos + limbs - 1] >> 63;
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[pos + i] + (n[i] & sign);
            a[pos + i] = carry & MASK;
            carry >>= BITS;
        }
    }

    /** Brings limbs of any size and sign to the normal form, modulo 2^(48 limbs). */
    public static void normalize(long[] a, int pos, int limbs) {
        long carry = 0;
        for (int i = pos; i < pos + limbs; i++) {
            carry += a[i];
            a[i] = carry & MASK;
            carry >>= BITS;
        }
        a[pos + limbs - 1] = signed(a[pos + limbs - 1]);
    }

    /**
     * Adds columns {@code from} to {@code to - 1} of the schoolbook product of two natural numbers to the same limbs of
     * {@code sum}, and drops the last carry. One factor has at most 2^13 limbs.
     */
    public static void addProduct(long[] sum, int from, int to, long[] a, int aPos, int n, long[] b, int bPos, int m) {
        long carry = 0;
        for (int k = from; k < to; k++) {
            long low = 0;
            long high = 0;
            int end = Math.min(n, k + 1);
            for (int i = Math.max(0, k - m + 1); i < end; i++) {
                long x = a[aPos + i];
                long y = b[bPos + k - i];
                low += x * y;
                high += Math.multiplyHigh(x << 8, y << 8);
            }
            carry += sum[k] + low - (high << BITS);
            sum[k] = carry & MASK;
            carry = (carry >> BITS) + high;
        }
    }
}

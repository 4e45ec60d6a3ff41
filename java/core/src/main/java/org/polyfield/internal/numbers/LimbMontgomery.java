package org.polyfield.internal.numbers;

import java.math.BigInteger;

/**
 * Scalar arithmetic modulo an odd n of any size, on arrays of 60-bit limbs that hold x as x R, without allocation.
 *
 * <p>R is above 16 n, so nothing is ever compared with n: a product of values below 4 n is below 2 n, and a sum or
 * difference of values below 2 n is below 4 n. A sum may therefore feed a product but not another sum. An instance has
 * scratch space and belongs to one thread. A destination may be an operand.
 */
final class LimbMontgomery {
    private static final int BITS = 60;
    private static final long MASK = (1L << BITS) - 1;

    private final BigInteger modulus;
    private final int limbs;
    private final long[] words;
    private final long[] twice;
    private final long[] scratch;
    private final long negatedInverse;

    LimbMontgomery(BigInteger modulus) {
        this.modulus = modulus;
        this.limbs = (modulus.bitLength() + 4 + BITS - 1) / BITS;
        this.words = split(modulus, limbs);
        this.twice = split(modulus.shiftLeft(1), limbs);
        this.scratch = new long[limbs];
        this.negatedInverse = -WordMontgomery.invertWord(words[0]);
    }

    BigInteger modulus() {
        return modulus;
    }

    long[] zero() {
        return new long[limbs];
    }

    long[] of(BigInteger value) {
        return split(value.shiftLeft(BITS * limbs).mod(modulus), limbs);
    }

    /** The residue that {@code a} stands for. */
    BigInteger value(long[] a) {
        long[] plain = zero();
        plain[0] = 1;
        multiply(plain, plain, a);
        BigInteger value = BigInteger.ZERO;
        for (int i = limbs - 1; i >= 0; i--) {
            value = value.shiftLeft(BITS).or(BigInteger.valueOf(plain[i]));
        }
        return value.mod(modulus);
    }

    void add(long[] dst, long[] a, long[] b) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[i] + b[i];
            dst[i] = carry & MASK;
            carry >>= BITS;
        }
    }

    void subtract(long[] dst, long[] a, long[] b) {
        long carry = 0;
        for (int i = 0; i < limbs; i++) {
            carry += a[i] - b[i] + twice[i];
            dst[i] = carry & MASK;
            carry >>= BITS;
        }
    }

    void multiply(long[] dst, long[] a, long[] b) {
        long[] sum = scratch;
        for (int i = 0; i < limbs; i++) {
            long digit = a[i];
            long low = sum[0] + digit * b[0];
            long quotient = (low * negatedInverse) & MASK;
            long carry = 0;
            for (int j = 0; j < limbs; j++) {
                carry += sum[j] + ((digit * b[j]) & MASK) + ((quotient * words[j]) & MASK);
                if (j > 0) {
                    sum[j - 1] = carry & MASK;
                }
                carry = (carry >>> BITS) + high(digit, b[j]) + high(quotient, words[j]);
            }
            sum[limbs - 1] = carry;
        }
        for (int i = 0; i < limbs; i++) {
            dst[i] = sum[i];
            sum[i] = 0;
        }
    }

    /** The upper limb of the product of two limbs. */
    private static long high(long a, long b) {
        return Math.multiplyHigh(a << 2, b << 2);
    }

    private static long[] split(BigInteger value, int limbs) {
        long[] result = new long[limbs];
        for (int i = 0; i < limbs; i++) {
            result[i] = value.shiftRight(BITS * i).longValue() & MASK;
        }
        return result;
    }
}

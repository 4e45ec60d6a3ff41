package org.polyfield.internal.kernel;

import java.math.BigInteger;

/**
 * Scalar arithmetic modulo one unsigned word n > 1. Residues are unsigned words below n.
 *
 * <p>Two words are divided by a precomputed reciprocal (Möller and Granlund, "Improved division by invariant
 * integers", 2011); products that fit in one word take a single Barrett step.
 */
public final class WordModulus {
    private final long value;
    private final int shift;
    private final long normalized;
    private final long reciprocal;
    private final long barrett;
    private final double inverse;
    private final long wordInverse;

    public WordModulus(long value) {
        this.value = value;
        this.shift = Long.numberOfLeadingZeros(value);
        this.normalized = value << shift;
        this.reciprocal = reciprocal(normalized);
        this.barrett = Long.divideUnsigned(-1L, value);
        this.inverse = 1 / (value < 0 ? 2 * (double) ((value >>> 1) | (value & 1)) : (double) value);
        // Newton's iteration doubles the five bits that are right at the start.
        long twoAdic = (3 * value) ^ 2;
        for (int right = 5; right < Long.SIZE; right *= 2) {
            twoAdic *= 2 - value * twoAdic;
        }
        this.wordInverse = twoAdic;
    }

    /** The low word of (2^128 - 1) / d, for a d whose top bit is set: long division in two digits of 32 bits. */
    private static long reciprocal(long d) {
        long rest = ~d;
        long quotient = 0;
        for (int i = 0; i < 2; i++) {
            long low = (rest << 32) | 0xFFFF_FFFFL;
            long digit = Math.min(0xFFFF_FFFFL, Long.divideUnsigned(rest, d >>> 32));
            while (multiplyHigh(digit, d) + below(low, digit * d) > rest >>> 32) {
                digit--;
            }
            rest = low - digit * d;
            quotient = (quotient << 32) | digit;
        }
        return quotient;
    }

    /** The word as a number that is not negative. */
    public static BigInteger unsigned(long word) {
        BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
        return word < 0 ? low.setBit(63) : low;
    }

    /** The high word of an unsigned product. */
    public static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    /** 1 if a is below b as unsigned words, else 0, without a branch. */
    public static long below(long a, long b) {
        return ((~a & b) | (~(a ^ b) & (a - b))) >>> 63;
    }

    public long value() {
        return value;
    }

    public int bits() {
        return 64 - shift;
    }

    /** 1 / n, to two roundings. */
    public double inverse() {
        return inverse;
    }

    /** The inverse of an odd n modulo 2^64. */
    public long wordInverse() {
        return wordInverse;
    }

    public long add(long a, long b) {
        return subtract(a, value - b);
    }

    public long subtract(long a, long b) {
        return a - b + (value & -below(a, b));
    }

    public long negate(long a) {
        return a == 0 ? 0 : value - a;
    }

    public long multiply(long a, long b) {
        return shift > 32 ? reduceShort(a * b) : reduce(multiplyHigh(a, b), a * b);
    }

    /** The residue of an unsigned word. */
    public long reduce(long word) {
        return reduce(0, word);
    }

    /** The residue of high * 2^64 + low, for high below n. */
    public long reduce(long high, long low) {
        return low - quotient(high, low) * value;
    }

    /** The residue of x in [0, 2^63), for n below 2^62. */
    public long reduceShort(long x) {
        long r = x - Math.multiplyHigh(x, barrett) * value - value;
        return r + (value & (r >> 63));
    }

    /** The floor of (high * 2^64 + low) / n, for high below n. */
    public long quotient(long high, long low) {
        long top = (high << shift) | (low >>> 1 >>> (63 - shift));
        long bottom = low << shift;
        long fraction = reciprocal * top + bottom;
        long quotient = multiplyHigh(reciprocal, top) + top + below(fraction, bottom) + 1;
        long rest = bottom - quotient * normalized;
        long over = -below(fraction, rest);
        quotient += over;
        rest += over & normalized;
        return Long.compareUnsigned(rest, normalized) >= 0 ? quotient + 1 : quotient;
    }

    /** The representative of a residue that is nearest to zero. */
    public long balance(long a) {
        return a - (value & -below(value >>> 1, a));
    }

    /** The power by an unsigned exponent. */
    public long power(long base, long exponent) {
        // Modulo an odd n, the squares carry a factor of 2^64, which each product takes out.
        boolean odd = value % 2 != 0;
        long result = 1;
        long square = odd ? reduce(base, 0) : base;
        for (long rest = exponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                result = odd ? divideByWord(multiplyHigh(result, square), result * square) : multiply(result, square);
            }
            square = odd ? divideByWord(multiplyHigh(square, square), square * square) : multiply(square, square);
        }
        return result;
    }

    /** The residue of high + low / 2^64 modulo an odd n, for high below n (Montgomery's reduction). */
    private long divideByWord(long high, long low) {
        return subtract(high, multiplyHigh(low * wordInverse, value));
    }

    /** A square root of a square other than 0, for an odd prime modulus (Tonelli and Shanks). */
    public long squareRoot(long square) {
        int twos = Long.numberOfTrailingZeros(value - 1);
        long odd = (value - 1) >>> twos;
        long generator = power(nonSquare(), odd);
        long root = power(square, (odd + 1) >>> 1);
        // Always root^2 = square * error. The order of the error divides 2^bits, and the generator's is twice that.
        long error = power(square, odd);
        for (int bits = twos - 1; bits > 0; bits--) {
            long next = multiply(generator, generator);
            if (power(error, 1L << (bits - 1)) != 1) {
                root = multiply(root, generator);
                error = multiply(error, next);
            }
            generator = next;
        }
        return root;
    }

    /** The least residue that is no square, for an odd prime modulus. */
    long nonSquare() {
        long candidate = 2;
        while (power(candidate, value >>> 1) == 1) {
            candidate++;
        }
        return candidate;
    }

    /** The inverse of a residue, or 0 if it has none. */
    public long invert(long a) {
        if (a == 0 || a == 1) {
            return a;
        }
        if (a < 0) {
            return negate(invert(value - a));
        }
        return value % 2 == 0 ? invertByDivisions(a) : invertByShifts(a);
    }

    /**
     * The binary gcd, with the powers of two put off to the end (Kaliski, "The Montgomery inverse and its applications",
     * 1995). Always u s + v r = n, and up to one sign a s = v 2^k and a r = -u 2^k. Only the loop itself branches.
     */
    private long invertByShifts(long a) {
        int k = Long.numberOfTrailingZeros(a);
        long v = a >> k;
        int zeros = Long.numberOfTrailingZeros(value - v);
        long u = (value - v) >>> zeros;
        long r = 1;
        long s = 1L << zeros;
        long sign = 0;
        k += zeros;
        for (long difference = u - v; difference != 0; difference = u - v) {
            zeros = Long.numberOfTrailingZeros(difference);
            long swaps = difference >> 63;
            long kept = s ^ ((r ^ s) & swaps);
            v += difference & swaps;
            u = ((difference ^ swaps) - swaps) >> zeros;
            r += s;
            s = kept << zeros;
            sign ^= swaps;
            k += zeros;
        }
        if (v != 1) {
            return 0;
        }
        for (; k > 0; k -= 63) {
            int step = Math.min(k, 63);
            s = divideByWord(s >>> step, s << -step);
        }
        return sign == 0 ? s : value - s;
    }

    private long invertByDivisions(long a) {
        // Euclid with unsigned cofactors, whose signs alternate: -u * a = r and v * a = s modulo n.
        long u = value < 0 ? Long.divideUnsigned(value, a) : value / a;
        long r = value - u * a;
        long v = 1;
        long s = a;
        while (r > 1) {
            long q = s / r;
            s -= q * r;
            v += q * u;
            if (s <= 1) {
                return s == 1 ? v : 0;
            }
            q = r / s;
            r -= q * s;
            u += q * v;
        }
        return r == 1 ? value - u : 0;
    }
}

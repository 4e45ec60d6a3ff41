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

    public WordModulus(long value) {
        this.value = value;
        this.shift = Long.numberOfLeadingZeros(value);
        this.normalized = value << shift;
        this.reciprocal = BigInteger.ONE
                .shiftLeft(128)
                .subtract(BigInteger.ONE)
                .divide(unsigned(normalized))
                .longValue();
        this.barrett = Long.divideUnsigned(-1L, value);
        this.inverse = 1 / unsigned(value).doubleValue();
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
        long result = 1;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                result = multiply(result, square);
            }
            square = multiply(square, square);
        }
        return result;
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

package org.polyfield.internal.numbers;

/**
 * Scalar arithmetic modulo one odd unsigned word, with x held as x 2^64 (Montgomery, Math. Comp. 44, 1985). Every
 * value is below the modulus.
 */
public final class WordMontgomery {
    private final long modulus;
    private final long inverse;
    private final long one;

    public WordMontgomery(long modulus) {
        this.modulus = modulus;
        this.inverse = invertWord(modulus);
        this.one = Long.remainderUnsigned(-modulus, modulus);
    }

    /** The inverse of an odd word modulo 2^64. Each Newton step doubles the three bits that the word has right. */
    static long invertWord(long odd) {
        long inverse = odd;
        for (int i = 0; i < 5; i++) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** The high word of the unsigned product. */
    static long high(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    public long one() {
        return one;
    }

    /** The form of a small value that is not negative. */
    long of(int value) {
        long result = 0;
        for (int bit = Integer.highestOneBit(value); bit != 0; bit >>>= 1) {
            result = add(result, result);
            if ((value & bit) != 0) {
                result = add(result, one);
            }
        }
        return result;
    }

    long add(long a, long b) {
        return subtract(a, modulus - b);
    }

    long subtract(long a, long b) {
        long difference = a - b;
        long borrow = ((~a & b) | (~(a ^ b) & difference)) >> 63;
        return difference + (borrow & modulus);
    }

    public long multiply(long a, long b) {
        return subtract(high(a, b), high(a * b * inverse, modulus));
    }

    /** The power by an unsigned exponent. */
    public long power(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                result = multiply(result, square);
            }
            square = multiply(square, square);
        }
        return result;
    }
}

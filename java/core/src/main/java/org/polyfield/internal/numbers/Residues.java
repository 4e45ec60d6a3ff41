package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/** What {@link BigInteger} lacks for work modulo an integer. */
public final class Residues {
    /** Up to this many bits of modulus and exponent, one uninterruptible power takes some tens of milliseconds. */
    public static final int DIRECT_BITS = 4096;

    private Residues() {}

    /** The power by an exponent that is not negative, which unlike {@link BigInteger#modPow} can be stopped. */
    public static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus, Control control) {
        control.check();
        if (modulus.bitLength() <= DIRECT_BITS && exponent.bitLength() <= DIRECT_BITS) {
            return base.modPow(exponent, modulus);
        }
        LongIntegers numbers = LongIntegers.within(control);
        LongDivisor divisor = numbers.divisor(modulus);
        BigInteger reduced = divisor.mod(base);
        BigInteger result = divisor.mod(BigInteger.ONE);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            control.check();
            result = divisor.mod(numbers.multiply(result, result));
            if (exponent.testBit(bit)) {
                result = divisor.mod(numbers.multiply(result, reduced));
            }
        }
        return result;
    }

    /** The Jacobi symbol (a / n) for an odd positive n, by quadratic reciprocity. */
    public static int jacobi(BigInteger a, BigInteger n) {
        BigInteger top = a.mod(n);
        BigInteger bottom = n;
        int sign = 1;
        while (top.signum() != 0) {
            int twos = top.getLowestSetBit();
            BigInteger odd = top.shiftRight(twos);
            int low = bottom.intValue() & 7;
            if (twos % 2 == 1 && (low == 3 || low == 5)) {
                sign = -sign;
            }
            if (odd.testBit(1) && bottom.testBit(1)) {
                sign = -sign;
            }
            top = bottom.mod(odd);
            bottom = odd;
        }
        return bottom.equals(BigInteger.ONE) ? sign : 0;
    }

    /** The value of an unsigned word. */
    public static BigInteger unsigned(long word) {
        BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
        return word < 0 ? low.setBit(63) : low;
    }
}

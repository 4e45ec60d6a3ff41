package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * Decides whether an integer is prime.
 *
 * <p>Below 2^64 the answer is proven: no composite there is a strong probable prime to the first twelve prime bases
 * (Sorenson and Webster, Math. Comp. 86, 2017). Above, it is the Baillie-PSW test, a strong test to base 2 and a strong
 * Lucas test, which no known composite passes (Baillie and Wagstaff, Math. Comp. 35, 1980). The cost is a few modular
 * powers.
 */
public final class Primality {
    private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    /** The least composite that the bases 2, 3, 5 and 7 all pass. */
    private static final long FOUR_BASES_SUFFICE_BELOW = 3_215_031_751L;

    /** The product of the primes up to 47. */
    private static final BigInteger PRIMORIAL = BigInteger.valueOf(614_889_782_588_491_410L);

    private Primality() {}

    /** Whether the unsigned word is prime. */
    public static boolean isPrime(long n) {
        for (int prime : BASES) {
            if ((n > 0 ? n % prime : Long.remainderUnsigned(n, prime)) == 0) {
                return n == prime;
            }
        }
        if (n > 0 && n < 41 * 41) {
            return n != 1;
        }
        WordMontgomery ring = new WordMontgomery(n);
        int count = n > 0 && n < FOUR_BASES_SUFFICE_BELOW ? 4 : BASES.length;
        for (int i = 0; i < count; i++) {
            if (!passesStrongTest(ring, n, BASES[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether n is prime; no negative number is. */
    public static boolean isPrime(BigInteger n) {
        return isPrime(n, Control.NONE);
    }

    /** Whether n is prime; no negative number is. */
    public static boolean isPrime(BigInteger n, Control control) {
        if (n.signum() <= 0) {
            return false;
        }
        if (n.bitLength() <= Long.SIZE) {
            return isPrime(n.longValue());
        }
        if (n.bitCount() == n.bitLength()) {
            return LucasLehmer.isPrime(n, control);
        }
        return n.gcd(PRIMORIAL).equals(BigInteger.ONE) && passesStrongTest(n, control) && LucasTest.passes(n, control);
    }

    private static boolean passesStrongTest(WordMontgomery ring, long n, int base) {
        int twos = Long.numberOfTrailingZeros(n - 1);
        long minusOne = n - ring.one();
        long value = ring.power(ring.of(base), (n - 1) >>> twos);
        if (value == ring.one()) {
            return true;
        }
        for (int i = 1; i < twos && value != minusOne; i++) {
            value = ring.multiply(value, value);
        }
        return value == minusOne;
    }

    private static boolean passesStrongTest(BigInteger n, Control control) {
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger value = Residues.power(BigInteger.TWO, minusOne.shiftRight(twos), n, control);
        if (value.equals(BigInteger.ONE)) {
            return true;
        }
        for (int i = 1; i < twos && !value.equals(minusOne); i++) {
            value = Residues.power(value, BigInteger.TWO, n, control);
        }
        return value.equals(minusOne);
    }
}

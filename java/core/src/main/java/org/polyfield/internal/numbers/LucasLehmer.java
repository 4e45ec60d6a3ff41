package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * The Lucas-Lehmer test: for an odd prime k, 2^k - 1 is prime exactly when it divides term k - 2 of the sequence 4,
 * s^2 - 2, and so on. That is k squarings, each reduced by one shift and one sum.
 */
final class LucasLehmer {
    private LucasLehmer() {}

    /** Whether n = 2^k - 1 is prime, for k above 2. */
    static boolean isPrime(BigInteger n, Control control) {
        int k = n.bitLength();
        if (!Primality.isPrime(k)) {
            return false;
        }
        BigInteger minusTwo = n.subtract(BigInteger.TWO);
        BigInteger term = BigInteger.valueOf(4);
        for (int i = 0; i < k - 2; i++) {
            control.check();
            term = term.multiply(term).add(minusTwo);
            while (term.bitLength() > k) {
                term = term.and(n).add(term.shiftRight(k));
            }
        }
        return term.mod(n).signum() == 0;
    }
}

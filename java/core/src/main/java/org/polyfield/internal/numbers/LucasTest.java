package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * The strong Lucas probable-prime test with Selfridge's parameters (Baillie and Wagstaff, Math. Comp. 35, 1980).
 *
 * <p>D is the first of 5, -7, 9, ... with (D / n) = -1, P = 1 and Q = (1 - D) / 4. With n + 1 = d 2^s, a prime n
 * divides U(d) or one of V(d 2^r), r below s. A ladder keeps V(k), V(k + 1) and Q^k at three products a bit, and
 * D U(k) = 2 V(k + 1) - V(k).
 */
final class LucasTest {
    /** A square has no such D, so the search tests for one when it has come this far. */
    private static final int SUSPECT_A_SQUARE_AT = 21;

    private LucasTest() {}

    /** Tests an odd n that is larger than any D that the search reaches. */
    static boolean passes(BigInteger n, Control control) {
        long discriminant = 5;
        while (true) {
            int symbol = Residues.jacobi(BigInteger.valueOf(discriminant), n);
            if (symbol < 0) {
                return passes(n, BigInteger.valueOf((1 - discriminant) / 4), control);
            }
            if (symbol == 0
                    || (discriminant == SUSPECT_A_SQUARE_AT
                            && LongIntegers.PLAIN.root(n, 2).pow(2).equals(n))) {
                return false;
            }
            discriminant = discriminant > 0 ? -discriminant - 2 : 2 - discriminant;
        }
    }

    private static boolean passes(BigInteger n, BigInteger q, Control control) {
        BigInteger successor = n.add(BigInteger.ONE);
        int twos = successor.getLowestSetBit();
        BigInteger v = BigInteger.TWO;
        BigInteger next = BigInteger.ONE;
        BigInteger qPower = BigInteger.ONE;
        for (int bit = successor.bitLength() - 1; bit >= twos; bit--) {
            control.check();
            BigInteger middle = v.multiply(next).subtract(qPower).mod(n);
            if (successor.testBit(bit)) {
                v = middle;
                next = doubleIndex(next, qPower.multiply(q), n);
                qPower = qPower.multiply(qPower).multiply(q).mod(n);
            } else {
                next = middle;
                v = doubleIndex(v, qPower, n);
                qPower = qPower.multiply(qPower).mod(n);
            }
        }
        if (next.shiftLeft(1).mod(n).equals(v)) {
            return true;
        }
        for (int i = 1; i < twos && v.signum() != 0; i++) {
            control.check();
            v = doubleIndex(v, qPower, n);
            qPower = qPower.multiply(qPower).mod(n);
        }
        return v.signum() == 0;
    }

    /** V(2k) from V(k) and Q^k. */
    private static BigInteger doubleIndex(BigInteger v, BigInteger qPower, BigInteger n) {
        return v.multiply(v).subtract(qPower.shiftLeft(1)).mod(n);
    }
}

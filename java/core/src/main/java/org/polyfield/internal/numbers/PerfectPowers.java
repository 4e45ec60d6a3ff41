package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/**
 * Integer roots, and the highest power that an integer is.
 *
 * <p>A root comes from Newton's iteration, started just above it from the root of the leading half of the bits, so it
 * costs a few divisions at full size. Before a root is taken to test for a k-th power, residues modulo primes that are
 * 1 modulo k rule out nearly every number that is none.
 */
public final class PerfectPowers {
    private static final int RESIDUE_TESTS = 4;

    private PerfectPowers() {}

    /** The number base^exponent. */
    public record Power(BigInteger base, int exponent) {}

    /** The k-th root, rounded down, of an n that is not negative, for a positive k. */
    public static BigInteger root(BigInteger n, int k) {
        if (k == 1 || n.signum() == 0) {
            return n;
        }
        int rootBits = (n.bitLength() - 1) / k + 1;
        if (rootBits <= 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(k))) {
            return rootByBisection(n, k, rootBits);
        }
        int dropped = rootBits / 2;
        BigInteger x = root(n.shiftRight(dropped * k), k).add(BigInteger.ONE).shiftLeft(dropped);
        while (true) {
            BigInteger next = x.multiply(BigInteger.valueOf(k - 1L))
                    .add(n.divide(x.pow(k - 1)))
                    .divide(BigInteger.valueOf(k));
            if (next.compareTo(x) >= 0) {
                return x;
            }
            x = next;
        }
    }

    /** Writes an n above 1 with the highest exponent there is, which is 1 when n is no perfect power. */
    public static Power decompose(BigInteger n, Control control) {
        BigInteger base = n;
        int exponent = 1;
        for (int k : PrimeSieve.upTo(n.bitLength())) {
            while (k < base.bitLength() && mayBePower(base, k)) {
                BigInteger root = root(base, k);
                if (!root.pow(k).equals(base)) {
                    break;
                }
                base = root;
                exponent *= k;
            }
            control.check();
        }
        return new Power(base, exponent);
    }

    private static BigInteger rootByBisection(BigInteger n, int k, int rootBits) {
        BigInteger root = BigInteger.ONE.shiftLeft(rootBits - 1);
        for (int bit = rootBits - 2; bit >= 0; bit--) {
            if (root.setBit(bit).pow(k).compareTo(n) <= 0) {
                root = root.setBit(bit);
            }
        }
        return root;
    }

    private static boolean mayBePower(BigInteger n, int k) {
        int passed = 0;
        for (long p = 2L * k + 1; passed < RESIDUE_TESTS; p += 2L * k) {
            if (Primality.isPrime(p)) {
                BigInteger character = n.modPow(BigInteger.valueOf(p / k), BigInteger.valueOf(p));
                if (character.bitLength() > 1) {
                    return false;
                }
                passed++;
            }
        }
        return true;
    }
}

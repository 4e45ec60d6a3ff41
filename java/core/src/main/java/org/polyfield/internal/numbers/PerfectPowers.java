package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;

/**
 * Recognises powers. Before a root is taken to test for a k-th power, residues modulo primes that are 1 modulo k rule
 * out nearly every number that is none.
 */
public final class PerfectPowers {
    /** A root is taken only of a number that is a power modulo this many primes. */
    private static final int RESIDUE_TESTS = 4;

    private PerfectPowers() {}

    /** The number base^exponent. */
    public record Power(BigInteger base, int exponent) {}

    /** The k-th root of a positive n for a positive k, or null if it is no integer. */
    public static @Nullable BigInteger exactRoot(BigInteger n, int k, LongIntegers numbers) {
        if (k == 1 || n.equals(BigInteger.ONE)) {
            return n;
        }
        if (k == 2 && n.bitLength() < Long.SIZE - 1) {
            long root = Math.round(Math.sqrt((double) n.longValue()));
            return root * root == n.longValue() ? BigInteger.valueOf(root) : null;
        }
        if (k >= n.bitLength() || !mayBePower(n, k)) {
            return null;
        }
        BigInteger root = numbers.root(n, k);
        return numbers.pow(root, k).equals(n) ? root : null;
    }

    /** Writes an n above 1 with the highest exponent there is, which is 1 when n is no perfect power. */
    public static Power decompose(BigInteger n, Control control) {
        LongIntegers numbers = LongIntegers.within(control);
        BigInteger base = n;
        int exponent = 1;
        for (int k : PrimeSieve.upTo(n.bitLength())) {
            for (BigInteger root = exactRoot(base, k, numbers); root != null; root = exactRoot(base, k, numbers)) {
                base = root;
                exponent *= k;
            }
            control.check();
        }
        return new Power(base, exponent);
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

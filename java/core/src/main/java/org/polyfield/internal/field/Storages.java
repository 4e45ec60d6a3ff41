package org.polyfield.internal.field;

import java.math.BigInteger;

/** Picks the storage for a ring of residues. */
public final class Storages {
    private Storages() {}

    /** Z/n for {@code n > 1}, in the plain context; the caller knows whether n is prime. */
    public static Arithmetic<?> residues(BigInteger n, boolean prime) {
        if (n.equals(BigInteger.TWO)) {
            return BinaryArithmetic.of(Context.PLAIN);
        }
        return n.bitLength() > Long.SIZE
                ? WideArithmetic.of(n, prime, Context.PLAIN)
                : WordArithmetic.of(n.longValue(), prime, Context.PLAIN);
    }
}

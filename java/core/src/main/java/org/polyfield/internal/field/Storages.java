package org.polyfield.internal.field;

import java.math.BigInteger;

/** Picks the storage for a ring of residues. */
public final class Storages {
    private Storages() {}

    /** Z/n for {@code n > 1}, in the plain context; the caller knows whether n is prime. */
    public static Arithmetic<?> residues(BigInteger n, boolean prime) {
        if (n.bitLength() > Long.SIZE) {
            throw new IllegalArgumentException("the modulus " + n + " does not fit in 64 bits");
        }
        return WordArithmetic.of(n.longValue(), prime, Context.PLAIN);
    }
}

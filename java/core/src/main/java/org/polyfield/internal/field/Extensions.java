package org.polyfield.internal.field;

import java.math.BigInteger;

/** Picks the storage for an extension field. */
public final class Extensions {
    private Extensions() {}

    /**
     * GF(p)[a]/(m) in the plain context. This is cheap: large tables are made on first use.
     *
     * @param modulusCodes the coefficients of m from the constant term up; the caller knows that m is monic and
     *     irreducible, and that p is prime
     */
    public static Arithmetic<?> of(BigInteger p, BigInteger[] modulusCodes) {
        int degree = modulusCodes.length - 1;
        if (degree < 1 || !modulusCodes[degree].equals(BigInteger.ONE)) {
            throw new IllegalArgumentException("the modulus of a field must be monic, of degree 1 or more");
        }
        Arithmetic<?> base = p.equals(BigInteger.TWO) ? BinaryArithmetic.of(Context.PLAIN) : Storages.residues(p, true);
        return degree == 1 ? base : new ExtensionArithmetic<>(base, modulusCodes);
    }
}

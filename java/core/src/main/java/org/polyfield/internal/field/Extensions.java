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
        if (p.equals(BigInteger.TWO)) {
            return binary(degree, modulusCodes);
        }
        if (degree == 1) {
            return Storages.residues(p, true);
        }
        if (degree * Math.log(p.doubleValue()) < LogTables.BITS * Math.log(2)) {
            return new LogArithmetic(p.intValue(), modulusCodes);
        }
        return new ExtensionArithmetic<>(Storages.residues(p, true), modulusCodes);
    }

    private static Arithmetic<?> binary(int degree, BigInteger[] modulusCodes) {
        if (degree == 1) {
            return BinaryArithmetic.of(Context.PLAIN);
        }
        if (degree > Long.SIZE) {
            return new BinaryWideArithmetic(modulusCodes);
        }
        long tail = 0;
        for (int j = 0; j < degree; j++) {
            tail |= modulusCodes[j].longValue() << j;
        }
        return degree <= Byte.SIZE ? new ByteArithmetic(degree, (int) tail) : new BinaryWordArithmetic(degree, tail);
    }
}

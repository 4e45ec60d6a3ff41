package org.polyfield.internal.integer.padic;

/**
 * Polynomials over a ring with a principal ideal I = (t), as {@link HenselTree} needs them: Z[y] with t = p, or
 * K[x][y] with t = x. A polynomial is <em>reduced</em> at precision k when its coefficients are the canonical
 * residues modulo t^k. Degrees and the word monic refer to y.
 *
 * @param <P> an immutable polynomial
 */
public interface AdicRing<P> {
    /** Division by one monic polynomial at one precision. Arguments may be unreduced; results are reduced. */
    interface Divisor<P> {
        P quotient(P a);

        P remainder(P a);

        /** The remainder of the product of two remainders. */
        P multiply(P a, P b);
    }

    int degree(P a);

    /** The exact difference. */
    P subtract(P a, P b);

    /** Any polynomial that is congruent to the product modulo t^precision. */
    P multiply(P a, P b, int precision);

    /** The quotient of {@code a}, a multiple of t^from, by t^from, reduced at precision {@code to - from}. */
    P digits(P a, int from, int to);

    /** The exact sum {@code low + high * t^places}; {@code places} may be 0. */
    P append(P low, P high, int places);

    /** The inverse of {@code a} modulo {@code monic} and t, reduced. Throws {@link ArithmeticException} if none. */
    P inverse(P a, P monic);

    /** Prepares division by {@code monic}, which may be unreduced, modulo t^precision. */
    Divisor<P> divisor(P monic, int precision);
}

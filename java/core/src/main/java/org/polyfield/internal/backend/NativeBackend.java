package org.polyfield.internal.backend;

import java.math.BigInteger;
import java.util.List;

/**
 * Polynomial operations in a native library.
 *
 * <p>Implementations are thread-safe, and check every argument before native code sees it: they throw an
 * {@link IllegalArgumentException} for a broken precondition, and a {@link TooLargeException} for work that might
 * exhaust native memory. A call cannot be cancelled. Lists come in no particular order.
 */
public interface NativeBackend {
    /** The library's version, such as "2.9.0". */
    String version();

    /** The file that was loaded. */
    String file();

    /** Whether the bridge was written for this version. Others run only when they are asked for by name. */
    boolean isKnownVersion();

    Words multiply(Prime p, Words a, Words b);

    /** Divides by a non-zero {@code b}. */
    Division divide(Prime p, Words a, Words b);

    /** The monic gcd; zero if both are zero. */
    Words gcd(Prime p, Words a, Words b);

    /** The monic gcd with cofactors of least degree, for two polynomials of degree 1 or more. */
    Bezout bezout(Prime p, Words a, Words b);

    /** {@code a^exponent mod f}, for an exponent of 1 or more and {@code f} of degree 1 or more. */
    Words powerMod(Prime p, Words a, BigInteger exponent, Words f);

    /** {@code g(h) mod f}, for {@code f} of degree 1 or more. */
    Words composeMod(Prime p, Words g, Words h, Words f);

    /** The monic linear factors of {@code f}, which has degree 1 or more. */
    List<Factor<Words>> linearFactors(Prime p, Words f);

    /** Tests a polynomial of degree 1 or more. */
    boolean isIrreducible(Prime p, Words f);

    /** The monic irreducible factors of {@code f}, which has degree 1 or more. */
    List<Factor<Words>> factor(Prime p, Words f);

    /** The primitive irreducible factors, with positive leads, of an integer polynomial of degree 1 or more. */
    List<Factor<BigInteger[]>> factor(BigInteger[] f);

    /** {@code a = quotient * b + remainder}. */
    record Division(Words quotient, Words remainder) {}

    /** {@code s * a + t * b = gcd}. */
    record Bezout(Words gcd, Words s, Words t) {}

    /** A factor and how often it divides. */
    record Factor<P>(P base, int multiplicity) {}

    /** The work was refused, because the library would abort the process if it ran out of memory. */
    final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooLargeException(String message) {
            super(message);
        }
    }
}

package org.polyfield.internal.galois;

import java.math.BigInteger;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.PartialEuclid;

/**
 * An element of GF(p^k) over the prime field: its conjugates, their sum, their product, and the polynomial whose roots
 * they are. Only the first walks through conjugates. Polynomials over GF(p) are codes from the constant term up.
 */
public final class Galois {
    private Galois() {}

    /** The power by p^times, where {@code times} may be negative. */
    public static <A> Poly<A> frobenius(PolyRing<A> field, Poly<A> a, int times) {
        Candidates.requireField(field);
        Arithmetic<A> arithmetic = field.arithmetic();
        return Scalars.power(
                field, a, arithmetic.characteristic().pow(Math.floorMod(times, arithmetic.extensionDegree())));
    }

    /** The sum of the k conjugates. By Euler's formula it is the top coordinate of a m', where m is the modulus. */
    public static <A> Poly<A> trace(PolyRing<A> field, Poly<A> a) {
        Candidates.requireField(field);
        Arithmetic<A> arithmetic = field.arithmetic();
        Poly<A> product = field.multiply(a, field.fromCodes(derivativeCode(Coordinates.primeRing(field), field)));
        BigInteger topPlace = arithmetic.size().divide(arithmetic.characteristic());
        return field.fromCodes(arithmetic.code(product.data(), 0).divide(topPlace));
    }

    /** The product of the k conjugates, which is a resultant with the modulus. */
    public static <A> Poly<A> norm(PolyRing<A> field, Poly<A> a) {
        Candidates.requireField(field);
        return field.fromCodes(resultant(
                Coordinates.primeRing(field), field, field.arithmetic().code(a.data(), 0)));
    }

    /**
     * The monic irreducible polynomial over GF(p) that vanishes at the element. It is the least recurrence of the first
     * coordinates of the element's powers, and 2 k terms determine it (Shoup, "Efficient computation of minimal
     * polynomials in algebraic extensions of finite fields").
     */
    public static <A> BigInteger[] minimalPolynomial(PolyRing<A> field, Poly<A> a) {
        Candidates.requireField(field);
        Arithmetic<A> arithmetic = field.arithmetic();
        BigInteger[] reversed = new BigInteger[2 * arithmetic.extensionDegree()];
        Poly<A> power = field.one();
        for (int i = reversed.length - 1; i >= 0; i--) {
            field.control().check();
            reversed[i] = arithmetic.code(power.data(), 0).mod(arithmetic.characteristic());
            power = field.multiply(power, a);
        }
        return recurrence(Coordinates.primeRing(field), reversed);
    }

    /** The modulus of the field, which is x for a prime field. */
    public static BigInteger[] modulus(PolyRing<?> field) {
        return modulusCodes(Coordinates.primeRing(field), field);
    }

    private static <B> BigInteger[] modulusCodes(PolyRing<B> prime, PolyRing<?> field) {
        return prime.codes(modulus(prime, field));
    }

    private static <A, B> Poly<B> modulus(PolyRing<B> prime, PolyRing<A> field) {
        Arithmetic<A> arithmetic = field.arithmetic();
        int k = arithmetic.extensionDegree();
        if (k == 1) {
            return prime.monomial(1);
        }
        BigInteger p = arithmetic.characteristic();
        Poly<A> overflow = field.multiply(field.fromCodes(p.pow(k - 1)), field.fromCodes(p));
        return prime.subtract(prime.monomial(k), Coordinates.digits(prime, arithmetic.code(overflow.data(), 0)));
    }

    private static <B> BigInteger derivativeCode(PolyRing<B> prime, PolyRing<?> field) {
        return Coordinates.number(prime, prime.derivative(modulus(prime, field)));
    }

    private static <B> BigInteger resultant(PolyRing<B> prime, PolyRing<?> field, BigInteger code) {
        Poly<B> resultant = Euclid.resultant(prime, modulus(prime, field), Coordinates.digits(prime, code));
        return prime.arithmetic().code(resultant.data(), 0);
    }

    private static <B> BigInteger[] recurrence(PolyRing<B> prime, BigInteger[] reversed) {
        return prime.codes(PartialEuclid.shortestRecurrence(prime, prime.fromCodes(reversed), reversed.length));
    }
}

package org.polyfield;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.integer.Content;
import org.polyfield.internal.integer.Cyclotomic;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.integer.PadicLifting;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;

/** What polynomials over Z and Q have beyond those over other rings. */
public final class IntegerPolynomials {
    private IntegerPolynomials() {}

    /**
     * Returns the constant c with {@code f = c * primitivePart(f)}. It has the sign of the leading coefficient.
     *
     * @throws IllegalArgumentException unless f is over Z or Q
     */
    public static Element content(Polynomial f) {
        Polynomial primitive = primitivePart(f);
        return f.isZero() ? f.leadingCoefficient() : f.leadingCoefficient().divide(primitive.leadingCoefficient());
    }

    /**
     * Returns the multiple of f with coprime integer coefficients and a positive leading one. Zero stays zero.
     *
     * @throws IllegalArgumentException unless f is over Z or Q
     */
    public static Polynomial primitivePart(Polynomial f) {
        return wrap(f.ring(), Content.primitivePart(integers(Options.defaults()), cleared(f)));
    }

    /** Like {@link #cyclotomic(PolynomialRing, long, Options)} with the default options. */
    public static Polynomial cyclotomic(PolynomialRing ring, long n) {
        return cyclotomic(ring, n, Options.defaults());
    }

    /**
     * Returns the image in any ring of the n-th cyclotomic polynomial, whose roots are the roots of unity of order n.
     *
     * @throws IllegalArgumentException if n is not positive
     * @throws LimitExceededException if the degree is past its limit, or the result would not fit the heap
     */
    public static Polynomial cyclotomic(PolynomialRing ring, long n, Options options) {
        return wrap(ring, Cyclotomic.polynomial(integers(options), n));
    }

    /** Like {@link #henselLift(Polynomial, List, BigInteger, int, Options)} with the default options. */
    public static List<Polynomial> henselLift(Polynomial f, List<Polynomial> factors, BigInteger prime, int exponent) {
        return henselLift(f, factors, prime, exponent, Options.defaults());
    }

    /**
     * Lifts a factorisation of f modulo a prime to one modulo its power.
     *
     * @param f a polynomial over Z whose leading coefficient the prime does not divide
     * @param factors polynomials over Z or GF(prime) that are pairwise coprime and not constant modulo the prime, and
     *     whose product there is f up to a constant
     * @return monic polynomials in the ring of f, in the same order and with coefficients from 0 to prime^exponent - 1,
     *     whose product times the leading coefficient of f is f modulo prime^exponent
     * @throws IllegalArgumentException if one of these conditions fails, or the exponent is not positive
     * @throws LimitExceededException if the prime or its power is past a limit, or the result would not fit the heap
     * @see org.polyfield.geometry.HenselLifting
     */
    public static List<Polynomial> henselLift(
            Polynomial f, List<Polynomial> factors, BigInteger prime, int exponent, Options options) {
        Ring.integers().requireSame(f.ring().coefficientRing());
        List<Poly<IntegerArray>> images = new ArrayList<>();
        for (Polynomial factor : factors) {
            Ring base = factor.ring().coefficientRing();
            boolean modular = base.isFinite() && base.size().equals(prime);
            Polynomial lifted = modular ? factor.mapTo(f.ring()) : factor;
            Ring.integers().requireSame(lifted.ring().coefficientRing());
            images.add(cleared(lifted));
        }
        return f.ring().wrapAll(PadicLifting.lift(integers(options), cleared(f), images, prime, exponent));
    }

    /** Like {@link #explainFactoring(Polynomial, Options)} with the default options. */
    public static List<String> explainFactoring(Polynomial f) {
        return explainFactoring(f, Options.defaults());
    }

    /**
     * Factors f and returns, in lines for people, the steps that this took: the prime, the modular and the lifted
     * factors, and their recombination. The wording may change between releases.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     */
    public static List<String> explainFactoring(Polynomial f, Options options) {
        Poly<IntegerArray> cleared = cleared(f);
        if (f.isZero()) {
            throw new IllegalArgumentException("cannot factor the zero polynomial");
        }
        List<String> lines = new ArrayList<>();
        IntegerFactorizer.factor(integers(options), cleared, (text, polynomials) -> {
            lines.add(text + (polynomials.isEmpty() ? "." : ":"));
            polynomials.forEach(polynomial -> lines.add("  " + wrap(f.ring(), polynomial)));
        });
        return List.copyOf(lines);
    }

    static PolyRing<IntegerArray> integers(Options options) {
        return IntegerArithmetic.ring(options.context());
    }

    /** A polynomial over Z or Q times its least common denominator. */
    static Poly<IntegerArray> cleared(Polynomial f) {
        Ring base = f.ring().coefficientRing();
        if (!base.kind().liesInRationals()) {
            throw new IllegalArgumentException("this needs a polynomial over Z or Q, not over " + base);
        }
        return RationalArithmetic.cleared(base.kind(), f.value(), Context.PLAIN);
    }

    /** The image of a polynomial over Z. */
    static Polynomial wrap(PolynomialRing ring, Poly<IntegerArray> value) {
        return Ring.integers().polynomials("x").wrap(value).mapTo(ring);
    }
}

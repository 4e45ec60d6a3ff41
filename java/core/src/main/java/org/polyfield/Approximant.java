package org.polyfield;

import java.util.Optional;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.engine.SequenceEngine;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

/**
 * A fraction of low degree that stands for a power series or a residue. Its methods need a field, take quasi-linear
 * time, and return the fraction in lowest terms.
 *
 * @param numerator the polynomial above the line
 * @param denominator the polynomial below it
 * @see LinearRecurrence
 */
public record Approximant(Polynomial numerator, Polynomial denominator) {
    /** Like {@link #pade(Polynomial, int, int, Options)} with the default options. */
    public static Optional<Approximant> pade(Polynomial series, int numeratorDegree, int denominatorDegree) {
        return pade(series, numeratorDegree, denominatorDegree, Options.defaults());
    }

    /**
     * Returns the Pade approximant: the fraction of at most these degrees m and n whose series agrees with this one up to
     * and including x^(m + n), if there is one. Its denominator has the constant term 1.
     *
     * @throws IllegalArgumentException if a degree is negative, or the coefficients are not in a field
     */
    public static Optional<Approximant> pade(
            Polynomial series, int numeratorDegree, int denominatorDegree, Options options) {
        PolynomialRing ring = series.ring();
        ring.coefficientRing().requireField("a Pade approximant");
        if (numeratorDegree < 0 || denominatorDegree < 0) {
            throw new IllegalArgumentException(
                    "the degree is negative: " + Math.min(numeratorDegree, denominatorDegree));
        }
        long precision = 1L + numeratorDegree + denominatorDegree;
        Engine<?> engine = ring.engine(options, Effort.EUCLID, (double) precision);
        Growth.requireProductOfDegree(engine.ring(), precision);
        SequenceEngine.Fraction<?> fraction = new SequenceEngine<>(engine)
                .shortFraction(series.value(), engine.ring().monomial((int) precision), numeratorDegree);
        Poly<?> constant = engine.coefficient(fraction.denominator(), 0);
        return constant.isZero()
                ? Optional.empty()
                : Optional.of(new Approximant(
                        ring.wrap(engine.divideByConstant(fraction.numerator(), constant)),
                        ring.wrap(engine.divideByConstant(fraction.denominator(), constant))));
    }

    /** Like {@link #reconstruct(Polynomial, Polynomial, int, Options)} with the default options. */
    public static Optional<Approximant> reconstruct(Polynomial residue, Polynomial modulus, int numeratorDegree) {
        return reconstruct(residue, modulus, numeratorDegree, Options.defaults());
    }

    /**
     * Returns the fraction that equals the residue modulo the modulus, if there is one whose numerator has at most this
     * degree m, and whose denominator has a degree below that of the modulus less m. The denominator is monic, and
     * coprime to the modulus.
     *
     * @throws IllegalArgumentException unless m is from 0 to the degree of the modulus less 1, and both polynomials
     *     belong to one ring over a field
     */
    public static Optional<Approximant> reconstruct(
            Polynomial residue, Polynomial modulus, int numeratorDegree, Options options) {
        PolynomialRing ring = modulus.ring();
        ring.coefficientRing().requireField("rational reconstruction");
        if (numeratorDegree < 0 || numeratorDegree >= modulus.degree()) {
            throw new IllegalArgumentException("the degree of the numerator must be at least 0 and below that of the"
                    + " modulus, " + modulus.degree() + ", but is " + numeratorDegree);
        }
        Engine<?> engine = ring.engine(options, Effort.EUCLID, modulus.degree());
        SequenceEngine.Fraction<?> fraction =
                new SequenceEngine<>(engine).shortFraction(ring.unwrap(residue), modulus.value(), numeratorDegree);
        // A factor that the denominator shares with the modulus is one that it shares with the numerator.
        return engine.gcd(fraction.numerator(), fraction.denominator()).degree() > 0
                ? Optional.empty()
                : Optional.of(new Approximant(ring.wrap(fraction.numerator()), ring.wrap(fraction.denominator())));
    }

    /** Returns text such as {@code (x + 1)/(-x^2 - x + 1)}. */
    @Override
    public String toString() {
        return "(" + numerator + ")/(" + denominator + ")";
    }
}

package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.engine.FractionEngine;
import org.polyfield.internal.engine.PartialFractionExpansion;
import org.polyfield.internal.engine.SparseEngine;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.fraction.Fraction;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.Style;

/**
 * A quotient of two polynomials of a {@link MultivariateRing} over a field or Z, always in lowest terms.
 *
 * <p>The denominator is monic over a finite field. Over Q it has integer coefficients, content 1 and a positive leading
 * coefficient. Over Z that coefficient is positive, and the denominator keeps the integer factor that the numerator
 * cannot lose, as in 1/(2x). Zero is 0/1.
 *
 * <p>An operation on values of two different rings throws an {@link IllegalArgumentException} that names both.
 */
public final class RationalFunction implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient MultivariateRing ring;

    /** Over {@link #storedRing}. */
    private final transient Fraction<?> value;

    RationalFunction(MultivariateRing ring, Fraction<?> value) {
        this.ring = ring;
        this.value = value;
    }

    /**
     * Returns a polynomial as a rational function.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public static RationalFunction of(MultivariatePolynomial polynomial) {
        MultivariateRing ring = polynomial.ring();
        return new RationalFunction(
                ring, FractionEngine.of(ring.engine(Options.defaults()).ring()).fraction(polynomial.value()));
    }

    /** Like {@link #of(MultivariatePolynomial, MultivariatePolynomial, Options)} with the default options. */
    public static RationalFunction of(MultivariatePolynomial numerator, MultivariatePolynomial denominator) {
        return of(numerator, denominator, Options.defaults());
    }

    /**
     * Returns the quotient in lowest terms.
     *
     * @throws ArithmeticException if the denominator is zero
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public static RationalFunction of(
            MultivariatePolynomial numerator, MultivariatePolynomial denominator, Options options) {
        MultivariateRing ring = numerator.ring();
        FractionEngine<?, ?> engine = engine(ring, options, (double) numerator.termCount() + denominator.termCount());
        return new RationalFunction(ring, engine.fraction(numerator.value(), ring.unwrap(denominator)));
    }

    /** Like {@link #parse(MultivariateRing, String, Options)} with the default options. */
    public static RationalFunction parse(MultivariateRing ring, String text) {
        return parse(ring, text, Options.defaults());
    }

    /**
     * Reads an expression such as {@code 1/(x - y) + x^-2}, in the syntax of {@link MultivariateRing#parse(String,
     * Options)} with any division and any whole exponent. Factors cancel, so the value may have fewer poles than the
     * text. For the solutions of an equation see {@link PolynomialRing#parseEquation}.
     *
     * @throws SyntaxException if the text is malformed, holds another variable, or divides by zero
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public static RationalFunction parse(MultivariateRing ring, String text, Options options) {
        FractionEngine<?, ?> engine = FractionEngine.of(ring.reading(text, options));
        return new RationalFunction(
                ring,
                SyntaxException.reading(
                        () -> engine.read(ring.variables(), text, options.style(ring.coefficientRing()))));
    }

    /** Returns the ring of the numerator and the denominator. */
    public MultivariateRing ring() {
        return ring;
    }

    /** Returns the numerator. */
    public MultivariatePolynomial numerator() {
        return ring.wrap(plain().numerator(value));
    }

    /** Returns the denominator. */
    public MultivariatePolynomial denominator() {
        return ring.wrap(plain().denominator(value));
    }

    /** Returns whether this is 0. */
    public boolean isZero() {
        return value.isZero();
    }

    /** Returns the negative. */
    public RationalFunction negate() {
        return wrap(plain().negate(value));
    }

    /** Like {@link #add(RationalFunction, Options)} with the default options. */
    public RationalFunction add(RationalFunction other) {
        return add(other, Options.defaults());
    }

    /** Returns the sum. */
    public RationalFunction add(RationalFunction other, Options options) {
        return wrap(engine(options).add(value, unwrap(other)));
    }

    /** Like {@link #subtract(RationalFunction, Options)} with the default options. */
    public RationalFunction subtract(RationalFunction other) {
        return subtract(other, Options.defaults());
    }

    /** Returns the difference. */
    public RationalFunction subtract(RationalFunction other, Options options) {
        return wrap(engine(options).subtract(value, unwrap(other)));
    }

    /** Like {@link #multiply(RationalFunction, Options)} with the default options. */
    public RationalFunction multiply(RationalFunction other) {
        return multiply(other, Options.defaults());
    }

    /** Returns the product. */
    public RationalFunction multiply(RationalFunction other, Options options) {
        return wrap(engine(options).multiply(value, unwrap(other)));
    }

    /** Like {@link #divide(RationalFunction, Options)} with the default options. */
    public RationalFunction divide(RationalFunction divisor) {
        return divide(divisor, Options.defaults());
    }

    /**
     * Returns the quotient.
     *
     * @throws ArithmeticException if the divisor is zero
     */
    public RationalFunction divide(RationalFunction divisor, Options options) {
        return wrap(engine(options).divide(value, unwrap(divisor)));
    }

    /**
     * Returns the reciprocal.
     *
     * @throws ArithmeticException if this is zero
     */
    public RationalFunction inverse() {
        return pow(-1);
    }

    /** Like {@link #pow(int, Options)} with the default options. */
    public RationalFunction pow(int exponent) {
        return pow(exponent, Options.defaults());
    }

    /**
     * Returns the power.
     *
     * @throws ArithmeticException if this is zero and the exponent is negative
     */
    public RationalFunction pow(int exponent, Options options) {
        return wrap(engine(options).power(value, exponent));
    }

    /** Like {@link #derivative(String, Options)} with the default options. */
    public RationalFunction derivative(String variable) {
        return derivative(variable, Options.defaults());
    }

    /**
     * Returns the partial derivative.
     *
     * @throws IllegalArgumentException if the ring has no such variable
     */
    public RationalFunction derivative(String variable, Options options) {
        return wrap(engine(options).derivative(value, ring.indexOf(variable)));
    }

    /** Like {@link #evaluate(List, Options)} with the default options. */
    public Element evaluate(List<Element> point) {
        return evaluate(point, Options.defaults());
    }

    /**
     * Returns the value at a point, which has a coordinate for each variable of the ring.
     *
     * @throws ArithmeticException at a pole, or if over Z the value is no integer
     * @throws IllegalArgumentException if the number of coordinates is wrong, or one belongs to another ring
     */
    public Element evaluate(List<Element> point, Options options) {
        ring.requireOneEach("coordinates", point.size());
        Ring base = ring.coefficientRing();
        return base.wrap(engine(options).evaluate(value, base.pack(point)));
    }

    /** Like {@link #substitute(Map, Options)} with the default options. */
    public RationalFunction substitute(Map<String, RationalFunction> replacements) {
        return substitute(replacements, Options.defaults());
    }

    /**
     * Returns this with rational functions of the same ring in the place of some variables, all at once.
     *
     * @throws ArithmeticException at a pole: if the denominator becomes zero
     * @throws IllegalArgumentException if the ring lacks one of the variables
     */
    public RationalFunction substitute(Map<String, RationalFunction> replacements, Options options) {
        Map<Integer, Fraction<?>> values = new HashMap<>();
        replacements.forEach((variable, replacement) -> values.put(ring.indexOf(variable), unwrap(replacement)));
        return wrap(engine(options).substitute(value, values));
    }

    /** Like {@link #partialFractions(String, Options)} with the default options. */
    public PartialFractions partialFractions(String variable) {
        return partialFractions(variable, Options.defaults());
    }

    /**
     * Returns this as a polynomial plus fractions over the powers of the denominator's irreducible factors.
     *
     * @throws IllegalArgumentException over Z, or if the ring has no such variable or another one occurs
     */
    public PartialFractions partialFractions(String variable, Options options) {
        Ring base = ring.coefficientRing();
        base.requireField("a partial fraction");
        int index = ring.indexOf(variable);
        for (int other = 0; other < ring.variables().size(); other++) {
            if (other != index && value.degree(other) > 0) {
                throw new IllegalArgumentException("partial fractions need one variable, but "
                        + ring.variables().get(other) + " occurs beside " + variable);
            }
        }
        Engine<?> engine = base.engine(options, Effort.FACTORING, value.degree(index));
        SparseEngine<?> sparse = new SparseEngine<>(
                new SparseRing<>(engine.ring().arithmetic(), ring.variables().size()));
        FractionEngine<?, ?> parts = FractionEngine.of(sparse.ring());
        PartialFractionExpansion<?> expansion = PartialFractionExpansion.of(
                engine,
                sparse.toUnivariate(parts.numerator(value), index),
                sparse.toUnivariate(parts.denominator(value), index));
        PolynomialRing line = base.polynomials(variable);
        List<PartialFractions.Fraction> fractions = new ArrayList<>();
        for (PartialFractionExpansion.Summand<?> summand : expansion.summands()) {
            fractions.add(new PartialFractions.Fraction(
                    line.wrap(summand.numerator()), line.wrap(summand.factor()), summand.power()));
        }
        return new PartialFractions(line.wrap(expansion.polynomial()), fractions);
    }

    /** The ring in which the fractions of {@code ring} are held, printed and serialised: Z stands for Q. */
    static MultivariateRing storedRing(MultivariateRing ring) {
        return ring.coefficientRing().equals(Ring.rationals())
                ? MultivariateRing.of(Ring.integers(), ring.variables())
                : ring;
    }

    Fraction<?> value() {
        return value;
    }

    private static FractionEngine<?, ?> engine(MultivariateRing ring, Options options, double terms) {
        return FractionEngine.of(ring.engine(Effort.EUCLID.choose(options, ring.coefficientRing(), terms))
                .ring());
    }

    private FractionEngine<?, ?> engine(Options options) {
        return engine(
                ring,
                options,
                (double) value.numerator().size() + value.denominator().size());
    }

    private FractionEngine<?, ?> plain() {
        return FractionEngine.of(ring.plain().ring());
    }

    private RationalFunction wrap(Fraction<?> result) {
        return new RationalFunction(ring, result);
    }

    private Fraction<?> unwrap(RationalFunction other) {
        ring.requireSame(other.ring);
        return other.value;
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that && ring.equals(that.ring) && plain().equal(value, that.value);
    }

    @Override
    public int hashCode() {
        return 31 * ring.hashCode() + plain().hash(value);
    }

    /**
     * Returns text such as {@code (x + 1)/(2*x*y)}, which {@link #parse} and PARI/GP read. Over Q both parts are written
     * with integer coefficients.
     */
    @Override
    public String toString() {
        return plain().print(value, ring.variables(), Notation.PLAIN, Style.PLAIN);
    }
}

package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.text.Names;

/**
 * The polynomials in one variable over a {@link Ring}, from {@link Ring#polynomials}. It makes polynomials. Every list
 * of coefficients starts with the constant term, and is copied.
 */
public final class PolynomialRing implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Ring coefficients;
    private final transient String variable;

    PolynomialRing(Ring coefficients, String variable) {
        Names.requireVariable(variable, coefficients.coefficients());
        this.coefficients = coefficients;
        this.variable = variable;
    }

    /** Returns the ring of the coefficients. */
    public Ring coefficientRing() {
        return coefficients;
    }

    /** Returns the name of the variable. */
    public String variable() {
        return variable;
    }

    /** Returns 0. */
    public Polynomial zero() {
        return constant(coefficients.zero());
    }

    /** Returns 1. */
    public Polynomial one() {
        return constant(coefficients.one());
    }

    /**
     * Returns an element as a polynomial.
     *
     * @throws IllegalArgumentException if it belongs to another ring
     */
    public Polynomial constant(Element value) {
        return wrap(coefficients.unwrap(value));
    }

    /**
     * Returns the variable to this power.
     *
     * @throws IllegalArgumentException if the degree is negative
     */
    public Polynomial monomial(int degree) {
        Engine<?> engine = engineFor(degree);
        return wrap(engine.ring().monomial(degree));
    }

    /** Returns the polynomial whose coefficients are the images of these signed integers. */
    public Polynomial of(long... integers) {
        BigInteger[] values = new BigInteger[integers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = BigInteger.valueOf(integers[i]);
        }
        return of(values);
    }

    /** Returns the polynomial whose coefficients are the images of these integers. */
    public Polynomial of(BigInteger[] integers) {
        return wrap(Conversions.fromIntegers(coefficients.plain().ring(), integers));
    }

    /**
     * Returns the polynomial with these coefficients.
     *
     * @throws IllegalArgumentException if one belongs to another ring
     */
    public Polynomial of(List<Element> elements) {
        return wrap(coefficients.pack(elements));
    }

    /**
     * Returns the polynomial whose coefficients have these {@linkplain Ring codes}, without text or boxing. They are
     * unsigned over a finite ring and signed over Z and Q. This undoes {@link Polynomial#toCodes}.
     *
     * @throws IllegalArgumentException if the ring is finite and a code is not below its size
     */
    public Polynomial fromCodes(long[] codes) {
        return wrap(Conversions.fromCodes(coefficients.plain().ring(), codes));
    }

    /**
     * Returns a monic polynomial of this degree whose other coefficients are uniform. The seed determines it.
     *
     * @throws IllegalArgumentException if the degree is negative or the ring is not finite
     */
    public Polynomial random(int degree, long seed) {
        if (!coefficients.isFinite()) {
            throw new IllegalArgumentException("there is no uniform choice from " + coefficients);
        }
        Engine<?> engine = engineFor(degree);
        Poly<?> tail = coefficients.plain().ring().random(degree, new SplittableRandom(seed));
        return wrap(engine.add(engine.ring().monomial(degree), tail));
    }

    /** Like {@link #parse(String, Options)} with the default options. */
    public Polynomial parse(String text) {
        return parse(text, Options.defaults());
    }

    /**
     * Reads and multiplies out an expression such as {@code 3x^2 - (x + 1)(x - 1/2)}. Powers may be written with {@code
     * ^}, {@code **}, superscripts or braces, and a product needs no sign. An equation is its left side
     * less its right, and a definition such as {@code f(x) = ...} or {@code f := ...} is its right side. Decimals such as
     * {@code 2.5e-3} are exact, and are read over Q only. See {@link Options#withWarnings} for text that is doubtful.
     *
     * @throws SyntaxException if the text is malformed, holds another variable, or has a division that is not exact
     */
    public Polynomial parse(String text, Options options) {
        return wrap(SyntaxException.reading(
                () -> engine(options, Effort.PASS, text.length()).read(variable, text, options.style(coefficients))));
    }

    /** Like {@link #parseEquation(String, Options)} with the default options. */
    public Polynomial parseEquation(String text) {
        return parseEquation(text, Options.defaults());
    }

    /**
     * Returns the polynomial whose roots are the solutions of an equation that may have the variable in denominators,
     * such as {@code (x^2 - 1)/(x - 1) = 1/x}. That is the numerator of its left side less its right, without the factors
     * that vanish where the text as written divides by zero. An expression is taken to equal 0. A text without such a
     * denominator is read as by {@link #parse(String, Options)}.
     *
     * @throws SyntaxException if the text is malformed, holds another variable, or divides by zero
     * @throws IllegalArgumentException if there is such a denominator, and the equation holds wherever it is defined or
     *     is over a {@link ResidueRing}
     */
    public Polynomial parseEquation(String text, Options options) {
        return wrap(SyntaxException.reading(() ->
                engine(options, Effort.PASS, text.length()).readEquation(variable, text, options.style(coefficients))));
    }

    private Engine<?> engineFor(int degree) {
        if (degree < 0) {
            throw new IllegalArgumentException("the degree is negative: " + degree);
        }
        Engine<?> engine = engine(Options.defaults(), Effort.PASS, degree);
        Growth.requireDegree(engine.ring(), degree);
        return engine;
    }

    Engine<?> engine(Options options) {
        return coefficients.engine(options);
    }

    Engine<?> engine(Options options, Effort effort, double size) {
        return coefficients.engine(options, effort, size);
    }

    Polynomial wrap(Poly<?> value) {
        return new Polynomial(this, value);
    }

    List<Polynomial> wrapAll(List<? extends Poly<?>> values) {
        List<Polynomial> polynomials = new ArrayList<>(values.size());
        for (Poly<?> value : values) {
            polynomials.add(wrap(value));
        }
        return List.copyOf(polynomials);
    }

    /** The value of a polynomial that must belong to this ring. */
    Poly<?> unwrap(Polynomial polynomial) {
        if (!equals(polynomial.ring())) {
            throw new IllegalArgumentException("cannot mix the rings " + this + " and " + polynomial.ring());
        }
        return polynomial.value();
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PolynomialRing ring
                        && coefficients.equals(ring.coefficients)
                        && variable.equals(ring.variable));
    }

    @Override
    public int hashCode() {
        return 31 * coefficients.hashCode() + variable.hashCode();
    }

    /** Returns a name such as {@code GF(7)[x]}. */
    @Override
    public String toString() {
        return coefficients + "[" + variable + "]";
    }
}

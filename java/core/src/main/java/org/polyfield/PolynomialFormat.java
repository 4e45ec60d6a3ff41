package org.polyfield;

import java.util.List;
import org.polyfield.internal.engine.FractionEngine;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.Expressions;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.exchange.Hexadecimal;
import org.polyfield.internal.text.exchange.ListReader;
import org.polyfield.internal.text.exchange.ListWriter;

/**
 * The ways to write a polynomial. Each reads what it prints. Lists start with the constant term. Only {@link #TEXT} and
 * {@link #LATEX} hold several variables, and {@link MultivariateRing#parse} reads both.
 */
public enum PolynomialFormat {
    /** {@code 3*x^2 + 1}, as {@link Polynomial#toString} and {@link PolynomialRing#parse} have it. */
    TEXT,
    /** {@code [1, 0, 3]}. On reading, the brackets are optional and blanks may replace the commas. */
    COEFFICIENTS,
    /**
     * What FLINT prints: the length, the modulus of GF(p) or Z/n, and the coefficients, as in <code>3 7 &nbsp;1 0 3
     * </code>. An element of an extension field is such a list itself.
     */
    FLINT,
    /** What NTL prints: {@code [1 0 3]}, or {@code [[1] [] [0 1]]} over an extension field. It prints no fractions. */
    NTL,
    /** Over GF(2) only: the number whose bit i is the coefficient of x^i, as in {@code 0x11b}. */
    HEX,
    /** <code>3 x^{2} + \frac{1}{2}</code>, for math mode. */
    LATEX;

    /** Like {@link #parse(PolynomialRing, String, Options)} with the default options. */
    public Polynomial parse(PolynomialRing ring, String text) {
        return parse(ring, text, Options.defaults());
    }

    /**
     * Reads a polynomial.
     *
     * @throws SyntaxException if the text is malformed
     * @throws IllegalArgumentException if this format does not exist over the ring
     */
    public Polynomial parse(PolynomialRing ring, String text, Options options) {
        if (this == TEXT || this == LATEX) {
            return ring.parse(text, options);
        }
        Coefficients<?> coefficients = coefficients(ring, text.length(), options);
        return ring.wrap(SyntaxException.reading(() -> read(coefficients, text)));
    }

    /** Like {@link #print(Polynomial, Options)} with the default options. */
    public String print(Polynomial polynomial) {
        return print(polynomial, Options.defaults());
    }

    /**
     * Writes a polynomial on one line.
     *
     * @throws IllegalArgumentException if this format does not exist over its ring
     */
    public String print(Polynomial polynomial, Options options) {
        PolynomialRing ring = polynomial.ring();
        return write(coefficients(ring, polynomial.degree(), options), polynomial.value(), ring.variable());
    }

    /** Like {@link #print(MultivariatePolynomial, Options)} with the default options. */
    public String print(MultivariatePolynomial polynomial) {
        return print(polynomial, Options.defaults());
    }

    /**
     * Writes a polynomial in several variables on one line.
     *
     * @throws IllegalArgumentException if this format holds one variable only and the ring has another number, or if it
     *     does not exist over the coefficients
     */
    public String print(MultivariatePolynomial polynomial, Options options) {
        List<String> variables = polynomial.ring().variables();
        if (this == TEXT || this == LATEX) {
            return polynomial
                    .ring()
                    .engine(options)
                    .print(
                            polynomial.value(),
                            variables,
                            this == TEXT ? Notation.PLAIN : Notation.LATEX,
                            options.style(polynomial.ring().coefficientRing()));
        }
        if (variables.size() != 1) {
            throw new IllegalArgumentException(
                    "a polynomial in several variables can be written as text or LaTeX only");
        }
        return print(polynomial.toUnivariate(variables.get(0)), options);
    }

    /** Like {@link #print(RationalFunction, Options)} with the default options. */
    public String print(RationalFunction function) {
        return print(function, Options.defaults());
    }

    /**
     * Writes a rational function on one line, as {@link RationalFunction#parse} reads it.
     *
     * @throws IllegalArgumentException unless this is {@link #TEXT} or {@link #LATEX}
     */
    public String print(RationalFunction function, Options options) {
        if (this != TEXT && this != LATEX) {
            throw new IllegalArgumentException("a rational function can be written as text or LaTeX only");
        }
        MultivariateRing ring = function.ring();
        return FractionEngine.of(ring.engine(options).ring())
                .print(
                        function.value(),
                        ring.variables(),
                        this == TEXT ? Notation.PLAIN : Notation.LATEX,
                        options.style(ring.coefficientRing()));
    }

    private static Coefficients<?> coefficients(PolynomialRing ring, int size, Options options) {
        return new Coefficients<>(
                ring.engine(options, Effort.PASS, size).ring(), options.style(ring.coefficientRing()));
    }

    private <A> Poly<?> read(Coefficients<A> coefficients, String text) {
        return switch (this) {
            case FLINT -> new ListReader<>(coefficients, text).flint();
            case NTL -> new ListReader<>(coefficients, text).ntl();
            case HEX -> Hexadecimal.read(coefficients, text);
            default -> new ListReader<>(coefficients, text).coefficients();
        };
    }

    private <A> String write(Coefficients<A> coefficients, Poly<?> a, String variable) {
        PolyRing<A> ring = coefficients.ring();
        return switch (this) {
            case TEXT -> Expressions.print(coefficients, ring.adopt(a), variable, Notation.PLAIN);
            case LATEX -> Expressions.print(coefficients, ring.adopt(a), variable, Notation.LATEX);
            case COEFFICIENTS -> new ListWriter<>(coefficients, a).coefficients();
            case FLINT -> new ListWriter<>(coefficients, a).flint();
            case NTL -> new ListWriter<>(coefficients, a).ntl();
            case HEX -> Hexadecimal.print(ring, a);
        };
    }
}

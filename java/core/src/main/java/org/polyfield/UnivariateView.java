package org.polyfield;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.polyfield.internal.engine.RecursiveEngine;
import org.polyfield.internal.multivariate.SparseDivision;

/**
 * A polynomial in several variables, seen as one in a main variable whose coefficients hold the others. It comes from
 * {@link MultivariatePolynomial#in}, as in {@code f.in("x").resultant(g)}, and is immutable.
 *
 * <p>All operands and results belong to the polynomial's own ring. One of another ring gives an {@link
 * IllegalArgumentException} that names both.
 */
public final class UnivariateView {
    private final MultivariatePolynomial polynomial;
    private final MultivariateRing ring;
    private final int variable;

    UnivariateView(MultivariatePolynomial polynomial, String variable) {
        this.polynomial = polynomial;
        this.ring = polynomial.ring();
        this.variable = ring.indexOf(variable);
    }

    /**
     * Returns the coefficient of the main variable to this power, which is zero beyond the degree.
     *
     * @throws IllegalArgumentException if the exponent is negative
     */
    public MultivariatePolynomial coefficient(int exponent) {
        return ring.wrap(
                engine(Options.defaults()).coefficient(polynomial.value(), MultivariateRing.requireExponent(exponent)));
    }

    /** Returns the coefficient of the highest power, or zero for zero. */
    public MultivariatePolynomial leadingCoefficient() {
        return coefficient(polynomial.value().degree(variable));
    }

    /** Returns the coefficients that are not zero, by exponent. {@link MultivariateRing#fromCoefficients} undoes this. */
    public NavigableMap<Integer, MultivariatePolynomial> coefficients() {
        NavigableMap<Integer, MultivariatePolynomial> coefficients = new TreeMap<>();
        engine(Options.defaults())
                .coefficients(polynomial.value())
                .forEach((exponent, coefficient) -> coefficients.put(exponent, ring.wrap(coefficient)));
        return Collections.unmodifiableNavigableMap(coefficients);
    }

    /** Like {@link #content(Options)} with the default options. */
    public MultivariatePolynomial content() {
        return content(Options.defaults());
    }

    /**
     * Returns the {@linkplain MultivariateRing#gcd gcd} of the coefficients.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public MultivariatePolynomial content(Options options) {
        ring.requireDomain("a content");
        return ring.wrap(costly(options).content(polynomial.value()));
    }

    /** Like {@link #primitivePart(Options)} with the default options. */
    public MultivariatePolynomial primitivePart() {
        return primitivePart(Options.defaults());
    }

    /**
     * Returns the quotient by the {@linkplain #content content}, or zero for zero.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public MultivariatePolynomial primitivePart(Options options) {
        ring.requireDomain("a primitive part");
        return ring.wrap(costly(options).primitivePart(polynomial.value()));
    }

    /** Like {@link #pseudoDivide(MultivariatePolynomial, Options)} with the default options. */
    public QuotientAndRemainder<MultivariatePolynomial> pseudoDivide(MultivariatePolynomial divisor) {
        return pseudoDivide(divisor, Options.defaults());
    }

    /**
     * Divides c^k times the polynomial, so that the remainder has a lower degree than the divisor. Here c is the
     * divisor's leading coefficient, and k is one more than the difference of the degrees, or 0 if that is negative.
     *
     * @throws ArithmeticException if the divisor is zero
     */
    public QuotientAndRemainder<MultivariatePolynomial> pseudoDivide(MultivariatePolynomial divisor, Options options) {
        SparseDivision.Result<?> result = engine(options).pseudoDivide(polynomial.value(), ring.unwrap(divisor));
        return new QuotientAndRemainder<>(ring.wrap(result.quotient()), ring.wrap(result.remainder()));
    }

    /** Like {@link #resultant(MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial resultant(MultivariatePolynomial other) {
        return resultant(other, Options.defaults());
    }

    /**
     * Returns the determinant of the Sylvester matrix, in which the main variable does not occur. It is zero if either
     * polynomial is, and otherwise 1 if neither holds the variable.
     */
    public MultivariatePolynomial resultant(MultivariatePolynomial other, Options options) {
        return ring.wrap(costly(options).resultant(polynomial.value(), ring.unwrap(other)));
    }

    /** Like {@link #discriminant(Options)} with the default options. */
    public MultivariatePolynomial discriminant() {
        return discriminant(Options.defaults());
    }

    /**
     * Returns the discriminant, such as b^2 - 4ac for ax^2 + bx + c.
     *
     * @throws IllegalArgumentException if the main variable does not occur
     */
    public MultivariatePolynomial discriminant(Options options) {
        if (polynomial.value().degree(variable) == 0) {
            throw new IllegalArgumentException(
                    "a polynomial that is constant in " + ring.variables().get(variable) + " has no discriminant");
        }
        return ring.wrap(costly(options).discriminant(polynomial.value()));
    }

    private RecursiveEngine<?> costly(Options options) {
        return new RecursiveEngine<>(polynomial.splitting(options).ring(), variable);
    }

    private RecursiveEngine<?> engine(Options options) {
        return new RecursiveEngine<>(ring.engine(options).ring(), variable);
    }

    /** Returns text such as {@code x*y + 1 in x}. */
    @Override
    public String toString() {
        return polynomial + " in " + ring.variables().get(variable);
    }
}

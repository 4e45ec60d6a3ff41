package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.RecursiveEngine;
import org.polyfield.internal.engine.SparseEngine;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.text.Names;
import org.polyfield.internal.text.SparseExpressions;

/**
 * The polynomials in several variables over a {@link Ring}. It makes {@link MultivariatePolynomial} values.
 *
 * <p>Terms are ordered lexicographically, with the first variable the greatest. Rings with the same variables in
 * another order are different rings; {@link MultivariatePolynomial#mapTo} moves between them.
 */
public final class MultivariateRing implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Ring coefficients;
    private final transient List<String> variables;

    private MultivariateRing(Ring coefficients, List<String> variables) {
        this.coefficients = coefficients;
        this.variables = variables;
    }

    /** Like {@link #of(Ring, List)}. */
    public static MultivariateRing of(Ring coefficients, String... variables) {
        return of(coefficients, Arrays.asList(variables));
    }

    /**
     * Returns the ring with these variables, of which there may be any number.
     *
     * @throws IllegalArgumentException if a name is repeated, is not a letter followed by letters, digits and
     *     underscores, or is the generator of the coefficients
     */
    public static MultivariateRing of(Ring coefficients, List<String> variables) {
        MultivariateRing ring = new MultivariateRing(coefficients, List.copyOf(variables));
        Set<String> seen = new HashSet<>();
        for (String name : ring.variables) {
            Names.requireVariable(name, coefficients.coefficients());
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the variable '" + name + "' is named twice");
            }
        }
        return ring;
    }

    /** Returns the ring of the coefficients. */
    public Ring coefficientRing() {
        return coefficients;
    }

    /** Returns the names of the variables, from the greatest down. */
    public List<String> variables() {
        return variables;
    }

    /** Returns 0. */
    public MultivariatePolynomial zero() {
        return constant(coefficients.zero());
    }

    /** Returns 1. */
    public MultivariatePolynomial one() {
        return constant(coefficients.one());
    }

    /**
     * Returns an element as a polynomial.
     *
     * @throws IllegalArgumentException if it belongs to another ring
     */
    public MultivariatePolynomial constant(Element value) {
        return wrap(plain().fromTerms(List.of(coefficients.unwrap(value)), List.of(new int[variables.size()])));
    }

    /**
     * Returns a variable as a polynomial.
     *
     * @throws IllegalArgumentException if the ring has no variable of this name
     */
    public MultivariatePolynomial variable(String name) {
        return wrap(plain().ring().variable(indexOf(name)));
    }

    /**
     * Returns the sum of terms, which may be in any order and may repeat a monomial.
     *
     * @throws IllegalArgumentException if a coefficient belongs to another ring, or a term has not one exponent for
     *     each variable
     */
    public MultivariatePolynomial fromTerms(List<Term> terms) {
        List<Poly<?>> values = new ArrayList<>();
        List<int[]> monomials = new ArrayList<>();
        for (Term term : terms) {
            requireOneEach("exponents", term.exponents().size());
            values.add(coefficients.unwrap(term.coefficient()));
            monomials.add(term.exponents().stream().mapToInt(Integer::intValue).toArray());
        }
        return wrap(engine(Options.defaults()).fromTerms(values, monomials));
    }

    /**
     * Returns the sum of terms that are given without an object for each. This undoes {@link
     * MultivariatePolynomial#toCodes} and {@link MultivariatePolynomial#toExponents}, and takes the terms in any order.
     *
     * @param codes the {@linkplain Ring codes} of the coefficients: unsigned over a finite ring, signed over Z and Q
     * @param exponents those of the first term, then those of the second, and so on
     * @throws IllegalArgumentException if a code is outside the ring, an exponent is negative, or the lengths disagree
     */
    public MultivariatePolynomial fromCodes(long[] codes, int[] exponents) {
        long needed = (long) codes.length * variables.size();
        if (exponents.length != needed) {
            throw new IllegalArgumentException(
                    codes.length + " terms of " + this + " need " + needed + " exponents, not " + exponents.length);
        }
        for (int exponent : exponents) {
            requireExponent(exponent);
        }
        Poly<?> values = Conversions.fromCodes(coefficients.plain().ring(), codes);
        return wrap(engine(Options.defaults()).fromTerms(values, exponents));
    }

    /**
     * Returns the sum of each polynomial times the variable to its exponent. This undoes {@link
     * UnivariateView#coefficients}.
     *
     * @throws IllegalArgumentException if this ring lacks the variable or a polynomial, or an exponent is negative
     */
    public MultivariatePolynomial fromCoefficients(String variable, Map<Integer, MultivariatePolynomial> byExponent) {
        Map<Integer, Sparse<?>> values = new HashMap<>();
        byExponent.forEach((exponent, polynomial) -> values.put(requireExponent(exponent), unwrap(polynomial)));
        return wrap(
                new RecursiveEngine<>(engine(Options.defaults()).ring(), indexOf(variable)).fromCoefficients(values));
    }

    /** Like {@link #builder(Options)} with the default options. */
    public MultivariateBuilder builder() {
        return builder(Options.defaults());
    }

    /** Returns an empty sum to add terms to. The timeout runs from this call, and is seen between batches of terms. */
    public MultivariateBuilder builder(Options options) {
        return new MultivariateBuilder(this, options);
    }

    /**
     * Returns a polynomial in one of the variables as a member of this ring.
     *
     * @throws IllegalArgumentException if it has other coefficients, or this ring lacks its variable
     */
    public MultivariatePolynomial from(Polynomial polynomial) {
        String name = polynomial.ring().variable();
        Poly<?> value = coefficients.polynomials(name).unwrap(polynomial);
        return wrap(engine(Options.defaults()).fromUnivariate(value, indexOf(name)));
    }

    /** Like {@link #parse(String, Options)} with the default options. */
    public MultivariatePolynomial parse(String text) {
        return parse(text, Options.defaults());
    }

    /**
     * Reads and multiplies out an expression such as {@code (x + 2y)(x^2 - z) / 3}, in the syntax of {@link
     * PolynomialRing#parse(String, Options)}. Names that are run together, as in {@code xy}, are a product.
     *
     * @throws SyntaxException if the text is malformed, holds another variable, or has a division that is not exact
     * @throws LimitExceededException if the text or its value is past a limit, or this ring has too many variables
     */
    public MultivariatePolynomial parse(String text, Options options) {
        SparseRing<?> ring = reading(text, options);
        return wrap(SyntaxException.reading(
                () -> SparseExpressions.read(ring, variables, text, options.style(coefficients))));
    }

    /** Like {@link #gcd(List, Options)} with the default options. */
    public MultivariatePolynomial gcd(List<MultivariatePolynomial> polynomials) {
        return gcd(polynomials, Options.defaults());
    }

    /**
     * Returns the {@linkplain MultivariatePolynomial#gcd gcd} of any number of polynomials; that of none is zero.
     *
     * @throws IllegalArgumentException if one belongs to another ring, or this is over a {@link ResidueRing}
     */
    public MultivariatePolynomial gcd(List<MultivariatePolynomial> polynomials, Options options) {
        requireDomain("a gcd");
        List<Sparse<?>> values = new ArrayList<>();
        polynomials.forEach(polynomial -> values.add(unwrap(polynomial)));
        return polynomials.isEmpty()
                ? zero()
                : wrap(polynomials.get(0).splitting(options).gcd(values));
    }

    /** The ring for one call that reads this text. */
    SparseRing<?> reading(String text, Options options) {
        options.control()
                .require(
                        "the number of variables",
                        variables.size(),
                        options.limits().variables());
        return engine(Effort.PASS.choose(options, coefficients, text.length())).ring();
    }

    SparseEngine<?> engine(Options options) {
        return new SparseEngine<>(
                new SparseRing<>(coefficients.engine(options).ring().arithmetic(), variables.size()));
    }

    /** For work that must not fail on a backend, a limit or an interrupt. */
    SparseEngine<?> plain() {
        return new SparseEngine<>(new SparseRing<>(coefficients.arithmetic(), variables.size()));
    }

    int indexOf(String name) {
        int index = variables.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("'" + name + "' is not a variable of " + this);
        }
        return index;
    }

    void requireOneEach(String what, int count) {
        if (count != variables.size()) {
            throw new IllegalArgumentException(this + " needs " + variables.size() + " " + what + ", not " + count);
        }
    }

    static int requireExponent(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("an exponent is negative: " + exponent);
        }
        return exponent;
    }

    /** Throws if the coefficients have zero divisors; {@code operation} names what cannot have them. */
    void requireDomain(String operation) {
        if (coefficients instanceof ResidueRing) {
            throw new IllegalArgumentException(
                    operation + " needs a field or Z, and " + coefficients + " is not a field");
        }
    }

    void requireSame(MultivariateRing other) {
        if (!equals(other)) {
            throw new IllegalArgumentException("cannot mix the rings " + this + " and " + other);
        }
    }

    MultivariatePolynomial wrap(Sparse<?> value) {
        return new MultivariatePolynomial(this, value);
    }

    /** The value of a polynomial that must belong to this ring. */
    Sparse<?> unwrap(MultivariatePolynomial polynomial) {
        requireSame(polynomial.ring());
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
        return other instanceof MultivariateRing ring
                && coefficients.equals(ring.coefficients)
                && variables.equals(ring.variables);
    }

    @Override
    public int hashCode() {
        return 31 * coefficients.hashCode() + variables.hashCode();
    }

    /** Returns a name such as {@code GF(7)[x, y]}. */
    @Override
    public String toString() {
        return coefficients.toString() + variables;
    }
}

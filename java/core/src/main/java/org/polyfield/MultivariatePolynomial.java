package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.SparseEngine;
import org.polyfield.internal.multivariate.Decomposition;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseDivision;
import org.polyfield.internal.multivariate.gcd.Cofactors;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.Style;

/**
 * A polynomial in several variables, made by a {@link MultivariateRing}. Only its non-zero terms are stored, so an
 * exponent may be as large as {@link Integer#MAX_VALUE}.
 *
 * <p>An operation on values of two different rings throws an {@link IllegalArgumentException} that names both. One whose
 * result has a larger exponent or too many terms throws a {@link LimitExceededException}, and so do gcds and factoring
 * when they would need a dense image of huge degree.
 *
 * @see UnivariateView
 * @see RationalFunction
 * @see org.polyfield.geometry.AbsoluteFactorization
 * @see org.polyfield.geometry.AbsoluteIrreducibility
 * @see org.polyfield.geometry.Zeros
 */
public final class MultivariatePolynomial implements Comparable<MultivariatePolynomial>, Serializable {
    private static final long serialVersionUID = 1;

    private final transient MultivariateRing ring;
    private final transient Sparse<?> value;

    MultivariatePolynomial(MultivariateRing ring, Sparse<?> value) {
        this.ring = ring;
        this.value = value;
    }

    /** Returns the ring that this belongs to. */
    public MultivariateRing ring() {
        return ring;
    }

    /** Returns whether this is 0. */
    public boolean isZero() {
        return value.isZero();
    }

    /** Returns whether this is 1. */
    public boolean isOne() {
        return value.isConstant() && leadingCoefficient().isOne();
    }

    /** Returns the greatest sum of the exponents of a term, which is -1 for zero. */
    public long totalDegree() {
        return value.totalDegree();
    }

    /**
     * Returns the degree in one variable, which is -1 for zero.
     *
     * @throws IllegalArgumentException if the ring has no such variable
     */
    public int degree(String variable) {
        int index = ring.indexOf(variable);
        return isZero() ? -1 : value.degree(index);
    }

    /** Returns the variables that occur, in the ring's order. */
    public List<String> variables() {
        return Arrays.stream(value.occurring()).mapToObj(ring.variables()::get).toList();
    }

    /** Returns the number of non-zero terms. */
    public int termCount() {
        return value.size();
    }

    /** Returns the non-zero terms from the leading one down. */
    public List<Term> terms() {
        int[] exponents = new int[value.variables()];
        return IntStream.range(0, value.size())
                .mapToObj(term -> new Term(
                        termCoefficient(term),
                        Arrays.stream(value.exponents(term, exponents)).boxed().toList()))
                .toList();
    }

    /** Returns the non-zero terms by falling total degree, and those of one degree in the order of {@link #terms}. */
    public List<Term> gradedTerms() {
        List<Term> terms = terms();
        return IntStream.range(0, terms.size())
                .boxed()
                .sorted(Comparator.comparingLong(term -> -value.termDegree(term)))
                .map(terms::get)
                .toList();
    }

    /**
     * Returns the {@linkplain Ring codes} of the coefficients of the {@link #terms}, unsigned over a finite ring and
     * signed over Z and Q. With {@link #toExponents} this undoes {@link MultivariateRing#fromCodes}.
     *
     * @throws ArithmeticException if a code does not fit 64 bits, or a coefficient is a fraction
     */
    public long[] toCodes() {
        return Conversions.toCodes(base().plain().ring(), ring.plain().coefficients(value));
    }

    /** Returns the exponents of the {@link #terms} in one array. With k variables, those of term i start at ik. */
    public int[] toExponents() {
        return ring.engine(Options.defaults()).exponents(value);
    }

    /**
     * Returns the coefficient of one of the {@link #terms}, whatever its size, without making the others.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to {@link #termCount} less one
     */
    public Element termCoefficient(int index) {
        return base().wrap(ring.plain().coefficient(value, Objects.checkIndex(index, value.size())));
    }

    /** Returns the coefficient of the lexicographically greatest term, or zero for zero. */
    public Element leadingCoefficient() {
        return isZero() ? base().zero() : termCoefficient(0);
    }

    /**
     * Returns this seen in a main variable: for its coefficients and content there, pseudo-division, resultants and
     * discriminants.
     *
     * @throws IllegalArgumentException if the ring has no such variable
     */
    public UnivariateView in(String variable) {
        return new UnivariateView(this, variable);
    }

    /**
     * Returns this as a polynomial in one variable.
     *
     * @throws IllegalArgumentException if the ring has no such variable, or another one occurs
     */
    public Polynomial toUnivariate(String variable) {
        int index = ring.indexOf(variable);
        if (!List.of(variable).containsAll(variables())) {
            throw new IllegalArgumentException("not a polynomial in " + variable + " alone: it has " + variables());
        }
        return base().polynomials(variable).wrap(ring.engine(Options.defaults()).toUnivariate(value, index));
    }

    /**
     * Returns the image in another ring. Variables are matched by name, and coefficients go as in {@link
     * Polynomial#mapTo}.
     *
     * @throws IllegalArgumentException if the target lacks a variable that occurs, or the coefficients are in an
     *     extension field and the target has others
     * @throws ArithmeticException if a denominator has no inverse in the target
     */
    public MultivariatePolynomial mapTo(MultivariateRing target) {
        int[] places = variables().stream().mapToInt(target::indexOf).toArray();
        Polynomial images = base().polynomials("x")
                .wrap(ring.plain().coefficients(value))
                .mapTo(target.coefficientRing().polynomials("x"));
        Poly<?> coefficients = images.ring().unwrap(images);
        return target.wrap(target.engine(Options.defaults()).rename(value, coefficients, places));
    }

    /**
     * Returns the same terms in the ring whose variables have these new names, and keep their order.
     *
     * @throws IllegalArgumentException if the ring lacks an old name, or as for {@link MultivariateRing#of(Ring, List)}
     */
    public MultivariatePolynomial rename(Map<String, String> newNames) {
        List<String> names = new ArrayList<>(ring.variables());
        newNames.forEach((name, newName) -> names.set(ring.indexOf(name), newName));
        return MultivariateRing.of(base(), names).wrap(value);
    }

    /** Returns the sum. */
    public MultivariatePolynomial add(MultivariatePolynomial other) {
        return ring.wrap(ring.engine(Options.defaults()).add(value, ring.unwrap(other)));
    }

    /** Returns the difference. */
    public MultivariatePolynomial subtract(MultivariatePolynomial other) {
        return add(other.negate());
    }

    /** Returns the negative. */
    public MultivariatePolynomial negate() {
        return multiply(base().one().negate());
    }

    /** Returns the product with a constant. */
    public MultivariatePolynomial multiply(Element constant) {
        return ring.wrap(ring.engine(Options.defaults()).scale(value, base().unwrap(constant)));
    }

    /** Like {@link #multiply(MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial multiply(MultivariatePolynomial other) {
        return multiply(other, Options.defaults());
    }

    /** Returns the product. */
    public MultivariatePolynomial multiply(MultivariatePolynomial other, Options options) {
        return ring.wrap(ring.engine(options).multiply(value, ring.unwrap(other)));
    }

    /** Like {@link #pow(int, Options)} with the default options. */
    public MultivariatePolynomial pow(int exponent) {
        return pow(exponent, Options.defaults());
    }

    /**
     * Returns the power.
     *
     * @throws IllegalArgumentException if the exponent is negative
     */
    public MultivariatePolynomial pow(int exponent, Options options) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent is negative: " + exponent);
        }
        return ring.wrap(ring.engine(options).power(value, exponent));
    }

    /** Like {@link #divide(MultivariatePolynomial, Options)} with the default options. */
    public QuotientAndRemainder<MultivariatePolynomial> divide(MultivariatePolynomial divisor) {
        return divide(divisor, Options.defaults());
    }

    /**
     * Divides with remainder, so that the leading monomial of the divisor divides no term of the remainder.
     *
     * @throws ArithmeticException if the divisor is zero, over Z/n its leading coefficient is no unit, or over Z the
     *     quotient has a fraction
     */
    public QuotientAndRemainder<MultivariatePolynomial> divide(MultivariatePolynomial divisor, Options options) {
        SparseDivision.Result<?> result = ring.engine(options).divide(value, ring.unwrap(divisor));
        return new QuotientAndRemainder<>(ring.wrap(result.quotient()), ring.wrap(result.remainder()));
    }

    /** Like {@link #divideExact(MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial divideExact(MultivariatePolynomial divisor) {
        return divideExact(divisor, Options.defaults());
    }

    /**
     * Returns the quotient by a divisor.
     *
     * @throws ArithmeticException if the divisor is zero or leaves a remainder, or if its leading coefficient has no
     *     inverse in a {@link ResidueRing}
     */
    public MultivariatePolynomial divideExact(MultivariatePolynomial divisor, Options options) {
        return ring.wrap(ring.engine(options).divideExactly(value, ring.unwrap(divisor)));
    }

    /**
     * Returns the partial derivative.
     *
     * @throws IllegalArgumentException if the ring has no such variable
     */
    public MultivariatePolynomial derivative(String variable) {
        return ring.wrap(ring.engine(Options.defaults()).derivative(value, ring.indexOf(variable)));
    }

    /** Like {@link #evaluate(List, Options)} with the default options. */
    public Element evaluate(List<Element> point) {
        return evaluate(point, Options.defaults());
    }

    /**
     * Returns the value at a point, which has a coordinate for each variable of the ring.
     *
     * @throws IllegalArgumentException if the number of coordinates is wrong, or one belongs to another ring
     */
    public Element evaluate(List<Element> point, Options options) {
        ring.requireOneEach("coordinates", point.size());
        return base().wrap(ring.engine(options).evaluate(value, base().pack(point)));
    }

    /** Like {@link #substitute(String, MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial substitute(String variable, MultivariatePolynomial replacement) {
        return substitute(variable, replacement, Options.defaults());
    }

    /**
     * Returns this with a polynomial of the same ring, perhaps a constant, in the place of a variable.
     *
     * @throws IllegalArgumentException if the ring has no such variable
     */
    public MultivariatePolynomial substitute(String variable, MultivariatePolynomial replacement, Options options) {
        return ring.wrap(ring.engine(options).substitute(value, ring.indexOf(variable), ring.unwrap(replacement)));
    }

    /** Like {@link #substitute(Map, Options)} with the default options. */
    public MultivariatePolynomial substitute(Map<String, MultivariatePolynomial> replacements) {
        return substitute(replacements, Options.defaults());
    }

    /**
     * Returns this with polynomials of the same ring in the place of some variables, all at once.
     *
     * @throws IllegalArgumentException if the ring lacks one of the variables
     */
    public MultivariatePolynomial substitute(Map<String, MultivariatePolynomial> replacements, Options options) {
        SortedMap<Integer, Sparse<?>> values = new TreeMap<>();
        replacements.forEach((variable, replacement) -> values.put(ring.indexOf(variable), ring.unwrap(replacement)));
        return ring.wrap(ring.engine(options).substitute(value, values));
    }

    /** Like {@link #gcd(MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial gcd(MultivariatePolynomial other) {
        return gcd(other, Options.defaults());
    }

    /**
     * Returns the greatest common divisor: monic over a field, and with a positive leading coefficient over Z. That of
     * two zeros is zero.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public MultivariatePolynomial gcd(MultivariatePolynomial other, Options options) {
        ring.requireDomain("a gcd");
        return ring.wrap(splitting(options).gcd(value, ring.unwrap(other)));
    }

    /** Like {@link #gcdAndCofactors(MultivariatePolynomial, Options)} with the default options. */
    public GcdAndCofactors<MultivariatePolynomial> gcdAndCofactors(MultivariatePolynomial other) {
        return gcdAndCofactors(other, Options.defaults());
    }

    /**
     * Returns the {@link #gcd} and the quotients by it, for about the cost of the gcd. Two zeros give three zeros.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public GcdAndCofactors<MultivariatePolynomial> gcdAndCofactors(MultivariatePolynomial other, Options options) {
        ring.requireDomain("a gcd");
        Cofactors<?> found = splitting(options).gcdAndCofactors(value, ring.unwrap(other));
        return new GcdAndCofactors<>(ring.wrap(found.gcd()), ring.wrap(found.left()), ring.wrap(found.right()));
    }

    /** Like {@link #lcm(MultivariatePolynomial, Options)} with the default options. */
    public MultivariatePolynomial lcm(MultivariatePolynomial other) {
        return lcm(other, Options.defaults());
    }

    /**
     * Returns the least common multiple, normalised like a {@link #gcd}. It is zero if either polynomial is.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public MultivariatePolynomial lcm(MultivariatePolynomial other, Options options) {
        ring.requireDomain("an lcm");
        return ring.wrap(splitting(options).lcm(value, ring.unwrap(other)));
    }

    /** Like {@link #squareFreeDecomposition(Options)} with the default options. */
    public Factorization<MultivariatePolynomial> squareFreeDecomposition() {
        return squareFreeDecomposition(Options.defaults());
    }

    /**
     * Returns coprime square-free factors, one for each multiplicity, in the order of {@link #compareTo}.
     *
     * @throws IllegalArgumentException if this is zero or is over a {@link ResidueRing}
     */
    public Factorization<MultivariatePolynomial> squareFreeDecomposition(Options options) {
        requireFactorable();
        return wrap(splitting(options).squareFree(value));
    }

    /** Like {@link #factor(Options)} with the default options. */
    public Factorization<MultivariatePolynomial> factor() {
        return factor(Options.defaults());
    }

    /**
     * Returns the irreducible factors, in the order of {@link #compareTo}. They were multiplied back as a check.
     *
     * @throws IllegalArgumentException if this is zero or is over a {@link ResidueRing}
     */
    public Factorization<MultivariatePolynomial> factor(Options options) {
        requireFactorable();
        return wrap(splitting(options).factor(value));
    }

    /** Like {@link #isIrreducible(Options)} with the default options. */
    public boolean isIrreducible() {
        return isIrreducible(Options.defaults());
    }

    /**
     * Returns whether this is no product of two polynomials of lower degree. Constants are not irreducible, and over Z
     * the content is ignored.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public boolean isIrreducible(Options options) {
        ring.requireDomain("a test of irreducibility");
        if (isZero()) {
            return false;
        }
        List<Factor<MultivariatePolynomial>> factors = factor(options).factors();
        return factors.size() == 1 && factors.get(0).multiplicity() == 1;
    }

    /** The engine for a gcd or a factorisation, in which eight terms cost about as much as one degree. */
    SparseEngine<?> splitting(Options options) {
        return ring.engine(Effort.FACTORING.choose(options, base(), value.totalDegree() + value.size() / 8.0));
    }

    private void requireFactorable() {
        ring.requireDomain("factoring");
        if (isZero()) {
            throw new IllegalArgumentException("0 has no factorisation");
        }
    }

    private Factorization<MultivariatePolynomial> wrap(Decomposition<?> decomposition) {
        return new Factorization<>(
                base().wrap(decomposition.unit()),
                decomposition.parts().stream()
                        .map(part -> new Factor<>(ring.wrap(part.base()), part.exponent()))
                        .toList());
    }

    private Ring base() {
        return ring.coefficientRing();
    }

    Sparse<?> value() {
        return value;
    }

    /**
     * Orders by total degree, then term by term from the leading one: by monomial, then by coefficient.
     *
     * @throws IllegalArgumentException if the other belongs to another ring
     */
    @Override
    public int compareTo(MultivariatePolynomial other) {
        return ring.plain().compare(value, ring.unwrap(other));
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MultivariatePolynomial that && ring.equals(that.ring) && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * ring.hashCode() + ring.plain().hash(value);
    }

    /** Returns text such as {@code 3*x^2*y + 1}, which {@link MultivariateRing#parse}, PARI/GP and Singular read. */
    @Override
    public String toString() {
        return ring.plain().print(value, ring.variables(), Notation.PLAIN, Style.PLAIN);
    }
}

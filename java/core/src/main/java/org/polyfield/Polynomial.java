package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.Engine;
import org.polyfield.internal.engine.Factored;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.galois.PolynomialOrder;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/**
 * A polynomial in one variable, made by a {@link PolynomialRing}. It is stored densely.
 *
 * <p>An operation on values of two different rings throws an {@link IllegalArgumentException} that names both.
 *
 * @see QuotientRing
 * @see Interpolation
 * @see ChineseRemainders
 * @see FactoringStages
 */
public final class Polynomial implements Comparable<Polynomial>, Serializable {
    private static final long serialVersionUID = 1;

    private final transient PolynomialRing ring;
    private final transient Poly<?> value;

    Polynomial(PolynomialRing ring, Poly<?> value) {
        this.ring = ring;
        this.value = value;
    }

    /** Returns the ring that this belongs to. */
    public PolynomialRing ring() {
        return ring;
    }

    /** Returns the degree, which is -1 for zero. */
    public int degree() {
        return value.degree();
    }

    /** Returns whether this is 0. */
    public boolean isZero() {
        return value.isZero();
    }

    /** Returns whether this is 1. */
    public boolean isOne() {
        return plain().isOne(value);
    }

    /**
     * Returns the coefficient of the variable to this power, which is zero beyond the degree.
     *
     * @throws IllegalArgumentException if the exponent is negative
     */
    public Element coefficient(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent is negative: " + exponent);
        }
        return exponent > degree() ? base().zero() : base().wrap(plain().coefficient(value, exponent));
    }

    /** Returns the coefficient of the highest power, or zero for zero. */
    public Element leadingCoefficient() {
        return coefficient(Math.max(0, degree()));
    }

    /** Returns the coefficients from the constant term up to the leading one. */
    public List<Element> coefficients() {
        return base().wrapAll(Conversions.unpack(plain().ring(), value, value.length()));
    }

    /**
     * Returns the {@linkplain Ring codes} of the coefficients from the constant term up to the leading one, unsigned
     * over a finite ring and signed over Z and Q. This undoes {@link PolynomialRing#fromCodes}.
     *
     * @throws ArithmeticException if a code does not fit 64 bits, or a coefficient is a fraction
     */
    public long[] toCodes() {
        return Conversions.toCodes(plain().ring(), value);
    }

    /**
     * Returns the image in another ring, whose variable may have another name. Integers go to any ring, and so do
     * fractions whose denominator can be divided by there. A residue goes as the integer from 0 to n - 1.
     *
     * @throws IllegalArgumentException if the coefficients are in an extension field and the target has others
     * @throws ArithmeticException if a denominator has no inverse in the target
     */
    public Polynomial mapTo(PolynomialRing target) {
        if (target.coefficientRing().equals(base())) {
            return target.wrap(value);
        }
        if (base().coefficients().hasGenerator()) {
            throw new IllegalArgumentException("there is no natural map from " + ring + " to " + target);
        }
        return target.wrap(Conversions.map(
                plain().ring(), value, target.coefficientRing().plain().ring()));
    }

    /** Returns the sum. */
    public Polynomial add(Polynomial other) {
        return ring.wrap(usual().add(value, ring.unwrap(other)));
    }

    /** Returns the difference. */
    public Polynomial subtract(Polynomial other) {
        return ring.wrap(usual().subtract(value, ring.unwrap(other)));
    }

    /** Returns the negative. */
    public Polynomial negate() {
        return ring.wrap(usual().negate(value));
    }

    /** Returns the product with a constant. */
    public Polynomial multiply(Element constant) {
        return ring.wrap(usual().scale(value, base().unwrap(constant)));
    }

    /** Like {@link #multiply(Polynomial, Options)} with the default options. */
    public Polynomial multiply(Polynomial other) {
        return multiply(other, Options.defaults());
    }

    /** Returns the product, in quasi-linear time. */
    public Polynomial multiply(Polynomial other, Options options) {
        return ring.wrap(engine(options, Effort.PRODUCT, value.length() + other.value.length())
                .multiply(value, ring.unwrap(other)));
    }

    /** Like {@link #pow(int, Options)} with the default options. */
    public Polynomial pow(int exponent) {
        return pow(exponent, Options.defaults());
    }

    /**
     * Returns the power. For powers modulo a polynomial see {@link QuotientRing}.
     *
     * @throws IllegalArgumentException if the exponent is negative
     */
    public Polynomial pow(int exponent, Options options) {
        if (exponent < 0) {
            throw new IllegalArgumentException("the exponent is negative: " + exponent);
        }
        return ring.wrap(engine(options, Effort.PRODUCT, (double) value.length() * exponent)
                .power(value, BigInteger.valueOf(exponent)));
    }

    /** Like {@link #divide(Polynomial, Options)} with the default options. */
    public QuotientAndRemainder<Polynomial> divide(Polynomial divisor) {
        return divide(divisor, Options.defaults());
    }

    /**
     * Divides with remainder.
     *
     * @throws ArithmeticException if the divisor is zero, over Z/n its leading coefficient is no unit, or over Z the
     *     quotient has a fraction
     */
    public QuotientAndRemainder<Polynomial> divide(Polynomial divisor, Options options) {
        return wrap(engine(options, Effort.EUCLID, value.length()).divide(value, ring.unwrap(divisor)));
    }

    /** Like {@link #divideExact(Polynomial, Options)} with the default options. */
    public Polynomial divideExact(Polynomial divisor) {
        return divideExact(divisor, Options.defaults());
    }

    /**
     * Returns the quotient by a divisor.
     *
     * @throws ArithmeticException if there is a remainder, or as for {@link #divide(Polynomial, Options)}
     */
    public Polynomial divideExact(Polynomial divisor, Options options) {
        return ring.wrap(engine(options, Effort.EUCLID, value.length()).exactQuotient(value, ring.unwrap(divisor)));
    }

    /** Like {@link #syntheticDivision(Element, Options)} with the default options. */
    public QuotientAndRemainder<Polynomial> syntheticDivision(Element point) {
        return syntheticDivision(point, Options.defaults());
    }

    /** Divides by {@code x - point} with Horner's rule. The remainder is the value at the point. */
    public QuotientAndRemainder<Polynomial> syntheticDivision(Element point, Options options) {
        return wrap(engine(options, Effort.PASS, value.length()).syntheticDivision(value, base().unwrap(point)));
    }

    /** Like {@link #evaluate(Element, Options)} with the default options. */
    public Element evaluate(Element point) {
        return evaluate(point, Options.defaults());
    }

    /** Returns the value at a point. For many points see {@link Interpolation#evaluate}. */
    public Element evaluate(Element point, Options options) {
        return base().wrap(engine(options, Effort.PASS, value.length()).evaluate(value, base().unwrap(point)));
    }

    /** Like {@link #compose(Polynomial, Options)} with the default options. */
    public Polynomial compose(Polynomial inner) {
        return compose(inner, Options.defaults());
    }

    /** Returns this with {@code inner} in place of the variable. */
    public Polynomial compose(Polynomial inner, Options options) {
        return ring.wrap(engine(options, Effort.EUCLID, (double) value.length() * inner.value.length())
                .compose(value, ring.unwrap(inner)));
    }

    /** Returns the formal derivative. */
    public Polynomial derivative() {
        return ring.wrap(usual().derivative(value));
    }

    /**
     * Divides by the leading coefficient. Zero stays zero.
     *
     * @throws ArithmeticException if that division is not possible in the ring
     */
    public Polynomial monic() {
        return isZero() ? this : ring.wrap(usual().divideByConstant(value, base().unwrap(leadingCoefficient())));
    }

    /** Like {@link #gcd(Polynomial, Options)} with the default options. */
    public Polynomial gcd(Polynomial other) {
        return gcd(other, Options.defaults());
    }

    /**
     * Returns the greatest common divisor: monic over a field, and with a positive leading coefficient over Z. That of
     * two zeros is zero.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public Polynomial gcd(Polynomial other, Options options) {
        return ring.wrap(engine(options, Effort.EUCLID, value.length() + other.value.length())
                .gcd(value, ring.unwrap(other)));
    }

    /** Like {@link #bezout(Polynomial, Options)} with the default options. */
    public Bezout<Polynomial> bezout(Polynomial other) {
        return bezout(other, Options.defaults());
    }

    /**
     * Returns the monic gcd and the cofactors of least degree with {@code s * this + t * other = gcd}.
     *
     * @throws IllegalArgumentException if the coefficients are not in a field
     */
    public Bezout<Polynomial> bezout(Polynomial other, Options options) {
        Euclid.Bezout<?> result = engine(options, Effort.EUCLID, value.length() + other.value.length())
                .bezout(value, ring.unwrap(other));
        return new Bezout<>(ring.wrap(result.gcd()), ring.wrap(result.s()), ring.wrap(result.t()));
    }

    /** Like {@link #resultant(Polynomial, Options)} with the default options. */
    public Element resultant(Polynomial other) {
        return resultant(other, Options.defaults());
    }

    /** Returns the determinant of the Sylvester matrix, which is zero if either polynomial is. */
    public Element resultant(Polynomial other, Options options) {
        return base().wrap(engine(options, Effort.EUCLID, value.length() + other.value.length())
                .resultant(value, ring.unwrap(other)));
    }

    /** Like {@link #discriminant(Options)} with the default options. */
    public Element discriminant() {
        return discriminant(Options.defaults());
    }

    /**
     * Returns the discriminant, which over a field is zero exactly when a root is repeated.
     *
     * @throws IllegalArgumentException if this is a constant
     */
    public Element discriminant(Options options) {
        return base().wrap(engine(options, Effort.EUCLID, value.length()).discriminant(value));
    }

    /** Like {@link #squareFreeDecomposition(Options)} with the default options. */
    public Factorization<Polynomial> squareFreeDecomposition() {
        return squareFreeDecomposition(Options.defaults());
    }

    /**
     * Returns, by rising multiplicity, the product of all irreducible factors that have that multiplicity.
     *
     * @throws IllegalArgumentException if this is zero or is over a {@link ResidueRing}
     */
    public Factorization<Polynomial> squareFreeDecomposition(Options options) {
        return wrap(engine(options, Effort.EUCLID, value.length()).squareFree(value));
    }

    /** Like {@link #factor(Options)} with the default options. */
    public Factorization<Polynomial> factor() {
        return factor(Options.defaults());
    }

    /**
     * Returns the irreducible factors, in the order of {@link #compareTo}.
     *
     * @throws IllegalArgumentException if this is zero or is over a {@link ResidueRing}
     */
    public Factorization<Polynomial> factor(Options options) {
        Factoring.Method method =
                switch (options.factoringMethod()) {
                    case AUTO -> Factoring.Method.AUTO;
                    case BERLEKAMP -> Factoring.Method.BERLEKAMP;
                    case CANTOR_ZASSENHAUS -> Factoring.Method.KALTOFEN_SHOUP;
                };
        return wrap(engine(options, Effort.FACTORING, value.length()).factor(value, method));
    }

    /** Like {@link #isIrreducible(Options)} with the default options. */
    public boolean isIrreducible() {
        return isIrreducible(Options.defaults());
    }

    /**
     * Returns whether this is no product of two polynomials of lower degree. Constants are not irreducible, and over Z
     * the content is ignored. For the reason see {@link Irreducibility}.
     *
     * @throws IllegalArgumentException over a {@link ResidueRing}
     */
    public boolean isIrreducible(Options options) {
        return engine(options, Effort.FACTORING, value.length()).isIrreducible(value);
    }

    /** Like {@link #roots(Options)} with the default options. */
    public List<Root> roots() {
        return roots(Options.defaults());
    }

    /**
     * Returns the roots in the ring of coefficients, ascending.
     *
     * @throws IllegalArgumentException if this is zero or is over a {@link ResidueRing}, where {@link #distinctRoots}
     *     serves
     */
    public List<Root> roots(Options options) {
        List<Root> roots = new ArrayList<>();
        for (Power<?> root : engine(options, Effort.FACTORING, value.length()).roots(value)) {
            roots.add(new Root(base().wrap(root.base()), root.exponent()));
        }
        return List.copyOf(roots);
    }

    /** Like {@link #distinctRoots(Options)} with the default options. */
    public List<Element> distinctRoots() {
        return distinctRoots(Options.defaults());
    }

    /**
     * Returns the roots without multiplicities, ascending, in any ring. Over Z/n this factors n, and the roots can be
     * far more than the degree: they are counted first, and refused if they are more than {@link Limits#terms}.
     *
     * @throws IllegalArgumentException if this is zero
     */
    public List<Element> distinctRoots(Options options) {
        return base().wrapAll(engine(options, Effort.FACTORING, value.length()).distinctRoots(value));
    }

    /** Like {@link #order(Options)} with the default options. */
    public BigInteger order() {
        return order(Options.defaults());
    }

    /** Like {@link #order(List, Options)} with no known factors. */
    public BigInteger order(Options options) {
        return order(List.of(), options);
    }

    /**
     * Returns the least positive e with x^e = 1 modulo this, which is the period of a sequence with this minimal
     * polynomial. For each irreducible factor of degree d over GF(q), it needs primes of q^d - 1, which can take very
     * long to find.
     *
     * @param knownFactors divisors of those numbers, or of the n of Z/n; one that divides none is ignored
     * @throws IllegalArgumentException if this is zero, the ring is not finite, or a known factor is not positive
     * @throws ArithmeticException if the constant term or the leading coefficient is not a unit
     */
    public BigInteger order(List<BigInteger> knownFactors, Options options) {
        if (isZero()) {
            throw new IllegalArgumentException("the zero polynomial has no order");
        }
        if (knownFactors.stream().anyMatch(factor -> factor.signum() <= 0)) {
            throw new IllegalArgumentException("a known factor must be positive");
        }
        return PolynomialOrder.of(
                engine(options, Effort.FACTORING, value.length()).ring(), value, knownFactors);
    }

    Poly<?> value() {
        return value;
    }

    private Factorization<Polynomial> wrap(Factored<?> factored) {
        List<Factor<Polynomial>> factors = new ArrayList<>();
        for (Power<?> power : factored.factors()) {
            factors.add(new Factor<>(ring.wrap(power.base()), power.exponent()));
        }
        return new Factorization<>(base().wrap(factored.unit()), factors);
    }

    private QuotientAndRemainder<Polynomial> wrap(Division.Result<?> result) {
        return new QuotientAndRemainder<>(ring.wrap(result.quotient()), ring.wrap(result.remainder()));
    }

    private Ring base() {
        return ring.coefficientRing();
    }

    private Engine<?> plain() {
        return base().plain();
    }

    private Engine<?> engine(Options options, Effort effort, double size) {
        return base().engine(effort.choose(options, base(), size, value));
    }

    private Engine<?> usual() {
        return ring.engine(Options.defaults(), Effort.PASS, value.length());
    }

    /**
     * Compares by degree, then by coefficients from the leading one down.
     *
     * @throws IllegalArgumentException if the rings differ
     */
    @Override
    public int compareTo(Polynomial other) {
        return plain().compare(value, ring.unwrap(other));
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial && ring.equals(polynomial.ring) && compareTo(polynomial) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * ring.hashCode() + plain().hash(value);
    }

    /** Returns text such as {@code 3*x^2 + x + 1}, which {@link PolynomialRing#parse}, PARI/GP and Singular read. */
    @Override
    public String toString() {
        return plain().print(value, ring.variable());
    }
}

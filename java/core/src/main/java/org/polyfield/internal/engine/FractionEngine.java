package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.fraction.Fraction;
import org.polyfield.internal.multivariate.fraction.FractionField;
import org.polyfield.internal.multivariate.gcd.Cofactors;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.FractionExpressions;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.Style;

/**
 * The operations on the quotients of {@code polynomials}, whose storage type the public API has forgotten. Over Q a
 * fraction is held as one over Z, so that its arithmetic meets no rational number.
 *
 * @param <P> the storage of the polynomials
 * @param <A> the storage of the fractions
 */
public record FractionEngine<P, A>(SparseRing<P> polynomials, FractionField<A> field) {
    /** Throws {@link IllegalArgumentException} over a ring with zero divisors. */
    public static <P> FractionEngine<P, ?> of(SparseRing<P> ring) {
        return switch (ring.kind()) {
            case FINITE_FIELD, INTEGERS -> new FractionEngine<>(ring, new FractionField<>(ring));
            case RATIONALS -> new FractionEngine<>(ring, new FractionField<>(IntegerForms.ring(ring)));
            case RESIDUES ->
                throw new IllegalArgumentException("a rational function needs a field or Z, and Z/"
                        + ring.arithmetic().size() + " is not a field");
        };
    }

    // Polynomials

    public Fraction<A> fraction(Sparse<?> polynomial) {
        SparseRing<A> ring = field.ring();
        if (!isCleared()) {
            return field.of(ring.adopt(polynomial));
        }
        Sparse<P> a = polynomials.adopt(polynomial);
        Sparse<IntegerArray> cleared = IntegerForms.clearDenominators(polynomials, a);
        if (a.isZero()) {
            return field.of(ring.zero());
        }
        Poly<P> lead = polynomials.univariate().integer(cleared.coefficients().get(0));
        Poly<P> multiplier = new Coefficients<>(polynomials.univariate()).divide(lead, polynomials.lead(a));
        BigInteger denominator = polynomials.arithmetic().code(multiplier.data(), 0);
        return new Fraction<>(
                ring.adopt(cleared), ring.constant(ring.univariate().integer(denominator)));
    }

    public Fraction<A> fraction(Sparse<?> numerator, Sparse<?> denominator) {
        return divide(fraction(numerator), fraction(denominator));
    }

    public Sparse<P> numerator(Fraction<?> a) {
        return visible(a.numerator(), a);
    }

    public Sparse<P> denominator(Fraction<?> a) {
        return visible(a.denominator(), a);
    }

    /** A part of a fraction as a polynomial. Over Q, both parts are divided by the content of the denominator. */
    private Sparse<P> visible(Sparse<?> part, Fraction<?> a) {
        if (!isCleared()) {
            return polynomials.adopt(part);
        }
        SparseRing<IntegerArray> integers = IntegerForms.ring(polynomials);
        Poly<IntegerArray> content = Normal.unit(integers, integers.adopt(a.denominator()));
        Poly<P> divisor = polynomials.univariate().integer(content.data().get(0));
        return polynomials.scale(
                IntegerForms.map(polynomials, integers.adopt(part)),
                polynomials.univariate().invertLead(divisor));
    }

    private boolean isCleared() {
        return polynomials.kind() == RingKind.RATIONALS;
    }

    // Arithmetic

    public Fraction<A> add(Fraction<?> a, Fraction<?> b) {
        return field.add(field.adopt(a), field.adopt(b));
    }

    public Fraction<A> subtract(Fraction<?> a, Fraction<?> b) {
        return add(a, negate(b));
    }

    public Fraction<A> negate(Fraction<?> a) {
        return field.negate(field.adopt(a));
    }

    public Fraction<A> multiply(Fraction<?> a, Fraction<?> b) {
        return field.multiply(field.adopt(a), field.adopt(b));
    }

    public Fraction<A> divide(Fraction<?> a, Fraction<?> b) {
        return multiply(a, field.inverse(field.adopt(b)));
    }

    public Fraction<A> power(Fraction<?> a, int exponent) {
        return field.power(field.adopt(a), BigInteger.valueOf(exponent));
    }

    public Fraction<A> derivative(Fraction<?> a, int variable) {
        return field.derivative(field.adopt(a), variable);
    }

    public Fraction<A> substitute(Fraction<?> a, Map<Integer, Fraction<?>> values) {
        SortedMap<Integer, Fraction<A>> adopted = new TreeMap<>();
        values.forEach((variable, value) -> adopted.put(variable, field.adopt(value)));
        return field.substitute(field.adopt(a), adopted);
    }

    /** The value at the point whose coordinates are the coefficients of a polynomial. */
    public Poly<P> evaluate(Fraction<?> a, Poly<?> point) {
        SparseEngine<P> engine = new SparseEngine<>(polynomials);
        Poly<P> denominator = engine.evaluate(denominator(a), point);
        if (denominator.isZero()) {
            throw FractionField.pole();
        }
        return new Coefficients<>(polynomials.univariate()).divide(engine.evaluate(numerator(a), point), denominator);
    }

    // Values and text

    public boolean equal(Fraction<?> a, Fraction<?> b) {
        SparseRing<A> ring = field.ring();
        return ring.equal(ring.adopt(a.numerator()), ring.adopt(b.numerator()))
                && ring.equal(ring.adopt(a.denominator()), ring.adopt(b.denominator()));
    }

    public int hash(Fraction<?> a) {
        SparseEngine<A> engine = new SparseEngine<>(field.ring());
        return 31 * engine.hash(a.numerator()) + engine.hash(a.denominator());
    }

    public Fraction<A> read(List<String> variables, String text, Style style) {
        return reader(variables, style).read(text, (long) variables.size() * Integer.MAX_VALUE);
    }

    /** The polynomial in the only variable whose roots are the zeros of a text at which none of its divisors vanishes. */
    public Poly<P> readEquation(String variable, String text, Style style) {
        SparseRing<A> ring = field.ring();
        FractionExpressions<A> reader = reader(List.of(variable), style);
        Fraction<A> value = reader.read(text, ring.control().bounds().degree());
        if (value.isZero() && !reader.divisors().isEmpty()) {
            throw new IllegalArgumentException("the equation holds wherever its denominators are not zero");
        }
        Sparse<A> rest = value.numerator();
        for (Sparse<A> divisor : reader.divisors()) {
            rest = withoutRootsOf(rest, divisor);
        }
        return new SparseEngine<>(polynomials).toUnivariate(visible(rest, value), 0);
    }

    /** Each round takes out twice the multiplicities of the last. */
    private Sparse<A> withoutRootsOf(Sparse<A> a, Sparse<A> divisor) {
        SparseRing<A> ring = field.ring();
        Cofactors<A> common = SparseGcd.withCofactors(ring, a, divisor);
        while (!common.gcd().isConstant()) {
            common = SparseGcd.withCofactors(ring, common.left(), ring.power(common.gcd(), 2));
        }
        return common.left();
    }

    public String print(Fraction<?> a, List<String> variables, Notation notation, Style style) {
        return FractionExpressions.print(field.ring(), variables, field.adopt(a), notation, style);
    }

    private FractionExpressions<A> reader(List<String> variables, Style style) {
        return new FractionExpressions<>(field, variables, new Coefficients<>(polynomials.univariate(), style));
    }
}

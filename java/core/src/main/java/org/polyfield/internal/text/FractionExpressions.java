package org.polyfield.internal.text;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.fraction.Fraction;
import org.polyfield.internal.multivariate.fraction.FractionField;

/** Rational functions as ordinary formulas. One instance reads one text, and keeps what it divided by. */
public final class FractionExpressions<A> implements Algebra<Fraction<A>> {
    private final FractionField<A> field;
    private final SparseExpressions<A> polynomials;
    private final Set<String> variables;
    private final Coefficients<?> written;
    private final Set<Sparse<A>> divisors;

    /** The numbers of the text are those of {@code written}, which is Q where the field is held over Z. */
    public FractionExpressions(FractionField<A> field, List<String> variables, Coefficients<?> written) {
        this.field = field;
        this.polynomials = new SparseExpressions<>(field.ring(), variables, written.style());
        this.variables = Set.copyOf(variables);
        this.written = written;
        this.divisors = new TreeSet<>(field.ring()::compare);
    }

    /** Whether a text in one variable divides by something that holds it. Multiplies nothing out. */
    public static boolean hasDenominator(String text, String variable, Coefficients<?> coefficients) {
        DegreeBound bound = new DegreeBound(
                Set.of(variable),
                coefficients.ring().control().bounds().degree(),
                coefficients.ring().control(),
                true);
        return Parser.hasPole(text, coefficients, bound);
    }

    /** Reads an expression, unless the degree of a part is plainly above the limit. */
    public Fraction<A> read(String text, long degreeLimit) {
        return Parser.polynomial(
                text,
                written,
                new DegreeBound(variables, degreeLimit, field.ring().control(), true),
                this);
    }

    /** The distinct numerators of what the text divided by, but for constants. It is undefined just where one vanishes. */
    public Collection<Sparse<A>> divisors() {
        return divisors;
    }

    /** Prints the numerator, and the denominator unless it is 1. */
    public static <A> String print(
            SparseRing<A> ring, List<String> variables, Fraction<A> a, Notation notation, Style style) {
        String numerator = SparseExpressions.print(ring, variables, a.numerator(), notation, style);
        if (ring.isOne(a.denominator())) {
            return numerator;
        }
        String denominator = SparseExpressions.print(ring, variables, a.denominator(), notation, style);
        if (notation == Notation.LATEX) {
            return "\\frac{" + numerator + "}{" + denominator + "}";
        }
        boolean bare = !SumPrinter.isSum(denominator) && !denominator.contains(notation.times());
        return (SumPrinter.isSum(numerator) ? "(" + numerator + ")" : numerator) + "/"
                + (bare ? denominator : "(" + denominator + ")");
    }

    @Override
    public Fraction<A> integer(BigInteger value) {
        return field.of(polynomials.integer(value));
    }

    @Override
    public Fraction<A> code(BigInteger code) {
        return field.of(polynomials.code(code));
    }

    @Override
    public Fraction<A> variable(String name) {
        return field.of(polynomials.variable(name));
    }

    @Override
    public Fraction<A> add(Fraction<A> a, Fraction<A> b) {
        return field.add(a, b);
    }

    @Override
    public Fraction<A> negate(Fraction<A> a) {
        return field.negate(a);
    }

    @Override
    public Fraction<A> multiply(Fraction<A> a, Fraction<A> b) {
        return field.multiply(a, b);
    }

    @Override
    public Fraction<A> divide(Fraction<A> a, Fraction<A> b) {
        return field.multiply(a, inverse(b));
    }

    @Override
    public Fraction<A> power(Fraction<A> base, BigInteger exponent) {
        Fraction<A> raised = exponent.signum() < 0 ? inverse(base) : base;
        return new Fraction<>(
                polynomials.power(raised.numerator(), exponent.abs()),
                polynomials.power(raised.denominator(), exponent.abs()));
    }

    @Override
    public boolean hasVariable(Fraction<A> a) {
        return !a.isConstant();
    }

    @Override
    public boolean allowsPoles() {
        return true;
    }

    private Fraction<A> inverse(Fraction<A> a) {
        if (!a.numerator().isConstant()) {
            divisors.add(a.numerator());
        }
        return field.inverse(a);
    }
}

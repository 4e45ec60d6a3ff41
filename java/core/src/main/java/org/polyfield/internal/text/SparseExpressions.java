package org.polyfield.internal.text;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/** Polynomials in several variables as ordinary formulas. */
public final class SparseExpressions<A> implements Algebra<Sparse<A>> {
    private final SparseRing<A> ring;
    private final Coefficients<A> coefficients;
    private final Map<String, Sparse<A>> named = new HashMap<>();

    private SparseExpressions(SparseRing<A> ring, List<String> variables) {
        this.ring = ring;
        this.coefficients = new Coefficients<>(ring.univariate());
        for (int v = 0; v < variables.size(); v++) {
            named.put(variables.get(v), ring.variable(v));
        }
        if (coefficients.hasGenerator()) {
            named.put(Coefficients.GENERATOR, ring.constant(coefficients.generator()));
        }
    }

    /** Reads and multiplies out an expression in the named variables. */
    public static <A> Sparse<A> read(SparseRing<A> ring, List<String> variables, String text) {
        SparseExpressions<A> algebra = new SparseExpressions<>(ring, variables);
        Vocabulary vocabulary = Vocabulary.of(variables, algebra.coefficients);
        // Beyond this total degree, some exponent would not fit an int.
        long limit = (long) variables.size() * Integer.MAX_VALUE;
        Parser.rehearse(
                text, vocabulary, new DegreeBound(Set.copyOf(variables), limit, ring.control()), ring.control());
        return Parser.parse(text, vocabulary, algebra, ring.control());
    }

    /** Prints a polynomial from the leading term down. */
    public static <A> String print(SparseRing<A> ring, List<String> variables, Sparse<A> a, Notation notation) {
        Coefficients<A> coefficients = new Coefficients<>(ring.univariate());
        SumPrinter sum = new SumPrinter(notation, ring.control());
        int[] occurring = a.occurring();
        for (int term = 0; term < a.size(); term++) {
            StringJoiner monomial = new StringJoiner(notation.times());
            for (int v : occurring) {
                if (a.exponent(term, v) > 0) {
                    monomial.add(notation.power(variables.get(v), a.exponent(term, v)));
                }
            }
            sum.add(coefficients.print(a.coefficients(), term, notation), monomial.toString());
        }
        return sum.toString();
    }

    @Override
    public Sparse<A> integer(BigInteger value) {
        return ring.constant(ring.univariate().integer(value));
    }

    @Override
    public Sparse<A> variable(String name) {
        return Objects.requireNonNull(named.get(name));
    }

    @Override
    public Sparse<A> add(Sparse<A> a, Sparse<A> b) {
        return ring.add(a, b);
    }

    @Override
    public Sparse<A> negate(Sparse<A> a) {
        return ring.negate(a);
    }

    @Override
    public Sparse<A> multiply(Sparse<A> a, Sparse<A> b) {
        return ring.multiply(a, b);
    }

    @Override
    public Sparse<A> divide(Sparse<A> a, Sparse<A> b) {
        if (!b.isConstant()) {
            return ring.divideExactly(a, b);
        }
        A quotients = coefficients
                .divide(ring.univariate().copyOf(a.coefficients(), 0, a.size()), ring.lead(b))
                .data();
        return ring.withCoefficients(a, quotients);
    }

    @Override
    public Sparse<A> power(Sparse<A> base, BigInteger exponent) {
        if (base.isConstant()) {
            return ring.constant(coefficients.power(ring.lead(base), exponent));
        }
        if (exponent.signum() < 0) {
            throw new ArithmeticException("a negative power of a variable is not a polynomial");
        }
        return ring.power(base, exponent);
    }
}

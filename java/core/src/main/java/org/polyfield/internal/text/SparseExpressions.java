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

    SparseExpressions(SparseRing<A> ring, List<String> variables, Style style) {
        this.ring = ring;
        this.coefficients = new Coefficients<>(ring.univariate(), style);
        for (int v = 0; v < variables.size(); v++) {
            named.put(variables.get(v), ring.variable(v));
        }
        if (coefficients.hasGenerator()) {
            named.put(Coefficients.GENERATOR, ring.constant(coefficients.generator()));
        }
    }

    /** Reads in the canonical style. */
    public static <A> Sparse<A> read(SparseRing<A> ring, List<String> variables, String text) {
        return read(ring, variables, text, Style.PLAIN);
    }

    /** Reads and multiplies out an expression in the named variables. */
    public static <A> Sparse<A> read(SparseRing<A> ring, List<String> variables, String text, Style style) {
        SparseExpressions<A> algebra = new SparseExpressions<>(ring, variables, style);
        // Beyond this total degree, some exponent would not fit an int.
        long limit = (long) variables.size() * Integer.MAX_VALUE;
        DegreeBound bound = new DegreeBound(Set.copyOf(variables), limit, ring.control());
        return Parser.polynomial(text, algebra.coefficients, bound, algebra);
    }

    /** Prints a polynomial from the leading term down. */
    public static <A> String print(
            SparseRing<A> ring, List<String> variables, Sparse<A> a, Notation notation, Style style) {
        Coefficients<A> coefficients = new Coefficients<>(ring.univariate(), style);
        List<String> names = coefficients.written(variables, notation);
        String generator = names.get(variables.size());
        SumPrinter sum = new SumPrinter(notation, ring.control());
        int[] occurring = a.occurring();
        for (int term = 0; term < a.size(); term++) {
            StringJoiner monomial = new StringJoiner(notation.times());
            for (int v : occurring) {
                if (a.exponent(term, v) > 0) {
                    monomial.add(notation.power(names.get(v), a.exponent(term, v)));
                }
            }
            sum.add(coefficients.print(a.coefficients(), term, notation, generator), monomial.toString());
        }
        return sum.toString();
    }

    @Override
    public Sparse<A> integer(BigInteger value) {
        return ring.constant(ring.univariate().integer(value));
    }

    @Override
    public Sparse<A> code(BigInteger code) {
        return ring.constant(ring.univariate().fromCodes(code));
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

package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;

/** Puts values or polynomials in the place of variables. A point is an array with one coefficient a variable. */
public final class Substitution {
    /** Over Z and Q, the values of the monomials are tabulated for as many terms at a time as take this space. */
    private static final double TABLE_BITS = 1 << 23;

    private Substitution() {}

    /** The value at a point. */
    public static <A> Poly<A> evaluate(SparseRing<A> ring, Sparse<A> a, A point) {
        int[] variables = a.occurring();
        if (isTooLong(ring, a, variables, point)) {
            return ring.lead(byHalves(ring, a, variables, point));
        }
        Arithmetic<A> arithmetic = ring.arithmetic();
        A value = arithmetic.allocate(1);
        arithmetic.dot(value, 0, a.coefficients(), 0, monomialValues(ring, a, variables, point), 0, a.size());
        return arithmetic.wrap(value, 1);
    }

    /** Gives the listed variables their values at the point. The result stays in the same ring. */
    public static <A> Sparse<A> restrict(SparseRing<A> ring, Sparse<A> a, int[] variables, A point) {
        if (Arrays.stream(variables).allMatch(v -> a.degree(v) == 0)) {
            return a;
        }
        if (isTooLong(ring, a, variables, point)) {
            return byHalves(ring, a, variables, point);
        }
        A values = monomialValues(ring, a, variables, point);
        ring.arithmetic().multiplyEach(values, 0, values, 0, a.coefficients(), 0, a.size());
        TermList<A> terms = new TermList<>(ring, a.packing(), a.size());
        terms.add(a.monomials(), 0, values, 0, a.size());
        for (int term = 0; term < a.size(); term++) {
            for (int variable : variables) {
                a.packing().clear(terms.monomials(), term, variable);
            }
        }
        return terms.build();
    }

    private static <A> boolean isTooLong(SparseRing<A> ring, Sparse<A> a, int[] variables, A point) {
        return a.size() > 1 && a.size() * valueBits(ring, a, variables, point) > TABLE_BITS;
    }

    /** Restricts each half of the terms on its own, with the greatest monomial that divides it taken out. */
    private static <A> Sparse<A> byHalves(SparseRing<A> ring, Sparse<A> a, int[] variables, A point) {
        SizeLimits.requireIntegers(ring.control(), 1, valueBits(ring, a, variables, point));
        int[] ends = {0, a.size() / 2, a.size()};
        Sparse<A> sum = ring.zero();
        for (int i = 0; i < 2; i++) {
            ring.control().check();
            TermList<A> terms = new TermList<>(ring, a.packing(), ends[i + 1] - ends[i]);
            terms.add(a.monomials(), ends[i], a.coefficients(), ends[i], ends[i + 1] - ends[i]);
            Sparse<A> half = terms.build();
            int[] lowest = half.lowestDegrees();
            int[] common = new int[lowest.length];
            for (int v : variables) {
                common[v] = lowest[v];
            }
            Sparse<A> rest = restrict(ring, Exponents.shiftDown(ring, half, common), variables, point);
            Sparse<A> factor = restrict(ring, ring.term(ring.univariate().one(), common), variables, point);
            sum = ring.add(sum, ring.multiply(factor, rest));
        }
        return sum;
    }

    /** Gives one variable a constant value. The result stays in the same ring. */
    public static <A> Sparse<A> restrict(SparseRing<A> ring, Sparse<A> a, int variable, Poly<A> value) {
        A point = ring.arithmetic().allocate(ring.variables());
        ring.arithmetic().copy(point, variable, value.data(), 0, 1);
        return restrict(ring, a, new int[] {variable}, point);
    }

    /** For each term, the value at the point of the part of its monomial in the listed variables. */
    public static <A> A monomialValues(SparseRing<A> ring, Sparse<A> a, int[] variables, A point) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        A values = Elementwise.ones(arithmetic, a.size());
        SizeLimits.requireIntegers(ring.control(), a.size(), valueBits(ring, a, variables, point));
        for (int variable : variables) {
            if (a.degree(variable) > 0) {
                ring.control().check();
                A powers = powers(ring, point, variable, a.powersOf(variable), a.degree(variable));
                arithmetic.multiplyEach(values, 0, values, 0, powers, 0, a.size());
            }
        }
        return values;
    }

    /** The dense polynomial in one variable that has, at each power, the sum of the values of the terms with that power. */
    public static <A> Poly<A> collect(SparseRing<A> ring, Sparse<A> a, int variable, A values) {
        ring.control().check();
        int length = a.degree(variable) + 1;
        return ring.arithmetic()
                .wrap(CoefficientArrays.scatter(ring.arithmetic(), values, a.powersOf(variable), length), length);
    }

    /** Bounds the length of those values; 0 in a ring whose elements never grow. */
    private static <A> double valueBits(SparseRing<A> ring, Sparse<A> a, int[] variables, A point) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES -> 0;
            case INTEGERS, RATIONALS -> {
                double bits = 0;
                for (int v : variables) {
                    BigInteger height = arithmetic.code(point, v).abs().multiply(arithmetic.denominator(point, v));
                    bits += (double) a.degree(v)
                            * height.subtract(BigInteger.ONE).bitLength();
                }
                yield bits;
            }
        };
    }

    /** The powers of {@code point[variable]}: from a table, unless that would be much longer than the result. */
    private static <A> A powers(SparseRing<A> ring, A point, int variable, int[] exponents, int degree) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        if (degree / Integer.SIZE <= exponents.length) {
            return CoefficientArrays.gather(
                    arithmetic, CoefficientArrays.powers(arithmetic, point, variable, degree + 1), exponents);
        }
        Poly<A> base = ring.univariate().copyOf(point, variable, 1);
        A powers = arithmetic.allocate(exponents.length);
        for (int term = 0; term < exponents.length; term++) {
            Poly<A> power = ring.univariate().power(base, BigInteger.valueOf(exponents[term]));
            arithmetic.copy(powers, term, power.data(), 0, 1);
        }
        return powers;
    }

    /** Puts a polynomial of the same ring in the place of one variable, by Horner's rule over the exponents present. */
    public static <A> Sparse<A> substitute(SparseRing<A> ring, Sparse<A> a, int variable, Sparse<A> value) {
        if (value.isConstant()) {
            return restrict(ring, a, variable, ring.lead(value));
        }
        NavigableMap<Integer, Sparse<A>> coefficients = Exponents.coefficients(ring, a, variable);
        Sparse<A> result = ring.zero();
        int previous = a.degree(variable);
        for (Map.Entry<Integer, Sparse<A>> entry : coefficients.descendingMap().entrySet()) {
            result = ring.add(ring.multiply(result, ring.power(value, previous - entry.getKey())), entry.getValue());
            previous = entry.getKey();
        }
        return ring.multiply(result, ring.power(value, previous));
    }
}

package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RingKind;

/**
 * The ring operations of sparse polynomials in a fixed number of variables over any {@link Arithmetic}. CoefficientArrays are
 * constant {@link Poly} values. No method changes an argument.
 */
public record SparseRing<A>(Arithmetic<A> arithmetic, int variables) {
    public Control control() {
        return arithmetic.context().control();
    }

    /** The ring of scalars and of polynomials in one variable. */
    public PolyRing<A> univariate() {
        return new PolyRing<>(arithmetic);
    }

    /** The same coefficients with another number of variables. */
    public SparseRing<A> withVariables(int count) {
        return new SparseRing<>(arithmetic, count);
    }

    public RingKind kind() {
        return arithmetic.kind();
    }

    /** Recovers the storage type of a polynomial that is known to belong to this ring. */
    public Sparse<A> adopt(Sparse<?> a) {
        return a.withCoefficients(arithmetic.arrayType().cast(a.coefficients()));
    }

    public Sparse<A> zero() {
        return new TermList<>(this, 0).build();
    }

    public Sparse<A> one() {
        return constant(univariate().one());
    }

    public Sparse<A> constant(Poly<A> c) {
        return term(c, new int[variables]);
    }

    public Sparse<A> variable(int variable) {
        int[] exponents = new int[variables];
        exponents[variable] = 1;
        return term(univariate().one(), exponents);
    }

    public Sparse<A> term(Poly<A> c, int[] exponents) {
        return new TermList<>(this, 1).add(exponents, c.data(), 0).build();
    }

    /** The monomials of {@code shape}, which may have any coefficients, with new ones. Takes over the array. */
    public Sparse<A> withCoefficients(Sparse<?> shape, A coefficients) {
        for (int term = 0; term < shape.size(); term++) {
            if (arithmetic.isZero(coefficients, term)) {
                TermList<A> terms = new TermList<>(this, shape.packing(), shape.size());
                terms.add(shape.monomials(), 0, coefficients, 0, shape.size());
                return terms.build();
            }
        }
        return shape.withCoefficients(coefficients);
    }

    /** The coefficient of the term with this index. */
    public Poly<A> coefficient(Sparse<A> a, int term) {
        return univariate().copyOf(a.coefficients(), term, 1);
    }

    /** The coefficient of the first term; zero for zero. */
    public Poly<A> lead(Sparse<A> a) {
        return a.isZero() ? univariate().zero() : coefficient(a, 0);
    }

    public boolean isOne(Sparse<A> a) {
        return a.size() == 1 && a.isConstant() && arithmetic.isOne(a.coefficients(), 0);
    }

    public boolean equal(Sparse<A> a, Sparse<A> b) {
        return a.size() == b.size() && compareTerms(a, b) == 0;
    }

    /** The canonical order: by total degree, then term by term from the first, by monomial and then coefficient. */
    public int compare(Sparse<A> a, Sparse<A> b) {
        int order = Long.compare(a.totalDegree(), b.totalDegree());
        return order != 0 ? order : compareTerms(a, b);
    }

    private int compareTerms(Sparse<A> a, Sparse<A> b) {
        Packing packing = a.packing().holding(b.packing().capacity());
        long[] left = a.monomials(packing);
        long[] right = b.monomials(packing);
        for (int term = 0; term < Math.min(a.size(), b.size()); term++) {
            int order = packing.compare(left, term, right, term);
            if (order == 0) {
                order = arithmetic.compare(a.coefficients(), term, b.coefficients(), term);
            }
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    public Sparse<A> add(Sparse<A> a, Sparse<A> b) {
        return sum(List.of(a, b));
    }

    /** The sum of many polynomials, in one sort. */
    public Sparse<A> sum(List<Sparse<A>> summands) {
        long size = summands.stream().mapToLong(Sparse::size).sum();
        SizeLimits.requireTerms(this, size, 1);
        TermList<A> terms = new TermList<>(this, (int) size);
        summands.forEach(terms::add);
        return terms.build();
    }

    public Sparse<A> subtract(Sparse<A> a, Sparse<A> b) {
        return add(a, negate(b));
    }

    public Sparse<A> negate(Sparse<A> a) {
        A data = arithmetic.allocate(a.size());
        arithmetic.negate(data, 0, a.coefficients(), 0, a.size());
        return a.withCoefficients(data);
    }

    /** The product with the constant {@code c}. */
    public Sparse<A> scale(Sparse<A> a, Poly<A> c) {
        if (univariate().isOne(c)) {
            return a;
        }
        A data = arithmetic.allocate(a.size());
        arithmetic.scale(data, 0, a.coefficients(), 0, a.size(), c.data(), 0);
        return withCoefficients(a, data);
    }

    /** Divides by the leading coefficient, which must be a unit; zero stays zero. */
    public Sparse<A> monic(Sparse<A> a) {
        return a.isZero() ? a : scale(a, univariate().invertLead(lead(a)));
    }

    public Sparse<A> multiply(Sparse<A> a, Sparse<A> b) {
        return SparseProduct.multiply(this, a, b);
    }

    /** The product of all the factors; one if there are none. */
    public Sparse<A> product(List<Sparse<A>> factors) {
        return factors.stream().reduce(this::multiply).orElseGet(this::one);
    }

    /** The power by an exponent that is not negative. One that cannot fit is refused before any work. */
    public Sparse<A> power(Sparse<A> a, BigInteger exponent) {
        return SparsePower.power(this, a, exponent);
    }

    public Sparse<A> power(Sparse<A> a, int exponent) {
        return power(a, BigInteger.valueOf(exponent));
    }

    /** The exact quotient, or null if there is none. Over Z/n the leading coefficient of {@code b} must be a unit. */
    public @Nullable Sparse<A> divide(Sparse<A> a, Sparse<A> b) {
        return SparseDivision.divide(this, a, b);
    }

    /** The exact quotient, or an {@link ArithmeticException}. */
    public Sparse<A> divideExactly(Sparse<A> a, Sparse<A> b) {
        Sparse<A> quotient = divide(a, b);
        if (quotient == null) {
            throw new ArithmeticException("the division leaves a remainder");
        }
        return quotient;
    }

    public Sparse<A> derivative(Sparse<A> a, int variable) {
        TermList<A> terms = new TermList<>(this, a.packing(), a.size());
        A weights = arithmetic.allocate(a.size());
        for (int term = 0; term < a.size(); term++) {
            arithmetic.setInteger(weights, term, BigInteger.valueOf(a.exponent(term, variable)));
        }
        arithmetic.multiplyEach(weights, 0, weights, 0, a.coefficients(), 0, a.size());
        int[] exponents = new int[variables];
        for (int term = 0; term < a.size(); term++) {
            if (!arithmetic.isZero(weights, term)) {
                a.exponents(term, exponents)[variable]--;
                terms.add(exponents, weights, term);
            }
        }
        return terms.build();
    }
}

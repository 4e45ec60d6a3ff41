package org.polyfield.internal.ring;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;

/**
 * The ring operations and rearrangements of polynomials over any {@link Arithmetic}. Scalars are constant
 * polynomials. No method changes an argument.
 */
public record PolyRing<A>(Arithmetic<A> arithmetic) implements Operands<A> {
    @Override
    public Control control() {
        return arithmetic.context().control();
    }

    public Tuning tuning() {
        return arithmetic.tuning();
    }

    /** Where this ring's kernels change method. */
    public int crossover(Crossover crossover) {
        return arithmetic.context().at(crossover);
    }

    /** Plans sums of up to {@code terms} products of factors of these lengths. */
    public ProductPlan<A> plan(int lengthA, int lengthB, int terms) {
        return planShort(lengthA, lengthB, lengthA + lengthB - 1, terms);
    }

    /** The same for sums that are known to be no longer than {@code length}, so that their products may wrap around. */
    public ProductPlan<A> planShort(int lengthA, int lengthB, int length, int terms) {
        return OverhangPlan.of(this, length, terms, arithmetic.planner(lengthA, lengthB, terms));
    }

    /** Recovers the storage type of a polynomial that is known to belong to this ring. */
    public Poly<A> adopt(Poly<?> a) {
        return new Poly<>(arithmetic.arrayType().cast(a.data()), a.length());
    }

    @Override
    public Poly<A> zero() {
        return new Poly<>(arithmetic.allocate(1), 0);
    }

    public Poly<A> one() {
        return monomial(0);
    }

    /** The polynomial x^degree. */
    public Poly<A> monomial(int degree) {
        A data = arithmetic.allocate(degree + 1);
        arithmetic.setWordCode(data, degree, 1);
        return new Poly<>(data, degree + 1);
    }

    /** The image of an integer. */
    public Poly<A> integer(long value) {
        return integer(BigInteger.valueOf(value));
    }

    /** The image of an integer. */
    public Poly<A> integer(BigInteger value) {
        A data = arithmetic.allocate(1);
        arithmetic.setInteger(data, 0, value);
        return arithmetic.wrap(data, 1);
    }

    /** The polynomial whose coefficients have these codes, from the constant term up. */
    public Poly<A> fromCodes(BigInteger... codes) {
        A data = arithmetic.allocate(codes.length);
        for (int i = 0; i < codes.length; i++) {
            arithmetic.setCode(data, i, codes[i]);
        }
        return arithmetic.wrap(data, codes.length);
    }

    /** The codes of the coefficients, from the constant term up. */
    public BigInteger[] codes(Poly<A> a) {
        BigInteger[] codes = new BigInteger[a.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = arithmetic.code(a.data(), i);
        }
        return codes;
    }

    /** A random polynomial of degree below {@code length}. */
    public Poly<A> random(int length, SplittableRandom random) {
        A data = arithmetic.allocate(length);
        arithmetic.randomize(data, 0, length, random);
        return arithmetic.wrap(data, length);
    }

    /** A writable copy with room for {@code capacity} coefficients, which is at least the length. */
    public A mutableCopy(Poly<A> a, int capacity) {
        A data = arithmetic.allocate(capacity);
        arithmetic.copy(data, 0, a.data(), 0, a.length());
        return data;
    }

    /** A copy of {@code count} coefficients of an array, as a polynomial. */
    public Poly<A> copyOf(A source, int from, int count) {
        A data = arithmetic.allocate(count);
        arithmetic.copy(data, 0, source, from, count);
        return arithmetic.wrap(data, count);
    }

    public boolean isOne(Poly<A> a) {
        return a.length() == 1 && arithmetic.isOne(a.data(), 0);
    }

    public boolean isMonic(Poly<A> a) {
        return !a.isZero() && arithmetic.isOne(a.data(), a.degree());
    }

    public boolean equal(Poly<A> a, Poly<A> b) {
        return compare(a, b) == 0;
    }

    /** The canonical order: by degree, then by coefficients from the leading one down. */
    public int compare(Poly<A> a, Poly<A> b) {
        int order = Integer.compare(a.length(), b.length());
        for (int i = a.degree(); order == 0 && i >= 0; i--) {
            order = arithmetic.compare(a.data(), i, b.data(), i);
        }
        return order;
    }

    /** The coefficient of x^i, which is zero beyond the degree. */
    public Poly<A> coefficient(Poly<A> a, int i) {
        return slice(a, i, i + 1);
    }

    /** The leading coefficient; zero for zero. */
    public Poly<A> lead(Poly<A> a) {
        return a.isZero() ? a : coefficient(a, a.degree());
    }

    /** Coefficients {@code from} to {@code to - 1}, moved down to position 0. The range may pass the degree. */
    public Poly<A> slice(Poly<A> a, int from, int to) {
        if (from == 0 && to >= a.length()) {
            return a;
        }
        int end = Math.min(to, a.length());
        return from >= end ? zero() : copyOf(a.data(), from, end - from);
    }

    /** The product with x^places. */
    public Poly<A> shiftUp(Poly<A> a, int places) {
        if (a.isZero() || places == 0) {
            return a;
        }
        A data = arithmetic.allocate(a.length() + places);
        arithmetic.copy(data, places, a.data(), 0, a.length());
        return new Poly<>(data, a.length() + places);
    }

    /** The quotient by x^places. */
    public Poly<A> shiftDown(Poly<A> a, int places) {
        return slice(a, places, a.length());
    }

    /** The first {@code length} coefficients in reverse order. */
    public Poly<A> reverse(Poly<A> a, int length) {
        A data = arithmetic.allocate(length);
        arithmetic.copyStrided(data, length - 1, -1, a.data(), 0, 1, Math.min(length, a.length()));
        return arithmetic.wrap(data, length);
    }

    /** The polynomial a(x^step). */
    public Poly<A> inflate(Poly<A> a, int step) {
        if (a.length() <= 1) {
            return a;
        }
        A data = arithmetic.allocate(a.degree() * step + 1);
        arithmetic.copyStrided(data, 0, step, a.data(), 0, 1, a.length());
        return new Poly<>(data, a.degree() * step + 1);
    }

    /** Keeps the coefficients of the powers of x^step, which undoes {@link #inflate}. */
    public Poly<A> deflate(Poly<A> a, int step) {
        int length = a.isZero() ? 0 : a.degree() / step + 1;
        A data = arithmetic.allocate(length);
        arithmetic.copyStrided(data, 0, 1, a.data(), 0, step, length);
        return arithmetic.wrap(data, length);
    }

    /** The remainder by x^period - 1, or by x^period + 1 if the sign {@code alternates}. */
    @Override
    public Poly<A> fold(Poly<A> a, int period, boolean alternates) {
        if (a.length() <= period) {
            return a;
        }
        A data = arithmetic.allocate(period);
        addFolded(data, period, a, period, alternates, false);
        return arithmetic.wrap(data, period);
    }

    /** Adds to {@code dst} the first {@code count} coefficients of that remainder, or of its negative. */
    void addFolded(A dst, int count, Poly<A> a, int period, boolean alternates, boolean negated) {
        boolean subtracts = negated;
        for (long from = 0; from < a.length(); from += period, subtracts ^= alternates) {
            int run = Math.min(Math.min(count, period), a.length() - (int) from);
            if (subtracts) {
                arithmetic.subtract(dst, 0, dst, 0, a.data(), (int) from, run);
            } else {
                arithmetic.add(dst, 0, dst, 0, a.data(), (int) from, run);
            }
        }
    }

    public Poly<A> add(Poly<A> a, Poly<A> b) {
        return addShifted(a, b, 0);
    }

    /** The polynomial a + b x^places. */
    public Poly<A> addShifted(Poly<A> a, Poly<A> b, int places) {
        if (b.isZero()) {
            return a;
        }
        int length = Math.max(a.length(), b.length() + places);
        A data = mutableCopy(a, length);
        arithmetic.add(data, places, data, places, b.data(), 0, b.length());
        return arithmetic.wrap(data, length);
    }

    public Poly<A> subtract(Poly<A> a, Poly<A> b) {
        if (b.isZero()) {
            return a;
        }
        int length = Math.max(a.length(), b.length());
        A data = mutableCopy(a, length);
        arithmetic.subtract(data, 0, data, 0, b.data(), 0, b.length());
        return arithmetic.wrap(data, length);
    }

    public Poly<A> negate(Poly<A> a) {
        A data = arithmetic.allocate(a.length());
        arithmetic.negate(data, 0, a.data(), 0, a.length());
        return new Poly<>(data, a.length());
    }

    /** The product with the constant {@code c}. */
    public Poly<A> scale(Poly<A> a, Poly<A> c) {
        A data = arithmetic.allocate(a.length());
        arithmetic.scale(data, 0, a.data(), 0, a.length(), c.data(), 0);
        return arithmetic.wrap(data, a.length());
    }

    /** The inverse of the leading coefficient, and so of a constant. Throws {@link ArithmeticException} if none. */
    public Poly<A> invertLead(Poly<A> a) {
        A data = arithmetic.allocate(1);
        arithmetic.invert(data, 0, a.data(), Math.max(0, a.degree()));
        return new Poly<>(data, 1);
    }

    /** Divides by the leading coefficient; zero stays zero. */
    public Poly<A> monic(Poly<A> a) {
        if (a.isZero() || isMonic(a)) {
            return a;
        }
        return a.length() == 1 && arithmetic.isField() ? one() : scale(a, invertLead(a));
    }

    public Poly<A> multiply(Poly<A> a, Poly<A> b) {
        if (a.length() <= 1) {
            return a.isZero() ? a : scale(b, a);
        }
        if (b.length() <= 1) {
            return b.isZero() ? b : scale(a, b);
        }
        return arithmetic.multiply(a, b);
    }

    /** Coefficients {@code from} to {@code to - 1} of the product, moved down to position 0. */
    public Poly<A> multiplySlice(Poly<A> a, Poly<A> b, int from, int to) {
        int end = Math.min(to, a.length() + b.length() - 1);
        if (a.isZero() || b.isZero() || from >= end) {
            return zero();
        }
        return arithmetic.multiplySlice(a, b, from, end);
    }

    /** The power by an exponent that is not negative. The caller has checked that the result fits. */
    public Poly<A> power(Poly<A> a, BigInteger exponent) {
        if (a.length() == 1 && arithmetic.kind().isFinite()) {
            A data = arithmetic.allocate(1);
            arithmetic.power(data, 0, a.data(), 0, exponent);
            return arithmetic.wrap(data, 1);
        }
        Poly<A> result = exponent.signum() == 0 ? one() : a;
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            control().check();
            result = multiply(result, result);
            if (exponent.testBit(bit)) {
                result = multiply(result, a);
            }
        }
        return result;
    }

    public Poly<A> derivative(Poly<A> a) {
        return a.length() <= 1 ? zero() : arithmetic.derivative(a);
    }
}

package org.polyfield.internal.storage.wide;

import static org.polyfield.internal.kernel.RnsKernel.BLOCK;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Lazy;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortModulus;

/**
 * Products modulo f = x^n - tail, with coefficients that stay in an {@link RnsBasis}.
 *
 * <p>The top half of a product, times the reciprocal of f, gives the quotient. The bottom half plus quotient times tail
 * is the remainder. That is 2 n^2 products of numbers and 3 n reductions, six at a time, and a further factor x is free.
 * At the lowest degrees, where reductions are most of the cost, a table takes the top half straight to its remainder.
 */
final class RnsShortModulus implements ShortModulus<long[], RnsShortModulus.Register> {
    /** The most doubles of a matrix for substitution: a limit on space. */
    private static final int MATRIX_DOUBLES = 1 << 20;

    private static final double[][] NONE = {};

    private final Arithmetic<long[]> arithmetic;
    private final RnsBasis basis;
    private final MontgomeryShortModulus scalar;
    private final int degree;
    private final Lazy<Divisor> divisor;

    /** The tail and the quotient of x^(2n - 1) by f; or else, by columns, the residues of x^n to x^(2n - 1). */
    private static final class Divisor {
        final double[][] tail;
        final int tailLength;
        final double[][] reciprocal;
        final double[][] table;

        Divisor(double[][] tail, int tailLength, double[][] reciprocal, double[][] table) {
            this.tail = tail;
            this.tailLength = tailLength;
            this.reciprocal = reciprocal;
            this.table = table;
        }
    }

    /** A residue. Its space for products is made when it first receives one. */
    static final class Register {
        private final RnsSums sums;
        private double[][] numbers;
        private double[][] next = NONE;
        private double[][] quotient = NONE;
        private int length;
        private boolean isX;

        private Register(RnsSums sums, double[][] numbers, int length) {
            this.sums = sums;
            this.numbers = numbers;
            this.length = length;
        }
    }

    /** The monic f has a degree below {@link RnsBasis#MOST_TERMS}. */
    RnsShortModulus(Arithmetic<long[]> arithmetic, RnsBasis basis, MontgomeryForm form, Poly<long[]> f) {
        this.arithmetic = arithmetic;
        this.basis = basis;
        scalar = new MontgomeryShortModulus(arithmetic, form, f);
        degree = f.degree();
        divisor = new Lazy<>(() -> prepare(f));
    }

    private Divisor prepare(Poly<long[]> f) {
        PolyRing<long[]> ring = new PolyRing<>(arithmetic);
        Poly<long[]> tail = ring.negate(ring.slice(f, 0, degree));
        Register row = load(tail);
        RnsSums sums = row.sums;
        if (degree >= Crossover.RNS_RECIPROCAL.value()) {
            return new Divisor(
                    row.numbers, tail.length(), sums.load(scalar.quotient(ring.monomial(2 * degree - 1))), NONE);
        }
        // Each row is x times the one before, and that product reads only the first.
        Divisor growing = new Divisor(NONE, 0, NONE, sums.allocate(degree * degree));
        Register one = load(ring.one());
        for (int i = 0; i < degree; i++) {
            if (i > 0) {
                multiply(row, row, one, 1, growing);
            }
            RnsSums.setRow(growing.table, degree, i, row.numbers);
        }
        return new Divisor(NONE, 0, NONE, growing.table);
    }

    private RnsSums sums() {
        return new RnsSums(basis, arithmetic.context());
    }

    @Override
    public Register load(Poly<long[]> a) {
        RnsSums sums = sums();
        double[][] numbers = sums.load(sums.allocate(Math.max(degree, a.length())), a.data(), 0, a.length());
        Register register = new Register(sums, numbers, a.length());
        register.isX = a.length() == 2 && arithmetic.isZero(a.data(), 0) && arithmetic.isOne(a.data(), 1);
        return register;
    }

    @Override
    public Poly<long[]> unload(Register register) {
        return arithmetic.wrap(sums().store(register.numbers, register.length), register.length);
    }

    @Override
    public void multiply(Register dst, Register a, Register b) {
        multiply(dst, a, b, 0, divisor.get());
    }

    @Override
    public void squareTimesLinear(Register register, Register linear) {
        multiply(register, register, register, linear.isX ? 1 : 0, divisor.get());
        if (!linear.isX) {
            multiply(register, linear, register);
        }
    }

    /** Sets a b x^shift, for a shift of 0 or 1. That product has at most 2n coefficients. */
    private void multiply(Register dst, Register a, Register b, int shift, Divisor known) {
        RnsSums sums = dst.sums;
        if (dst.next.length == 0) {
            dst.next = sums.allocate(degree);
            dst.quotient = sums.allocate(degree);
        }
        double[][] result = dst.next;
        int length = a.length == 0 || b.length == 0 ? 0 : a.length + b.length - 1 + shift;
        int high = length - degree;
        int low = Math.min(length, degree);
        boolean tabled = known.table.length > 0;
        for (int k = 0; k < high; k += BLOCK) {
            sums.addColumns(degree + k - shift, a.numbers, a.length, b.numbers, b.length);
            sums.reduceTo(tabled ? dst.quotient : result, k, high - k);
        }
        for (int k = 0; k < high && !tabled; k += BLOCK) {
            sums.addColumns(degree - 1 + k, result, high, known.reciprocal, degree);
            sums.reduceTo(dst.quotient, k, high - k);
        }
        for (int k = 0; k < low; k += BLOCK) {
            sums.addColumns(k - shift, a.numbers, a.length, b.numbers, b.length);
            if (tabled) {
                sums.addRows(k, dst.quotient, high, known.table, degree);
            } else {
                sums.addColumns(k, dst.quotient, high, known.tail, known.tailLength);
            }
            sums.reduceTo(result, k, low - k);
        }
        sums.clear(result, low, degree + 2);
        dst.next = dst.numbers;
        dst.numbers = result;
        dst.length = low;
        dst.isX = false;
    }

    @Override
    public Poly<long[]> reduce(Poly<long[]> a) {
        if (a.length() > 2 * degree || a.length() < degree + BLOCK) {
            return scalar.reduce(a);
        }
        Register one = load(new PolyRing<>(arithmetic).one());
        multiply(one, load(a), one);
        return unload(one);
    }

    @Override
    public @Nullable UnaryOperator<Poly<long[]>> substitution(Poly<long[]> h) {
        if (degree * degree * basis.groups * RnsKernel.GROUP > MATRIX_DOUBLES) {
            return null;
        }
        Register base = load(h);
        Register power = load(new PolyRing<>(arithmetic).one());
        RnsSums sums = power.sums;
        double[][] matrix = sums.allocate(degree * degree);
        for (int i = 0; i < degree; i++) {
            if (i > 0) {
                multiply(power, power, base);
            }
            RnsSums.setRow(matrix, degree, i, power.numbers);
        }
        return g -> apply(matrix, g);
    }

    private Poly<long[]> apply(double[][] matrix, Poly<long[]> g) {
        RnsSums sums = sums();
        double[][] weights = sums.load(g);
        long[] result = arithmetic.allocate(degree);
        for (int k = 0; k < degree; k += BLOCK) {
            sums.addRows(k, weights, g.length(), matrix, degree);
            sums.storeTo(result, k * basis.limbs, degree - k);
        }
        return arithmetic.wrap(result, degree);
    }
}

package org.polyfield.internal.storage.wide;

import java.util.function.UnaryOperator;
import org.polyfield.internal.numbers.LimbMontgomery;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ShortModulus;

/**
 * Products modulo f = x^n - tail and an odd number of several words, in Montgomery's form.
 *
 * <p>The product and the long division run together, from the top: a coefficient of the quotient or the remainder is
 * one sum, of a column of the product and a column of quotient times tail. So a product costs 2 n^2 products of
 * residues and a square 1.5 n^2, but only 2 n reductions, and a further factor x is free.
 */
final class MontgomeryShortModulus implements ShortModulus<long[], MontgomeryShortModulus.Register> {
    /** A product of up to this many words is too short to look at the clock for. */
    private static final int UNCHECKED_WORDS = 256;

    private final Arithmetic<long[]> arithmetic;
    private final MontgomeryForm form;
    private final LimbMontgomery ring;
    private final int limbs;
    private final int degree;
    private final long[] tail;
    private final int tailLength;

    /** A residue, whose coefficients from {@code length} on count as zero whatever the array holds. */
    static final class Register {
        private final LimbMontgomery.Sum sum;
        private long[] forms;

        /** A product is built here, with its quotient above it, and the two arrays then change places. */
        private long[] next;

        private int length;
        private boolean isX;

        private Register(LimbMontgomery.Sum sum, long[] forms, int length) {
            this.sum = sum;
            this.forms = forms;
            this.next = new long[forms.length];
            this.length = length;
        }
    }

    /** Twice the degree of the monic f is at most {@link LimbMontgomery#MOST_TERMS}. */
    MontgomeryShortModulus(Arithmetic<long[]> arithmetic, MontgomeryForm form, Poly<long[]> f) {
        this.arithmetic = arithmetic;
        this.form = form;
        ring = form.ring();
        limbs = ring.limbs();
        degree = f.degree();
        tailLength = arithmetic.significant(f.data(), degree);
        long[] negated = arithmetic.allocate(tailLength);
        arithmetic.negate(negated, 0, f.data(), 0, tailLength);
        tail = form.enter(negated, 0, tailLength, tailLength, ring.new Sum());
    }

    @Override
    public Register load(Poly<long[]> a) {
        LimbMontgomery.Sum sum = ring.new Sum();
        Register register = new Register(sum, form.enter(a.data(), 0, a.length(), 2 * degree, sum), a.length());
        register.isX = a.length() == 2 && arithmetic.isZero(a.data(), 0) && arithmetic.isOne(a.data(), 1);
        return register;
    }

    @Override
    public Poly<long[]> unload(Register register) {
        return arithmetic.wrap(form.leave(register.forms, register.length, register.sum), register.length);
    }

    @Override
    public void multiply(Register dst, Register a, Register b) {
        multiply(dst, a, b, 0);
    }

    @Override
    public void squareTimesLinear(Register register, Register linear) {
        multiply(register, register, register, linear.isX ? 1 : 0);
        if (!linear.isX) {
            multiply(register, register, linear, 0);
        }
    }

    /** Sets a b x^shift, for a shift of 0 or 1. */
    private void multiply(Register dst, Register a, Register b, int shift) {
        int length = a.length == 0 || b.length == 0 ? 0 : a.length + b.length - 1 + shift;
        if (length * limbs > UNCHECKED_WORDS) {
            arithmetic.context().control().check();
        }
        LimbMontgomery.Sum sum = dst.sum;
        long[] result = dst.next;
        int above = degree * limbs;
        // A square has each product of two different coefficients twice. The doubles go where a has room to spare.
        boolean square = a == b && a == dst;
        for (int i = 0; square && i < (a.length - 1) * limbs; i += limbs) {
            ring.add(a.forms, above + i, a.forms, i, a.forms, i);
        }
        for (int k = length - 1; k >= 0; k--) {
            int column = k - shift;
            if (square) {
                form.addColumn(sum, column, a.forms, above, (column + 1) / 2, a.forms, a.length);
                if (column % 2 == 0) {
                    sum.add(a.forms, column / 2 * limbs, a.forms, column / 2 * limbs);
                }
            } else {
                form.addColumn(sum, column, a.forms, 0, a.length, b.forms, b.length);
            }
            form.addColumn(sum, k, result, above, length - degree, tail, tailLength);
            sum.reduceTo(result, k * limbs);
        }
        dst.next = dst.forms;
        dst.forms = result;
        dst.length = Math.min(length, degree);
        dst.isX = false;
    }

    @Override
    public Poly<long[]> reduce(Poly<long[]> a) {
        return divide(a, 0, degree);
    }

    /** The quotient of an a that is no shorter than f. */
    Poly<long[]> quotient(Poly<long[]> a) {
        return divide(a, degree, a.length());
    }

    /** A slice of the remainder with the quotient above it. */
    private Poly<long[]> divide(Poly<long[]> a, int from, int to) {
        LimbMontgomery.Sum sum = ring.new Sum();
        long[] work = form.readAll(a.data(), a.length());
        long[] value = ring.zero();
        long[] result = arithmetic.allocate(to - from);
        for (int k = a.degree(); k >= from; k--) {
            arithmetic.context().control().checkAtNumber(k);
            form.addColumn(sum, k, work, degree * limbs, a.length() - degree, tail, tailLength);
            sum.reduceTo(value, 0);
            ring.add(work, k * limbs, work, k * limbs, value, 0);
            if (k < to) {
                form.write(result, (k - from) * form.stored(), work, k * limbs);
            }
        }
        return arithmetic.wrap(result, to - from);
    }

    @Override
    public UnaryOperator<Poly<long[]>> substitution(Poly<long[]> h) {
        int row = degree * limbs;
        Register multiple = load(h);
        LimbMontgomery.Sum sum = multiple.sum;
        long[] powers = new long[degree * row];
        long[] one = arithmetic.allocate(1);
        arithmetic.setWordCode(one, 0, 1);
        long[] unit = form.enter(one, 0, 1, 1, sum);
        System.arraycopy(unit, 0, powers, 0, limbs);
        // Row i of the first matrix is x^i h, so it takes each power of h to the next.
        long[] step = new long[degree * row];
        Register factor = new Register(sum, unit, 1);
        for (int i = 0; i < degree; i++) {
            System.arraycopy(multiple.forms, 0, step, i * row, multiple.length * limbs);
            multiply(multiple, multiple, factor, 1);
        }
        for (int i = 1; i < degree; i++) {
            arithmetic.context().control().check();
            for (int k = 0; k < row; k += limbs) {
                sum.add(powers, (i - 1) * row, limbs, step, k, row, degree).reduceTo(powers, i * row + k);
            }
        }
        return g -> apply(powers, g);
    }

    private Poly<long[]> apply(long[] matrix, Poly<long[]> g) {
        LimbMontgomery.Sum sum = ring.new Sum();
        long[] weights = form.readAll(g.data(), g.length());
        long[] value = ring.zero();
        long[] result = arithmetic.allocate(degree);
        for (int k = 0; k < degree; k++) {
            sum.add(weights, 0, limbs, matrix, k * limbs, degree * limbs, g.length())
                    .reduceTo(value, 0);
            form.write(result, k * form.stored(), value, 0);
        }
        return arithmetic.wrap(result, degree);
    }
}

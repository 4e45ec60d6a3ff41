package org.polyfield.internal.storage.word;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ShortModulus;

/**
 * Products modulo a short f of degree n, as two linear combinations: one of the shifts of a factor, and one of the rows
 * of a table, which brings the upper half down. Row i of the table is the multiple of f that is -x^(n+i) above degree
 * n - 1, so the columns past the degree, which fill a kernel's width, come out as zeros.
 *
 * <p>Every buffer starts with a width of zeros, which serve as the addend of a plain combination.
 *
 * @param <B> the type of the kernel's buffers
 */
final class ShortWordModulus<B> implements ShortModulus<long[], ShortWordModulus.Register<B>> {
    private static final long[] ONE = {1};

    private final WordArithmetic arithmetic;
    private final CombinationKernel<B> kernel;
    private final int degree;
    private final int width;
    private final int columns;

    /** Where a register has room for a whole product. */
    private final int scratch;

    private final int size;
    private final B table;

    /** A residue between two widths of zeros, and then the scratch space. */
    static final class Register<B> {
        private final B data;

        /** The coefficients from here on are zero. */
        private int length;

        private boolean holdsX;

        private Register(B data) {
            this.data = data;
        }
    }

    ShortWordModulus(WordArithmetic arithmetic, CombinationKernel<B> kernel, Poly<long[]> f) {
        this.arithmetic = arithmetic;
        this.kernel = kernel;
        degree = f.degree();
        width = kernel.width();
        columns = (degree + width - 1) & -width;
        scratch = degree + 2 * width;
        size = scratch + ((2 * degree + width - 1) & -width);
        long[] minusF = new long[f.length()];
        for (int i = 0; i < minusF.length; i++) {
            minusF[i] = arithmetic.modulus().negate(f.data()[i]);
        }
        table = matrix(1);
        kernel.load(table, rowPos(0, 1), minusF, Math.min(columns, minusF.length));
        fillWithShifts(table, 0, 1);
    }

    /** Zeros for n rows, with a gap before each that a product with x^gap shifts into the row. */
    private B matrix(int gap) {
        return kernel.allocate(width + degree * (gap + columns));
    }

    private int rowPos(int row, int gap) {
        return width + gap + row * (gap + columns);
    }

    /** Makes each row after number {@code known} x^gap times the one before. */
    private void fillWithShifts(B matrix, int known, int gap) {
        for (int pos = rowPos(known, gap); pos < rowPos(degree - 1, gap); pos += gap + columns) {
            for (int j = 0; j < columns; j += width) {
                kernel.combine(
                        matrix,
                        pos + gap + columns + j,
                        pos - gap + j,
                        matrix,
                        pos + degree - gap,
                        gap,
                        table,
                        rowPos(0, 1) + j,
                        1 + columns);
            }
        }
    }

    @Override
    public Register<B> load(Poly<long[]> a) {
        Register<B> register = new Register<>(kernel.allocate(size));
        kernel.load(register.data, width, a.data(), a.length());
        register.length = a.length();
        register.holdsX = a.length() == 2 && a.data()[0] == 0 && a.data()[1] == 1;
        return register;
    }

    @Override
    public Poly<long[]> unload(Register<B> register) {
        return polynomial(register.data, width, register.length);
    }

    private Poly<long[]> polynomial(B data, int pos, int length) {
        return arithmetic.wrap(kernel.unload(data, pos, Math.max(1, length)), length);
    }

    @Override
    public void multiply(Register<B> dst, Register<B> a, Register<B> b) {
        multiply(dst, a, b, 0);
    }

    @Override
    public void squareTimesLinear(Register<B> register, Register<B> linear) {
        multiply(register, register, register, linear.holdsX ? 1 : 0);
        if (!linear.holdsX) {
            multiply(register, linear, register, 0);
        }
    }

    /** Sets {@code dst} to a b x^shift, for a shift of 0 or 1. */
    private void multiply(Register<B> dst, Register<B> a, Register<B> b, int shift) {
        int length = Math.max(0, a.length + b.length - 1 + shift);
        Convolution.convolve(
                kernel,
                dst.data,
                scratch,
                -shift,
                Math.max(columns, length) - shift,
                a.data,
                width,
                a.length,
                b.data,
                b.length);
        bringDown(dst.data, length);
        dst.length = Math.min(length, degree);
        dst.holdsX = false;
    }

    /** One buffer serves as a register for b and the result, and holds a behind that. */
    @Override
    public Poly<long[]> product(Poly<long[]> a, Poly<long[]> b) {
        int length = Math.max(0, a.length() + b.length() - 1);
        B data = kernel.allocate(size + a.length());
        kernel.load(data, width, b.data(), b.length());
        int aPos = a.equals(b) ? width : size;
        if (aPos == size) {
            kernel.load(data, aPos, a.data(), a.length());
        }
        Convolution.convolve(kernel, data, scratch, 0, length, data, aPos, a.length(), data, b.length());
        return residue(data, length);
    }

    /** The residue of the polynomial in the scratch space of a new buffer. */
    private Poly<long[]> residue(B data, int length) {
        if (length <= degree) {
            return polynomial(data, scratch, length);
        }
        bringDown(data, length);
        return polynomial(data, width, degree);
    }

    /** Sets a register to the residue of the polynomial in its scratch space. */
    private void bringDown(B data, int length) {
        int count = Math.max(0, length - degree);
        for (int j = 0; j < columns; j += width) {
            kernel.combine(
                    data, width + j, scratch + j, data, scratch + degree, count, table, rowPos(0, 1) + j, 1 + columns);
        }
    }

    @Override
    public @Nullable Poly<long[]> reduce(Poly<long[]> a) {
        if (a.length() > 2 * degree) {
            return null;
        }
        B data = kernel.allocate(size);
        kernel.load(data, scratch, a.data(), a.length());
        return residue(data, a.length());
    }

    @Override
    public UnaryOperator<Poly<long[]>> substitution(Poly<long[]> h) {
        boolean shifts =
                h.degree() > 0 && h.data()[h.degree()] == 1 && arithmetic.significant(h.data(), h.degree()) == 0;
        int gap = shifts ? h.degree() : 0;
        B powers = shifts ? powersOfMonomial(gap) : powersOf(h);
        return g -> substitute(g, powers, gap);
    }

    private B powersOfMonomial(int exponent) {
        B powers = matrix(exponent);
        int plain = (degree - 1) / exponent;
        for (int i = 0; i <= plain; i++) {
            kernel.load(powers, rowPos(i, exponent) + i * exponent, ONE, 1);
        }
        fillWithShifts(powers, plain, exponent);
        return powers;
    }

    /** Each is the one before, taken through the matrix of the product with h. */
    private B powersOf(Poly<long[]> h) {
        B timesH = matrix(1);
        kernel.load(timesH, rowPos(0, 1), h.data(), h.length());
        fillWithShifts(timesH, 0, 1);
        B powers = matrix(0);
        kernel.load(powers, rowPos(0, 0), ONE, 1);
        for (int i = 1; i < degree; i++) {
            arithmetic.context().control().check();
            transform(powers, rowPos(i, 0), rowPos(i - 1, 0), degree, timesH, 1);
        }
        return powers;
    }

    private Poly<long[]> substitute(Poly<long[]> g, B powers, int gap) {
        B data = kernel.allocate(width + degree + columns);
        kernel.load(data, width, g.data(), g.length());
        transform(data, width + degree, width, g.length(), powers, gap);
        return polynomial(data, width + degree, degree);
    }

    /** Multiplies the row of {@code count} entries at {@code from} by a matrix, within one buffer. */
    private void transform(B data, int to, int from, int count, B matrix, int gap) {
        for (int j = 0; j < columns; j += width) {
            kernel.combine(data, to + j, 0, data, from, count, matrix, rowPos(0, gap) + j, gap + columns);
        }
    }
}

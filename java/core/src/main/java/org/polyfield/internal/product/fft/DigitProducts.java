package org.polyfield.internal.product.fft;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.TreeWalk;
import org.polyfield.internal.kernel.UnitRoots;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;

/**
 * One product over Z through the complex transform. Each coefficient is cut into signed digits of one width, with room
 * for their products after them (Kronecker substitution), and the digits enter as residues modulo 2^48. No sum
 * that the error bound covers reaches 2^47, so its residue tells it.
 *
 * <p>The width is the greatest at which the error bound of {@link FftPlan} would hold for random digits. The true
 * lengths of the operands are measured as they are loaded, and a product that the bound does not cover is given up.
 * A much longer factor goes through in overlapping blocks, against one transform of the shorter.
 */
public final class DigitProducts {
    /** A digit and the sums of its products then fit in a word, with their carries. */
    private static final int WIDEST = 40;

    /** Narrower digits would take more room than residues do. */
    private static final int NARROWEST = 10;

    /** The most places of a transform; longer ones would pin large tables. */
    private static final int LARGEST = 1 << 23;

    /** A long factor is cut into blocks for a transform of this many places, if the short one is a small part of it. */
    private static final int BLOCK = 1 << 12;

    /** How far the digits may be above the mean square of random ones. */
    private static final double LEEWAY = 1.25;

    /** Covers the roundings in a measured sum of squares. */
    private static final double MEASURING_SLACK = 1.001;

    private static final BufferPool<long[]> DIGITS = new BufferPool<>(long[]::new);

    private final FftKernel kernel;
    private final Operand longer;
    private final Operand shorter;
    private final int width;
    private final int slots;
    private final int size;

    /**
     * The first {@code length} entries of an array, each below 2^bits in size.
     *
     * @param terms how many are not zero
     * @param spread about the sum of their squares, over 4^bits
     */
    public record Operand(IntegerArray data, int length, int bits, int terms, double spread) {
        int digits(int width) {
            return bits / width + 1;
        }

        /** About the sum of the squares of all digits. */
        double energy(int width) {
            int lower = bits / width;
            return Math.scalb(spread, 2 * (bits - lower * width)) + Math.scalb(terms / 12.0 * lower, 2 * width);
        }
    }

    private DigitProducts(FftKernel kernel, Operand longer, Operand shorter, int width, int slots, int size) {
        this.kernel = kernel;
        this.longer = longer;
        this.shorter = shorter;
        this.width = width;
        this.slots = slots;
        this.size = size;
    }

    /** Plans the product, or gives null if it is too large. One object twice is a square. */
    public static @Nullable DigitProducts of(FftKernel kernel, Operand a, Operand b) {
        Operand longer = a.length >= b.length ? a : b;
        Operand shorter = a.length >= b.length ? b : a;
        // Two factors of several digits each never have digits of over half the mantissa.
        int widest = Math.min(a.bits, b.bits) > WIDEST / 2 ? WIDEST / 2 + 1 : WIDEST;
        for (int width = widest; width >= NARROWEST; width--) {
            long slots = a.digits(width) + b.digits(width) - 1L;
            long whole = Math.max(FftPlan.SMALLEST, ((long) a.length + b.length - 1) * slots);
            if (slots > LARGEST || shorter.length * slots > LARGEST / 2) {
                return null;
            }
            long block = Math.min(LARGEST, Math.max(BLOCK, 4 * slots * shorter.length));
            int size = 1 << Lengths.log2(whole <= Math.min(LARGEST, 2 * block) ? whole : block);
            double share = Math.min(1, (double) size / (double) (longer.length * slots));
            if (isExact(kernel, size, LEEWAY * LEEWAY * share * a.energy(width) * b.energy(width))) {
                return new DigitProducts(kernel, longer, shorter, width, (int) slots, size);
            }
        }
        return null;
    }

    private static boolean isExact(FftKernel kernel, int size, double squaredNorms) {
        return Math.sqrt(squaredNorms) * MEASURING_SLACK * (FftPlan.relativeError(kernel, size) + 0x1p-53) < 0.5;
    }

    private int length() {
        return longer.length + shorter.length - 1;
    }

    /** The coefficients that one transform gives. What wraps around spoils as many as the shorter factor's degree. */
    private int step() {
        return size / slots >= length() ? length() : size / slots - shorter.length + 1;
    }

    /** The places of one transform. */
    public int size() {
        return size;
    }

    /** The places of all its transforms together. */
    public long places() {
        return (2L * ((length() - 1) / step() + 1) + (isSquare() ? 0 : 1)) * size;
    }

    /** The digits that are read and written. */
    public long digits() {
        return (long) length() * slots * 3 / 2;
    }

    @SuppressWarnings("ReferenceEquality") // One object twice asks for a square.
    private boolean isSquare() {
        return longer == shorter && step() == length();
    }

    /** Whether the loops of these products run at full speed now. Asking gets them compiled. */
    public static boolean isReady(WordKernel kernel) {
        return kernel.isReady(NttPrime.get(0).modulus(), WordKernel.Route.FFT_OF_PAIRS);
    }

    /** The coefficients of the product, or null if the digits are too large for the bound. */
    public @Nullable IntegerArray multiply(Control control) {
        FftCodec codec = new FftCodec.Small(kernel, 1L << Limbs.BITS);
        int node = codec.node();
        TreeWalk<double[], double[]> walk =
                new TreeWalk<>(kernel, UnitRoots.table((node + 1) * (size / kernel.lanes() / 4)), control);
        double[] fixed = kernel.pool().take(size);
        double[] data = isSquare() ? fixed : kernel.pool().take(size);
        long[] digits = DIGITS.take(size);
        try {
            double energy = load(codec, fixed, digits, shorter, 0, shorter.length, control);
            IntegerArray product = new IntegerArray(length());
            for (int from = 0; from < length(); from += Math.min(step(), length() - from)) {
                int count = Math.min(step(), length() - from);
                int first = Math.max(0, from - shorter.length + 1);
                int end = Math.min(longer.length, from + count);
                double other = isSquare() ? energy : load(codec, data, digits, longer, first, end, control);
                if (!isExact(kernel, size, energy * other)) {
                    return null;
                }
                if (from == 0 && !isSquare()) {
                    walk.forward(fixed, 0, size, node);
                }
                control.check();
                walk.forward(data, 0, size, node);
                kernel.multiply(data, data, fixed, size, node, false, walk.twiddles());
                walk.inverse(data, 0, size, node);
                recover(digits, data, (from - first + count) * slots);
                if (longer.bits + shorter.bits + Lengths.log2(shorter.length) < Long.SIZE) {
                    Digits.joinWords(product.words(), from, count, digits, (from - first) * slots, slots, width);
                } else {
                    Digits.join(product, from, count, digits, (from - first) * slots, slots, width, control);
                }
            }
            return product;
        } finally {
            DIGITS.give(digits);
            kernel.pool().give(fixed);
            if (!isSquare()) {
                kernel.pool().give(data);
            }
        }
    }

    /** Writes the digits of coefficients {@code from} to {@code to - 1}, and gives the sum of their squares. */
    private double load(FftCodec codec, double[] data, long[] digits, Operand f, int from, int to, Control control) {
        int count = wholeHalves((to - from) * slots);
        Arrays.fill(digits, slots == 1 ? to - from : 0, count, 0);
        Digits.cut(digits, slots, f.data, from, to, f.digits(width), width, control);
        return kernel.sumOfSquares(data, codec.load(data, size, new Poly<>(digits, count)));
    }

    private void recover(long[] digits, double[] data, int wanted) {
        int count = wholeHalves(wanted);
        int half = size / 2;
        double scale = (double) kernel.lanes() / size;
        kernel.recoverPart(digits, 0, data, 0, Math.min(count, half), scale, 1L << Limbs.BITS);
        if (count > half) {
            kernel.recoverPart(digits, half, data, kernel.lanes() / 2, count - half, scale, 1L << Limbs.BITS);
        }
    }

    /** Rounds up to halves of blocks. */
    private int wholeHalves(int count) {
        return (count + kernel.lanes() / 2 - 1) & -(kernel.lanes() / 2);
    }
}

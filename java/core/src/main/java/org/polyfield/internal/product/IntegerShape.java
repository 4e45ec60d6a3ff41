package org.polyfield.internal.product;

import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.product.fft.DigitProducts;
import org.polyfield.internal.ring.Poly;

/** A factor of a product over Z, with the measures that choose its route. It may end in zeros. */
final class IntegerShape {
    /** The mean square of the numbers from 1/2 to 1. */
    private static final double MEAN_SQUARE = 7.0 / 12;

    private final DigitProducts.Operand operand;
    private final long totalBits;

    private IntegerShape(DigitProducts.Operand operand, long totalBits) {
        this.operand = operand;
        this.totalBits = totalBits;
    }

    static IntegerShape of(IntegerArray data, int length) {
        int bits = data.bits(0, length);
        int terms = 0;
        long totalBits = 0;
        double spread = 0;
        if (bits < Long.SIZE) {
            long[] words = data.words();
            for (int i = 0; i < length; i++) {
                double value = (double) words[i];
                terms += (int) ((words[i] | -words[i]) >>> 63);
                spread += value * value;
            }
            spread = Math.scalb(spread, -2 * bits);
            totalBits = (long) terms * bits;
        } else {
            for (int i = 0; i < length; i++) {
                int own = data.bits(i);
                terms += own == 0 ? 0 : 1;
                totalBits += own;
                spread += bits - own < Short.SIZE ? MEAN_SQUARE / (1 << (2 * (bits - own))) : 0;
            }
        }
        return new IntegerShape(new DigitProducts.Operand(data, length, bits, terms, spread), totalBits);
    }

    IntegerArray data() {
        return operand.data();
    }

    int length() {
        return operand.length();
    }

    Poly<IntegerArray> poly() {
        return new Poly<>(data(), length());
    }

    /** The bits of the greatest absolute value. */
    int bits() {
        return operand.bits();
    }

    /** The coefficients that are not zero. */
    int terms() {
        return operand.terms();
    }

    /** A bound on the bits of all coefficients together. */
    long totalBits() {
        return totalBits;
    }

    /** Whether this has the smaller share of terms, or the same share and is the shorter. */
    boolean isSparserThan(IntegerShape other) {
        long difference = (long) terms() * other.length() - (long) other.terms() * length();
        return difference == 0 ? length() < other.length() : difference < 0;
    }

    /** The coefficients of the product are below 2 to this power. */
    long productBits(IntegerShape other) {
        return (long) bits() + other.bits() + Lengths.log2(Math.min(length(), other.length()));
    }

    @Nullable
    DigitProducts digitPlan(IntegerShape other, FftKernel kernel) {
        return DigitProducts.of(kernel, operand, other.operand);
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LOW_HALF;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Takes whole vectors of words to doubles, and residues to the terms of the Chinese remainder theorem. */
@SuppressWarnings("serial")
final class Conversions extends Loops {
    private Conversions() {}

    static void loadNarrow(double[] data, int pos, long[] words, int count) {
        for (int i = 0; i < count; i += LANES) {
            DOUBLE_VECTOR
                    .cast(LongVector.fromArray(LONGS, words, i)
                            .or(ROUND_BITS)
                            .reinterpretAsDoubles()
                            .sub(ROUND))
                    .intoArray(data, pos + i);
        }
    }

    /** The upper half of a word is a double as it stands, so it is reduced exactly before the lower half joins it. */
    static void loadWide(double[] data, int pos, long[] words, int count, double prime) {
        DoubleVector q = DoubleVector.broadcast(DOUBLES, prime);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / prime);
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        long upperBits = Double.doubleToRawLongBits(0x1p84);
        for (int i = 0; i < count; i += LANES) {
            LongVector word = LongVector.fromArray(LONGS, words, i);
            DoubleVector high = word.lanewise(VectorOperators.LSHR, 32)
                    .or(upperBits)
                    .reinterpretAsDoubles()
                    .sub(0x1p84);
            DoubleVector low =
                    word.and(LOW_HALF).or(ROUND_BITS).reinterpretAsDoubles().sub(round);
            DOUBLE_VECTOR
                    .cast(high.fma(over, round).sub(round).fma(q, high).add(low))
                    .intoArray(data, pos + i);
        }
    }

    /** Writes the limbs at {@code shift} and above it of each word, {@code stride} apart; see {@link LimbSplit}. */
    static void cutVectors(
            double[] dst,
            int pos,
            int stride,
            long[] words,
            int count,
            long n,
            long greatest,
            long bias,
            int shift,
            int bits) {
        long half = 1L << (bits - 1);
        for (int i = 0; i < count; i += LANES) {
            LongVector word = LongVector.fromArray(LONGS, words, i);
            LongVector within = LongVector.broadcast(LONGS, greatest)
                    .sub(word)
                    .or(word)
                    .lanewise(VectorOperators.LSHR, 63)
                    .sub(1);
            LongVector digits = LONG_VECTOR.cast(word.add(bias - n).add(within.and(n)));
            // The lower limb goes last, so that a stride of 0 leaves it alone.
            DOUBLE_VECTOR
                    .cast(digits.lanewise(VectorOperators.LSHR, shift + bits)
                            .and(2 * half - 1)
                            .or(ROUND_BITS)
                            .reinterpretAsDoubles()
                            .sub(ROUND + (double) half))
                    .intoArray(dst, pos + stride + i);
            DOUBLE_VECTOR
                    .cast(digits.lanewise(VectorOperators.LSHR, shift)
                            .and(2 * half - 1)
                            .or(ROUND_BITS)
                            .reinterpretAsDoubles()
                            .sub(ROUND + (double) half))
                    .intoArray(dst, pos + i);
        }
    }

    /** Writes a row of y_i, and adds y_i / q to {@code wraps} to make row 0, which the last prime rounds to t. */
    static void scaleRow(
            double[] rows,
            int rowPos,
            double[] data,
            int pos,
            int count,
            double[] wraps,
            double rounding,
            double scale,
            double prime) {
        DoubleVector q = DoubleVector.broadcast(DOUBLES, prime);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / prime);
        DoubleVector reciprocal = DoubleVector.broadcast(DOUBLES, 1 / prime);
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector w = DoubleVector.broadcast(DOUBLES, scale);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector y = DoubleVector.fromArray(DOUBLES, data, pos + i);
            DoubleVector h = y.mul(-scale);
            y = y.fma(w, h).sub(h.fma(over, round).sub(round).fma(q, h));
            DOUBLE_VECTOR.cast(y).intoArray(rows, rowPos + i);
            DOUBLE_VECTOR
                    .cast(y.fma(reciprocal, DoubleVector.fromArray(DOUBLES, wraps, i))
                            .add(rounding)
                            .sub(rounding))
                    .intoArray(rows, i);
        }
    }
}

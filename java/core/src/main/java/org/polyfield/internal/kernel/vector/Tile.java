package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;

import jdk.incubator.vector.DoubleVector;

/** The innermost loop of short products and matrix products: four rows by two vectors of sums, held in registers. */
@SuppressWarnings("serial")
final class Tile extends Loops {
    static final int ROWS = 4;
    static final int WIDTH = 2 * LANES;

    private Tile() {}

    /** Where the four rows of a tile start, relative to the first. */
    record Offsets(int second, int third) {
        static Offsets every(int stride) {
            return new Offsets(stride, 2 * stride);
        }
    }

    /**
     * For each row r, sums {@code left[leftPos + r + k]} times the two vectors at {@code right[rightPos + k * step]}
     * over k below {@code count}, and stores that at {@code out[outPos + r]}. Here r stands for the row's offset.
     */
    static void multiply(
            double[] out,
            int outPos,
            Offsets outRows,
            double[] left,
            int leftPos,
            Offsets leftRows,
            double[] right,
            int rightPos,
            int step,
            int count) {
        DoubleVector s00 = DoubleVector.zero(DOUBLES);
        DoubleVector s01 = s00;
        DoubleVector s10 = s00;
        DoubleVector s11 = s00;
        DoubleVector s20 = s00;
        DoubleVector s21 = s00;
        DoubleVector s30 = s00;
        DoubleVector s31 = s00;
        int second = leftRows.second();
        int third = leftRows.third();
        int at = rightPos;
        for (int k = leftPos; k < leftPos + count; k++) {
            DoubleVector b0 = DoubleVector.fromArray(DOUBLES, right, at);
            DoubleVector b1 = DoubleVector.fromArray(DOUBLES, right, at + LANES);
            at += step;
            DoubleVector a = DoubleVector.broadcast(DOUBLES, left[k]);
            s00 = a.fma(b0, s00);
            s01 = a.fma(b1, s01);
            a = DoubleVector.broadcast(DOUBLES, left[k + second]);
            s10 = a.fma(b0, s10);
            s11 = a.fma(b1, s11);
            a = DoubleVector.broadcast(DOUBLES, left[k + third]);
            s20 = a.fma(b0, s20);
            s21 = a.fma(b1, s21);
            a = DoubleVector.broadcast(DOUBLES, left[k + (second + third)]);
            s30 = a.fma(b0, s30);
            s31 = a.fma(b1, s31);
        }
        DOUBLE_VECTOR.cast(s00).intoArray(out, outPos);
        DOUBLE_VECTOR.cast(s01).intoArray(out, outPos + LANES);
        DOUBLE_VECTOR.cast(s10).intoArray(out, outPos + outRows.second());
        DOUBLE_VECTOR.cast(s11).intoArray(out, outPos + outRows.second() + LANES);
        DOUBLE_VECTOR.cast(s20).intoArray(out, outPos + outRows.third());
        DOUBLE_VECTOR.cast(s21).intoArray(out, outPos + outRows.third() + LANES);
        DOUBLE_VECTOR.cast(s30).intoArray(out, outPos + outRows.second() + outRows.third());
        DOUBLE_VECTOR.cast(s31).intoArray(out, outPos + outRows.second() + outRows.third() + LANES);
    }
}

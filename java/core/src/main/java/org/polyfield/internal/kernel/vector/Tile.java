package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The innermost loops of matrix products and short products: four rows by two vectors of sums, held in registers. Each
 * has a loop of its own, because constant strides save a tenth of the time.
 */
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
     * Multiplies {@code count} columns of {@link #ROWS} entries by as many rows of {@link #WIDTH} entries, both packed without gaps.
     * The rows of the result are {@code stride} apart.
     */
    static void multiply(
            double[] out, int outPos, int stride, double[] left, int leftPos, double[] right, int rightPos, int count) {
        DoubleVector s00 = DoubleVector.zero(DOUBLES);
        DoubleVector s01 = s00;
        DoubleVector s10 = s00;
        DoubleVector s11 = s00;
        DoubleVector s20 = s00;
        DoubleVector s21 = s00;
        DoubleVector s30 = s00;
        DoubleVector s31 = s00;
        for (int k = 0; k < count; k++) {
            int l = leftPos + ROWS * k;
            DoubleVector b0 = DoubleVector.fromArray(DOUBLES, right, rightPos + WIDTH * k);
            DoubleVector b1 = DoubleVector.fromArray(DOUBLES, right, rightPos + WIDTH * k + LANES);
            DoubleVector a = DoubleVector.broadcast(DOUBLES, left[l]);
            s00 = a.fma(b0, s00);
            s01 = a.fma(b1, s01);
            a = DoubleVector.broadcast(DOUBLES, left[l + 1]);
            s10 = a.fma(b0, s10);
            s11 = a.fma(b1, s11);
            a = DoubleVector.broadcast(DOUBLES, left[l + 2]);
            s20 = a.fma(b0, s20);
            s21 = a.fma(b1, s21);
            a = DoubleVector.broadcast(DOUBLES, left[l + 3]);
            s30 = a.fma(b0, s30);
            s31 = a.fma(b1, s31);
        }
        DOUBLE_VECTOR.cast(s00).intoArray(out, outPos);
        DOUBLE_VECTOR.cast(s01).intoArray(out, outPos + LANES);
        DOUBLE_VECTOR.cast(s10).intoArray(out, outPos + stride);
        DOUBLE_VECTOR.cast(s11).intoArray(out, outPos + stride + LANES);
        DOUBLE_VECTOR.cast(s20).intoArray(out, outPos + 2 * stride);
        DOUBLE_VECTOR.cast(s21).intoArray(out, outPos + 2 * stride + LANES);
        DOUBLE_VECTOR.cast(s30).intoArray(out, outPos + 3 * stride);
        DOUBLE_VECTOR.cast(s31).intoArray(out, outPos + 3 * stride + LANES);
    }

    /**
     * For each row r, sums {@code left[leftPos + r + k]} times the two vectors at {@code right[rightPos - k]}
     * over k below {@code count}, and stores that at {@code out[outPos + r]} or adds it there. Here r stands for the row's offset.
     */
    static void convolve(
            double[] out,
            int outPos,
            Offsets outRows,
            double[] left,
            int leftPos,
            Offsets leftRows,
            double[] right,
            int rightPos,
            int count,
            boolean accumulate) {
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
        int origin = rightPos + leftPos;
        for (int k = leftPos; k < leftPos + count; k++) {
            DoubleVector b0 = DoubleVector.fromArray(DOUBLES, right, origin - k);
            DoubleVector b1 = DoubleVector.fromArray(DOUBLES, right, origin - k + LANES);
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
        if (accumulate) {
            s00 = DoubleVector.fromArray(DOUBLES, out, outPos).add(s00);
            s01 = DoubleVector.fromArray(DOUBLES, out, outPos + LANES).add(s01);
            s10 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.second())
                    .add(s10);
            s11 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.second() + LANES)
                    .add(s11);
            s20 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.third()).add(s20);
            s21 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.third() + LANES)
                    .add(s21);
            s30 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.second() + outRows.third())
                    .add(s30);
            s31 = DoubleVector.fromArray(DOUBLES, out, outPos + outRows.second() + outRows.third() + LANES)
                    .add(s31);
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

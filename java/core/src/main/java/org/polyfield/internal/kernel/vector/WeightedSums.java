package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.QUARTER_BITS;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.polyfield.internal.kernel.Weights;

/**
 * Turns rows of integers in doubles into words modulo n: the last step of the transform, of short products and of
 * matrix products. It is {@link Weights#residue} on vectors, so the estimate must be right to within 1/4.
 */
@SuppressWarnings("serial")
final class WeightedSums extends Loops {
    private WeightedSums() {}

    /**
     * Adds, to whole vectors of residues, the sum of {@code rows[pos + j * stride + i]} times weight j. The entries are at
     * most 2^51 in size.
     */
    static void reduce(long[] dst, int dstPos, int count, double[] rows, int pos, int stride, Weights weights) {
        for (int first = 0; first < weights.count(); first += Weights.GROUP) {
            addGroup(dst, dstPos, count, rows, pos, stride, weights, first);
        }
    }

    /** Four terms in straight code cost less than two in a loop. A missing term has weight zero and repeats a row. */
    private static void addGroup(
            long[] dst, int dstPos, int count, double[] rows, int pos, int stride, Weights weights, int first) {
        long n = weights.modulus().value();
        int last = weights.count() - 1;
        int pos0 = pos + first * stride;
        int pos1 = pos + Math.min(first + 1, last) * stride;
        int pos2 = pos + Math.min(first + 2, last) * stride;
        int pos3 = pos + Math.min(first + 3, last) * stride;
        long w0 = weights.weight(first);
        long w1 = weights.weight(first + 1);
        long w2 = weights.weight(first + 2);
        long w3 = weights.weight(first + 3);
        double r0 = weights.ratio(first);
        DoubleVector r1 = DoubleVector.broadcast(DOUBLES, weights.ratio(first + 1));
        DoubleVector r2 = DoubleVector.broadcast(DOUBLES, weights.ratio(first + 2));
        DoubleVector r3 = DoubleVector.broadcast(DOUBLES, weights.ratio(first + 3));
        // Each integer is read with ROUND_BITS added, so the sum starts with their total taken off.
        long offset = ROUND_BITS * (n - w0 - w1 - w2 - w3);
        LongVector modulus = LongVector.broadcast(LONGS, n);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector y0 = DoubleVector.fromArray(DOUBLES, rows, pos0 + i);
            DoubleVector y1 = DoubleVector.fromArray(DOUBLES, rows, pos1 + i);
            DoubleVector y2 = DoubleVector.fromArray(DOUBLES, rows, pos2 + i);
            DoubleVector y3 = DoubleVector.fromArray(DOUBLES, rows, pos3 + i);
            DoubleVector ratio = y3.fma(r3, y2.fma(r2, y1.fma(r1, y0.mul(r0))));
            DoubleVector quotient = ratio.add(ROUND);
            LongVector low = y0.add(ROUND)
                    .reinterpretAsLongs()
                    .mul(w0)
                    .add(y1.add(ROUND).reinterpretAsLongs().mul(w1))
                    .add(y2.add(ROUND).reinterpretAsLongs().mul(w2))
                    .add(y3.add(ROUND).reinterpretAsLongs().mul(w3))
                    .add(offset)
                    .sub(quotient.reinterpretAsLongs().mul(n));
            LongVector fraction = ratio.sub(quotient.sub(ROUND)).reinterpretAsLongs();
            LongVector small = fraction.and(Long.MAX_VALUE).sub(QUARTER_BITS);
            LongVector sign = fraction.lanewise(XOR, fraction.lanewise(XOR, low).and(small));
            low = low.add(sign.lanewise(ASHR, 63).and(modulus));
            LongVector room = modulus.sub(LongVector.fromArray(LONGS, dst, dstPos + i));
            LongVector sum = low.sub(room);
            LongVector borrow = sum.lanewise(XOR, sum.lanewise(XOR, room).and(low.lanewise(XOR, room)));
            sum.add(borrow.lanewise(ASHR, 63).and(modulus)).intoArray(dst, dstPos + i);
        }
    }
}

package org.polyfield.internal.kernel.vector;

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
final class WeightedSums {
    private WeightedSums() {}

    /**
     * Adds, to whole vectors of residues, the sum of {@code rows[pos + j * stride + i]} times weight j. The entries are at
     * most 2^51 in size.
     */
    static void reduce(long[] dst, int dstPos, int count, double[] rows, int pos, int stride, Weights weights) {
        long n = weights.modulus().value();
        int terms = weights.count();
        // Each integer is read with ROUND_BITS added, so the sum starts with their total taken off.
        long offset = ROUND_BITS * n;
        for (int j = 0; j < terms; j++) {
            offset -= ROUND_BITS * weights.weight(j);
        }
        LongVector flippedN = LongVector.broadcast(LONGS, n ^ Long.MIN_VALUE);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector ratio = DoubleVector.zero(DOUBLES);
            LongVector low = LongVector.broadcast(LONGS, offset);
            for (int j = 0; j < terms; j++) {
                DoubleVector y = DoubleVector.fromArray(DOUBLES, rows, pos + j * stride + i);
                ratio = y.fma(DoubleVector.broadcast(DOUBLES, weights.ratio(j)), ratio);
                low = low.add(y.add(ROUND).reinterpretAsLongs().mul(weights.weight(j)));
            }
            DoubleVector quotient = ratio.add(ROUND);
            LongVector fraction = ratio.sub(quotient.sub(ROUND)).reinterpretAsLongs();
            low = low.sub(quotient.reinterpretAsLongs().mul(n));
            LongVector sign = fraction.blend(low, fraction.and(Long.MAX_VALUE).lt(QUARTER_BITS));
            low = low.blend(low.add(n), sign.lt(0));
            LongVector before = LongVector.fromArray(LONGS, dst, dstPos + i);
            LongVector sum = low.add(before);
            sum.sub(n)
                    .blend(sum, low.add(Long.MIN_VALUE).lt(flippedN.sub(before)))
                    .intoArray(dst, dstPos + i);
        }
    }
}

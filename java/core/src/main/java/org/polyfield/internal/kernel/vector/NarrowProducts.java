package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.polyfield.internal.kernel.WordModulus;

/**
 * Products of whole vectors modulo n below 2^49, in doubles, as in {@link Butterflies}. The quotient is off by less
 * than 1/2 + 1/3, so one conditional addition of n finishes.
 */
@SuppressWarnings("serial")
final class NarrowProducts extends Loops {
    static final int BITS = 49;

    private NarrowProducts() {}

    /** Sets {@code dst = a * c + (dst & keep)}. */
    static void scale(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count, long c, long keep) {
        long n = m.value();
        DoubleVector q = DoubleVector.broadcast(DOUBLES, (double) n);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -m.inverse());
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector w = DoubleVector.broadcast(DOUBLES, (double) c);
        DoubleVector minusW = DoubleVector.broadcast(DOUBLES, (double) -c);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = LongVector.fromArray(LONGS, a, aPos + i)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles()
                    .sub(round);
            DoubleVector y = LongVector.fromArray(LONGS, dst, dstPos + i)
                    .and(keep)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles();
            DoubleVector h = x.mul(minusW);
            LongVector rest = x.fma(w, h)
                    .add(y)
                    .sub(h.sub(y.sub(round)).fma(over, round).sub(round).fma(q, h))
                    .reinterpretAsLongs()
                    .sub(ROUND_BITS);
            LONG_VECTOR.cast(rest.add(rest.lanewise(ASHR, 63).and(n))).intoArray(dst, dstPos + i);
        }
    }

    static void multiplyEach(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        long n = m.value();
        DoubleVector q = DoubleVector.broadcast(DOUBLES, (double) n);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -m.inverse());
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = LongVector.fromArray(LONGS, a, aPos + i)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles()
                    .sub(round);
            DoubleVector y =
                    LongVector.fromArray(LONGS, b, bPos + i).or(ROUND_BITS).reinterpretAsDoubles();
            DoubleVector h = x.mul(round.sub(y));
            LongVector rest = x.fma(y.sub(round), h)
                    .add(round)
                    .sub(h.fma(over, round).sub(round).fma(q, h))
                    .reinterpretAsLongs()
                    .sub(ROUND_BITS);
            LONG_VECTOR.cast(rest.add(rest.lanewise(ASHR, 63).and(n))).intoArray(dst, dstPos + i);
        }
    }
}

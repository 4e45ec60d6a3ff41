package org.polyfield.internal.kernel.vector.loops;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.provider.Gate.IDLE;
import static org.polyfield.internal.kernel.vector.loops.Drills.CODES;
import static org.polyfield.internal.kernel.vector.loops.Drills.HALF;
import static org.polyfield.internal.kernel.vector.loops.Drills.WIDE;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LOW_HALF;
import static org.polyfield.internal.kernel.vector.loops.Lanes.QUARTER_BITS;
import static org.polyfield.internal.kernel.vector.loops.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.loops.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.Gate;

/**
 * Products of whole vectors modulo any word n. One factor is cut into halves of 32 bits, so that each quotient by n is
 * below 2^34 and floating point finds it to within 1/8, even from all but the low 13 bits of an addend; the rest is {@link Weights#residue} on vectors.
 */
@SuppressWarnings("serial")
public final class WideProducts extends Loops {
    /** The estimate of a dot product of this many terms is below 2^41, and right to within 1/8. */
    public static final int DOT_RUN = 256;

    private static final double UPPER = 0x1p84;
    private static final long UPPER_BITS = Double.doubleToRawLongBits(UPPER);

    public static final Gate SCALE = new Gate(55, LANES, n -> scale(WIDE, CODES, 0, CODES, HALF, n, 1, -1));
    public static final Gate MULTIPLY_EACH =
            new Gate(100, LANES, n -> multiplyEach(WIDE, CODES, 0, CODES, 0, CODES, HALF, n));
    public static final Gate DOT = new Gate(26, LANES, n -> dotHalf(WIDE, CODES, 0, CODES, 0, n, 0));

    private WideProducts() {}

    private static double toDouble(long word) {
        return (word >>> 32) * 0x1p32 + (double) (word & LOW_HALF);
    }

    /** Sets {@code dst = a * c + (dst & keep)}, for n from 2^49 on. */
    public static void scale(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count, long c, long keep) {
        if (count == IDLE) {
            return;
        }
        long shifted = m.reduce(c >>> 32, c << 32);
        LongVector n = LONG_VECTOR.cast(LongVector.broadcast(LONGS, m.value()));
        LongVector lowFactor = LONG_VECTOR.cast(LongVector.broadcast(LONGS, c));
        LongVector highFactor = LONG_VECTOR.cast(LongVector.broadcast(LONGS, shifted));
        DoubleVector lowRatio = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, toDouble(c) * m.inverse()));
        DoubleVector highRatio = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, toDouble(shifted) * m.inverse()));
        DoubleVector addendRatio = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, 0x1p13 * m.inverse()));
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LONG_VECTOR.cast(LongVector.fromArray(LONGS, a, aPos + i));
            LongVector y = LONG_VECTOR
                    .cast(LongVector.fromArray(LONGS, dst, dstPos + i))
                    .and(keep);
            LongVector high = LONG_VECTOR.cast(x.lanewise(VectorOperators.LSHR, 32));
            LongVector low = LONG_VECTOR.cast(x.and(LOW_HALF));
            DoubleVector ratio = DOUBLE_VECTOR
                    .cast(y.lanewise(VectorOperators.LSHR, 13).or(ROUND_BITS).reinterpretAsDoubles())
                    .sub(ROUND)
                    .mul(addendRatio);
            ratio = DOUBLE_VECTOR
                    .cast(high.or(ROUND_BITS).reinterpretAsDoubles())
                    .sub(ROUND)
                    .fma(highRatio, ratio);
            ratio = DOUBLE_VECTOR
                    .cast(low.or(ROUND_BITS).reinterpretAsDoubles())
                    .sub(ROUND)
                    .fma(lowRatio, ratio);
            DoubleVector quotient = ratio.add(ROUND);
            LongVector fraction =
                    LONG_VECTOR.cast(ratio.sub(quotient.sub(ROUND)).reinterpretAsLongs());
            LongVector multiple = LONG_VECTOR.cast(
                    LONG_VECTOR.cast(quotient.reinterpretAsLongs()).sub(ROUND_BITS));
            LongVector sum =
                    LONG_VECTOR.cast(LONG_VECTOR.cast(high.mul(highFactor)).add(low.mul(lowFactor)));
            LongVector rest = LONG_VECTOR.cast(LONG_VECTOR.cast(sum.add(y)).sub(multiple.mul(n)));
            LongVector small = fraction.and(Long.MAX_VALUE).sub(QUARTER_BITS);
            // Selecting with XOR here is boxed in some runs of Java 17.
            LongVector sign = fraction.sub(fraction.and(small)).add(rest.and(small));
            LONG_VECTOR.cast(rest.add(sign.lanewise(ASHR, 63).and(n))).intoArray(dst, dstPos + i);
        }
    }

    /** Horner's rule over the two halves of b, for n from 2^49 on. */
    public static void multiplyEach(
            WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        if (count == IDLE) {
            return;
        }
        LongVector n = LONG_VECTOR.cast(LongVector.broadcast(LONGS, m.value()));
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LONG_VECTOR.cast(LongVector.fromArray(LONGS, a, aPos + i));
            DoubleVector share = DOUBLE_VECTOR
                    .cast(x.lanewise(VectorOperators.LSHR, 32).or(UPPER_BITS).reinterpretAsDoubles())
                    .sub(UPPER)
                    .add(DOUBLE_VECTOR
                            .cast(x.and(LOW_HALF).or(ROUND_BITS).reinterpretAsDoubles())
                            .sub(ROUND))
                    .mul(m.inverse());
            LongVector rest = LONG_VECTOR.cast(LongVector.zero(LONGS));
            for (int shift = 32; shift >= 0; shift -= 32) {
                LongVector half = LONG_VECTOR
                        .cast(LongVector.fromArray(LONGS, b, bPos + i))
                        .lanewise(VectorOperators.LSHR, shift)
                        .and(LOW_HALF);
                rest = LONG_VECTOR.cast(rest);
                DoubleVector ratio = DOUBLE_VECTOR
                        .cast(rest.lanewise(VectorOperators.LSHR, 13)
                                .or(ROUND_BITS)
                                .reinterpretAsDoubles())
                        .sub(ROUND)
                        .mul(0x1p45 * m.inverse());
                ratio = DOUBLE_VECTOR
                        .cast(half.or(ROUND_BITS).reinterpretAsDoubles())
                        .sub(ROUND)
                        .fma(share, ratio);
                DoubleVector quotient = ratio.add(ROUND);
                LongVector fraction =
                        LONG_VECTOR.cast(ratio.sub(quotient.sub(ROUND)).reinterpretAsLongs());
                rest = rest.lanewise(VectorOperators.LSHL, 32)
                        .add(x.mul(half))
                        .sub(LONG_VECTOR
                                .cast(quotient.reinterpretAsLongs())
                                .sub(ROUND_BITS)
                                .mul(n));
                LongVector small = fraction.and(Long.MAX_VALUE).sub(QUARTER_BITS);
                LongVector sign =
                        fraction.lanewise(XOR, fraction.lanewise(XOR, rest).and(small));
                rest = rest.add(sign.lanewise(ASHR, 63).and(n));
            }
            LONG_VECTOR.cast(rest).intoArray(dst, dstPos + i);
        }
    }

    /** The residue of the sum of a times the half of b at bit {@code shift}, over at most {@link #DOT_RUN} terms. */
    public static long dotHalf(WordModulus m, long[] a, int aPos, long[] b, int bPos, int count, int shift) {
        if (count == IDLE) {
            return 0;
        }
        LongVector low = LONG_VECTOR.cast(LongVector.zero(LONGS));
        DoubleVector estimate = DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES));
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LONG_VECTOR.cast(LongVector.fromArray(LONGS, a, aPos + i));
            LongVector half = LONG_VECTOR
                    .cast(LongVector.fromArray(LONGS, b, bPos + i))
                    .lanewise(VectorOperators.LSHR, shift)
                    .and(LOW_HALF);
            low = x.mul(half).add(low);
            estimate = DOUBLE_VECTOR
                    .cast(x.lanewise(VectorOperators.LSHR, 32).or(UPPER_BITS).reinterpretAsDoubles())
                    .sub(UPPER)
                    .add(DOUBLE_VECTOR
                            .cast(x.and(LOW_HALF).or(ROUND_BITS).reinterpretAsDoubles())
                            .sub(ROUND))
                    .fma(
                            DOUBLE_VECTOR
                                    .cast(half.or(ROUND_BITS).reinterpretAsDoubles())
                                    .sub(ROUND),
                            estimate);
        }
        return Weights.residue(
                low.reduceLanes(VectorOperators.ADD),
                estimate.reduceLanes(VectorOperators.ADD) * m.inverse(),
                m.value());
    }
}

package org.polyfield.internal.kernel.vector.loops;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.polyfield.internal.kernel.provider.Gate.IDLE;
import static org.polyfield.internal.kernel.vector.loops.Drills.DATA;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.loops.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.loops.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.Gate;

/**
 * {@link NarrowCombinations} for any word n, on one vector of columns. Each third of a buffer holds one limb of the
 * residues, the lower two at most half their range in size, and ends in a spare vector.
 *
 * <p>The five sums of products of limbs are exact and below 2^51, and their quotient by n is below 2^49.1, so three
 * roundings leave it right to within 1/5. Wrapping words give the remainder modulo 2^64, and the estimate its top bit.
 */
@SuppressWarnings("serial")
public final class WideCombinations extends Loops {
    public static final int LIMBS = 3;

    private static final Radix SAMPLE = new Radix(Drills.WIDE);

    public static final Gate SUM = new Gate(15, 1, n -> sum(DATA, 0, 0, DATA, 0, n, DATA, 0, 1));
    public static final Gate REDUCE = new Gate(60, 1, n -> {
        for (int i = Math.max(1, n); i > 0; i--) {
            reduce(SAMPLE, DATA, n == IDLE ? IDLE : 0);
        }
    });

    private WideCombinations() {}

    /** The constants of one modulus. */
    public static final class Radix {
        private final Weights powers;
        private final int bits;
        private final long n;
        private final long third;
        private final long fourth;
        private final long bias;
        private final double[] ratios = new double[2 * LIMBS - 1];
        private final double middle;
        private final double topOfN;

        /** Adding this rounds to a multiple of what 2^64 is worth in the top limb. */
        private final double wrap;

        public Radix(WordModulus m) {
            n = m.value();
            bits = (m.bits() + LIMBS - 1) / LIMBS;
            long[] residues = new long[ratios.length];
            residues[0] = 1;
            for (int i = 1; i < residues.length; i++) {
                residues[i] = m.multiply(residues[i - 1], 1L << bits);
            }
            powers = new Weights(m, residues);
            long half = 1L << (bits - 1);
            long offsets = -n;
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] = powers.ratio(i);
                offsets += powers.weight(i);
            }
            third = powers.weight(3);
            fourth = powers.weight(4);
            bias = half + (half << bits) - ROUND_BITS * offsets;
            middle = ROUND + (double) half;
            topOfN = (double) (n >>> (2 * bits));
            wrap = Math.scalb(ROUND, Long.SIZE - 2 * bits);
        }

        /** What the five sums stand for. */
        public Weights powers() {
            return powers;
        }

        /** The bits of a limb. */
        public int bits() {
            return bits;
        }
    }

    /** Leaves the lower three sums in the place of the result, and the upper two in spare vectors. */
    public static void sum(
            double[] dst,
            int dstPos,
            int addendPos,
            double[] weights,
            int weightPos,
            int count,
            double[] rows,
            int rowPos,
            int stride) {
        if (count == IDLE) {
            return;
        }
        int dstPlane = dst.length / LIMBS;
        int weightPlane = weights.length / LIMBS;
        int rowPlane = rows.length / LIMBS;
        DoubleVector s00 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, dst, addendPos));
        DoubleVector s01 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, dst, addendPos + dstPlane));
        DoubleVector s02 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, dst, addendPos + 2 * dstPlane));
        DoubleVector s10 = DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES));
        DoubleVector s11 = s10;
        DoubleVector s12 = s10;
        DoubleVector s20 = s10;
        DoubleVector s21 = s10;
        DoubleVector s22 = s10;
        for (int i = weightPos, pos = rowPos, end = rowPos + count * stride; pos != end; i++, pos += stride) {
            DoubleVector x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, pos));
            DoubleVector y = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, pos + rowPlane));
            DoubleVector z = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, pos + 2 * rowPlane));
            DoubleVector u = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[i]));
            s00 = u.fma(x, s00);
            s01 = u.fma(y, s01);
            s02 = u.fma(z, s02);
            u = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[i + weightPlane]));
            s10 = u.fma(x, s10);
            s11 = u.fma(y, s11);
            s12 = u.fma(z, s12);
            u = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[i + 2 * weightPlane]));
            s20 = u.fma(x, s20);
            s21 = u.fma(y, s21);
            s22 = u.fma(z, s22);
        }
        DOUBLE_VECTOR.cast(s00).intoArray(dst, dstPos);
        DOUBLE_VECTOR.cast(DOUBLE_VECTOR.cast(s01).add(s10)).intoArray(dst, dstPos + dstPlane);
        DOUBLE_VECTOR.cast(DOUBLE_VECTOR.cast(s02).add(s11).add(s20)).intoArray(dst, dstPos + 2 * dstPlane);
        DOUBLE_VECTOR.cast(DOUBLE_VECTOR.cast(s12).add(s21)).intoArray(dst, dstPlane - LANES);
        DOUBLE_VECTOR.cast(s22).intoArray(dst, 2 * dstPlane - LANES);
    }

    /** Turns what {@link #sum} has left into the limbs of residues. */
    public static void reduce(Radix radix, double[] data, int pos) {
        if (pos == IDLE) {
            return;
        }
        int plane = data.length / LIMBS;
        int bits = radix.bits;
        double[] ratios = radix.ratios;
        DoubleVector round = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ROUND));
        DoubleVector t0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, pos));
        DoubleVector t1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, pos + plane));
        DoubleVector t2 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, pos + 2 * plane));
        DoubleVector t3 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, plane - LANES));
        DoubleVector t4 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, 2 * plane - LANES));
        DoubleVector ratio = t0.mul(DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ratios[0])));
        ratio = t1.fma(DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ratios[1])), ratio);
        ratio = t2.fma(DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ratios[2])), ratio);
        ratio = t4.fma(DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ratios[4])), ratio);
        ratio = DOUBLE_VECTOR.cast(t3.fma(DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ratios[3])), ratio));
        DoubleVector quotient = DOUBLE_VECTOR.cast(ratio.add(round));
        LongVector z0 = LONG_VECTOR.cast(DOUBLE_VECTOR.cast(t0.add(round)).reinterpretAsLongs());
        LongVector z1 = LONG_VECTOR.cast(DOUBLE_VECTOR.cast(t1.add(round)).reinterpretAsLongs());
        LongVector z2 = LONG_VECTOR.cast(DOUBLE_VECTOR.cast(t2.add(round)).reinterpretAsLongs());
        LongVector z3 = LONG_VECTOR.cast(DOUBLE_VECTOR.cast(t3.add(round)).reinterpretAsLongs());
        LongVector z4 = LONG_VECTOR.cast(DOUBLE_VECTOR.cast(t4.add(round)).reinterpretAsLongs());
        LongVector digits = z0.add(radix.bias);
        digits = LONG_VECTOR.cast(z1.lanewise(LSHL, bits)).add(digits);
        digits = LONG_VECTOR.cast(z2.lanewise(LSHL, 2L * bits)).add(digits);
        digits = LONG_VECTOR.cast(z3.mul(radix.third)).add(digits);
        digits = LONG_VECTOR.cast(z4.mul(radix.fourth)).add(digits);
        digits = LONG_VECTOR.cast(LONG_VECTOR
                .cast(LONG_VECTOR.cast(quotient.reinterpretAsLongs()).mul(-radix.n))
                .add(digits));
        LongVector mask = LONG_VECTOR.cast(LongVector.broadcast(LONGS, (1L << bits) - 1));
        LongVector roundBits = LONG_VECTOR.cast(LongVector.broadcast(LONGS, ROUND_BITS));
        DoubleVector middle = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, radix.middle));
        LongVector limb = LONG_VECTOR.cast(roundBits.or(mask.and(digits)));
        DOUBLE_VECTOR
                .cast(DOUBLE_VECTOR.cast(limb.reinterpretAsDoubles()).sub(middle))
                .intoArray(data, pos);
        limb = LONG_VECTOR.cast(roundBits.or(mask.and(digits.lanewise(LSHR, bits))));
        DOUBLE_VECTOR
                .cast(DOUBLE_VECTOR.cast(limb.reinterpretAsDoubles()).sub(middle))
                .intoArray(data, pos + plane);
        limb = LONG_VECTOR.cast(roundBits.or(digits.lanewise(LSHR, 2L * bits)));
        DoubleVector top = DOUBLE_VECTOR.cast(
                DOUBLE_VECTOR.cast(limb.reinterpretAsDoubles()).sub(round));
        DoubleVector wrap = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, radix.wrap));
        DoubleVector topOfN = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, radix.topOfN));
        DoubleVector excess = top.sub(topOfN.mul(ratio.sub(quotient.sub(round))));
        DOUBLE_VECTOR
                .cast(top.add(DOUBLE_VECTOR.cast(wrap.sub(excess)).sub(wrap)))
                .intoArray(data, pos + 2 * plane);
    }
}

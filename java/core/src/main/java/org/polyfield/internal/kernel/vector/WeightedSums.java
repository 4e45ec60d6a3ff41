package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.QUARTER_BITS;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;

/**
 * Turns rows of integers in doubles into words modulo n: the last step of the transform, of short products and of
 * matrix products. It is {@link Weights#residue} on vectors, so the estimate must be right to within 1/4.
 */
@SuppressWarnings("serial")
final class WeightedSums extends Loops {
    /** Up to this many bits of n, the sums stay in doubles, and need no product of words, which AVX2 lacks. */
    private static final int NARROW_BITS = 48;

    private WeightedSums() {}

    /**
     * The bits that an entry may have if its weight is at most n / 4. Narrow sums take any exact double, as their
     * quotients by n then stay within 2^51.
     */
    static int entryBits(WordModulus modulus) {
        return modulus.bits() <= NARROW_BITS ? 53 : 51;
    }

    /**
     * Adds, to whole vectors of residues, the sum of {@code rows[pos + j * stride + i]} times weight j. The entries are at
     * most 2^51 in size, or as {@link #entryBits} allows.
     */
    static void reduce(long[] dst, int dstPos, int count, double[] rows, int pos, int stride, Weights weights) {
        if (weights.modulus().bits() <= NARROW_BITS) {
            for (int first = 0; first < weights.count(); first += 2) {
                addPair(dst, dstPos, count, rows, pos, stride, weights, first);
            }
        } else {
            for (int first = 0; first < weights.count(); first += Weights.GROUP) {
                addGroup(dst, dstPos, count, rows, pos, stride, weights, first);
            }
        }
    }

    /**
     * Each product is exact as in {@link Butterflies}, and below n in size. Their sum is reduced as in {@link
     * ComplexConversions}.
     */
    private static void addPair(
            long[] dst, int dstPos, int count, double[] rows, int pos, int stride, Weights weights, int first) {
        double n = (double) weights.modulus().value();
        int pos0 = pos + first * stride;
        int pos1 = pos + Math.min(first + 1, weights.count() - 1) * stride;
        DoubleVector modulus = DoubleVector.broadcast(DOUBLES, n);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / n);
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector middle = DoubleVector.broadcast(DOUBLES, (n - 1) / 2);
        DoubleVector w0 = DoubleVector.broadcast(DOUBLES, (double) weights.weight(first));
        DoubleVector w1 = DoubleVector.broadcast(DOUBLES, (double) weights.weight(first + 1));
        DoubleVector minusW0 = w0.neg();
        DoubleVector minusW1 = w1.neg();
        for (int i = 0; i < count; i += LANES) {
            DoubleVector y0 = DoubleVector.fromArray(DOUBLES, rows, pos0 + i);
            DoubleVector y1 = DoubleVector.fromArray(DOUBLES, rows, pos1 + i);
            DoubleVector h = y0.mul(minusW0);
            y0 = y0.fma(w0, h).sub(h.fma(over, round).sub(round).fma(modulus, h));
            h = y1.mul(minusW1);
            y1 = y1.fma(w1, h).sub(h.fma(over, round).sub(round).fma(modulus, h));
            DoubleVector raised = LongVector.fromArray(LONGS, dst, dstPos + i)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles()
                    .add(y0.add(y1));
            LONG_VECTOR
                    .cast(raised.sub(round)
                            .sub(middle)
                            .fma(over, round)
                            .sub(round)
                            .fma(modulus, raised)
                            .reinterpretAsLongs()
                            .sub(ROUND_BITS))
                    .intoArray(dst, dstPos + i);
        }
    }

    /**
     * Four terms in straight code cost less than two in a loop. A missing term has weight zero and repeats a row. A
     * product of words takes eight instructions on AVX2, so shifts stand in where they can.
     */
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
        long shift = weights.count() == Weights.GROUP ? weights.shift() : 0;
        // Each integer is read with ROUND_BITS added, so the sum starts with their total taken off.
        long offset = ROUND_BITS * (n - w0 - w1 - w2 - w3);
        LongVector modulus = LongVector.broadcast(LONGS, n);
        LongVector zero = LongVector.zero(LONGS);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector y0 = DoubleVector.fromArray(DOUBLES, rows, pos0 + i);
            DoubleVector y1 = DoubleVector.fromArray(DOUBLES, rows, pos1 + i);
            DoubleVector y2 = DoubleVector.fromArray(DOUBLES, rows, pos2 + i);
            DoubleVector y3 = DoubleVector.fromArray(DOUBLES, rows, pos3 + i);
            DoubleVector ratio = y3.fma(r3, y2.fma(r2, y1.fma(r1, y0.mul(r0))));
            DoubleVector quotient = ratio.add(ROUND);
            LongVector z0 = LONG_VECTOR.cast(y0.add(ROUND).reinterpretAsLongs());
            LongVector z1 = LONG_VECTOR.cast(y1.add(ROUND).reinterpretAsLongs());
            LongVector z2 = LONG_VECTOR.cast(y2.add(ROUND).reinterpretAsLongs());
            LongVector z3 = LONG_VECTOR.cast(y3.add(ROUND).reinterpretAsLongs());
            LongVector total;
            if (shift > 0) {
                total = z0.add(z1.lanewise(LSHL, shift))
                        .add(z2.lanewise(LSHL, 2 * shift))
                        .add(z3.lanewise(LSHL, 3 * shift));
            } else if (w3 == 0) {
                total = z0.mul(w0).add(z1.mul(w1)).add(z2.mul(w2));
            } else {
                total = z0.mul(w0).add(z1.mul(w1)).add(z2.mul(w2)).add(z3.mul(w3));
            }
            LongVector low = LongVector.broadcast(LONGS, offset)
                    .sub(quotient.reinterpretAsLongs().mul(n))
                    .add(total);
            LongVector fraction = ratio.sub(quotient.sub(ROUND)).reinterpretAsLongs();
            LongVector small = fraction.and(Long.MAX_VALUE).sub(QUARTER_BITS);
            LongVector sign = fraction.lanewise(XOR, fraction.lanewise(XOR, low).and(small));
            low = LONG_VECTOR.cast(low.add(zero.sub(sign.lanewise(LSHR, 63)).and(modulus)));
            LongVector room = modulus.sub(LongVector.fromArray(LONGS, dst, dstPos + i));
            LongVector sum = LONG_VECTOR.cast(low.sub(room));
            LongVector borrow = sum.lanewise(XOR, sum.lanewise(XOR, room).and(low.lanewise(XOR, room)));
            LONG_VECTOR
                    .cast(sum.add(zero.sub(borrow.lanewise(LSHR, 63)).and(modulus)))
                    .intoArray(dst, dstPos + i);
        }
    }
}

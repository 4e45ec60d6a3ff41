package org.polyfield.internal.kernel.vector.loops;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.polyfield.internal.kernel.provider.Gate.IDLE;
import static org.polyfield.internal.kernel.vector.loops.Drills.CODES;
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
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.Gate;

/**
 * The loops of a {@code CombinationKernel}, for at most 200 rows, on residues of at most 3 n / 4 in size. The main one
 * ends on a position and not on a count, which keeps the compiler from unrolling it: most calls have few rows.
 */
@SuppressWarnings("serial")
public final class NarrowCombinations extends Loops {
    /** Up to this many bits of n, a residue is one double. */
    public static final int BITS = 41;

    private static final int DRILL_ROWS = 16;

    public static final Gate COMBINE = new Gate(24, 2, NarrowCombinations::drill);
    public static final Gate LOAD = new Gate(9, LANES, n -> load(Drills.NARROW, DATA, 0, CODES, n));
    public static final Gate UNLOAD = new Gate(9, LANES, n -> unload(Drills.NARROW, CODES, DATA, 0, n));

    private NarrowCombinations() {}

    /** Short calls with odd and even counts, like the real ones. After one long call, the compiled loop is slower on those. */
    private static void drill(int rows) {
        if (rows == IDLE) {
            combine(Drills.NARROW, DATA, 0, 0, DATA, 0, IDLE, DATA, 0, 1);
        }
        for (int call = 0; call < rows / DRILL_ROWS; call++) {
            combine(Drills.NARROW, DATA, 0, 0, DATA, 0, DRILL_ROWS - call % 2, DATA, 0, 1);
        }
    }

    /**
     * Two vectors of columns, and two rows at a step. A sum starts from an offset so large that its exponent never
     * changes. What a product adds to it is then an exact difference, and the rest of the product an exact FMA; the rests
     * add up to less than 2^46. The quotient is below 2^48 and has three roundings, so it is off by less than 1/2 + 1/8.
     */
    public static void combine(
            WordModulus m,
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
        // 1.5 times a power of two that is at least 2^52, and twice the greatest sum.
        double start = Double.longBitsToDouble(ROUND_BITS + ((long) Math.max(0, 2 * m.bits() + 9 - 52) << 52));
        DoubleVector offset = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, start));
        DoubleVector high00 = offset;
        DoubleVector high01 = offset;
        DoubleVector high10 = offset;
        DoubleVector high11 = offset;
        DoubleVector low0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, dst, addendPos));
        DoubleVector low1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, dst, addendPos + LANES));
        int last = weightPos + count - 1;
        int end = rowPos + ((count + 1) & -2) * stride;
        for (int i = weightPos, pos = rowPos; pos != end; i += 2, pos += 2 * stride) {
            int nextPos = pos;
            double nextWeight = 0;
            if (i < last) {
                nextPos += stride;
                nextWeight = weights[i + 1];
            }
            DoubleVector u = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[i]));
            DoubleVector v = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, nextWeight));
            DoubleVector x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, pos));
            DoubleVector y = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, nextPos));
            DoubleVector first = u.fma(x, high00);
            DoubleVector second = v.fma(y, high10);
            low0 = u.fma(x, DOUBLE_VECTOR.cast(high00).sub(first))
                    .add(v.fma(y, DOUBLE_VECTOR.cast(high10).sub(second)))
                    .add(low0);
            high00 = first;
            high10 = second;
            x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, pos + LANES));
            y = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, nextPos + LANES));
            first = u.fma(x, high01);
            second = v.fma(y, high11);
            low1 = u.fma(x, DOUBLE_VECTOR.cast(high01).sub(first))
                    .add(v.fma(y, DOUBLE_VECTOR.cast(high11).sub(second)))
                    .add(low1);
            high01 = first;
            high11 = second;
        }
        DoubleVector minusN = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, (double) -m.value()));
        DoubleVector inverse = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, m.inverse()));
        DoubleVector round = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ROUND));
        DoubleVector high = DOUBLE_VECTOR.cast(high00).sub(offset).sub(offset.sub(high10));
        DOUBLE_VECTOR
                .cast(high.add(low0)
                        .fma(inverse, round)
                        .sub(round)
                        .fma(minusN, high)
                        .add(low0))
                .intoArray(dst, dstPos);
        high = DOUBLE_VECTOR.cast(high01).sub(offset).sub(offset.sub(high11));
        DOUBLE_VECTOR
                .cast(high.add(low1)
                        .fma(inverse, round)
                        .sub(round)
                        .fma(minusN, high)
                        .add(low1))
                .intoArray(dst, dstPos + LANES);
    }

    /** Takes whole vectors of least residues to those nearest zero. */
    public static void load(WordModulus m, double[] dst, int dstPos, long[] words, int count) {
        if (count == IDLE) {
            return;
        }
        DoubleVector minusN = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, (double) -m.value()));
        DoubleVector inverse = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, m.inverse()));
        DoubleVector round = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, ROUND));
        for (int i = 0; i < count; i += LANES) {
            LongVector raised = LONG_VECTOR.cast(
                    LONG_VECTOR.cast(LongVector.fromArray(LONGS, words, i)).or(ROUND_BITS));
            DoubleVector x = DOUBLE_VECTOR.cast(raised.reinterpretAsDoubles()).sub(round);
            DOUBLE_VECTOR.cast(x.fma(inverse, round).sub(round).fma(minusN, x)).intoArray(dst, dstPos + i);
        }
    }

    /** The other way. */
    public static void unload(WordModulus m, long[] words, double[] source, int pos, int count) {
        if (count == IDLE) {
            return;
        }
        LongVector n = LONG_VECTOR.cast(LongVector.broadcast(LONGS, m.value()));
        for (int i = 0; i < count; i += LANES) {
            DoubleVector raised = DOUBLE_VECTOR.cast(DOUBLE_VECTOR
                    .cast(DoubleVector.fromArray(DOUBLES, source, pos + i))
                    .add(ROUND));
            LongVector x = LONG_VECTOR.cast(
                    LONG_VECTOR.cast(raised.reinterpretAsLongs()).sub(ROUND_BITS));
            LONG_VECTOR.cast(x.add(n.and(x.lanewise(ASHR, 63)))).intoArray(words, i);
        }
    }
}

package org.polyfield.internal.kernel.vector.loops;

import static org.polyfield.internal.kernel.RnsKernel.GROUP;
import static org.polyfield.internal.kernel.provider.Gate.IDLE;
import static org.polyfield.internal.kernel.vector.loops.Drills.DATA;
import static org.polyfield.internal.kernel.vector.loops.Drills.HALF;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLE_VECTOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.provider.Gate;

/**
 * The loops of {@link org.polyfield.internal.kernel.RnsKernel}, each on a tile that fits in sixteen registers.
 *
 * <p>A sum x is at most 127 * 2^46 + 2^23 in size, and so exact. Its quotient by a prime m near 2^24 is below 2^29 and
 * is known to 2^-23 before it is rounded, so the remainder is at most m / 2 + 2 in size, and no more than 2^23.
 */
@SuppressWarnings("serial")
public final class RnsLoops extends Loops {
    private static final VectorSpecies<Double> DOUBLES = Lanes.DOUBLES;
    private static final int LANES = Lanes.LANES;

    public static final Gate CONVOLVE = new Gate(10, 1, n -> convolve(DATA, 0, LANES, DATA, 0, DATA, HALF, n));
    public static final Gate DOT = new Gate(9, 1, n -> dot(DATA, 0, DATA, 0, DATA, HALF, n));
    public static final Gate SCALE = new Gate(13, LANES, n -> scale(DATA, 0, LANES, DATA, n));
    public static final Gate COMBINE = new Gate(15, 1, n -> combine(DATA, 0, DATA, HALF, LANES, DATA, 0, n, DATA, 0));

    private RnsLoops() {}

    /** One vector of six sums. The six factors from b slide, so a step loads only one of them. */
    public static void convolve(
            double[] sums, int pos, int step, double[] a, int aPos, double[] b, int bPos, int terms) {
        if (terms == IDLE) {
            return;
        }
        DoubleVector sum0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos));
        DoubleVector sum1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + step));
        DoubleVector sum2 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + 2 * step));
        DoubleVector sum3 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + 3 * step));
        DoubleVector sum4 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + 4 * step));
        DoubleVector sum5 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + 5 * step));
        DoubleVector b1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + GROUP));
        DoubleVector b2 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + 2 * GROUP));
        DoubleVector b3 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + 3 * GROUP));
        DoubleVector b4 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + 4 * GROUP));
        DoubleVector b5 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + 5 * GROUP));
        for (int i = 0; i < terms; i++) {
            DoubleVector x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, a, aPos + i * GROUP));
            DoubleVector b0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos - i * GROUP));
            sum0 = x.fma(b0, sum0);
            sum1 = x.fma(b1, sum1);
            sum2 = x.fma(b2, sum2);
            sum3 = x.fma(b3, sum3);
            sum4 = x.fma(b4, sum4);
            sum5 = x.fma(b5, sum5);
            b5 = b4;
            b4 = b3;
            b3 = b2;
            b2 = b1;
            b1 = b0;
        }
        DOUBLE_VECTOR.cast(sum0).intoArray(sums, pos);
        DOUBLE_VECTOR.cast(sum1).intoArray(sums, pos + step);
        DOUBLE_VECTOR.cast(sum2).intoArray(sums, pos + 2 * step);
        DOUBLE_VECTOR.cast(sum3).intoArray(sums, pos + 3 * step);
        DOUBLE_VECTOR.cast(sum4).intoArray(sums, pos + 4 * step);
        DOUBLE_VECTOR.cast(sum5).intoArray(sums, pos + 5 * step);
    }

    /** Three vectors of one sum. */
    public static void dot(double[] sums, int pos, double[] a, int aPos, double[] b, int bPos, int terms) {
        if (terms == IDLE) {
            return;
        }
        DoubleVector sum0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos));
        DoubleVector sum1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + LANES));
        DoubleVector sum2 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + 2 * LANES));
        for (int i = 0; i < terms; i++) {
            DoubleVector x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, a, aPos + i * GROUP));
            sum0 = x.fma(DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + i * GROUP)), sum0);
            x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, a, aPos + i * GROUP + LANES));
            sum1 = x.fma(DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + i * GROUP + LANES)), sum1);
            x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, a, aPos + i * GROUP + 2 * LANES));
            sum2 = x.fma(DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, bPos + i * GROUP + 2 * LANES)), sum2);
        }
        DOUBLE_VECTOR.cast(sum0).intoArray(sums, pos);
        DOUBLE_VECTOR.cast(sum1).intoArray(sums, pos + LANES);
        DOUBLE_VECTOR.cast(sum2).intoArray(sums, pos + 2 * LANES);
    }

    /** All lanes of one sum. It returns the negated sum of the fractions. */
    public static double scale(double[] sums, int pos, int step, double[] primes, int lanes) {
        if (lanes == IDLE) {
            return 0;
        }
        DoubleVector round = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, Lanes.ROUND));
        DoubleVector fractions = DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES));
        for (int lane = 0; lane < lanes; lane += LANES) {
            DoubleVector prime = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, lane));
            DoubleVector over = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, step + lane));
            DoubleVector factor = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, 2 * step + lane));
            DoubleVector x = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, sums, pos + lane));
            x = factor.mul(prime.fma(x.fma(over, round).sub(round), x));
            x = prime.fma(over.fma(x, round).sub(round), x);
            DOUBLE_VECTOR.cast(x).intoArray(sums, pos + lane);
            fractions = over.fma(x, fractions);
        }
        return DOUBLE_VECTOR.cast(fractions).reduceLanes(VectorOperators.ADD);
    }

    /** Three vectors of three results. */
    public static void combine(
            double[] dst,
            int pos,
            double[] weights,
            int weightPos,
            int step,
            double[] rows,
            int rowPos,
            int depth,
            double[] primes,
            int lane) {
        if (depth == IDLE) {
            return;
        }
        DoubleVector a0 = DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES));
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector b0 = a0;
        DoubleVector b1 = a0;
        DoubleVector b2 = a0;
        DoubleVector c0 = a0;
        DoubleVector c1 = a0;
        DoubleVector c2 = a0;
        for (int i = 0; i < depth; i++) {
            DoubleVector row0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, rowPos + i * GROUP));
            DoubleVector row1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, rowPos + i * GROUP + LANES));
            DoubleVector row2 =
                    DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, rows, rowPos + i * GROUP + 2 * LANES));
            DoubleVector w = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[weightPos + i]));
            a0 = row0.fma(w, a0);
            a1 = row1.fma(w, a1);
            a2 = row2.fma(w, a2);
            w = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[weightPos + step + i]));
            b0 = row0.fma(w, b0);
            b1 = row1.fma(w, b1);
            b2 = row2.fma(w, b2);
            w = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, weights[weightPos + 2 * step + i]));
            c0 = row0.fma(w, c0);
            c1 = row1.fma(w, c1);
            c2 = row2.fma(w, c2);
        }
        DoubleVector round = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, Lanes.ROUND));
        DoubleVector prime = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, lane));
        DoubleVector over = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, step + lane));
        a0 = prime.fma(DOUBLE_VECTOR.cast(over.fma(a0, round)).sub(round), a0);
        b0 = prime.fma(DOUBLE_VECTOR.cast(over.fma(b0, round)).sub(round), b0);
        c0 = prime.fma(DOUBLE_VECTOR.cast(over.fma(c0, round)).sub(round), c0);
        prime = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, lane + LANES));
        over = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, step + lane + LANES));
        a1 = prime.fma(DOUBLE_VECTOR.cast(over.fma(a1, round)).sub(round), a1);
        b1 = prime.fma(DOUBLE_VECTOR.cast(over.fma(b1, round)).sub(round), b1);
        c1 = prime.fma(DOUBLE_VECTOR.cast(over.fma(c1, round)).sub(round), c1);
        prime = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, lane + 2 * LANES));
        over = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, primes, step + lane + 2 * LANES));
        a2 = prime.fma(DOUBLE_VECTOR.cast(over.fma(a2, round)).sub(round), a2);
        b2 = prime.fma(DOUBLE_VECTOR.cast(over.fma(b2, round)).sub(round), b2);
        c2 = prime.fma(DOUBLE_VECTOR.cast(over.fma(c2, round)).sub(round), c2);
        DOUBLE_VECTOR.cast(a0).intoArray(dst, pos);
        DOUBLE_VECTOR.cast(a1).intoArray(dst, pos + LANES);
        DOUBLE_VECTOR.cast(a2).intoArray(dst, pos + 2 * LANES);
        DOUBLE_VECTOR.cast(b0).intoArray(dst, pos + GROUP);
        DOUBLE_VECTOR.cast(b1).intoArray(dst, pos + GROUP + LANES);
        DOUBLE_VECTOR.cast(b2).intoArray(dst, pos + GROUP + 2 * LANES);
        DOUBLE_VECTOR.cast(c0).intoArray(dst, pos + 2 * GROUP);
        DOUBLE_VECTOR.cast(c1).intoArray(dst, pos + 2 * GROUP + LANES);
        DOUBLE_VECTOR.cast(c2).intoArray(dst, pos + 2 * GROUP + 2 * LANES);
    }
}

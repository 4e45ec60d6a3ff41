package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LOW_HALF;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.polyfield.internal.kernel.QuadraticLattice;

/**
 * Takes whole vectors of words to the blocks of the complex transform, and back.
 *
 * <p>For an integer r below 2^50 in size, (r - (n - 1) / 2) / n is at least 1 / 2n from a tie and is computed to within
 * 1 / 4n. So it rounds to the floor of r / n, and the residue needs no correction.
 */
@SuppressWarnings("serial")
final class ComplexConversions extends Loops {
    private ComplexConversions() {}

    static void loadPart(double[] data, int pos, long[] words, int wordPos, int count, double n) {
        DoubleVector modulus = DoubleVector.broadcast(DOUBLES, n);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / n);
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = LongVector.fromArray(LONGS, words, wordPos + i)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles()
                    .sub(round);
            DOUBLE_VECTOR.cast(x.fma(over, round).sub(round).fma(modulus, x)).intoArray(data, pos + 2 * i);
        }
    }

    static void recoverPart(long[] words, int wordPos, double[] data, int pos, int count, double scale, double n) {
        DoubleVector modulus = DoubleVector.broadcast(DOUBLES, n);
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / n);
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector middle = DoubleVector.broadcast(DOUBLES, (n - 1) / 2);
        DoubleVector factor = DoubleVector.broadcast(DOUBLES, scale);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector raised =
                    DoubleVector.fromArray(DOUBLES, data, pos + 2 * i).fma(factor, round);
            LONG_VECTOR
                    .cast(raised.sub(round)
                            .sub(middle)
                            .fma(over, round)
                            .sub(round)
                            .fma(modulus, raised)
                            .reinterpretAsLongs()
                            .sub(ROUND_BITS))
                    .intoArray(words, wordPos + i);
        }
    }

    static void loadRough(double[] data, int pos, long[] words, int wordPos, int count) {
        long upperBits = Double.doubleToRawLongBits(0x1p84);
        for (int i = 0; i < count; i += LANES) {
            LongVector word = LongVector.fromArray(LONGS, words, wordPos + i);
            DoubleVector high = word.lanewise(VectorOperators.LSHR, 32)
                    .or(upperBits)
                    .reinterpretAsDoubles()
                    .sub(0x1p84 + ROUND);
            DOUBLE_VECTOR
                    .cast(word.and(LOW_HALF)
                            .or(ROUND_BITS)
                            .reinterpretAsDoubles()
                            .add(high))
                    .intoArray(data, pos + 2 * i);
        }
    }

    /** Scales the halves of blocks into the start of a row. */
    static void gather(double[] row, double[] data, int pos, int count, double scale) {
        for (int i = 0; i < count; i += LANES) {
            DOUBLE_VECTOR
                    .cast(DoubleVector.fromArray(DOUBLES, data, pos + 2 * i).mul(scale))
                    .intoArray(row, i);
        }
    }

    static void loadPoints(double[] data, int pos, long[] words, int wordPos, int count, QuadraticLattice lattice) {
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector secondOfOne = DoubleVector.broadcast(DOUBLES, -lattice.secondOfOne());
        DoubleVector firstOfOne = DoubleVector.broadcast(DOUBLES, -lattice.firstOfOne());
        DoubleVector firstOfSecond = DoubleVector.broadcast(DOUBLES, -lattice.firstOfSecond());
        DoubleVector firstReal = DoubleVector.broadcast(DOUBLES, lattice.first().real());
        DoubleVector firstV = DoubleVector.broadcast(DOUBLES, lattice.first().v());
        DoubleVector secondReal =
                DoubleVector.broadcast(DOUBLES, lattice.second().real());
        DoubleVector secondV = DoubleVector.broadcast(DOUBLES, lattice.second().v());
        DoubleVector height = DoubleVector.broadcast(DOUBLES, lattice.height());
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = LongVector.fromArray(LONGS, words, wordPos + i)
                    .or(ROUND_BITS)
                    .reinterpretAsDoubles()
                    .sub(round);
            DoubleVector seconds = x.fma(secondOfOne, round).sub(round);
            DoubleVector firsts =
                    seconds.fma(firstOfSecond, x.mul(firstOfOne)).add(round).sub(round);
            DOUBLE_VECTOR
                    .cast(firsts.fma(firstReal, seconds.fma(secondReal, x)))
                    .intoArray(data, pos + 2 * i);
            DOUBLE_VECTOR
                    .cast(firsts.fma(firstV, seconds.mul(secondV)).mul(height))
                    .intoArray(data, pos + 2 * i + LANES);
        }
    }

    /** The product of v and the root is exact, as in {@link Butterflies}. */
    static void recoverPoints(long[] words, double[] data, int pos, int count, double scale, QuadraticLattice lattice) {
        DoubleVector modulus = DoubleVector.broadcast(DOUBLES, lattice.prime());
        DoubleVector over = DoubleVector.broadcast(DOUBLES, -1 / lattice.prime());
        DoubleVector round = DoubleVector.broadcast(DOUBLES, ROUND);
        DoubleVector middle = DoubleVector.broadcast(DOUBLES, (lattice.prime() - 1) / 2);
        DoubleVector realFactor = DoubleVector.broadcast(DOUBLES, scale);
        DoubleVector vFactor = DoubleVector.broadcast(DOUBLES, scale / lattice.height());
        DoubleVector minusShift = DoubleVector.broadcast(DOUBLES, -lattice.shift());
        DoubleVector root = DoubleVector.broadcast(DOUBLES, lattice.root());
        DoubleVector minusRoot = root.neg();
        for (int i = 0; i < count; i += LANES) {
            DoubleVector v = DoubleVector.fromArray(DOUBLES, data, pos + 2 * i + LANES)
                    .fma(vFactor, round)
                    .sub(round);
            DoubleVector raisedU = DoubleVector.fromArray(DOUBLES, data, pos + 2 * i)
                    .fma(realFactor, v.mul(minusShift))
                    .add(round);
            DoubleVector h = v.mul(minusRoot);
            DoubleVector raised =
                    raisedU.add(v.fma(root, h).sub(h.fma(over, round).sub(round).fma(modulus, h)));
            LONG_VECTOR
                    .cast(raised.sub(round)
                            .sub(middle)
                            .fma(over, round)
                            .sub(round)
                            .fma(modulus, raised)
                            .reinterpretAsLongs()
                            .sub(ROUND_BITS))
                    .intoArray(words, i);
        }
    }
}

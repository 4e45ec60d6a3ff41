package org.polyfield.internal.kernel.vector.loops;

import static org.polyfield.internal.kernel.UnitRoots.ENTRY;
import static org.polyfield.internal.kernel.provider.Gate.IDLE;
import static org.polyfield.internal.kernel.vector.loops.Drills.DATA;
import static org.polyfield.internal.kernel.vector.loops.Drills.HALF;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.loops.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.polyfield.internal.kernel.LastQuarter;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.provider.Gate;

/** The levels of the complex transform. In a pass of two levels, each value meets one product and two sums. */
@SuppressWarnings("serial")
public final class ComplexButterflies extends Loops {
    /** A vector of real parts and one of imaginary parts. */
    public static final int BLOCK = 2 * LANES;

    public static final Gate FORWARD2 = new Gate(16, BLOCK, n -> forward2(DATA, 0, HALF, n, 1, 0));
    public static final Gate INVERSE2 = new Gate(16, BLOCK, n -> inverse2(DATA, 0, HALF, n, 1, 0));
    public static final Gate FORWARD4 = new Gate(48, 4 * BLOCK, n -> forward4(DATA, 0, 8 * BLOCK, n, 0, DATA));
    public static final Gate INVERSE4 = new Gate(48, 4 * BLOCK, n -> inverse4(DATA, 0, 8 * BLOCK, n, 0, DATA));
    private static final LastQuarter ZEROS = new LastQuarter(0, 0, 0, 0, 0, 0, 0);
    public static final Gate JOIN_QUARTERS = new Gate(40, BLOCK, n -> joinQuarters(DATA, n, ZEROS));
    public static final Gate SUM_OF_SQUARES = new Gate(4, BLOCK, n -> sumOfSquares(DATA, n));
    public static final Gate SUBTRACT = new Gate(4, LANES, n -> subtract(DATA, DATA, DATA, n));

    private ComplexButterflies() {}

    public static void forward2(double[] data, int pos, int half, int count, double wRe, double wIm) {
        if (count == IDLE) {
            return;
        }
        DoubleVector cos = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, wRe));
        DoubleVector sin = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, wIm));
        DoubleVector minusSin = sin.neg();
        for (int i = pos; i < pos + count; i += BLOCK) {
            DoubleVector xRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
            DoubleVector xIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
            DoubleVector yRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + half));
            DoubleVector yIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + half + LANES));
            DoubleVector re = yRe.fma(cos, yIm.mul(minusSin));
            DoubleVector im = yRe.fma(sin, yIm.mul(cos));
            DOUBLE_VECTOR.cast(xRe.add(re)).intoArray(data, i);
            DOUBLE_VECTOR.cast(xIm.add(im)).intoArray(data, i + LANES);
            DOUBLE_VECTOR.cast(xRe.sub(re)).intoArray(data, i + half);
            DOUBLE_VECTOR.cast(xIm.sub(im)).intoArray(data, i + half + LANES);
        }
    }

    public static void inverse2(double[] data, int pos, int half, int count, double wRe, double wIm) {
        if (count == IDLE) {
            return;
        }
        DoubleVector cos = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, wRe));
        DoubleVector sin = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, wIm));
        DoubleVector minusSin = sin.neg();
        for (int i = pos; i < pos + count; i += BLOCK) {
            DoubleVector xRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
            DoubleVector xIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
            DoubleVector yRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + half));
            DoubleVector yIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + half + LANES));
            DoubleVector re = xRe.sub(yRe);
            DoubleVector im = xIm.sub(yIm);
            DOUBLE_VECTOR.cast(xRe.add(yRe)).intoArray(data, i);
            DOUBLE_VECTOR.cast(xIm.add(yIm)).intoArray(data, i + LANES);
            DOUBLE_VECTOR.cast(re.fma(cos, im.mul(sin))).intoArray(data, i + half);
            DOUBLE_VECTOR.cast(re.fma(minusSin, im.mul(cos))).intoArray(data, i + half + LANES);
        }
    }

    /** Multiplies quarter k by r^k, and takes a transform of length four. */
    public static void forward4(double[] data, int pos, int quarter, int count, int firstNode, double[] roots) {
        if (count == IDLE) {
            return;
        }
        int at = ENTRY * firstNode;
        for (int start = pos; start < pos + count; start += 4 * quarter, at += ENTRY) {
            DoubleVector cos1 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at]));
            DoubleVector sin1 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 1]));
            DoubleVector minusSin1 = sin1.neg();
            DoubleVector cos2 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 2]));
            DoubleVector sin2 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 3]));
            DoubleVector minusSin2 = sin2.neg();
            DoubleVector cos3 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 4]));
            DoubleVector sin3 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 5]));
            DoubleVector minusSin3 = sin3.neg();
            for (int i = start; i < start + quarter; i += BLOCK) {
                DoubleVector re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter));
                DoubleVector im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter + LANES));
                DoubleVector re1 = re.fma(cos1, im.mul(minusSin1));
                DoubleVector im1 = re.fma(sin1, im.mul(cos1));
                re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter));
                im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter + LANES));
                DoubleVector re3 = re.fma(cos3, im.mul(minusSin3));
                DoubleVector im3 = re.fma(sin3, im.mul(cos3));
                DoubleVector oddRe = re1.add(re3);
                DoubleVector oddIm = im1.add(im3);
                DoubleVector turnedRe = im3.sub(im1);
                DoubleVector turnedIm = re1.sub(re3);
                re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter));
                im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter + LANES));
                DoubleVector re2 = re.fma(cos2, im.mul(minusSin2));
                DoubleVector im2 = re.fma(sin2, im.mul(cos2));
                re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
                im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
                DoubleVector evenRe = re.add(re2);
                DoubleVector evenIm = im.add(im2);
                re = re.sub(re2);
                im = im.sub(im2);
                DOUBLE_VECTOR.cast(evenRe.add(oddRe)).intoArray(data, i);
                DOUBLE_VECTOR.cast(evenIm.add(oddIm)).intoArray(data, i + LANES);
                DOUBLE_VECTOR.cast(evenRe.sub(oddRe)).intoArray(data, i + quarter);
                DOUBLE_VECTOR.cast(evenIm.sub(oddIm)).intoArray(data, i + quarter + LANES);
                DOUBLE_VECTOR.cast(re.add(turnedRe)).intoArray(data, i + 2 * quarter);
                DOUBLE_VECTOR.cast(im.add(turnedIm)).intoArray(data, i + 2 * quarter + LANES);
                DOUBLE_VECTOR.cast(re.sub(turnedRe)).intoArray(data, i + 3 * quarter);
                DOUBLE_VECTOR.cast(im.sub(turnedIm)).intoArray(data, i + 3 * quarter + LANES);
            }
        }
    }

    public static void inverse4(double[] data, int pos, int quarter, int count, int firstNode, double[] roots) {
        if (count == IDLE) {
            return;
        }
        int at = ENTRY * firstNode;
        for (int start = pos; start < pos + count; start += 4 * quarter, at += ENTRY) {
            DoubleVector cos1 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at]));
            DoubleVector sin1 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 1]));
            DoubleVector minusSin1 = sin1.neg();
            DoubleVector cos2 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 2]));
            DoubleVector sin2 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 3]));
            DoubleVector minusSin2 = sin2.neg();
            DoubleVector cos3 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 4]));
            DoubleVector sin3 = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, roots[at + 5]));
            DoubleVector minusSin3 = sin3.neg();
            for (int i = start; i < start + quarter; i += BLOCK) {
                DoubleVector re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
                DoubleVector im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
                DoubleVector otherRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter));
                DoubleVector otherIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter + LANES));
                DoubleVector leftRe = re.add(otherRe);
                DoubleVector leftIm = im.add(otherIm);
                DoubleVector oddRe = re.sub(otherRe);
                DoubleVector oddIm = im.sub(otherIm);
                re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter));
                im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter + LANES));
                otherRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter));
                otherIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 3 * quarter + LANES));
                DoubleVector rightRe = re.add(otherRe);
                DoubleVector rightIm = im.add(otherIm);
                DoubleVector turnedRe = im.sub(otherIm);
                DoubleVector turnedIm = otherRe.sub(re);
                DOUBLE_VECTOR.cast(leftRe.add(rightRe)).intoArray(data, i);
                DOUBLE_VECTOR.cast(leftIm.add(rightIm)).intoArray(data, i + LANES);
                re = leftRe.sub(rightRe);
                im = leftIm.sub(rightIm);
                DOUBLE_VECTOR.cast(re.fma(cos2, im.mul(sin2))).intoArray(data, i + 2 * quarter);
                DOUBLE_VECTOR.cast(re.fma(minusSin2, im.mul(cos2))).intoArray(data, i + 2 * quarter + LANES);
                re = oddRe.add(turnedRe);
                im = oddIm.add(turnedIm);
                DOUBLE_VECTOR.cast(re.fma(cos1, im.mul(sin1))).intoArray(data, i + quarter);
                DOUBLE_VECTOR.cast(re.fma(minusSin1, im.mul(cos1))).intoArray(data, i + quarter + LANES);
                re = oddRe.sub(turnedRe);
                im = oddIm.sub(turnedIm);
                DOUBLE_VECTOR.cast(re.fma(cos3, im.mul(sin3))).intoArray(data, i + 3 * quarter);
                DOUBLE_VECTOR.cast(re.fma(minusSin3, im.mul(cos3))).intoArray(data, i + 3 * quarter + LANES);
            }
        }
    }

    /** See {@link LastQuarter}. Here e is (u0 + r u1) / 2 - v / 2. */
    public static void joinQuarters(double[] data, int quarter, LastQuarter last) {
        if (quarter == IDLE) {
            return;
        }
        DoubleVector wRe = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, last.wRe()));
        DoubleVector wIm = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, last.wIm()));
        DoubleVector rRe = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, last.rRe()));
        DoubleVector rIm = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, last.rIm()));
        DoubleVector half = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, 0.5));
        DoubleVector shear = DOUBLE_VECTOR.cast(DoubleVector.broadcast(DOUBLES, last.shear()));
        for (int i = 0; i < quarter; i += BLOCK) {
            DoubleVector re0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
            DoubleVector im0 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
            DoubleVector re1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter));
            DoubleVector im1 = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + quarter + LANES));
            DoubleVector vRe = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter));
            DoubleVector vIm = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + 2 * quarter + LANES));
            DoubleVector eRe = re1.fma(rRe, re0).sub(im1.mul(rIm)).mul(half).sub(vRe);
            DoubleVector eIm = re1.fma(rIm, im1.fma(rRe, im0)).mul(half).sub(vIm);
            DoubleVector zIm = eIm.mul(wRe).sub(eRe.mul(wIm));
            DoubleVector re2 = zIm.fma(shear, eRe.fma(wRe, eIm.mul(wIm)));
            DoubleVector im2 = zIm.mul(last.keep());
            DoubleVector re3 = zIm.mul(last.lift());
            DOUBLE_VECTOR.cast(im2.fma(wIm, re0).sub(re2.mul(wRe))).intoArray(data, i);
            DOUBLE_VECTOR.cast(im0.sub(re2.fma(wIm, im2.mul(wRe)))).intoArray(data, i + LANES);
            DOUBLE_VECTOR.cast(re1.sub(re3.mul(wRe))).intoArray(data, i + quarter);
            DOUBLE_VECTOR.cast(im1.sub(re3.mul(wIm))).intoArray(data, i + quarter + LANES);
            DOUBLE_VECTOR.cast(re2).intoArray(data, i + 2 * quarter);
            DOUBLE_VECTOR.cast(im2).intoArray(data, i + 2 * quarter + LANES);
            DOUBLE_VECTOR.cast(re3).intoArray(data, i + 3 * quarter);
            DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES)).intoArray(data, i + 3 * quarter + LANES);
        }
    }

    public static double sumOfSquares(double[] data, int count) {
        if (count == IDLE) {
            return 0;
        }
        DoubleVector real = DOUBLE_VECTOR.cast(DoubleVector.zero(DOUBLES));
        DoubleVector imaginary = real;
        for (int i = 0; i < count; i += BLOCK) {
            DoubleVector re = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i));
            DoubleVector im = DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, data, i + LANES));
            real = re.fma(re, real);
            imaginary = im.fma(im, imaginary);
        }
        return DOUBLE_VECTOR.cast(real).add(DOUBLE_VECTOR.cast(imaginary)).reduceLanes(VectorOperators.ADD);
    }

    public static void subtract(double[] dst, double[] a, double[] b, int count) {
        if (count == IDLE) {
            return;
        }
        for (int i = 0; i < count; i += LANES) {
            DOUBLE_VECTOR
                    .cast(DOUBLE_VECTOR
                            .cast(DoubleVector.fromArray(DOUBLES, a, i))
                            .sub(DOUBLE_VECTOR.cast(DoubleVector.fromArray(DOUBLES, b, i))))
                    .intoArray(dst, i);
        }
    }
}

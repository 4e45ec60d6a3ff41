package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.UnitRoots.ENTRY;
import static org.polyfield.internal.kernel.vector.ComplexButterflies.BLOCK;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLES;
import static org.polyfield.internal.kernel.vector.Lanes.DOUBLE_VECTOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;

import jdk.incubator.vector.DoubleVector;

/** Multiplies two complex transforms, whose blocks are residues modulo x^lanes - w, as {@link BlockProducts} does. */
@SuppressWarnings("serial")
final class ComplexProducts extends Loops {
    private ComplexProducts() {}

    /**
     * Writes the real parts of w b and b, then their imaginary parts, for each block. The four blocks below a node have w =
     * r, -r, i r and -i r.
     */
    static void spread(double[] scratch, double[] b, int pos, int count, int firstNode, double[] roots) {
        for (int node = 0; node < count / (4 * BLOCK); node++) {
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[ENTRY * (firstNode + node)]);
            DoubleVector sin = DoubleVector.broadcast(DOUBLES, roots[ENTRY * (firstNode + node) + 1]);
            DoubleVector minusCos = cos.neg();
            DoubleVector minusSin = sin.neg();
            int from = pos + 4 * BLOCK * node;
            int to = 8 * BLOCK * node;
            DoubleVector re = DoubleVector.fromArray(DOUBLES, b, from);
            DoubleVector im = DoubleVector.fromArray(DOUBLES, b, from + LANES);
            DOUBLE_VECTOR.cast(re.fma(cos, im.mul(minusSin))).intoArray(scratch, to);
            DOUBLE_VECTOR.cast(re).intoArray(scratch, to + LANES);
            DOUBLE_VECTOR.cast(re.fma(sin, im.mul(cos))).intoArray(scratch, to + 2 * LANES);
            DOUBLE_VECTOR.cast(im).intoArray(scratch, to + 3 * LANES);
            re = DoubleVector.fromArray(DOUBLES, b, from + 2 * LANES);
            im = DoubleVector.fromArray(DOUBLES, b, from + 3 * LANES);
            DOUBLE_VECTOR.cast(re.fma(minusCos, im.mul(sin))).intoArray(scratch, to + 4 * LANES);
            DOUBLE_VECTOR.cast(re).intoArray(scratch, to + 5 * LANES);
            DOUBLE_VECTOR.cast(re.fma(minusSin, im.mul(minusCos))).intoArray(scratch, to + 6 * LANES);
            DOUBLE_VECTOR.cast(im).intoArray(scratch, to + 7 * LANES);
            re = DoubleVector.fromArray(DOUBLES, b, from + 4 * LANES);
            im = DoubleVector.fromArray(DOUBLES, b, from + 5 * LANES);
            DOUBLE_VECTOR.cast(re.fma(minusSin, im.mul(minusCos))).intoArray(scratch, to + 8 * LANES);
            DOUBLE_VECTOR.cast(re).intoArray(scratch, to + 9 * LANES);
            DOUBLE_VECTOR.cast(re.fma(cos, im.mul(minusSin))).intoArray(scratch, to + 10 * LANES);
            DOUBLE_VECTOR.cast(im).intoArray(scratch, to + 11 * LANES);
            re = DoubleVector.fromArray(DOUBLES, b, from + 6 * LANES);
            im = DoubleVector.fromArray(DOUBLES, b, from + 7 * LANES);
            DOUBLE_VECTOR.cast(re.fma(sin, im.mul(cos))).intoArray(scratch, to + 12 * LANES);
            DOUBLE_VECTOR.cast(re).intoArray(scratch, to + 13 * LANES);
            DOUBLE_VECTOR.cast(re.fma(minusCos, im.mul(sin))).intoArray(scratch, to + 14 * LANES);
            DOUBLE_VECTOR.cast(im).intoArray(scratch, to + 15 * LANES);
        }
    }

    /** Sets {@code dst} to the products with the spread blocks, plus {@code base} from {@code basePos} on. */
    static void multiply(double[] dst, double[] a, int pos, int count, double[] spread, double[] base, int basePos) {
        for (int i = 0; i < count; i += BLOCK) {
            DoubleVector xRe = DoubleVector.broadcast(DOUBLES, a[pos + i]);
            DoubleVector xIm = DoubleVector.broadcast(DOUBLES, a[pos + i + LANES]);
            DoubleVector yRe = DoubleVector.fromArray(DOUBLES, spread, 2 * i + LANES);
            DoubleVector yIm = DoubleVector.fromArray(DOUBLES, spread, 2 * i + 3 * LANES);
            DoubleVector reRe = xRe.mul(yRe);
            DoubleVector imIm = xIm.mul(yIm);
            DoubleVector reIm = xRe.mul(yIm);
            DoubleVector imRe = xIm.mul(yRe);
            for (int j = 1; j < LANES; j++) {
                xRe = DoubleVector.broadcast(DOUBLES, a[pos + i + j]);
                xIm = DoubleVector.broadcast(DOUBLES, a[pos + i + LANES + j]);
                yRe = DoubleVector.fromArray(DOUBLES, spread, 2 * i + LANES - j);
                yIm = DoubleVector.fromArray(DOUBLES, spread, 2 * i + 3 * LANES - j);
                reRe = xRe.fma(yRe, reRe);
                imIm = xIm.fma(yIm, imIm);
                reIm = xRe.fma(yIm, reIm);
                imRe = xIm.fma(yRe, imRe);
            }
            DOUBLE_VECTOR
                    .cast(reRe.sub(imIm).add(DoubleVector.fromArray(DOUBLES, base, basePos + i)))
                    .intoArray(dst, pos + i);
            DOUBLE_VECTOR
                    .cast(reIm.add(imRe).add(DoubleVector.fromArray(DOUBLES, base, basePos + i + LANES)))
                    .intoArray(dst, pos + i + LANES);
        }
    }
}

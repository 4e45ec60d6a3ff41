package org.polyfield.internal.kernel.standby;

import static org.polyfield.internal.kernel.UnitRoots.ENTRY;
import static org.polyfield.internal.kernel.standby.Doubles.place;

import org.polyfield.internal.kernel.LastQuarter;
import org.polyfield.internal.kernel.Loops;

/**
 * Stands in for {@code ComplexButterflies}, {@code LastComplexButterflies} and {@code ComplexProducts}. The roundings are
 * the same in number and kind, so the bound on the error holds for any mix of the two.
 */
@SuppressWarnings("serial")
public final class StandbyFft extends Loops {
    private StandbyFft() {}

    private static double real(double re, double im, double cos, double sin) {
        return Math.fma(re, cos, -im * sin);
    }

    private static double imaginary(double re, double im, double cos, double sin) {
        return Math.fma(re, sin, im * cos);
    }

    public static void forward2(double[] data, int pos, int half, int count, double cos, double sin, int lanes) {
        for (int k = 0; k < count / 2; k++) {
            int i = pos + place(k, lanes);
            double re = real(data[i + half], data[i + half + lanes], cos, sin);
            double im = imaginary(data[i + half], data[i + half + lanes], cos, sin);
            data[i + half] = data[i] - re;
            data[i + half + lanes] = data[i + lanes] - im;
            data[i] += re;
            data[i + lanes] += im;
        }
    }

    public static void inverse2(double[] data, int pos, int half, int count, double cos, double sin, int lanes) {
        for (int k = 0; k < count / 2; k++) {
            int i = pos + place(k, lanes);
            double re = data[i] - data[i + half];
            double im = data[i + lanes] - data[i + half + lanes];
            data[i] += data[i + half];
            data[i + lanes] += data[i + half + lanes];
            data[i + half] = real(re, im, cos, -sin);
            data[i + half + lanes] = imaginary(re, im, cos, -sin);
        }
    }

    public static void forward4(
            double[] data, int pos, int quarter, int count, int firstNode, double[] roots, int lanes) {
        int shift = Integer.numberOfTrailingZeros(quarter) - 1;
        for (int k = 0; k < count / 8; k++) {
            int at = ENTRY * (firstNode + (k >> shift));
            int i0 = pos + place(k, lanes) + 3 * quarter * (k >> shift);
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            double re1 = real(data[i1], data[i1 + lanes], roots[at], roots[at + 1]);
            double im1 = imaginary(data[i1], data[i1 + lanes], roots[at], roots[at + 1]);
            double re2 = real(data[i2], data[i2 + lanes], roots[at + 2], roots[at + 3]);
            double im2 = imaginary(data[i2], data[i2 + lanes], roots[at + 2], roots[at + 3]);
            double re3 = real(data[i3], data[i3 + lanes], roots[at + 4], roots[at + 5]);
            double im3 = imaginary(data[i3], data[i3 + lanes], roots[at + 4], roots[at + 5]);
            double re0 = data[i0];
            double im0 = data[i0 + lanes];
            data[i0] = (re0 + re2) + (re1 + re3);
            data[i0 + lanes] = (im0 + im2) + (im1 + im3);
            data[i1] = (re0 + re2) - (re1 + re3);
            data[i1 + lanes] = (im0 + im2) - (im1 + im3);
            data[i2] = (re0 - re2) + (im3 - im1);
            data[i2 + lanes] = (im0 - im2) + (re1 - re3);
            data[i3] = (re0 - re2) - (im3 - im1);
            data[i3 + lanes] = (im0 - im2) - (re1 - re3);
        }
    }

    public static void inverse4(
            double[] data, int pos, int quarter, int count, int firstNode, double[] roots, int lanes) {
        int shift = Integer.numberOfTrailingZeros(quarter) - 1;
        for (int k = 0; k < count / 8; k++) {
            int at = ENTRY * (firstNode + (k >> shift));
            int i0 = pos + place(k, lanes) + 3 * quarter * (k >> shift);
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            double leftRe = data[i0] + data[i1];
            double leftIm = data[i0 + lanes] + data[i1 + lanes];
            double oddRe = data[i0] - data[i1];
            double oddIm = data[i0 + lanes] - data[i1 + lanes];
            double rightRe = data[i2] + data[i3];
            double rightIm = data[i2 + lanes] + data[i3 + lanes];
            double turnedRe = data[i2 + lanes] - data[i3 + lanes];
            double turnedIm = data[i3] - data[i2];
            data[i0] = leftRe + rightRe;
            data[i0 + lanes] = leftIm + rightIm;
            data[i1] = real(oddRe + turnedRe, oddIm + turnedIm, roots[at], -roots[at + 1]);
            data[i1 + lanes] = imaginary(oddRe + turnedRe, oddIm + turnedIm, roots[at], -roots[at + 1]);
            data[i2] = real(leftRe - rightRe, leftIm - rightIm, roots[at + 2], -roots[at + 3]);
            data[i2 + lanes] = imaginary(leftRe - rightRe, leftIm - rightIm, roots[at + 2], -roots[at + 3]);
            data[i3] = real(oddRe - turnedRe, oddIm - turnedIm, roots[at + 4], -roots[at + 5]);
            data[i3 + lanes] = imaginary(oddRe - turnedRe, oddIm - turnedIm, roots[at + 4], -roots[at + 5]);
        }
    }

    public static void joinQuarters(double[] data, int quarter, LastQuarter last, int lanes) {
        for (int k = 0; k < quarter / 2; k++) {
            int i0 = place(k, lanes);
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            double eRe = (data[i0] + real(data[i1], data[i1 + lanes], last.rRe(), last.rIm())) / 2 - data[i2];
            double eIm = (data[i0 + lanes] + imaginary(data[i1], data[i1 + lanes], last.rRe(), last.rIm())) / 2
                    - data[i2 + lanes];
            double zIm = imaginary(eRe, eIm, last.wRe(), -last.wIm());
            double re2 = Math.fma(zIm, last.shear(), real(eRe, eIm, last.wRe(), -last.wIm()));
            double im2 = zIm * last.keep();
            double re3 = zIm * last.lift();
            data[i0] -= real(re2, im2, last.wRe(), last.wIm());
            data[i0 + lanes] -= imaginary(re2, im2, last.wRe(), last.wIm());
            data[i1] -= re3 * last.wRe();
            data[i1 + lanes] -= re3 * last.wIm();
            data[i2] = re2;
            data[i2 + lanes] = im2;
            data[i2 + quarter] = re3;
            data[i2 + quarter + lanes] = 0;
        }
    }

    public static double sumOfSquares(double[] data, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum = Math.fma(data[i], data[i], sum);
        }
        return sum;
    }

    public static void subtract(double[] dst, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            dst[i] = a[i] - b[i];
        }
    }

    /** The imaginary parts go {@code run} places after the real ones. */
    public static void spread(
            double[] scratch, int run, double[] b, int pos, int count, int firstNode, double[] roots, int lanes) {
        for (int block = 0; block < count / (2 * lanes); block++) {
            int at = ENTRY * (firstNode + block / 4);
            int sign = 1 - 2 * (block & 1);
            double cos = sign * ((block & 2) == 0 ? roots[at] : -roots[at + 1]);
            double sin = sign * ((block & 2) == 0 ? roots[at + 1] : roots[at]);
            for (int i = 2 * lanes * block; i < 2 * lanes * block + lanes; i++) {
                double re = b[pos + i];
                double im = b[pos + i + lanes];
                scratch[i] = real(re, im, cos, sin);
                scratch[i + lanes] = re;
                scratch[run + i] = imaginary(re, im, cos, sin);
                scratch[run + i + lanes] = im;
            }
        }
    }

    /** The products go to the spent half of the spread blocks first, since {@code dst} may be {@code a}. */
    public static void multiply(
            double[] dst,
            double[] a,
            int pos,
            int count,
            double[] spread,
            int run,
            double[] base,
            int basePos,
            int lanes) {
        for (int block = 0; block < count; block += 2 * lanes) {
            for (int i = block; i < block + lanes; i++) {
                double reRe = 0;
                double imIm = 0;
                double reIm = 0;
                double imRe = 0;
                for (int j = 0; j < lanes; j++) {
                    double xRe = a[pos + block + j];
                    double xIm = a[pos + block + lanes + j];
                    double yRe = spread[i + lanes - j];
                    double yIm = spread[run + i + lanes - j];
                    reRe = Math.fma(xRe, yRe, reRe);
                    imIm = Math.fma(xIm, yIm, imIm);
                    reIm = Math.fma(xRe, yIm, reIm);
                    imRe = Math.fma(xIm, yRe, imRe);
                }
                spread[i] = reRe - imIm + base[basePos + i];
                spread[run + i] = reIm + imRe + base[basePos + i + lanes];
            }
            System.arraycopy(spread, block, dst, pos + block, lanes);
            System.arraycopy(spread, run + block, dst, pos + block + lanes, lanes);
        }
    }
}

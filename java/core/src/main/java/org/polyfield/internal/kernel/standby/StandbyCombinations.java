package org.polyfield.internal.kernel.standby;

import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;

/** Stands in for the loops of {@code NarrowCombinations} and {@code WideCombinations}. */
@SuppressWarnings("serial")
public final class StandbyCombinations extends Loops {
    private static final int LIMBS = 3;

    private StandbyCombinations() {}

    public static void narrow(
            WordModulus m,
            int width,
            double[] dst,
            int dstPos,
            int addendPos,
            double[] weights,
            int weightPos,
            int count,
            double[] rows,
            int rowPos,
            int stride) {
        double n = (double) m.value();
        double over = -m.inverse();
        for (int j = 0; j < width; j++) {
            double sum = dst[addendPos + j];
            for (int i = weightPos, pos = rowPos + j, end = pos + count * stride; pos != end; i++, pos += stride) {
                sum += Doubles.product(weights[i], rows[pos], n, over);
            }
            dst[dstPos + j] = Doubles.reduce(sum, n, over);
        }
    }

    public static void wide(
            Weights powers,
            int bits,
            int width,
            double[] dst,
            int dstPos,
            int addendPos,
            double[] weights,
            int weightPos,
            int count,
            double[] rows,
            int rowPos,
            int stride) {
        WordModulus m = powers.modulus();
        int dstPlane = dst.length / LIMBS;
        int weightPlane = weights.length / LIMBS;
        int rowPlane = rows.length / LIMBS;
        for (int j = 0; j < width; j++) {
            double t0 = dst[addendPos + j];
            double t1 = dst[addendPos + j + dstPlane];
            double t2 = dst[addendPos + j + 2 * dstPlane];
            double t3 = 0;
            double t4 = 0;
            for (int i = weightPos, pos = rowPos + j, end = pos + count * stride; pos != end; i++, pos += stride) {
                double u = weights[i];
                double v = weights[i + weightPlane];
                double w = weights[i + 2 * weightPlane];
                double x = rows[pos];
                double y = rows[pos + rowPlane];
                double z = rows[pos + 2 * rowPlane];
                t0 += u * x;
                t1 += u * y + v * x;
                t2 += u * z + v * y + w * x;
                t3 += v * z + w * y;
                t4 += w * z;
            }
            long low = (long) t0
                    + ((long) t1) * powers.weight(1)
                    + ((long) t2) * powers.weight(2)
                    + ((long) t3) * powers.weight(3)
                    + ((long) t4) * powers.weight(4);
            double ratio = t0 * m.inverse() + t1 * powers.ratio(1) + t2 * powers.ratio(2);
            ratio = Math.fma(t3, powers.ratio(3), Math.fma(t4, powers.ratio(4), ratio));
            cut(dst, dstPos + j, m.balance(Weights.residue(low, ratio, m.value())), bits);
        }
    }

    /** Writes the signed limbs of a signed word. */
    public static void cut(double[] dst, int pos, long word, int bits) {
        int plane = dst.length / LIMBS;
        long first = (word << -bits) >> -bits;
        long upper = (word >> bits) - (first >> 63);
        long second = (upper << -bits) >> -bits;
        dst[pos] = (double) first;
        dst[pos + plane] = (double) second;
        dst[pos + 2 * plane] = (double) ((upper - second) >> bits);
    }
}

package org.polyfield.internal.real;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/** Newton's correction f(z) / f'(z) in doubles, where they are good enough. It guides a search and proves nothing. */
final class RoughNewton {
    /** Coefficients and points stay this many binary places away from the ends of the range of doubles. */
    private static final int RANGE = 400;

    /** A value counts when it is at least this share of the sum of its terms, for each of them. */
    private static final double NOISE = 0x1p-46;

    private final double[] coefficients;
    private final boolean inRange;

    RoughNewton(Poly<IntegerArray> f) {
        int bits = Heights.bits(f);
        coefficients = new double[f.length()];
        Arrays.setAll(coefficients, i -> Dyadic.of(f.data().get(i)).toDouble(bits));
        inRange = bits
                        - Math.min(
                                f.data().get(0).bitLength(),
                                f.data().get(f.degree()).bitLength())
                < RANGE;
    }

    /** The correction, or null. Outside the unit circle it comes from the reversed polynomial at 1 / z. */
    @Nullable
    Complex correction(Complex z) {
        if (!inRange || Math.abs(z.magnitude()) > RANGE / 4) {
            return null;
        }
        double re = z.re().toDouble(0);
        double im = z.im().toDouble(0);
        double norm = re * re + im * im;
        boolean outside = norm > 1;
        double x = outside ? re / norm : re;
        double y = outside ? -im / norm : im;
        double modulus = Math.sqrt(x * x + y * y);
        int n = coefficients.length - 1;
        double valueRe = 0;
        double valueIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double size = 0;
        for (int i = n; i >= 0; i--) {
            // The slope is z f'(z), up to the same factor as the value.
            int power = outside ? n - i : i;
            double c = coefficients[power];
            double next = valueRe * x - valueIm * y + c;
            valueIm = valueRe * y + valueIm * x;
            valueRe = next;
            next = slopeRe * x - slopeIm * y + c * power;
            slopeIm = slopeRe * y + slopeIm * x;
            slopeRe = next;
            size = size * modulus + Math.abs(c);
        }
        double slopeNorm = slopeRe * slopeRe + slopeIm * slopeIm;
        double ratioRe = (valueRe * slopeRe + valueIm * slopeIm) / slopeNorm;
        double ratioIm = (valueIm * slopeRe - valueRe * slopeIm) / slopeNorm;
        double resultRe = ratioRe * re - ratioIm * im;
        double resultIm = ratioRe * im + ratioIm * re;
        boolean clear = Math.abs(valueRe) + Math.abs(valueIm) > NOISE * n * size;
        return clear && Double.isFinite(resultRe + resultIm) ? Complex.ofDoubles(resultRe, resultIm) : null;
    }
}

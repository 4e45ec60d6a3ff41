package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.field.Poly;

/** Bounds on the size of coefficients, each as a number of bits b with the size at most 2^b. */
public final class Heights {
    /** Covers the truncation and the rounding of a sum of 2^31 squares, in its logarithm. */
    private static final double ROUNDING = 1e-6;

    private Heights() {}

    /** The length of a number that is not negative. */
    static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    static int bits(BigInteger[] values, int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits = Math.max(bits, values[i].bitLength());
        }
        return bits;
    }

    /** Bounds every coefficient. */
    public static int bits(Poly<BigInteger[]> f) {
        return bits(f.data(), f.length());
    }

    /** Bounds the binary logarithm of the Euclidean norm of the coefficients, closely, for an f that is not zero. */
    public static double logNorm(Poly<BigInteger[]> f) {
        int shift = Math.max(0, bits(f) - Long.SIZE);
        double sum = 0;
        for (int i = 0; i < f.length(); i++) {
            double top = Math.abs(f.data()[i].shiftRight(shift).doubleValue());
            sum += top * top;
        }
        return shift + Math.log(sum) / Math.log(4) + ROUNDING;
    }

    /** Mignotte's bound on the coefficients of {@code lead(f) g / lead(g)}, for any divisor g of this degree. */
    public static long factorBits(Poly<BigInteger[]> f, int degree) {
        return (long) Math.ceil(logNorm(f)) + degree;
    }
}

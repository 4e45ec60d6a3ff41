package org.polyfield.internal.integer;

import java.util.stream.IntStream;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/** Bounds on the size of coefficients, each as a number of bits b with the size at most 2^b. */
public final class Heights {
    /** Covers the truncation and the rounding of a sum of 2^31 squares, in its logarithm. */
    private static final double ROUNDING = 1e-6;

    private Heights() {}

    /** Bounds every coefficient. */
    public static int bits(Poly<IntegerArray> f) {
        return f.data().bits(0, f.length());
    }

    /** The bits of all coefficients together. */
    static long total(Poly<IntegerArray> f) {
        long total = 0;
        for (int i = 0; i < f.length(); i++) {
            total += f.data().bits(i);
        }
        return total;
    }

    /** Fujiwara's bound, which all complex roots are below: twice the largest |a_i / a_n|^(1 / (n - i)), or more. */
    public static long rootBits(Poly<IntegerArray> f) {
        return rootBits(f, 0);
    }

    /** The same for the positive roots, which only the terms of the other sign than the leading one can cause. */
    public static long positiveRootBits(Poly<IntegerArray> f) {
        return rootBits(f, Content.lead(f).signum());
    }

    private static long rootBits(Poly<IntegerArray> f, int ignoredSign) {
        long lead = Content.lead(f).abs().bitLength() - 1L;
        return IntStream.range(0, f.degree())
                .filter(i -> f.data().signum(i) != 0 && f.data().signum(i) != ignoredSign)
                .mapToLong(i -> 1 - Math.floorDiv(lead - f.data().get(i).abs().bitLength(), f.degree() - i))
                .max()
                .orElse(0);
    }

    /** Bounds the binary logarithm of the Euclidean norm of the coefficients, closely, for an f that is not zero. */
    public static double logNorm(Poly<IntegerArray> f) {
        int shift = Math.max(0, bits(f) - Long.SIZE);
        double sum = 0;
        for (int i = 0; i < f.length(); i++) {
            double top = shift == 0 && f.data().isWord(i)
                    ? (double) f.data().word(i)
                    : f.data().get(i).shiftRight(shift).doubleValue();
            sum += top * top;
        }
        return shift + Math.log(sum) / Math.log(4) + ROUNDING;
    }

    /** Mignotte's bound on the coefficients of {@code lead(f) g / lead(g)}, for any divisor g of this degree. */
    public static long factorBits(Poly<IntegerArray> f, int degree) {
        return (long) Math.ceil(logNorm(f)) + degree;
    }
}

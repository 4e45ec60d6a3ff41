package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.polyfield.internal.field.Context;
import org.polyfield.internal.field.Growth;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.numbers.Rational;

/**
 * Evaluates a polynomial over Z at dyadic points, to a proven absolute error.
 *
 * <p>Horner's rule runs over the terms that are not zero. The partial sum that is still to be multiplied by x^i is
 * rounded to the wanted error divided by |x|^i, so every rounding weighs the same in the end and no number is longer
 * than the cancellation requires. A gap between terms is bridged by a rounded power.
 */
final class Horner {
    /** Added to a logarithm in doubles, which is below 2^32 and right to 2^-50 of that, to make it an upper bound. */
    private static final double LOG_SLACK = 1e-5;

    /** Descending. */
    private final int[] exponents;

    private final Dyadic[] coefficients;

    /** Takes a polynomial that is not zero. */
    Horner(Poly<BigInteger[]> f) {
        exponents = IntStream.iterate(f.degree(), i -> i >= 0, i -> i - 1)
                .filter(i -> f.data()[i].signum() != 0)
                .toArray();
        coefficients =
                IntStream.of(exponents).mapToObj(i -> Dyadic.of(f.data()[i])).toArray(Dyadic[]::new);
    }

    private Horner(int[] exponents, Dyadic[] coefficients) {
        this.exponents = exponents;
        this.coefficients = coefficients;
    }

    /** The polynomial denominator * x^k - numerator. */
    static Horner binomial(int k, Rational value) {
        return new Horner(new int[] {k, 0}, new Dyadic[] {
            Dyadic.of(value.denominator()), Dyadic.of(value.numerator().negate())
        });
    }

    /** The polynomial f(-x). */
    Horner mirror() {
        Dyadic[] mirrored = new Dyadic[coefficients.length];
        Arrays.setAll(mirrored, j -> exponents[j] % 2 == 0 ? coefficients[j] : coefficients[j].negate());
        return new Horner(exponents, mirrored);
    }

    /** The value, within one unit. */
    Ball at(Complex x, long unit, Context context) {
        int last = exponents.length - 1;
        if (x.isZero()) {
            return new Ball(exponents[last] == 0 ? Complex.of(coefficients[last]) : Complex.ZERO, unit);
        }
        double log = x.logModulus() + LOG_SLACK;
        int termBits = Complex.log2(exponents.length);
        // A step errs by 1.5 in rounding the sum, 1 in the coefficient and 1 through the power; later powers at most
        // double that.
        long share = unit - termBits - 3;
        long powerBits = Math.max(0, largestTerm(log) - share) + termBits + 2;
        Growth.requireNumbers(context.control(), 1, powerBits / 8.0);
        Complex sum = Complex.ZERO;
        Complex power = x;
        int powerGap = 1;
        for (int j = 0; j <= last; j++) {
            if ((j & 15) == 0) {
                context.control().check();
            }
            long place = share - (long) Math.ceil(exponents[j] * log);
            sum = new Complex(
                    sum.re().floor(place).add(coefficients[j].floor(place)),
                    sum.im().floor(place));
            int gap = exponents[j] - (j == last ? 0 : exponents[j + 1]);
            if (gap > 0) {
                if (gap != powerGap) {
                    power = x.power(gap, powerBits, context);
                    powerGap = gap;
                }
                sum = sum.multiply(power, context);
            }
        }
        return new Ball(sum, unit);
    }

    /**
     * The value with an {@link Ball#accuracy} of at least {@code bits}, unless it is zero, and within {@code unit} in
     * any case. A good guess at the unit that this takes saves work.
     */
    Ball relative(Complex x, long bits, long unit, Context context) {
        long top = x.isZero() ? 0 : largestTerm(x.logModulus());
        // No value but zero is smaller than this.
        long grain = exponents[0] * Math.min(0, Math.min(x.re().exponent(), x.im().exponent()));
        long tried = Math.min(unit, top - bits - 16);
        for (long drop = 64; ; drop *= 2) {
            Ball value = at(x, tried, context);
            if (value.accuracy() >= bits || tried < grain - bits - 4) {
                return value;
            }
            tried -= value.accuracy() >= 2 ? bits - value.accuracy() + 2 : Math.max(drop, bits);
        }
    }

    /** A bound on the binary logarithm of each term. */
    private long largestTerm(double log) {
        long largest = Dyadic.NOTHING;
        for (int j = 0; j < exponents.length; j++) {
            largest = Math.max(largest, coefficients[j].magnitude() + (long) Math.ceil(exponents[j] * log));
        }
        return largest;
    }
}

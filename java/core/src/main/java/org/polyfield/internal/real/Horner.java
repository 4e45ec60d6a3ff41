package org.polyfield.internal.real;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;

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

    /** The bits of the longest coefficient. */
    private final long height;

    /** The gcd of the gaps between the exponents if there are enough terms for blocks, evenly spread; else 0. */
    private final int stride;

    private Horner(int[] exponents, Dyadic[] coefficients) {
        this.exponents = exponents;
        this.coefficients = coefficients;
        height = Arrays.stream(coefficients).mapToLong(Dyadic::magnitude).max().orElseThrow();
        long gcd = Arrays.stream(exponents)
                .asLongStream()
                .reduce(0, (common, e) -> Congruences.gcd(common, exponents[0] - e));
        boolean dense = exponents[0] - exponents[exponents.length - 1] <= 2 * gcd * exponents.length;
        stride = dense && exponents.length >= Crossover.HORNER_BLOCK_TERMS.value() ? (int) gcd : 0;
    }

    /** Takes a polynomial that is not zero. */
    static Horner of(Poly<IntegerArray> f) {
        int[] exponents = IntStream.iterate(f.degree(), i -> i >= 0, i -> i - 1)
                .filter(i -> f.data().get(i).signum() != 0)
                .toArray();
        return new Horner(
                exponents,
                IntStream.of(exponents)
                        .mapToObj(i -> Dyadic.of(f.data().get(i)))
                        .toArray(Dyadic[]::new));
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
        int termBits = Lengths.bits(exponents.length);
        // A step errs by 1.5 in rounding the sum, 1 in the coefficient and 1 through the power; later powers at most
        // double that.
        long share = unit - termBits - 3;
        long powerBits = Math.max(0, largestTerm(log) - share) + termBits + 2;
        Growth.requireNumbers(context.control(), 1, powerBits / 8.0);
        if (stride > 0 && powerBits >= Crossover.HORNER_BLOCK_BITS.value() + 2L * height) {
            return new Ball(inBlocks(x, log, share - 2, powerBits + Lengths.bits(exponents[0]), context), unit);
        }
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
     * Horner's rule in a power of x, on blocks of terms that share its lower powers (Paterson and Stockmeyer, 1973).
     * Only about 2 sqrt(n) products are then long in both factors. A term goes through fewer than 2n roundings to
     * {@code bits} relative bits, and at most three to its share of the error are made for each.
     */
    private Complex inBlocks(Complex x, double log, long share, long bits, Context context) {
        int lowest = exponents[exponents.length - 1];
        Complex[] powers = new Complex[(int) Math.sqrt(exponents.length) + 2];
        Growth.requireNumbers(context.control(), 2.0 * powers.length, bits / 8.0);
        powers[0] = Complex.ONE;
        powers[1] = x.power(stride, bits, context);
        for (int i = 2; i < powers.length; i++) {
            powers[i] = powers[i / 2].multiply(powers[i - i / 2], context).truncate(bits);
        }
        int span = (powers.length - 1) * stride;
        Complex sum = Complex.ZERO;
        int j = 0;
        for (int base = lowest + (exponents[0] - lowest) / span * span; base >= lowest; base -= span) {
            context.control().check();
            long place = share - (long) Math.ceil(base * log);
            sum = sum.multiply(powers[powers.length - 1], context).floor(place);
            for (; j < exponents.length && exponents[j] >= base; j++) {
                sum = sum.add(powers[(exponents[j] - base) / stride]
                        .scale(coefficients[j], context)
                        .floor(place));
            }
        }
        return lowest == 0 ? sum : sum.multiply(x.power(lowest, bits, context), context);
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

    /** A unit that no value exceeds at points that are no larger than a positive one. */
    long bound(Dyadic size) {
        return largestTerm(Complex.of(size).logModulus() + LOG_SLACK) + Lengths.bits(exponents.length);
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

package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.PrimeFactors;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/**
 * Cyclotomic polynomials.
 *
 * <p>Phi_n(x) is Phi_m(x^(n/m)) for the product m of the primes of n, and Phi_2m(x) is Phi_m(-x) for odd m above 1.
 * For such an m it is a palindrome, and as a power series the product of (1 - x^d)^mu(m/d) over the divisors d. Each
 * of those is one pass of additions over half of the coefficients (Arnold and Monagan, Calculating cyclotomic
 * polynomials, 2011). The passes run on words, and again on long integers if one overflows.
 */
public final class Cyclotomic {
    /** About a third of the heap that any other takes, which is how {@link Growth} counts. */
    private static final int BOX_BITS = 192;

    private Cyclotomic() {}

    /** Phi_n. Throws {@link IllegalArgumentException} unless n is positive. */
    public static Poly<IntegerArray> polynomial(PolyRing<IntegerArray> z, long n) {
        if (n < 1) {
            throw new IllegalArgumentException("the index of a cyclotomic polynomial must be positive, not " + n);
        }
        PrimeFactors factors = IntegerFactoring.factor(n);
        Growth.requireDegree(z, factors.phi().longValueExact());
        long[] primes =
                factors.primes().stream().mapToLong(BigInteger::longValue).toArray();
        long radical = Arrays.stream(primes).reduce(1, Math::multiplyExact);
        if (radical <= 2) {
            return z.addShifted(z.integer(radical == 1 ? -1 : 1), z.one(), Math.toIntExact(n / radical));
        }
        long[] odd = Arrays.stream(primes).filter(prime -> prime > 2).toArray();
        int degree = Math.toIntExact(Arrays.stream(odd).reduce(1, (product, prime) -> product * (prime - 1)));
        long[] binomials = binomials(odd);
        IntegerArray half = seriesInWords(z.control(), binomials, degree / 2 + 1);
        if (half == null) {
            half = series(z.control(), binomials, degree / 2 + 1);
        }
        int step = Math.toIntExact(n / radical);
        IntegerArray data = z.arithmetic().allocate(degree * step + 1);
        for (int i = 0; i <= degree / 2; i++) {
            boolean flip = n % 2 == 0 && i % 2 == 1;
            data.set(i * step, flip ? half.get(i).negate() : half.get(i));
            data.set((degree - i) * step, data.get(i * step));
        }
        return new Poly<>(data, data.size());
    }

    /**
     * The divisors d of the product m of these primes, each with the sign of mu(m/d). In this order the partial
     * products stay close to cyclotomic polynomials, and so small.
     */
    static long[] binomials(long[] primes) {
        long[] signed = new long[1 << primes.length];
        signed[0] = 1;
        for (int k = 0; k < primes.length; k++) {
            int count = 1 << k;
            for (int i = 0; i < count; i++) {
                signed[count + i] = signed[i] * primes[k];
                signed[i] = -signed[i];
            }
        }
        return signed;
    }

    /** The first coefficients of the product of the binomials, or null if a word overflows. */
    static @Nullable IntegerArray seriesInWords(Control control, long[] binomials, int length) {
        long[] series = new long[length];
        series[0] = 1;
        try {
            for (long binomial : binomials) {
                control.check();
                int d = (int) Math.min(Math.abs(binomial), length);
                for (int i = length - 1; binomial > 0 && i >= d; i--) {
                    series[i] = Math.subtractExact(series[i], series[i - d]);
                }
                for (int i = d; binomial < 0 && i < length; i++) {
                    series[i] = Math.addExact(series[i], series[i - d]);
                }
            }
        } catch (ArithmeticException overflow) {
            return null;
        }
        return Arrays.stream(series).anyMatch(word -> word == IntegerArray.LARGE) ? null : IntegerArray.ofWords(series);
    }

    /** The first coefficients of the product of the binomials. */
    static IntegerArray series(Control control, long[] binomials, int length) {
        Growth.requireNumbers(control, length, BOX_BITS);
        IntegerArray series = IntegerArithmetic.PLAIN.allocate(length);
        series.set(0, BigInteger.ONE);
        for (long binomial : binomials) {
            int d = (int) Math.min(Math.abs(binomial), length);
            for (int i = length - 1; binomial > 0 && i >= d; i--) {
                control.checkAtNumber(i);
                series.set(i, series.get(i).subtract(series.get(i - d)));
            }
            for (int i = d; binomial < 0 && i < length; i++) {
                control.checkAtNumber(i);
                series.set(i, series.get(i).add(series.get(i - d)));
            }
        }
        return series;
    }

    /** The indices of the factors of Phi_n(x^r): n s d, where r = s t, t is coprime to n, and d divides t. */
    static List<Long> indicesOfInflation(long n, int r, Control control) {
        long coprime = r;
        for (long common = Congruences.gcd(coprime, n); common > 1; common = Congruences.gcd(coprime, n)) {
            coprime /= common;
        }
        long base = n * (r / coprime);
        return IntegerFactoring.factor(coprime).divisors(control).stream()
                .map(d -> base * d.longValue())
                .toList();
    }
}

package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The coefficients of f g'/g for each p-adic factor g of f, one position at a time, those with the least bound first.
 *
 * <p>The map from g to f g'/g turns products into sums, and for a factor over Z it gives a polynomial over Z: the sum
 * of f / (x - a) over the roots a of g. Let H be the upper concave hull of the points (i, log |f_i|). Coefficient j of
 * f / (x - a) is a sum of terms f_i a^(i - j - 1), over either i &gt; j or i &le; j as one likes. For one of the two
 * choices, by the slope of H between j and j + 1, each term is at most exp H(j + 1). So n^2 exp H(j + 1) bounds the
 * coefficient for every factor. H is least at its ends, so the positions come from two power series, at 0 and at
 * infinity (Hart, van Hoeij and Novocin, Practical polynomial factoring in polynomial time, 2011).
 */
final class LogarithmicDerivatives {
    /** Coefficient {@code position} for each factor, reduced; over Z it is at most 2^boundBits in absolute value. */
    record Column(int position, BigInteger[] values, int boundBits) {}

    private final int[] bounds;
    private final LongDivisor modulus;
    private final LongIntegers numbers;
    private final Control control;
    private final List<Series> fromBelow = new ArrayList<>();
    private final List<Series> fromAbove = new ArrayList<>();
    private int low;
    private int high;

    /** For monic factors that are reduced at this precision, of an f with f(0) a unit. */
    LogarithmicDerivatives(
            PolyRing<IntegerArray> z,
            PadicRing ring,
            Poly<IntegerArray> f,
            List<Poly<IntegerArray>> factors,
            int precision) {
        bounds = boundBits(f);
        modulus = ring.power(precision);
        numbers = IntegerProducts.numbers(z);
        control = z.control();
        high = f.degree() - 2;
        BigInteger[] reduced = ring.digits(f, 0, precision).data().toArray(f.length());
        BigInteger[] reversed = reverse(reduced, f.length());
        for (Poly<IntegerArray> g : factors) {
            control.check();
            BigInteger[] derivative = z.codes(z.derivative(g));
            BigInteger[] factor = z.codes(g);
            fromBelow.add(new Series(
                    reduced,
                    derivative,
                    factor,
                    g.degree(),
                    ring.invert(g.data().get(0), precision)));
            fromAbove.add(new Series(
                    reversed,
                    reverse(derivative, g.degree()),
                    reverse(factor, g.length()),
                    g.degree(),
                    BigInteger.ONE));
        }
        // The leading coefficient is lead(f) deg g, which is small for every g and so tells nothing.
        fromAbove.forEach(Series::next);
    }

    private static BigInteger[] reverse(BigInteger[] values, int count) {
        BigInteger[] reversed = new BigInteger[count];
        Arrays.setAll(reversed, i -> values[count - 1 - i]);
        return reversed;
    }

    /** For each position below the degree of f, the bits of the bound; f(0) is not zero. */
    static int[] boundBits(Poly<IntegerArray> f) {
        int[] corners = new int[f.length()];
        int count = 0;
        for (int i = 0; i < f.length(); i++) {
            if (f.data().signum(i) != 0) {
                while (count > 1
                        && height(f, corners[count - 1]) <= chord(f, corners[count - 2], i, corners[count - 1])) {
                    count--;
                }
                corners[count++] = i;
            }
        }
        int[] bounds = new int[f.degree()];
        for (int edge = 1; edge < count; edge++) {
            for (int i = corners[edge - 1] + 1; i <= corners[edge]; i++) {
                bounds[i - 1] = (int) chord(f, corners[edge - 1], corners[edge], i) + 1 + 2 * Lengths.bits(f.degree());
            }
        }
        return bounds;
    }

    private static long height(Poly<IntegerArray> f, int i) {
        return f.data().get(i).bitLength();
    }

    /** The height at {@code at}, rounded down, of the line through the points of two coefficients. */
    private static long chord(Poly<IntegerArray> f, int from, int to, int at) {
        return (height(f, from) * (to - at) + height(f, to) * (at - from)) / (to - from);
    }

    /** The next column if its bound has at most this many bits, else null. */
    @Nullable
    Column next(int mostBits) {
        if (low > high) {
            return null;
        }
        boolean below = bounds[low] < bounds[high] || (bounds[low] == bounds[high] && low < bounds.length - 2 - high);
        int position = below ? low : high;
        if (bounds[position] > mostBits) {
            return null;
        }
        low += below ? 1 : 0;
        high -= below ? 0 : 1;
        BigInteger[] values =
                (below ? fromBelow : fromAbove).stream().map(Series::next).toArray(BigInteger[]::new);
        return new Column(position, values, bounds[position]);
    }

    /** The power series f d / g, term by term, where d has {@code degree} coefficients and g one more. */
    private final class Series {
        private final BigInteger[] f;
        private final BigInteger[] d;
        private final BigInteger[] g;
        private final int degree;
        private final BigInteger inverse;
        private final List<BigInteger> terms = new ArrayList<>();

        Series(BigInteger[] f, BigInteger[] d, BigInteger[] g, int degree, BigInteger inverse) {
            this.f = f;
            this.d = d;
            this.g = g;
            this.degree = degree;
            this.inverse = inverse;
        }

        BigInteger next() {
            control.check();
            int k = terms.size();
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < degree && i <= k; i++) {
                control.checkAtNumber(i);
                sum = sum.add(numbers.multiply(d[i], f[k - i]));
                if (i < k) {
                    sum = sum.subtract(numbers.multiply(g[i + 1], terms.get(k - 1 - i)));
                }
            }
            BigInteger term = modulus.mod(numbers.multiply(sum, inverse));
            terms.add(term);
            return term;
        }
    }
}

package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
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
    /** The end at 0 takes an inverse for each factor, so it is turned to when its bound is shorter by this. */
    private static final int LOW_END_BITS = 4;

    private final PadicRing ring;
    private final Poly<IntegerArray> f;
    private final int[] bounds;
    private final LongIntegers numbers;
    private final Control control;
    private List<Poly<IntegerArray>> factors = List.of();
    private int precision;

    /** The residues of f, and for each factor its series at 0 and at infinity; all made when needed. */
    private @Nullable BigInteger[] residues = {};

    private @Nullable Series[] series = {};
    private int low;
    private int high;
    private int position;

    /** For an f of degree 2 or more with f(0) a unit. */
    LogarithmicDerivatives(PolyRing<IntegerArray> z, PadicRing ring, Poly<IntegerArray> f) {
        this.ring = ring;
        this.f = f;
        bounds = boundBits(f);
        numbers = IntegerProducts.numbers(z);
        control = z.control();
    }

    /** Goes back to before the first position, with monic factors that are reduced at this precision. */
    void start(List<Poly<IntegerArray>> lifted, int liftedPrecision) {
        factors = lifted;
        precision = liftedPrecision;
        residues = new BigInteger[f.length()];
        series = new Series[2 * lifted.size()];
        low = 0;
        // The leading coefficient is lead(f) deg g, which is small for every g and so tells nothing.
        high = f.degree() - 2;
    }

    /** The least bound of any position, in bits. */
    int leastBits() {
        return Math.min(bounds[0] + LOW_END_BITS, bounds[bounds.length - 2]);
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
        return f.data().bits(i);
    }

    /** The height at {@code at}, rounded down, of the line through the points of two coefficients. */
    private static long chord(Poly<IntegerArray> f, int from, int to, int at) {
        return (height(f, from) * (to - at) + height(f, to) * (at - from)) / (to - from);
    }

    /** Moves to the next position, if there is one whose bound has at most this many bits. */
    boolean advance(int mostBits) {
        if (low > high) {
            return false;
        }
        int lead = bounds[high] - bounds[low] - (low == 0 ? LOW_END_BITS : 0);
        boolean below = lead > 0 || (lead == 0 && low < bounds.length - 2 - high);
        if (bounds[below ? low : high] > mostBits) {
            return false;
        }
        position = below ? low++ : high--;
        return true;
    }

    int position() {
        return position;
    }

    /** Over Z the coefficient at this position is at most 2^boundBits in absolute value. */
    int boundBits() {
        return bounds[position];
    }

    /** The reduced coefficient at this position for the product of the factors with these indices. */
    BigInteger value(List<Integer> indices) {
        boolean below = position < low;
        BigInteger sum = BigInteger.ZERO;
        for (int index : indices) {
            int slot = 2 * index + (below ? 0 : 1);
            Series one = series[slot];
            if (one == null) {
                one = new Series(factors.get(index), below);
                series[slot] = one;
            }
            sum = sum.add(one.term(below ? position : f.degree() - 1 - position));
        }
        return ring.power(precision).mod(sum);
    }

    private BigInteger residue(int i) {
        BigInteger residue = residues[i];
        if (residue == null) {
            residue = ring.power(precision).symmetric(f.data().get(i));
            residues[i] = residue;
        }
        return residue;
    }

    /** The power series f g' / g in x or in 1/x, term by term. */
    private final class Series {
        private final Poly<IntegerArray> g;
        private final boolean below;
        private final BigInteger inverse;
        private final List<BigInteger> terms = new ArrayList<>();

        Series(Poly<IntegerArray> g, boolean below) {
            this.g = g;
            this.below = below;
            inverse = below ? ring.invert(g.data().get(0), precision) : BigInteger.ONE;
        }

        BigInteger term(int index) {
            for (int k = terms.size(); k <= index; k++) {
                control.check();
                BigInteger sum = BigInteger.ZERO;
                // Term i of g from its end meets f through the derivative, and the earlier terms through the quotient.
                for (int i = below ? 1 : 0; i <= Math.min(g.degree(), below ? k + 1 : k); i++) {
                    control.checkAtNumber(i);
                    int exponent = below ? i : g.degree() - i;
                    BigInteger other =
                            residue(below ? k + 1 - i : f.degree() - k + i).multiply(BigInteger.valueOf(exponent));
                    if (i > 0 && i <= k) {
                        other = other.subtract(terms.get(k - i));
                    }
                    sum = sum.add(numbers.multiply(g.data().get(exponent), other));
                }
                terms.add(ring.power(precision).mod(below ? numbers.multiply(sum, inverse) : sum));
            }
            return terms.get(index);
        }
    }
}

package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Brackets the positive roots of g(x^k), for a square-free g that has no rational root.
 *
 * <p>The roots of g below 1 are isolated directly, and those above 1 as roots of the reversed g, which keeps the values
 * near the size of the coefficients. The intervals are then carried over to x by estimates of y^(1/k) and y^(-1/k).
 * These need no proof: the number of roots is known, so as many disjoint brackets hold one each.
 */
final class PositiveRoots {
    private final PolyRing<IntegerArray> z;
    private final Context context;
    private final Poly<IntegerArray> g;
    private final int k;
    private final Horner inflated;

    private PositiveRoots(PolyRing<IntegerArray> z, Poly<IntegerArray> g, int k, Horner inflated) {
        this.z = z;
        this.context = z.arithmetic().context();
        this.g = g;
        this.k = k;
        this.inflated = inflated;
    }

    /** The roots, ascending; {@code inflated} is g(x^k). */
    static List<Bracket> of(PolyRing<IntegerArray> z, Poly<IntegerArray> g, int k, Horner inflated) {
        return new PositiveRoots(z, g, k, inflated).find();
    }

    private List<Bracket> find() {
        int atOne = g.data().stream(g.length())
                .reduce(BigInteger.ZERO, BigInteger::add)
                .signum();
        int below = g.data().signum(0) == atOne ? 0 : 1;
        int above = g.data().signum(g.degree()) == atOne ? 0 : 1;
        // The signs at 0, 1 and infinity may already account for all the roots that Descartes' rule allows.
        boolean settled = RootBounds.variations(g) == below + above;
        List<Bracket> roots = new ArrayList<>(side(false, settled, below));
        roots.addAll(side(true, settled, above));
        for (int i = 1; i < roots.size(); i++) {
            if (roots.get(i - 1).upper().compareTo(roots.get(i).lower()) > 0) {
                throw new IllegalStateException("two brackets of real roots overlap");
            }
        }
        return roots;
    }

    private List<Bracket> side(boolean reversed, boolean settled, int evident) {
        Poly<IntegerArray> backwards = z.reverse(g, g.length());
        List<Descartes.Interval> intervals = settled
                ? Collections.nCopies(evident, new Descartes.Interval(Dyadic.ZERO, Dyadic.ONE, Long.MAX_VALUE))
                : Descartes.isolate(z, reversed ? backwards : g);
        Dyadic least = Dyadic.power(-Heights.positiveRootBits(reversed ? g : backwards));
        List<Bracket> roots = new ArrayList<>();
        for (Descartes.Interval interval : intervals) {
            Dyadic lower = interval.lower().compareTo(least) < 0 ? least : interval.lower();
            roots.add(carryOver(lower, interval.upper(), interval.unit(), reversed));
        }
        if (reversed) {
            Collections.reverse(roots);
        }
        return roots;
    }

    /** Moves both ends a little inwards, and less each time that this loses the root. */
    private Bracket carryOver(Dyadic lower, Dyadic upper, long unit, boolean reversed) {
        long relativeWidth = upper.magnitude() - upper.subtract(lower).magnitude();
        for (long margin = 6; ; margin *= 2) {
            long bits = relativeWidth + Lengths.bits(k) + margin;
            Dyadic left = image(reversed ? upper : lower, reversed, bits, 1);
            Dyadic right = image(reversed ? lower : upper, reversed, bits, -1);
            // The values of g are those of its reverse times y^degree.
            long scale = reversed && unit != Long.MAX_VALUE
                    ? (long) (-Complex.of(upper).logModulus() * g.degree())
                    : 0;
            Bracket bracket = Bracket.of(inflated, left, right, unit + scale, context);
            if (bracket != null) {
                return bracket;
            }
        }
    }

    private Dyadic image(Dyadic y, boolean reversed, long bits, int direction) {
        if (k == 1 && !reversed) {
            return y;
        }
        Dyadic base = reversed ? y.reciprocal(bits + 4, context) : y;
        Dyadic x = k == 1 ? base : Complex.of(base).root(k, bits + 4, context).re();
        long unit = x.magnitude() - bits;
        return x.round(unit).add(new Dyadic(BigInteger.valueOf(direction), unit));
    }
}

package org.polyfield.internal.real;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Brackets the real roots of a square-free polynomial of few terms, whatever its degree.
 *
 * <p>Between two neighbouring roots of f' the polynomial is monotonic, so it has one root there if its sign changes and
 * none otherwise (Rolle's theorem). Without its power of x, f' has one term fewer, and its roots come from the same
 * method. Each is narrowed until the mean value theorem proves that f keeps its sign around it. For t terms that takes
 * O(t^2) refinements, and no number is as long as the degree.
 */
final class Rolle {
    /** The first interval around a root of f' is this many bits narrower than it needs to be for a single term. */
    private static final int FIRST_BITS = 8;

    private final Context context;
    private final Poly<IntegerArray> f;
    private final Horner values;
    private final Horner slopes;
    private final List<Rational> rationalRoots;
    private final List<Bracket> found = new ArrayList<>();

    private Rolle(PolyRing<IntegerArray> z, Poly<IntegerArray> f, List<Rational> rationalRoots) {
        this.context = z.arithmetic().context();
        this.f = f;
        this.values = Horner.of(f);
        this.slopes = Horner.of(z.derivative(f));
        this.rationalRoots = rationalRoots;
    }

    /** Whether f has so few terms that this is the faster method. */
    static boolean suits(Poly<IntegerArray> f) {
        long terms = f.data().stream(f.length()).filter(c -> c.signum() != 0).count();
        return terms > 2 && Crossover.ROLLE_DEGREE.value() * terms * terms <= f.degree();
    }

    /** The irrational roots of an f with f(0) not zero, given all its rational ones. */
    static List<Bracket> roots(PolyRing<IntegerArray> z, Poly<IntegerArray> f, List<Rational> rationalRoots) {
        List<RealNumber> turns = Isolation.roots(z, z.derivative(f)).stream()
                .map(Isolation.Root::value)
                .toList();
        Dyadic least = Dyadic.power(-Heights.rootBits(z.reverse(f, f.length())));
        Dyadic most = Dyadic.power(Heights.rootBits(f));
        Rolle rolle = new Rolle(z, f, rationalRoots);
        rolle.sweep(
                most.negate(),
                least.negate(),
                turns.stream().filter(x -> x.upper().signum() < 0).toList());
        rolle.sweep(
                least, most, turns.stream().filter(x -> x.lower().signum() > 0).toList());
        return rolle.found;
    }

    /** Finds the roots between two points that are none, given the ascending roots of f' on their side of zero. */
    private void sweep(Dyadic from, Dyadic to, List<RealNumber> turns) {
        Dyadic start = from;
        for (RealNumber turn : turns) {
            Dyadic[] ends = rootFreeAround(turn);
            add(start, ends[0].compareTo(to) < 0 ? ends[0] : to);
            start = ends[1].compareTo(start) > 0 ? ends[1] : start;
        }
        add(start, to);
    }

    /** Adds the root of an interval where f is monotonic, if it has one that is irrational. */
    private void add(Dyadic lower, Dyadic upper) {
        LongIntegers numbers = IntegerProducts.numbers(context);
        Bracket bracket = Bracket.of(values, lower, upper, Long.MAX_VALUE, context);
        if (bracket != null
                && rationalRoots.stream()
                        .noneMatch(root -> root.compareTo(bracket.lower(), numbers) > 0
                                && root.compareTo(bracket.upper(), numbers) < 0)) {
            found.add(bracket);
        }
    }

    /** The ends of a closed interval that holds a root of f' other than zero, and no root of f. */
    private Dyadic[] rootFreeAround(RealNumber turn) {
        RealNumber narrow = turn;
        long size = turn.leastSize();
        for (long bits = (long) Lengths.bits(f.degree()) + FIRST_BITS; ; bits *= 2) {
            long unit = size - bits;
            narrow = narrow.narrowTo(unit - 1, context);
            Dyadic center = Dyadic.near(narrow.lower(), unit - 1, context);
            Dyadic radius = Dyadic.power(unit);
            long change = unit + slopes.bound(center.abs().add(radius));
            if (values.at(Complex.of(center), change, context).accuracy() >= 3) {
                return new Dyadic[] {center.subtract(radius), center.add(radius)};
            }
        }
    }
}

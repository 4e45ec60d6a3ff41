package org.polyfield.real;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.real.Isolation;
import org.polyfield.internal.real.RootBounds;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The real roots of a polynomial over Z or Q, and the bounds that its coefficients put on them.
 *
 * <pre>{@code
 * Polynomial f = Ring.rationals().polynomials("x").parse("x^5 - 4x - 2");
 * for (RealRoot root : RealRoots.isolate(f)) {
 *     System.out.println(root.decimal(30));
 * }
 * }</pre>
 */
public final class RealRoots {
    private RealRoots() {}

    /** Like {@link #isolate(Polynomial, Options)} with the default options. */
    public static List<RealRoot> isolate(Polynomial f) {
        return isolate(f, Options.defaults());
    }

    /**
     * Returns the distinct real roots, ascending, in closed intervals that do not meet.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     * @throws LimitExceededException if the work would not fit the heap
     */
    public static List<RealRoot> isolate(Polynomial f, Options options) {
        PolyRing<IntegerArray> z = Conversions.integers(options);
        return wrap(f, Isolation.roots(z, Conversions.cleared(f, z)));
    }

    /** Like {@link #isolate(Polynomial, Element, Element, Options)} with the default options. */
    public static List<RealRoot> isolate(Polynomial f, Element lower, Element upper) {
        return isolate(f, lower, upper, Options.defaults());
    }

    /**
     * Returns the distinct roots from {@code lower} to {@code upper}, both included. Their intervals lie in that range
     * too.
     *
     * @throws IllegalArgumentException unless f and the ends are over Z or Q, f is not zero, and the ends are in order
     * @throws LimitExceededException if the work would not fit the heap
     */
    public static List<RealRoot> isolate(Polynomial f, Element lower, Element upper, Options options) {
        Conversions.requireInterval(lower, upper);
        PolyRing<IntegerArray> z = Conversions.integers(options);
        return wrap(
                f,
                Isolation.between(
                        z, Conversions.cleared(f, z), Conversions.rational(lower), Conversions.rational(upper)));
    }

    private static List<RealRoot> wrap(Polynomial f, List<Isolation.Root> roots) {
        return roots.stream()
                .map(root -> new RealRoot(f, root.value(), root.multiplicity()))
                .toList();
    }

    /**
     * Returns Descartes' bound on the positive roots: the changes of sign in the coefficients. The number of positive
     * roots, with multiplicities, is this or less by an even number.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     */
    public static int maxPositiveRoots(Polynomial f) {
        return RootBounds.variations(cleared(f));
    }

    /**
     * Returns Descartes' bound on the negative roots: the changes of sign in the coefficients of f(-x).
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     */
    public static int maxNegativeRoots(Polynomial f) {
        return RootBounds.variations(RootBounds.mirror(cleared(f)));
    }

    /**
     * Returns MacLaurin's bound, in Q: the sum of |a_i / a_n| over i below the degree n, or 1 if that is more. No
     * complex root is larger in size.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     */
    public static Element maclaurinBound(Polynomial f) {
        return Conversions.element(
                RootBounds.maclaurin(cleared(f), IntegerProducts.numbers(Conversions.context(Options.defaults()))));
    }

    /**
     * Returns Fujiwara's bound rounded up to a power of two, in Q. Every complex root is smaller in size, and unless
     * all are zero the largest is within a factor of 16n of it, for the degree n.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero
     */
    public static Element rootBound(Polynomial f) {
        return Conversions.element(RootBounds.fujiwara(cleared(f)));
    }

    private static Poly<IntegerArray> cleared(Polynomial f) {
        return Conversions.cleared(f, Conversions.integers(Options.defaults()));
    }
}

package org.polyfield.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polyfield.Factor;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.real.AllRoots;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * All complex roots of a polynomial over Z or Q: in disks with a proven radius, by radicals, and as real factors.
 *
 * <pre>{@code
 * Polynomial f = Ring.rationals().polynomials("x").parse("x^3 - 3x + 1");
 * for (ComplexRoot root : ComplexRoots.solve(f, 20)) {
 *     System.out.println(root.radical().orElseThrow() + " = " + root.disk());
 * }
 * }</pre>
 */
public final class ComplexRoots {
    private ComplexRoots() {}

    /** Like {@link #approximate(Polynomial, int, Options)} with the default options. */
    public static List<ComplexRoot> approximate(Polynomial f, int places) {
        return approximate(f, places, Options.defaults());
    }

    /**
     * Returns the distinct roots in disks that do not meet: the real ones ascending, then the others by the real and
     * the imaginary part of their centres. A radius is 10^-places, or a smaller power of ten where roots lie closer.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero, and {@code places} is not negative
     * @throws LimitExceededException if {@code places} is past the limit on digits, or the work would not fit the heap
     */
    public static List<ComplexRoot> approximate(Polynomial f, int places, Options options) {
        return roots(f, places, false, options);
    }

    /** Like {@link #solve(Polynomial, int, Options)} with the default options. */
    public static List<ComplexRoot> solve(Polynomial f, int places) {
        return solve(f, places, Options.defaults());
    }

    /**
     * Returns the same disks as {@link #approximate(Polynomial, int, Options)}, but also factors f, and solves each
     * irreducible factor of degree at most 4 by radicals.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero, and {@code places} is not negative
     * @throws LimitExceededException if {@code places} is past the limit on digits, or the work would not fit the heap
     */
    public static List<ComplexRoot> solve(Polynomial f, int places, Options options) {
        return roots(f, places, true, options);
    }

    private static List<ComplexRoot> roots(Polynomial f, int places, boolean factored, Options options) {
        PolyRing<IntegerArray> z = Conversions.integers(options);
        Map<Poly<IntegerArray>, Polynomial> factors = new HashMap<>();
        List<ComplexRoot> roots = new ArrayList<>();
        for (AllRoots.Root root : AllRoots.of(z, Conversions.cleared(f, z), places, factored)) {
            Polynomial factor =
                    factors.computeIfAbsent(root.factor().base(), base -> Conversions.polynomial(f.ring(), base));
            Optional<Radical> radical = Optional.ofNullable(root.radical()).map(Radical::new);
            roots.add(new ComplexRoot(
                    Conversions.disk(root.disk()), root.real(), root.factor().exponent(), factor, radical));
        }
        return List.copyOf(roots);
    }

    /** Like {@link #splitOverReals(Polynomial, int, Options)} with the default options. */
    public static List<Factor<RealFactor>> splitOverReals(Polynomial f, int places) {
        return splitOverReals(f, places, Options.defaults());
    }

    /**
     * Returns the linear and quadratic factors over the reals, with coefficients to {@code places} decimal places.
     * Their product is f divided by its leading coefficient. The linear ones come first, and each kind by the real part
     * of its roots.
     *
     * @throws IllegalArgumentException unless f is over Z or Q and is not zero, and {@code places} is not negative
     * @throws LimitExceededException if {@code places} is past the limit on digits, or the work would not fit the heap
     */
    public static List<Factor<RealFactor>> splitOverReals(Polynomial f, int places, Options options) {
        PolyRing<IntegerArray> z = Conversions.integers(options);
        return AllRoots.split(z, Conversions.cleared(f, z), places).stream()
                .map(part -> new Factor<>(new RealFactor(part.coefficients()), part.multiplicity()))
                .toList();
    }
}

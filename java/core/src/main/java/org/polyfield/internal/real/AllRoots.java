package org.polyfield.internal.real;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.integer.IntegerSquareFree;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Puts every complex root of a polynomial over Z in a decimal disk of its own. Each disk is proven to hold one known
 * root, and disks that meet get more places, so in the end none holds a second.
 */
public final class AllRoots {
    /** A third of the heap that a root takes besides its digits, which is how {@link Growth} counts. */
    private static final int BITS_PER_ROOT = 2000;

    private final PolyRing<IntegerArray> z;
    private final Context context;
    private final List<Source> sources = new ArrayList<>();
    private final Map<Integer, Decimals> decimals = new HashMap<>();

    /** A root, the factor that it belongs to with its multiplicity, and its expression in radicals if it has one. */
    public record Root(
            Disk disk,
            boolean real,
            Power<IntegerArray> factor,
            @Nullable Surd radical) {}

    /** A real factor of degree 1 or 2 by its lower coefficients, constant first, each within its last place. */
    public record RealPart(List<BigDecimal> coefficients, int multiplicity) {}

    /** A real root, or one above the axis, which stands for its conjugate too. */
    private record Source(
            Approximable value, @Nullable RealNumber real, Power<IntegerArray> factor, List<Surd> radicals) {}

    private AllRoots(PolyRing<IntegerArray> z, Poly<IntegerArray> f, int places, boolean factored) {
        this.z = z;
        this.context = z.arithmetic().context();
        Decimals.require(places, f.degree(), z.control());
        Growth.requireNumbers(z.control(), f.degree(), BITS_PER_ROOT);
        for (Power<IntegerArray> factor :
                factored ? IntegerFactorizer.factor(z, f) : IntegerSquareFree.decompose(z, f)) {
            add(factor, factored && factor.base().degree() <= Radicals.HIGHEST_DEGREE);
        }
    }

    /**
     * The distinct roots of a polynomial that is not zero: the real ones ascending, then the others by their centres.
     * With {@code factored}, the factors are irreducible and those up to degree 4 are solved by radicals; without, they
     * are the square-free parts.
     */
    public static List<Root> of(PolyRing<IntegerArray> z, Poly<IntegerArray> f, int places, boolean factored) {
        return new AllRoots(z, f, places, factored).enclose(places);
    }

    /** The monic factors that are irreducible over the reals: by degree, then by the real part of their roots. */
    public static List<RealPart> split(PolyRing<IntegerArray> z, Poly<IntegerArray> f, int places) {
        return new AllRoots(z, f, places, false).split(places);
    }

    private void add(Power<IntegerArray> factor, boolean byRadicals) {
        Poly<IntegerArray> f = factor.base();
        List<RealNumber> reals =
                Isolation.roots(z, f).stream().map(Isolation.Root::value).toList();
        List<Surd> realRadicals = new ArrayList<>();
        if (byRadicals) {
            addRadicals(factor, realRadicals);
        } else if (reals.size() < f.degree()) {
            Poly<IntegerArray> rest = f.data().signum(0) == 0 ? z.shiftDown(f, 1) : f;
            List<RealNumber> others = reals.stream()
                    .filter(x -> x.lower().signum() != 0 || x.upper().signum() != 0)
                    .toList();
            new Aberth(z, rest, others).roots().forEach(root -> sources.add(new Source(root, null, factor, List.of())));
        }
        for (int i = 0; i < reals.size(); i++) {
            RealNumber real = reals.get(i);
            Approximable value = (unit, inner) ->
                    Complex.of(Dyadic.near(real.narrowTo(unit - 1, inner).lower(), unit - 1, inner));
            sources.add(new Source(value, real, factor, byRadicals ? List.of(realRadicals.get(i)) : List.of()));
        }
    }

    /** Adds the roots above the axis, and lists the real ones in ascending order. */
    private void addRadicals(Power<IntegerArray> factor, List<Surd> reals) {
        LongIntegers numbers = IntegerProducts.numbers(context);
        List<Surd> above = new ArrayList<>();
        List<Surd> below = new ArrayList<>();
        for (Radicals.Solution solution : Radicals.solve(factor.base(), context)) {
            Surd value = solution.value();
            (solution.real() ? reals : value.multiply(Surd.I, numbers).sign(context) < 0 ? above : below).add(value);
        }
        reals.sort((a, b) -> a.equals(b) ? 0 : a.add(b.negate(), numbers).sign(context));
        for (Surd value : above) {
            sources.add(new Source(value::within, null, factor, List.of(value, conjugateAmong(below, value))));
        }
    }

    /** The one candidate that no accuracy tells apart from the conjugate. */
    private Surd conjugateAmong(List<Surd> candidates, Surd value) {
        List<Surd> left = new ArrayList<>(candidates);
        for (long unit = -16; left.size() > 1; unit *= 2) {
            long tried = unit;
            Complex wanted = value.within(tried, context).conjugate();
            left.removeIf(other -> other.within(tried, context).subtract(wanted).magnitude() > tried + 2);
        }
        return left.get(0);
    }

    private Decimals decimals(int places) {
        return decimals.computeIfAbsent(places, key -> new Decimals(key, context));
    }

    private Disk disk(Source source, int places) {
        return source.real == null
                ? decimals(places).enclose(source.value)
                : new Disk(source.real.decimal(places, context), BigDecimal.valueOf(0, places));
    }

    private List<Root> enclose(int places) {
        Disk[] disks = new Disk[sources.size()];
        for (int i = 0; i < disks.length; i++) {
            z.control().progress("digits of roots", i, disks.length);
            disks[i] = disk(sources.get(i), places);
        }
        for (Set<Integer> crowded = crowded(disks); !crowded.isEmpty(); crowded = crowded(disks)) {
            for (int i : crowded) {
                int had = disks[i].re().scale();
                disks[i] = disk(sources.get(i), had + 1 + (had - places) / 2);
            }
        }
        List<Root> roots = new ArrayList<>();
        for (int i = 0; i < disks.length; i++) {
            Source source = sources.get(i);
            for (int side = 0; side < (source.real == null ? 2 : 1); side++) {
                Surd radical = source.radicals.isEmpty() ? null : source.radicals.get(side);
                roots.add(new Root(
                        side == 0 ? disks[i] : disks[i].conjugate(), source.real != null, source.factor, radical));
            }
        }
        roots.sort(Comparator.comparing((Root root) -> !root.real)
                .thenComparing(root -> root.disk.re())
                .thenComparing(root -> root.disk.im()));
        return roots;
    }

    /** The disks that may meet another, or the axis without being real. */
    private Set<Integer> crowded(Disk[] disks) {
        List<Integer> order = IntStream.range(0, disks.length)
                .boxed()
                .sorted(Comparator.comparing(i -> disks[i].re().subtract(disks[i].radius())))
                .toList();
        Set<Integer> crowded = new TreeSet<>();
        for (int a = 0; a < order.size(); a++) {
            z.control().check();
            Disk disk = disks[order.get(a)];
            if (sources.get(order.get(a)).real == null && disk.mayMeet(disk.conjugate())) {
                crowded.add(order.get(a));
            }
            BigDecimal end = disk.re().add(disk.radius());
            for (int b = a + 1; b < order.size(); b++) {
                Disk other = disks[order.get(b)];
                if (other.re().subtract(other.radius()).compareTo(end) > 0) {
                    break;
                }
                if (disk.mayMeet(other)) {
                    // Only the larger one needs to shrink.
                    int difference = disk.re().scale() - other.re().scale();
                    crowded.addAll(
                            difference == 0
                                    ? List.of(order.get(a), order.get(b))
                                    : List.of(order.get(difference < 0 ? a : b)));
                }
            }
        }
        return crowded;
    }

    private List<RealPart> split(int places) {
        List<RealPart> parts = new ArrayList<>();
        for (Source source : sources) {
            int multiplicity = source.factor.exponent();
            if (source.real != null) {
                parts.add(new RealPart(
                        List.of(source.real.decimal(places, context).negate()), multiplicity));
                continue;
            }
            // An error e in the root moves the square of its size by at most (2 |z| + e) e.
            long size = Math.max(0, source.value.within(0, context).magnitude());
            Complex root = source.value.within(Decimals.unit(places) - size - 16, context);
            Dyadic norm = root.multiply(root.conjugate(), context).re();
            parts.add(new RealPart(
                    List.of(
                            decimals(places).round(norm),
                            decimals(places).round(root.re().shift(1).negate())),
                    multiplicity));
        }
        parts.sort(Comparator.comparing((RealPart part) -> part.coefficients.size())
                .thenComparing(part ->
                        part.coefficients.get(part.coefficients.size() - 1).negate())
                .thenComparing(part -> part.coefficients.get(0)));
        return parts;
    }
}

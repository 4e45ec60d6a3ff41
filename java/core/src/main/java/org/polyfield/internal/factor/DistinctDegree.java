package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * Groups the factors of a square-free polynomial by degree, with baby steps and giant steps (Kaltofen and Shoup,
 * "Subquadratic-time factoring of polynomials over finite fields", 1998).
 *
 * <p>An irreducible divides x^(q^a) - x^(q^b) exactly when its degree divides a - b. So once all smaller degrees are
 * gone, the product of x^(q^(lj)) - x^(q^i) over i < l collects the degrees in (l(j - 1), lj]. Several such intervals
 * share one gcd, and a gcd that finds something is bisected down to single degrees. What is left when the degrees
 * reach half of its own is irreducible. At a third it has one factor or two, and in odd characteristic its discriminant
 * tells which. The cost is O(sqrt(n)) compositions and at most n / 2 products.
 */
public final class DistinctDegree<A> {
    /**
     * Intervals that share a gcd. This and the next two are bets on the unknown degrees of the factors, not crossovers.
     */
    private static final int BATCH = 4;

    /** The tables are made anew when the rest has shrunk to this share of the modulus, ... */
    private static final double SHRUNK = 0.8;

    /** ... and at least this many intervals may remain. */
    private static final int WORTH_RESTRICTING = 3;

    private final PolyRing<A> ring;
    private final List<Group<A>> groups = new ArrayList<>();
    private BabySteps<A> babies;
    private Poly<A> rest;

    /** With several threads, a full batch waits here for its gcd, and the next giant step is taken ahead. */
    private List<Interval<A>> unresolved = new ArrayList<>();

    private @Nullable Poly<A> ahead;

    /** The product of all irreducible factors of one degree. */
    public record Group<A>(Poly<A> product, int degree) {}

    /** A giant step, the degrees (from, to] that it has tested, and the product of its batch so far. */
    private record Interval<A>(Poly<A> giant, int giantIndex, int from, int to, Poly<A> product) {}

    private DistinctDegree(Modulus<A> modulus, Poly<A> image) {
        ring = modulus.ring();
        babies = BabySteps.take(modulus, image);
        rest = modulus.polynomial();
    }

    /** The groups of a monic square-free f, by rising degree. */
    public static <A> List<Group<A>> split(PolyRing<A> ring, Poly<A> f) {
        if (f.degree() < 1) {
            return List.of();
        }
        Modulus<A> modulus = new Modulus<>(ring, f);
        return split(modulus, Frobenius.ofX(modulus));
    }

    /** As above, given {@code image} = x^q. */
    static <A> List<Group<A>> split(Modulus<A> modulus, Poly<A> image) {
        if (modulus.ring().equal(image, modulus.x())) {
            return List.of(new Group<>(modulus.polynomial(), 1));
        }
        return modulus.isShort() ? DegreeByDegree.split(modulus, image) : new DistinctDegree<>(modulus, image).run();
    }

    private List<Group<A>> run() {
        int step = babies.count();
        Poly<A> giant = babies.power(step);
        List<Interval<A>> batch = new ArrayList<>();
        boolean asksParity = ring.arithmetic().characteristic().testBit(0);
        for (int done = 0; done < rest.degree() / 2; done += step) {
            int limit = rest.degree() / 2;
            ring.control().progress("distinct degrees", done, limit);
            int remaining = (limit - done + step - 1) / step;
            if (remaining >= WORTH_RESTRICTING
                    && rest.degree() <= SHRUNK * babies.modulus().degree()) {
                babies = babies.restrictTo(rest);
            }
            giant = babies.modulus().reduce(ahead == null ? giant : ahead);
            if (done > 0 && ahead == null) {
                giant = advance(giant, remaining);
            }
            // The last interval stops at the limit, or at the end of the run that holds it.
            int first = babies.startOfRun(Math.max(0, done + step - limit));
            int to = done + step - first;
            Poly<A> before = batch.isEmpty()
                    ? ring.one()
                    : babies.modulus().reduce(batch.get(batch.size() - 1).product());
            Poly<A> product = babies.timesInterval(before, giant, first, asides(giant, remaining - 1));
            batch.add(new Interval<>(giant, done + step, done, to, product));
            // The first interval nearly always holds factors.
            if (done == 0 || batch.size() == BATCH) {
                unresolved = batch;
                batch = new ArrayList<>();
                if (!babies.isShared()) {
                    resolve(unresolved);
                }
            }
            if (asksParity && isWorthParity(to)) {
                resolve(unresolved);
                resolve(batch);
                if (isWorthParity(to) && hasOddFactorCount(ring, rest)) {
                    break;
                }
                asksParity = false;
            }
        }
        resolve(unresolved);
        resolve(batch);
        if (rest.degree() > 0) {
            groups.add(new Group<>(rest, rest.degree()));
        }
        return groups;
    }

    /** Whether the rest has no room for three factors above {@code done}, and the search still has far to go. */
    private boolean isWorthParity(int done) {
        int degree = rest.degree();
        // From a third of the degree to a half is a sixth.
        return degree < 3L * (done + 1) && 6L * (degree / 2 - done) >= Crossover.PARITY_DEGREE.value();
    }

    /** Stickelberger's theorem: the degree less the number of factors is even exactly if the discriminant is a square. */
    static <A> boolean hasOddFactorCount(PolyRing<A> ring, Poly<A> f) {
        return SquareRoots.isSquare(ring, Euclid.discriminant(ring, f)) == (f.degree() % 2 == 1);
    }

    private Poly<A> advance(Poly<A> giant, int remaining) {
        // A factor found on the way ends the search early, on average by a third.
        return babies.advance(giant, (2 * remaining + 2) / 3);
    }

    /** What other threads can do during an interval's products: the last batch's gcd, and the next giant step. */
    private List<Runnable> asides(Poly<A> giant, int remaining) {
        List<Runnable> asides = new ArrayList<>();
        if (!unresolved.isEmpty()) {
            asides.add(() -> resolve(unresolved));
        }
        ahead = null;
        if (babies.isShared() && babies.hasAdvanced() && remaining > 0) {
            asides.add(() -> ahead = advance(giant, remaining));
        }
        return asides;
    }

    /** Moves the factors that a batch of intervals has caught from the rest to the groups, and empties the batch. */
    private void resolve(List<Interval<A>> batch) {
        if (batch.isEmpty()) {
            return;
        }
        Poly<A> caught = Euclid.gcd(ring, rest, batch.get(batch.size() - 1).product());
        rest = Division.quotient(ring, rest, caught);
        for (int i = 0; i < batch.size() && caught.degree() > 0; i++) {
            Interval<A> interval = batch.get(i);
            boolean takesAll = i == batch.size() - 1 || isSingle(caught, interval.from());
            Poly<A> part = takesAll ? caught : Euclid.gcd(ring, caught, interval.product());
            caught = Division.quotient(ring, caught, part);
            bisect(part, interval, interval.from(), interval.to());
        }
        batch.clear();
    }

    /** Whether a product of factors with degrees above {@code from} has no room for two. */
    private static boolean isSingle(Poly<?> product, int from) {
        return product.degree() < 2 * (from + 1);
    }

    /** Groups a product whose factors all have degrees in (from, to]. */
    private void bisect(Poly<A> product, Interval<A> interval, int from, int to) {
        if (product.degree() == 0) {
            return;
        }
        if (isSingle(product, from) || to == from + 1) {
            groups.add(new Group<>(product, isSingle(product, from) ? product.degree() : to));
            return;
        }
        int middle = (from + Math.min(to, product.degree())) / 2;
        Modulus<A> modulus = new Modulus<>(ring, product);
        Poly<A> test = ring.one();
        for (int degree = from + 1; degree <= middle; degree++) {
            ring.control().check();
            Poly<A> difference = ring.subtract(interval.giant(), babies.power(interval.giantIndex() - degree));
            test = modulus.multiply(test, modulus.reduce(difference));
        }
        Poly<A> lower = Euclid.gcd(ring, product, test);
        bisect(lower, interval, from, middle);
        bisect(Division.quotient(ring, product, lower), interval, middle, Math.min(to, product.degree()));
    }
}

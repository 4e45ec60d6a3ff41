package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Composition;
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
 * tells which.
 *
 * <p>The search seldom ends below a fifth of the degree, and every degree up to s divides one in (s, 2s]. So at large
 * degrees the intervals up to some s take no products, the first apart.
 *
 * <p>Where compositions are cheap, the products instead only clear away the small factors. Then {@link DegreePatterns}
 * guesses the degrees of the last three from giant steps alone, and gcds with x^(q^d) - x prove them. While more than
 * three are left, or if the guess was wrong, the products go on.
 *
 * <p>The cost is O(sqrt(n)) compositions and at most n / 2 products.
 */
public final class DistinctDegree<A> {
    /**
     * Intervals that share a gcd. This and the next six are bets on the unknown degrees of the factors, not crossovers.
     */
    private static final int BATCH = 4;

    /** The tables are made anew when the rest has shrunk to this share of the modulus, ... */
    private static final double SHRUNK = 0.8;

    /** ... and the intervals to come repay them. Those for giant steps cost about this many. */
    private static final int NEW_TABLES = 4;

    /** This part of the degree is skipped. */
    private static final int SKIPPED_SHARE = 9;

    /** Patterns are first guessed when the degrees that are cleared reach this part of the rest's. */
    private static final int CLEARED_SHARE = 40;

    /** If they have reached this part, the search by products is near its end, and giant steps are not taken ahead. */
    private static final int LATE_SHARE = 5;

    /** So many intervals repay {@link ExpandedDifferences}. While it guesses, they are likely only after as many. */
    private static final int LONG_SEARCH = 6;

    private final PolyRing<A> ring;
    private final List<Group<A>> groups = new ArrayList<>();
    private BabySteps<A> babies;
    private Poly<A> rest;

    /** With several threads, a full batch waits here for its gcd, and the next giant step is taken ahead. */
    private List<Interval<A>> unresolved = new ArrayList<>();

    /**
     * The giant steps from the first on, modulo multiples of the rest; one thread may add while another reads. Old ones
     * are dropped unless it guesses or skips.
     */
    private final List<Poly<A>> giants = new CopyOnWriteArrayList<>();

    /** The degrees up to this, but for the first interval, take no products of their own; or 0. */
    private int skipped;

    private boolean guesses;
    private @Nullable DegreePatterns<A> patterns;

    /** How many groups there were when the patterns were made, and at the last guess. */
    private int groupsBefore;

    private int groupsGuessed = -1;

    /** The product of all irreducible factors of one degree. */
    public record Group<A>(Poly<A> product, int degree) {}

    /** A giant step, the degrees (from, to] that it has tested, and the product of its batch so far. */
    private record Interval<A>(Poly<A> giant, int giantIndex, int from, int to, Poly<A> product) {}

    private DistinctDegree(Modulus<A> modulus, Poly<A> image) {
        ring = modulus.ring();
        babies = BabySteps.take(modulus, image);
        rest = modulus.polynomial();
        giants.add(babies.power(babies.count()));
        guesses = babies.suitsGuesses();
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
        clearFirstInterval();
        List<Interval<A>> batch = new ArrayList<>();
        boolean asksParity = ring.arithmetic().characteristic().testBit(0);
        int guessedAt = 0;
        if (!guesses && rest.degree() >= Crossover.SKIPPING_DEGREE.value() && babies.affordsGiants()) {
            int intervals = (rest.degree() / SKIPPED_SHARE + step / 2) / step;
            skipped = intervals > 1 ? intervals * step : 0;
        }
        for (int done = Math.max(step, skipped); done < limit(); done += step) {
            if (guesses && (long) CLEARED_SHARE * (done - guessedAt) >= rest.degree()) {
                guessedAt = done;
                resolve(batch);
                guess(done);
            }
            if (asksParity && done >= 2 * skipped && isWorthParity(done)) {
                resolve(unresolved);
                resolve(batch);
                if (isWorthParity(done) && hasOddFactorCount(ring, rest)) {
                    break;
                }
                asksParity = false;
            }
            if (done < limit()) {
                batch.add(interval(
                        done,
                        batch.isEmpty()
                                ? ring.one()
                                : batch.get(batch.size() - 1).product()));
            }
            if (!guesses && batch.size() >= BATCH) {
                unresolved = batch;
                batch = new ArrayList<>();
                if (!babies.isShared()) {
                    resolve(unresolved);
                }
            }
        }
        resolve(unresolved);
        resolve(batch);
        if (rest.degree() > 0) {
            groups.add(new Group<>(rest, rest.degree()));
        }
        groups.sort((a, b) -> Integer.compare(a.degree(), b.degree()));
        return groups;
    }

    /** How far the products must go to try every degree up to half of the rest's. */
    private int limit() {
        int half = rest.degree() / 2;
        return half <= babies.count() ? half : Math.max(half, skipped + Math.min(skipped, half));
    }

    /** It nearly always holds factors. Every degree in it divides one of its upper half, so only those take a product. */
    private void clearFirstInterval() {
        int to = Math.min(babies.count(), rest.degree() / 2);
        Poly<A> product = ring.one();
        for (int degree = to / 2 + 1; degree <= to; degree++) {
            ring.control().progress("distinct degrees", 2L * degree - to - 1, rest.degree() / 2);
            product = babies.modulus().multiply(product, ring.subtract(babies.power(degree), babies.power(0)));
        }
        Poly<A> caught = Euclid.gcd(ring, rest, product);
        rest = Division.quotient(ring, rest, caught);
        if (caught.degree() > 1 && 3 * caught.degree() < rest.degree()) {
            // New steps modulo so small a part cost less than the remainders of these.
            Modulus<A> small = new Modulus<>(ring, caught);
            groups.addAll(split(small, small.reduce(babies.power(1))));
        } else {
            bisect(caught, new Interval<>(giants.get(0), babies.count(), 0, to, product), 0, to);
        }
    }

    /** Multiplies {@code before} by the differences of the interval that follows the degree {@code done}. */
    private Interval<A> interval(int done, Poly<A> before) {
        int step = babies.count();
        int limit = limit();
        ring.control().progress("distinct degrees", done, limit);
        int remaining = (limit - done + step - 1) / step;
        // The search is expected to end a little past a third of the degree.
        restrict(Math.max(remaining / 3.0, (0.38 * rest.degree() - done) / step));
        if (remaining >= LONG_SEARCH && (!guesses || done / step >= LONG_SEARCH)) {
            babies = babies.expanded();
        }
        int index = done / step + 1;
        Poly<A> giant = babies.modulus().reduce(giant(index, remaining + index - 1 - giants.size()));
        if (!guesses && skipped == 0) {
            giants.set(index - 2, ring.zero());
        }
        // The last interval stops at the limit, or at the end of the run that holds it.
        int first = babies.startOfRun(Math.max(0, done + step - limit));
        Poly<A> product =
                babies.timesInterval(babies.modulus().reduce(before), giant, first, asides(index + 1, remaining - 1));
        return new Interval<>(giant, done + step, done, done + step - first, product);
    }

    /**
     * Makes the tables anew modulo the rest, if about so many intervals repay that. A sparse modulus is kept until its
     * cheap giant steps have been taken for the guesses.
     */
    private void restrict(double expected) {
        double ratio = (double) rest.degree() / babies.modulus().degree();
        double share = ratio * Math.cbrt(ratio);
        double price = babies.hasAdvanced() && patterns == null ? NEW_TABLES : 1;
        if (ratio <= SHRUNK
                && expected * (1 - share) >= price * share
                && !(guesses && patterns == null && babies.stepsByPowers())) {
            babies = babies.restrictTo(rest);
        }
    }

    /** Giant step number {@code index}, modulo a multiple of the rest; up to {@code remaining} may be needed from it on. */
    private Poly<A> giant(int index, int remaining) {
        while (giants.size() < index) {
            // Without guesses, a factor found on the way ends the search early, on average by a third.
            int expected = guesses ? remaining : (2 * remaining + 2) / 3;
            giants.add(babies.advance(babies.modulus().reduce(giants.get(giants.size() - 1)), expected));
        }
        return giants.get(index - 1);
    }

    /** Takes the factors of the degrees that the traces suggest, if any. All degrees up to {@code done} are gone. */
    private void guess(int done) {
        if (done >= rest.degree() / 2 || groupsGuessed == groups.size()) {
            return;
        }
        if (patterns == null) {
            if ((long) LATE_SHARE * done > rest.degree()) {
                guesses = false;
                return;
            }
            int steps = rest.degree() / 2 / babies.count() + 1;
            restrict(steps - giants.size());
            groupsBefore = groups.size();
            patterns = new DegreePatterns<>(babies, rest);
            for (int index = patterns.wanted(); index > 0; index = patterns.wanted()) {
                ring.control()
                        .progress(
                                "distinct degrees",
                                Math.min(rest.degree() / 2, Math.max(done, (index - 1) * babies.count())),
                                rest.degree() / 2);
                int period =
                        patterns.extend(babies.modulus().reduce(giant(index, Math.max(1, steps + 1 - index))), done);
                if (period > 0) {
                    takeDivisors(rest, period, done);
                    guesses = false;
                    return;
                }
            }
        }
        groupsGuessed = groups.size();
        List<Integer> removed = new ArrayList<>();
        for (Group<A> group : groups.subList(groupsBefore, groups.size())) {
            removed.add(group.degree());
        }
        int[] degrees = patterns.guess(removed, rest.degree(), done);
        guesses = degrees.length == 0;
        // The two smaller of three factors share the one gcd with the whole rest.
        Poly<A> smaller = degrees.length < 3 ? rest : common(babies.modulus(), rest, List.of(degrees[0], degrees[1]));
        for (int i = 0; i < degrees.length && !isSingle(rest, done); i++) {
            smaller = takeDivisors(i < degrees.length - 1 ? smaller : rest, degrees[i], done);
        }
    }

    /**
     * Moves the factors whose degrees divide this one from the rest to the groups, and returns what is left of f, a
     * divisor of the rest that holds them all.
     */
    private Poly<A> takeDivisors(Poly<A> f, int degree, int done) {
        Poly<A> caught = Euclid.gcd(ring, f, difference(degree));
        if (caught.degree() == 0) {
            return f;
        }
        Poly<A> left = Division.quotient(ring, f, caught);
        rest = f.equals(rest) ? left : Division.quotient(ring, rest, caught);
        groupByDivisors(caught, degree, done);
        return left;
    }

    /** Groups a product whose factors have degrees above {@code done} that divide this one. */
    private void groupByDivisors(Poly<A> product, int degree, int done) {
        Poly<A> caught = product;
        List<Integer> divisors = new ArrayList<>();
        for (int parts = degree / (done + 1); parts > 1; parts--) {
            if (degree % parts == 0) {
                divisors.add(degree / parts);
            }
        }
        if (divisors.size() < 2
                || common(new Modulus<>(ring, caught), caught, divisors).degree() > 0) {
            for (int divisor : divisors) {
                Poly<A> part = Euclid.gcd(ring, caught, difference(divisor));
                if (part.degree() > 0) {
                    groups.add(new Group<>(part, divisor));
                    caught = Division.quotient(ring, caught, part);
                }
            }
        }
        if (caught.degree() > 0) {
            groups.add(new Group<>(caught, degree));
        }
    }

    /** The part of f, which divides the modulus, whose factors have degrees that divide one of these. */
    private Poly<A> common(Modulus<A> modulus, Poly<A> f, List<Integer> degrees) {
        Poly<A> product = ring.one();
        for (int degree : degrees) {
            product = modulus.multiply(product, modulus.reduce(difference(degree)));
        }
        return Euclid.gcd(ring, f, product);
    }

    /**
     * A residue modulo the rest that just the factors whose degrees divide this one divide. Past the giant steps, and up
     * to twice as far, it takes more of those or composes two of them.
     */
    private Poly<A> difference(int degree) {
        int step = babies.count();
        int index = (degree + step - 1) / step;
        Poly<A> baby = babies.power(index * step - degree);
        if (index > giants.size()) {
            Modulus<A> modulus = babies.modulus();
            double stepping = Frobenius.cost(modulus, step, index) - Frobenius.cost(modulus, step, giants.size());
            double shrinking = Math.pow((double) rest.degree() / modulus.degree(), 1.5);
            if (stepping > shrinking * Composition.cost(modulus, 1)) {
                Modulus<A> smaller = new Modulus<>(ring, rest);
                Composition<A> half = new Composition<>(smaller, smaller.reduce(giants.get(index / 2 - 1)), 1);
                return smaller.reduce(ring.subtract(half.apply(smaller.reduce(giants.get((index + 1) / 2 - 1))), baby));
            }
        }
        return ring.subtract(giant(index, index - giants.size()), baby);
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

    /** What other threads can do during an interval's products: the last batch's gcd, and the next giant step. */
    private List<Runnable> asides(int next, int remaining) {
        List<Runnable> asides = new ArrayList<>();
        if (!unresolved.isEmpty()) {
            asides.add(() -> resolve(unresolved));
        }
        if (babies.isShared() && babies.hasAdvanced() && remaining > 0) {
            asides.add(() -> giant(next, remaining));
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
            boolean takesAll = i == batch.size() - 1 || isSingle(caught, floor(interval.from()));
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

    /** A bound below the degrees of the factors that are left when the products have reached {@code done}. */
    private int floor(int done) {
        return done >= 2 * skipped ? done : Math.max(babies.count(), done - skipped);
    }

    /** Groups a product whose factors all have degrees in (from, to], or skipped ones with a multiple there. */
    private void bisect(Poly<A> product, Interval<A> interval, int from, int to) {
        if (product.degree() == 0) {
            return;
        }
        int floor = floor(from);
        if (isSingle(product, floor)) {
            groups.add(new Group<>(product, product.degree()));
            return;
        }
        if (to == from + 1) {
            groupByDivisors(product, to, floor);
            return;
        }
        Modulus<A> modulus = new Modulus<>(ring, product);
        // Most likely it is one factor.
        if (floor < from
                && product.degree() <= to
                && modulus.reduce(difference(product.degree())).isZero()) {
            groupByDivisors(product, product.degree(), floor);
            return;
        }
        int end = floor < from ? to : Math.min(to, product.degree());
        int middle = (from + end) / 2;
        Poly<A> test = ring.one();
        for (int degree = from + 1; degree <= middle; degree++) {
            ring.control().check();
            Poly<A> difference = ring.subtract(interval.giant(), babies.power(interval.giantIndex() - degree));
            test = modulus.multiply(test, modulus.reduce(difference));
        }
        Poly<A> lower = Euclid.gcd(ring, product, test);
        bisect(lower, interval, from, middle);
        bisect(Division.quotient(ring, product, lower), interval, middle, end);
    }
}

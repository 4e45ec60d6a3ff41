package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Composition;
import org.polyfield.internal.univariate.Modulus;

/**
 * The residues h_i = x^(q^i) for i below some l, prepared for products of {@link Differences} H - h_i, together
 * with the giant step H -> H^(q^l).
 */
final class BabySteps<A> {
    /** The most heap that the prepared residues may take, in bits. */
    private static final long TABLE_BITS = 8 * (Runtime.getRuntime().maxMemory() / 4);

    /** Preparing a residue takes up to this many times its room. */
    private static final int PREPARED_ROOM = 16;

    /**
     * The degree over l^2. At 2, baby and giant steps would balance if no search ended early. A term of a cost model.
     */
    private static final double DEGREE_PER_SQUARE = 2.5;

    /** The steps cover at most this part of the degree, since the search by products takes whole intervals. */
    private static final int LONGEST_SHARE = 24;

    /** Picks the fields that {@code PATTERN_LIMIT} is for. */
    private static final int NARROW_BITS = 24;

    private final Modulus<A> modulus;
    /** h_0 to h_l. */
    private final List<Poly<A>> powers;

    private final int runLength;
    private @Nullable Differences<A> differences;
    private @Nullable Frobenius<A> giantStep;

    private BabySteps(Modulus<A> modulus, List<Poly<A>> powers, int runLength) {
        this.modulus = modulus;
        this.runLength = runLength;
        this.powers = powers;
    }

    /** Takes about sqrt(n / 2) steps, more where they are cheap, or fewer if they return to x. */
    static <A> BabySteps<A> take(Modulus<A> modulus, Poly<A> image) {
        PolyRing<A> ring = modulus.ring();

        int count = (int) Math.max(1, Math.min(affordable(modulus), idealCount(modulus)));
        List<Poly<A>> powers = new ArrayList<>(List.of(modulus.x(), image));
        if (!ring.equal(image, powers.get(0))) {
            Frobenius<A> step = new Frobenius<>(modulus, image, 1, count - 1);
            for (int i = 1; i < count && !ring.equal(powers.get(i), powers.get(0)); i++) {
                ring.control().progress("baby steps", i, count);
                powers.add(step.apply(powers.get(i)));
            }
        }
        return new BabySteps<>(modulus, powers, 1);
    }

    private static long affordable(Modulus<?> modulus) {
        return TABLE_BITS
                / PREPARED_ROOM
                / modulus.degree()
                / modulus.ring().arithmetic().storageBits();
    }

    /** Balances these steps against giant steps up to half the degree, if patterns are guessed or these are cheap. */
    private static int idealCount(Modulus<?> modulus) {
        int n = modulus.degree();
        int usual = (int) Math.ceil(Math.sqrt(n / DEGREE_PER_SQUARE));
        if (!allowsGuesses(modulus)) {
            return usual;
        }
        int best = usual;
        for (int count = usual + 1; count <= n / LONGEST_SHARE; count += 1 + count / 16) {
            best = cost(modulus, count) < cost(modulus, best) ? count : best;
        }
        return repaysGuesses(modulus, best) || 4 * best > 5 * usual ? best : usual;
    }

    /** Guesses save products and take more compositions, which pays only where those are cheap. */
    private static boolean repaysGuesses(Modulus<?> modulus, int count) {
        PolyRing<?> ring = modulus.ring();
        int n = modulus.degree();
        boolean narrow = ring.arithmetic().size().bitLength() <= NARROW_BITS;
        return allowsGuesses(modulus)
                && ((long) count * count > n
                        || stepsByPowers(modulus, count)
                        || (narrow && n < ring.crossover(Crossover.PATTERN_LIMIT)));
    }

    /** Only prime fields within a word have dot products that cost little beside the steps. */
    private static boolean allowsGuesses(Modulus<?> modulus) {
        Arithmetic<?> arithmetic = modulus.ring().arithmetic();
        return modulus.degree() >= Crossover.PATTERN_DEGREE.value()
                && arithmetic.extensionDegree() == 1
                && arithmetic.storageBits() <= Long.SIZE;
    }

    private static boolean stepsByPowers(Modulus<?> modulus, int count) {
        double uses = modulus.degree() / 2.0 / count;
        return Frobenius.cost(modulus, count, uses) < Composition.cost(modulus, uses);
    }

    /** Whether the giant steps up to half the degree take no composition, as where the modulus is sparse. */
    boolean stepsByPowers() {
        return stepsByPowers(modulus, count());
    }

    private static double cost(Modulus<?> modulus, int count) {
        return Frobenius.cost(modulus, 1, count) + Frobenius.cost(modulus, count, modulus.degree() / 2.0 / count);
    }

    /** Whether {@link DegreePatterns} pay. */
    boolean suitsGuesses() {
        return repaysGuesses(modulus, count()) && affordsGiants();
    }

    /** Whether the giant steps up to half the degree may all be kept. */
    boolean affordsGiants() {
        return modulus.degree() / 2 / count() <= PREPARED_ROOM / 4 * affordable(modulus);
    }

    /** The same steps with their runs multiplied out, if that pays at this degree. These may no longer be used. */
    BabySteps<A> expanded() {
        int length = runLength(modulus, count());
        if (length == 1 || runLength > 1) {
            return this;
        }
        if (differences != null) {
            differences.release();
        }
        BabySteps<A> expanded = new BabySteps<>(modulus, powers, length);
        expanded.giantStep = giantStep;
        return expanded;
    }

    /** About sqrt(2l) balances the powers of H against the reductions; the runs are then made even. */
    private static int runLength(Modulus<?> modulus, int count) {
        Crossover least =
                Differences.ways(modulus, count) > 1 ? Crossover.SHARED_EXPANSION : Crossover.EXPANDED_DIFFERENCES;
        if (modulus.degree() < least.value()) {
            return 1;
        }
        int runs = (int) Math.max(1, Math.round(Math.sqrt(count / 2.0)));
        return (count + runs - 1) / runs;
    }

    /** The same steps modulo a divisor of the modulus. These may no longer be used. */
    BabySteps<A> restrictTo(Poly<A> divisor) {
        giantStep = null;
        Modulus<A> smaller = new Modulus<>(modulus.ring(), divisor);
        BabySteps<A> restricted =
                new BabySteps<>(smaller, powers.stream().map(smaller::reduce).toList(), runLength);
        if (differences != null) {
            differences.release();
            restricted.differences = differences.restrictTo(smaller, restricted.powers.subList(0, count()));
        }
        return restricted;
    }

    Modulus<A> modulus() {
        return modulus;
    }

    /** The number l of steps. */
    int count() {
        return powers.size() - 1;
    }

    /** The residue h_i, for i up to l. */
    Poly<A> power(int i) {
        return powers.get(i);
    }

    /** Takes a giant step; about {@code expected} are still to come. */
    Poly<A> advance(Poly<A> giant, int expected) {
        if (giantStep == null) {
            giantStep = new Frobenius<>(modulus, power(count()), count(), expected);
        }
        return giantStep.apply(giant);
    }

    /** Whether the table for giant steps has been made. */
    boolean hasAdvanced() {
        return giantStep != null;
    }

    /** Whether an interval is enough work for several threads. */
    boolean isShared() {
        return Differences.ways(modulus, count()) > 1;
    }

    /** The start of the run that holds h_i. */
    int startOfRun(int i) {
        return i - i % runLength;
    }

    /**
     * Multiplies {@code product} by giant - h_i for each i from {@code first}, which starts a run, to l - 1. The
     * threads run the {@code asides} while one prepares the giant, and then share the runs.
     */
    Poly<A> timesInterval(Poly<A> product, Poly<A> giant, int first, List<Runnable> asides) {
        Control control = modulus.ring().control();
        if (differences == null) {
            List<Poly<A>> residues = powers.subList(0, count());
            differences = runLength == 1
                    ? new Differences.Single<>(modulus, residues)
                    : new ExpandedDifferences<>(modulus, residues, runLength);
        }
        Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
        AtomicInteger next = new AtomicInteger(first / runLength);
        try (Differences.Deferred<A> minuend = new Differences.Deferred<>(differences, giant)) {
            if (asides.isEmpty()) {
                minuend.prepare();
            } else {
                waiting.add(minuend::prepare);
                waiting.addAll(asides);
            }
            List<Poly<A>> parts = Parallel.map(control, Differences.ways(modulus, count()), way -> {
                for (Runnable aside = waiting.poll(); aside != null; aside = waiting.poll()) {
                    aside.run();
                }
                Poly<A> part = way == 0 ? product : modulus.ring().one();
                for (int run = next.getAndIncrement(); run * runLength < count(); run = next.getAndIncrement()) {
                    control.check();
                    part = minuend.times(part, run);
                }
                return part;
            });
            return parts.stream().reduce(modulus::multiply).orElseThrow();
        }
    }
}

package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.univariate.Modulus;
import org.polyfield.internal.univariate.Multiplier;

/**
 * The residues h_i = x^(q^i) for i below some l, prepared so that the product of H - h_i over all of them costs one
 * {@link Multiplier} product each, together with the giant step H -> H^(q^l).
 */
final class BabySteps<A> {
    /** The most heap that the multipliers may take, in bits. */
    private static final long TABLE_BITS = 8 * (Runtime.getRuntime().maxMemory() / 4);

    /** A multiplier takes up to this many times the room of a residue. */
    private static final int MULTIPLIER_ROOM = 16;

    private final Modulus<A> modulus;
    /** h_0 to h_l. */
    private final List<Poly<A>> powers;

    private final List<Multiplier<A>> multipliers = new ArrayList<>();
    private @Nullable Frobenius<A> giantStep;

    private BabySteps(Modulus<A> modulus, List<Poly<A>> powers) {
        this.modulus = modulus;
        this.powers = powers;
    }

    /** Takes about sqrt(n / 2) steps, or fewer if they return to x. */
    static <A> BabySteps<A> take(Modulus<A> modulus, Poly<A> image) {
        PolyRing<A> ring = modulus.ring();
        int n = modulus.degree();
        long affordable = TABLE_BITS / MULTIPLIER_ROOM / n / ring.arithmetic().storageBits();
        int count = (int) Math.max(1, Math.min(affordable, (long) Math.ceil(Math.sqrt(n / 2.0))));
        List<Poly<A>> powers = new ArrayList<>(List.of(modulus.x(), image));
        if (!ring.equal(image, powers.get(0))) {
            Frobenius<A> step = new Frobenius<>(modulus, image, 1, count - 1);
            for (int i = 1; i < count && !ring.equal(powers.get(i), powers.get(0)); i++) {
                ring.control().progress("baby steps", i, count);
                powers.add(step.apply(powers.get(i)));
            }
        }
        return new BabySteps<>(modulus, powers);
    }

    /** The same steps modulo a divisor of the modulus. These may no longer be used. */
    BabySteps<A> restrictTo(Poly<A> divisor) {
        multipliers.forEach(Multiplier::close);
        multipliers.clear();
        giantStep = null;
        Modulus<A> smaller = new Modulus<>(modulus.ring(), divisor);
        return new BabySteps<>(smaller, powers.stream().map(smaller::reduce).toList());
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
        return modulus.ways(count() / 4) > 1;
    }

    /**
     * Multiplies {@code product} by giant - h_i for each i from {@code first} to l - 1. The threads run the {@code
     * asides} first, and then share what is left of the products.
     */
    Poly<A> timesInterval(Poly<A> product, Poly<A> giant, int first, List<Runnable> asides) {
        Control control = modulus.ring().control();
        if (multipliers.isEmpty()) {
            multipliers.addAll(Parallel.map(isShared() ? control : Control.NONE, count(), i -> {
                control.check();
                return modulus.multiplier(power(i));
            }));
        }
        Queue<Runnable> waiting = new ConcurrentLinkedQueue<>(asides);
        AtomicInteger next = new AtomicInteger(first);
        try (Multiplier<A> minuend = modulus.multiplier(giant)) {
            List<Poly<A>> parts = Parallel.map(control, modulus.ways(count() / 4), way -> {
                for (Runnable aside = waiting.poll(); aside != null; aside = waiting.poll()) {
                    aside.run();
                }
                Poly<A> part = way == 0 ? product : modulus.ring().one();
                for (int i = next.getAndIncrement(); i < count(); i = next.getAndIncrement()) {
                    control.check();
                    part = modulus.ring().isOne(part)
                            ? modulus.ring().subtract(giant, power(i))
                            : minuend.timesDifference(part, multipliers.get(i));
                }
                return part;
            });
            return parts.stream().reduce(modulus::multiply).orElseThrow();
        }
    }
}

package org.polyfield;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.provider.Startup;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * How the cost of a call grows with its size, for the start of a process.
 *
 * <p>Getting vector code ready costs more than a few small calls do. So {@link Backend#AUTO} keeps those on the reference
 * path. Once they add up, each takes one step of {@link Startup}, and a large call takes all. A step of an estimate is about a
 * third of a microsecond of scalar work; the estimates are rough, and change no answer.
 */
enum Effort {
    /** One pass over the coefficients. */
    PASS,
    PRODUCT,
    /** Divisions, gcds and their like. */
    EUCLID,
    FACTORING;

    /** Set by a program that makes few calls and then ends. It is better off on scalar code for the first second. */
    private static final boolean SHORT_LIVED = Boolean.getBoolean("polyfield.shortLived");

    private static final long SMALL_STEPS = SHORT_LIVED ? 3_000_000 : 10_000;

    /** However small the estimates, the budget ends this long after the first call. */
    private static final long BUDGET_END = System.nanoTime() + (SHORT_LIVED ? 2_000_000_000 : 200_000_000);

    private static final AtomicLong STEPS_LEFT = new AtomicLong(SMALL_STEPS);

    /** What a word of a number in Z or Q costs. */
    private static final int NUMBER_WEIGHT = 4;

    /** The options to run a call with, whose operands have {@code size} coefficients in this ring. */
    Options choose(Options options, Ring ring, double size) {
        return choose(options, ring, size, null);
    }

    /** The same where one operand is known, which over Z and Q tells how long the numbers are. */
    Options choose(Options options, Ring ring, double size, @Nullable Poly<?> operand) {
        if (Startup.isOver() || options.backend() != Backend.AUTO) {
            return options;
        }
        if (Startup.hasHeadStart()) {
            Startup.end();
            return options;
        }
        double steps = 1 + steps(size) * weight(ring.plain().ring(), this == PASS ? null : operand);
        if (steps >= SMALL_STEPS) {
            Startup.finish();
            if (this != PASS) {
                Startup.beginHeadStart();
            }
        } else if (!Startup.isDone()) {
            if (STEPS_LEFT.addAndGet(-(long) steps) <= 0 || System.nanoTime() - BUDGET_END > 0) {
                Startup.step();
            }
            return options.withBackend(Backend.REFERENCE);
        } else if (this != PASS) {
            Startup.end();
        }
        return options;
    }

    /** The cost of a coefficient, against one of a single word. */
    private static <A> double weight(PolyRing<A> ring, @Nullable Poly<?> operand) {
        if (ring.arithmetic().kind().isFinite()) {
            double words = (double) ring.arithmetic().storageBits() / Long.SIZE;
            // A word of packed coefficients takes longer than a word that holds one.
            return words < 1 ? Math.sqrt(words) : words * words;
        }
        Poly<A> a = operand == null ? ring.zero() : ring.adopt(operand);
        double bits = 0;
        for (int i = 0; i < a.length(); i++) {
            bits += (double) Growth.bits(ring.arithmetic(), a.data(), i);
        }
        return NUMBER_WEIGHT * (1 + bits / Math.max(1, a.length()) / Long.SIZE);
    }

    private double steps(double size) {
        return switch (this) {
            case PASS -> size / 64;
            case PRODUCT -> size / 4;
            case EUCLID -> 8 * size;
            case FACTORING -> size * size;
        };
    }
}

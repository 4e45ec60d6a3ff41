package org.polyfield;

import java.util.concurrent.atomic.AtomicLong;

/**
 * How the cost of a call grows with its size, for the start of a process.
 *
 * <p>Vector code is very slow for the second that the JVM takes to compile it. So {@link Backend#AUTO} runs calls on
 * the scalar kernels until their estimated cost adds up to about that much. A large call spends it all at once. A step
 * is about a third of a microsecond of scalar work; the estimates are rough, and change no answer.
 */
enum Effort {
    /** One pass over the coefficients. */
    PASS,
    PRODUCT,
    /** Divisions, gcds and their like. */
    EUCLID,
    FACTORING;

    private static final long COLD_STEPS = 3_000_000;
    private static final AtomicLong STEPS_LEFT = new AtomicLong(COLD_STEPS);

    /** The options to run a call with, whose operands have {@code size} coefficients in this ring. */
    Options choose(Options options, Ring ring, double size) {
        if (STEPS_LEFT.get() <= 0 || options.backend() != Backend.AUTO) {
            return options;
        }
        double words = (double) ring.arithmetic().storageBits() / Long.SIZE;
        double steps = 1 + steps(size) * words * Math.max(1, words);
        boolean cold = STEPS_LEFT.addAndGet(-(long) Math.min(steps, COLD_STEPS)) > 0;
        return cold ? options.withBackend(Backend.REFERENCE) : options;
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

package org.polyfield.flint;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/** The bridged operations, each with a generous estimate of the native memory that it needs. */
enum Work {
    MULTIPLY(40, 0, 1),
    DIVIDE(64, 0, 1),
    GCD(96, 0, 1),
    BEZOUT(96, 0, 1),
    POWER(128, 0, 1),
    /** Brent and Kung's matrices have about n^1.5 entries. */
    COMPOSE(128, 8, 1.5),
    ROOTS(256, 0, 1),
    /** Baby steps that are composed together fill matrices of about n^1.75 entries. */
    IRREDUCIBLE(256, 6, 1.75),
    FACTOR(256, 6, 1.75),
    /** Lifted factors have about n bits a coefficient, and the lattice up to n rows. */
    FACTOR_INTEGERS(1024, 16, 2);

    private static final LongAdder[] CALLS = new LongAdder[values().length];

    static {
        Arrays.setAll(CALLS, i -> new LongAdder());
    }

    private final int linear;
    private final int higher;
    private final double exponent;

    Work(int linear, int higher, double exponent) {
        this.linear = linear;
        this.higher = higher;
        this.exponent = exponent;
    }

    /** The bytes for operands of this many words in all, modulo a polynomial of this length. It cannot overflow. */
    long bytes(long words, int length) {
        return (long) (Layout.WORD * ((double) linear * words + higher * Math.pow(length, exponent)));
    }

    /** Counts the calls that reached the library, so that tests can tell them from the Java fallback. */
    LongAdder calls() {
        return CALLS[ordinal()];
    }
}

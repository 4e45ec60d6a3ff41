package org.polyfield.internal.field;

/** Where methods change. No value changes an answer. */
public final class Crossovers {
    /** The steps of scalar work after which a process takes to the vector kernels. */
    public static final int COLD_STEPS = 3_000_000;

    private Crossovers() {}
}

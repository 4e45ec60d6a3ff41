package org.polyfield;

import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Bounds;

/**
 * The largest input and result that an operation accepts. Anything larger gets a {@link LimitExceededException} before
 * memory is taken for it. Lower the limits for input that you do not trust, and set a timeout as well.
 */
public final class Limits {
    /** Keeps the sum of two lengths within an int. */
    private static final int HIGHEST = (1 << 30) - 1;

    private static final Limits DEFAULTS = new Limits(Bounds.DEFAULT);

    private final Bounds bounds;

    private Limits(Bounds bounds) {
        this.bounds = bounds;
    }

    /**
     * Returns limits well above real use: degree 2^25, 2^25 terms, 10,000,000 digits, 1,000 variables, 65,536 bits for
     * the size of a ring, and brackets 20,000 deep.
     */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** Returns the limit on the degree of a polynomial that is stored densely, as every one in a single variable is. */
    public int degree() {
        return bounds.degree();
    }

    /**
     * Returns a copy with another {@link #degree}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withDegree(int limit) {
        return new Limits(new Bounds(checked(limit), terms(), digits(), variables(), fieldBits(), nesting()));
    }

    /** Returns the limit on the terms of a polynomial in several variables, and the entries of a matrix or table. */
    public int terms() {
        return bounds.terms();
    }

    /**
     * Returns a copy with another {@link #terms}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withTerms(int limit) {
        return new Limits(new Bounds(degree(), checked(limit), digits(), variables(), fieldBits(), nesting()));
    }

    /** Returns the limit on the decimal digits of one integer, or of a requested precision. */
    public int digits() {
        return bounds.digits();
    }

    /**
     * Returns a copy with another {@link #digits}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withDigits(int limit) {
        return new Limits(new Bounds(degree(), terms(), checked(limit), variables(), fieldBits(), nesting()));
    }

    /** Returns the limit on the variables of one polynomial. */
    public int variables() {
        return bounds.variables();
    }

    /**
     * Returns a copy with another {@link #variables}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withVariables(int limit) {
        return new Limits(new Bounds(degree(), terms(), digits(), checked(limit), fieldBits(), nesting()));
    }

    /** Returns the limit on the bits of the size of a finite ring. */
    public int fieldBits() {
        return bounds.fieldBits();
    }

    /**
     * Returns a copy with another {@link #fieldBits}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withFieldBits(int limit) {
        return new Limits(new Bounds(degree(), terms(), digits(), variables(), checked(limit), nesting()));
    }

    /** Returns the limit on the depth of brackets in text. */
    public int nesting() {
        return bounds.nesting();
    }

    /**
     * Returns a copy with another {@link #nesting}.
     *
     * @throws IllegalArgumentException unless the limit is positive and below 2^30
     */
    public Limits withNesting(int limit) {
        return new Limits(new Bounds(degree(), terms(), digits(), variables(), fieldBits(), checked(limit)));
    }

    Bounds bounds() {
        return bounds;
    }

    private static int checked(int limit) {
        if (limit < 1 || limit > HIGHEST) {
            throw new IllegalArgumentException("a limit must be from 1 to " + HIGHEST + ", not " + limit);
        }
        return limit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits limits && bounds.equals(limits.bounds);
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }

    @Override
    public String toString() {
        return bounds.toString().replace("Bounds", "Limits");
    }
}

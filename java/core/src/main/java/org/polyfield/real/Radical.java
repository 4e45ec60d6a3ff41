package org.polyfield.real;

import org.jspecify.annotations.Nullable;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.internal.real.Surd;

/**
 * An exact complex number, written with fractions, I, square roots and cube roots. Every root is the principal one, and
 * none is taken of a negative number. Immutable and thread-safe. Two values are equal when they are written alike.
 */
public final class Radical {
    private final Surd value;

    Radical(Surd value) {
        this.value = value;
    }

    /** Like {@link #evaluate(int, Options)} with the default options. */
    public ComplexDisk evaluate(int places) {
        return evaluate(places, Options.defaults());
    }

    /**
     * Returns a disk of radius 10^-places that holds the number.
     *
     * @throws IllegalArgumentException if {@code places} is negative
     * @throws LimitExceededException if it is past the limit on digits
     */
    public ComplexDisk evaluate(int places, Options options) {
        return Conversions.disk(value.enclose(places, Conversions.context(options)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Radical that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** Returns text such as {@code -2^(1/3)/2 + sqrt(3)*2^(1/3)*I/2}, which PARI/GP reads. */
    @Override
    public String toString() {
        return value.toString();
    }
}

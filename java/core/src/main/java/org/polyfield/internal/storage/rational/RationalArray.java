package org.polyfield.internal.storage.rational;

import java.util.Arrays;
import org.polyfield.internal.numbers.Rational;

/** A mutable array of fractions. */
public final class RationalArray {
    private final Rational[] entries;

    /** That many zeros. */
    RationalArray(int size) {
        entries = new Rational[size];
        Arrays.fill(entries, Rational.ZERO);
    }

    /** These values, or one zero if there are none. */
    public static RationalArray of(Rational... values) {
        RationalArray array = new RationalArray(Math.max(1, values.length));
        System.arraycopy(values, 0, array.entries, 0, values.length);
        return array;
    }

    public Rational get(int i) {
        return entries[i];
    }

    public void set(int i, Rational value) {
        entries[i] = value;
    }

    Rational[] entries() {
        return entries;
    }
}

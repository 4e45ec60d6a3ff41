package org.polyfield.codes;

import java.util.Arrays;

/** The validation that both kinds of code share. */
final class Checks {
    private Checks() {}

    static void dimension(int dimension, int length) {
        if (dimension < 1 || dimension > length) {
            throw new IllegalArgumentException(
                    "the dimension must be from 1 to the length " + length + ", not " + dimension);
        }
    }

    static void length(String what, int actual, int expected) {
        if (actual != expected) {
            throw new IllegalArgumentException(what + " has length " + actual + ", but the code needs " + expected);
        }
    }

    /** An ascending copy of positions that must be distinct and within the word. */
    static int[] erasures(int[] erasures, int length) {
        int[] sorted = erasures.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] < 0 || sorted[i] >= length) {
                throw new IllegalArgumentException(
                        "the erasure at " + sorted[i] + " is outside the positions 0 to " + (length - 1));
            }
            if (i > 0 && sorted[i] == sorted[i - 1]) {
                throw new IllegalArgumentException("the erasure at " + sorted[i] + " is repeated");
            }
        }
        return sorted;
    }
}

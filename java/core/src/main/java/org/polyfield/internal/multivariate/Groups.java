package org.polyfield.internal.multivariate;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The terms of a polynomial in runs that share their outer exponents, each with its slot in a {@link Chunk}. */
final class Groups {
    private final int words;

    /** For each group its monomial in the outer variables. */
    long[] keys;

    /** For each group its first term, and after those the number of terms. */
    int[] starts;

    int[] slots;
    int count;

    /** None yet, with room for this many terms. */
    Groups(int words, int terms) {
        this.words = words;
        int room = Math.min(terms, 64);
        keys = new long[room * words];
        starts = new int[room + 1];
        slots = new int[terms];
    }

    /** Starts a group, whose key is that of {@code monomials[term]} under the mask. */
    void open(long[] monomials, int term, long[] mask) {
        if (count + 1 == starts.length) {
            keys = Arrays.copyOf(keys, 2 * count * words);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        for (int w = 0; w < words; w++) {
            keys[count * words + w] = monomials[term * words + w] & mask[w];
        }
        count++;
        starts[count] = starts[count - 1];
    }

    /** Whether there is a last group, and this monomial belongs to it. */
    boolean continues(long[] monomials, int term, long[] mask) {
        long difference = count == 0 ? 1 : 0;
        for (int w = 0; w < words && difference == 0; w++) {
            difference = keys[(count - 1) * words + w] ^ (monomials[term * words + w] & mask[w]);
        }
        return difference == 0;
    }

    /** Adds a term to the last group. */
    void add(int slot) {
        int term = starts[count]++;
        if (term == slots.length) {
            slots = Arrays.copyOf(slots, 2 * term);
        }
        slots[term] = slot;
    }

    int groupOfRandomTerm(SplittableRandom random) {
        int place = Arrays.binarySearch(starts, 0, count, random.nextInt(starts[count]));
        return place >= 0 ? place : -place - 2;
    }

    int size(int group) {
        return starts[group + 1] - starts[group];
    }

    /** The greatest slot of a group. */
    int top(int group) {
        return slots[starts[group]];
    }
}

package org.polyfield.internal.numbers;

import java.util.BitSet;

/** The sieve of Eratosthenes on a segment, in O(n log log n) time and one bit a number. */
public final class PrimeSieve {
    private PrimeSieve() {}

    /** The primes that are at most {@code limit}, ascending. */
    public static int[] upTo(int limit) {
        return limit < 2 ? new int[0] : segment(0, limit + 1).stream().toArray();
    }

    /** Bit i tells whether {@code from + i} is prime, for i below {@code count}. The segment ends below 2^52. */
    public static BitSet segment(long from, int count) {
        BitSet primes = new BitSet(count);
        primes.set((int) Math.min(count, Math.max(0, 2 - from)), count);
        for (long p : upTo((int) Math.sqrt((double) (from + count - 1)))) {
            for (long i = Math.max(p * p, (from + p - 1) / p * p) - from; i < count; i += p) {
                primes.clear((int) i);
            }
        }
        return primes;
    }
}

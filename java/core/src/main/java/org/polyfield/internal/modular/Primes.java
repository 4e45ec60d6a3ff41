package org.polyfield.internal.modular;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.polyfield.internal.numbers.Primality;

/** The choices of word primes for {@link ModularImages}. None gives a prime twice. */
public final class Primes {
    /** The length of the {@link #descending} primes. */
    public static final int LONG_BITS = 62;

    /** The length of the {@link #random} primes: the most that the vector kernels multiply in one piece. */
    private static final int SHORT_BITS = 49;

    /** How far the greatest primes are below 2^62. Finding one takes longer than a small problem does. */
    private static final int[] FIRST_GAPS = {57, 87, 117, 143, 153, 167, 171, 195};

    private int given;
    private long last;

    private Primes() {}

    /** The primes below 2^62 from the top, for images that are so cheap that the fewest primes are best. */
    public static LongSupplier descending() {
        return new Primes()::nextBelow;
    }

    /** The primes below 2^bits from the top, for matrices, whose product is quickest at certain lengths. */
    public static LongSupplier below(int bits) {
        Primes primes = new Primes();
        primes.given = FIRST_GAPS.length;
        primes.last = (1L << bits) + 1;
        return primes::nextBelow;
    }

    /** Random shorter primes, for images that take much arithmetic. */
    public static LongSupplier random(SplittableRandom random) {
        Set<Long> used = new HashSet<>();
        return () -> {
            while (true) {
                long candidate = random.nextLong(1L << (SHORT_BITS - 1), 1L << SHORT_BITS) | 1;
                if (Primality.isPrime(candidate) && used.add(candidate)) {
                    return candidate;
                }
            }
        };
    }

    private long nextBelow() {
        if (given < FIRST_GAPS.length) {
            last = (1L << LONG_BITS) - FIRST_GAPS[given++];
            return last;
        }
        do {
            last -= 2;
        } while (!Primality.isPrime(last));
        return last;
    }
}

package org.polyfield.internal.modular;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.Primality;

/** The choices of word primes for {@link ModularImages}. None gives a prime twice. */
public final class Primes {
    /** The length of the {@link #descending} primes. */
    public static final int LONG_BITS = 62;

    /** The length of the {@link #random} primes: the most that the vector kernels multiply in one piece. */
    private static final int SHORT_BITS = 49;

    /** The most primes that are kept: a limit on space. */
    private static final int KEPT = 1 << 13;

    /** The greatest primes of each length so far. Finding one takes longer than a small problem does. */
    private static final AtomicReferenceArray<long @Nullable []> FOUND = new AtomicReferenceArray<>(Long.SIZE);

    private final int bits;
    private int given;
    private long last;

    private Primes(int bits) {
        this.bits = bits;
        last = (1L << bits) + 1;
    }

    /** The primes below 2^62 from the top, for images that are so cheap that the fewest primes are best. */
    public static LongSupplier descending() {
        return below(LONG_BITS);
    }

    /** The primes below 2^bits from the top, for matrices, whose product is quickest at certain lengths. */
    public static LongSupplier below(int bits) {
        return new Primes(bits)::nextBelow;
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
        long[] known = FOUND.get(bits);
        if (known != null && given < known.length) {
            last = known[given++];
            return last;
        }
        do {
            last -= 2;
        } while (!Primality.isPrime(last));
        if (given < KEPT) {
            long[] longer = known == null ? new long[1] : Arrays.copyOf(known, given + 1);
            longer[given++] = last;
            FOUND.compareAndSet(bits, known, longer);
        }
        return last;
    }
}

package org.polyfield.internal.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.Primality;

/**
 * One of the primes c * 2^28 + 1 just below 2^49 that transforms run on. They leave four spare bits in a double, and
 * both backends use the same ones. The prime of a field that is made for transforms can take their place.
 */
public final class NttPrime {
    /** Every prime of the list has roots of unity of order 2^ORDER_BITS. */
    public static final int ORDER_BITS = 28;

    /** How many primes there are to choose from. All are above 0.97 * 2^49. */
    public static final int COUNT = 3000;

    /** The primes of fields share this many further indices. */
    static final int FIELD_SLOTS = 37;

    /** The most bits of a field's prime: some multiple of it is then as close to 2^49 as the primes of the list. */
    private static final int FIELD_BITS = 44;

    /** What the smallest table of {@link Twiddles} needs. */
    private static final int LEAST_ORDER_BITS = 7;

    /** A lower bound on the binary logarithm of each prime. */
    private static final double BITS = 48.95;

    private static volatile NttPrime[] found = {};

    private final int index;
    private final int orderBits;
    private final long wordInverse;
    private final long multiple;
    private final WordModulus modulus;
    private final long root;

    private NttPrime(int index, long value) {
        this.index = index;
        this.modulus = new WordModulus(value);
        this.orderBits = Math.min(ORDER_BITS, Long.numberOfTrailingZeros(value - 1));
        this.root = modulus.power(modulus.nonSquare(), value >> orderBits);
        // Each of Newton's steps doubles the bits that are right.
        long inverse = value;
        while (inverse * value != 1) {
            inverse *= 2 - inverse * value;
        }
        this.wordInverse = inverse;
        this.multiple = (1L << 49) / value * value;
    }

    /** A field's own prime, if it has the roots of unity for transforms of some length and the kernels can take it. */
    public static Optional<NttPrime> ofField(WordModulus prime) {
        return prime.bits() <= FIELD_BITS && Long.numberOfTrailingZeros(prime.value() - 1) >= LEAST_ORDER_BITS
                ? Optional.of(new NttPrime(COUNT + (int) (prime.value() % FIELD_SLOTS), prime.value()))
                : Optional.empty();
    }

    /** The prime at an index below {@link #COUNT}, in descending order. */
    public static NttPrime get(int index) {
        NttPrime[] primes = found;
        return index < primes.length ? primes[index] : extend(index);
    }

    /** How many primes recover signed integers below 2^bits: their product is at least 2^(bits + 2). */
    public static int needed(double bits) {
        return (int) Math.ceil((bits + 2) / BITS);
    }

    private static synchronized NttPrime extend(int index) {
        int known = found.length;
        NttPrime[] primes = Arrays.copyOf(found, Math.max(known, index + 1));
        long candidate = known == 0 ? (1L << 49) + 1 : primes[known - 1].value();
        for (int i = known; i <= index; i++) {
            do {
                candidate -= 1L << ORDER_BITS;
            } while (!Primality.isPrime(candidate));
            primes[i] = new NttPrime(i, candidate);
        }
        found = primes;
        return primes[index];
    }

    /** The longest cyclic transform. */
    public int order() {
        return 1 << orderBits;
    }

    /** The inverse of this prime modulo 2^64. */
    public long wordInverse() {
        return wordInverse;
    }

    /** The greatest multiple of this prime below 2^49, which is above 0.96 * 2^49. */
    public long multiple() {
        return multiple;
    }

    int index() {
        return index;
    }

    public long value() {
        return modulus.value();
    }

    public WordModulus modulus() {
        return modulus;
    }

    /** The inverse of a power of two that is at most the {@link #order}. */
    public long invertPowerOfTwo(int power) {
        return value() - (value() >> Integer.numberOfTrailingZeros(power));
    }

    /**
     * The first {@code count} twiddle factors, a power of two, or their inverses. Node k of the transform splits
     * x^2n - w[k]^2 into x^n - w[k] at node 2k and x^n + w[k] at node 2k + 1, so one table serves every size.
     */
    long[] twiddles(int count, boolean inverse, Control control) {
        long generator = inverse ? modulus.invert(root) : root;
        long[] table = new long[count];
        table[0] = 1;
        for (int filled = 1; filled < count; filled *= 2) {
            long step = modulus.power(generator, order() / (4L * filled));
            for (int i = 0; i < filled; i++) {
                control.checkAt(i);
                table[filled + i] = modulus.multiply(table[i], step);
            }
        }
        return table;
    }
}

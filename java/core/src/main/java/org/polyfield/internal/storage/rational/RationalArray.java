package org.polyfield.internal.storage.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.storage.rational.RationalArithmetic.Cleared;

/**
 * A mutable array of fractions, in one or both of two forms. Entries that are written one by one, as in a matrix, are
 * each in lowest terms, so unrelated denominators cost nothing. The result of an operation on whole polynomials is
 * integers over one denominator, and an entry of it is reduced when it is first read. Either form is kept once it has
 * been worked out. What is kept is immutable, so threads that read at once at worst work it out twice.
 */
public final class RationalArray {
    /** Null where an entry of {@link #source} has not been read. */
    private final @Nullable Rational[] entries;

    private final @Nullable Cleared source;

    /** The first entries over their least denominator, if that is known and nothing has been written since. */
    private @Nullable Cleared cleared;

    /** A multiple of every prime that the denominator of the source shares with a numerator. */
    private @Nullable BigInteger shared;

    /** That many zeros. */
    RationalArray(int size) {
        entries = new Rational[size];
        Arrays.fill(entries, Rational.ZERO);
        source = null;
    }

    /** The coefficients of a polynomial that is not zero. */
    RationalArray(Cleared source) {
        entries = new Rational[source.numerator().length()];
        this.source = source;
        cleared = source;
    }

    /** These values, or one zero if there are none. */
    public static RationalArray of(Rational... values) {
        RationalArray array = new RationalArray(Math.max(1, values.length));
        System.arraycopy(values, 0, array.entries, 0, values.length);
        return array;
    }

    /** An entry, without a deadline. */
    public Rational get(int i) {
        return get(i, RationalArithmetic.PLAIN);
    }

    Rational get(int i, RationalArithmetic arithmetic) {
        Rational entry = entries[i];
        return entry != null ? entry : reduce(i, arithmetic);
    }

    private Rational reduce(int i, RationalArithmetic arithmetic) {
        Cleared all = Objects.requireNonNull(source);
        BigInteger numerator = all.numerator().data().get(i);
        Rational entry = all.denominator().bitLength() < Crossover.SHARED_GCD_BITS.value()
                ? Rational.of(numerator, all.denominator(), arithmetic.numbers())
                : Rational.of(numerator, all.denominator(), shared(all, arithmetic), arithmetic.numbers());
        entries[i] = entry;
        return entry;
    }

    private BigInteger shared(Cleared all, RationalArithmetic arithmetic) {
        BigInteger primes = shared;
        if (primes == null) {
            primes = arithmetic.sharedPart(all.numerator(), all.denominator());
            shared = primes;
        }
        return primes;
    }

    boolean isZero(int i) {
        Rational entry = entries[i];
        return entry != null
                ? entry.signum() == 0
                : Objects.requireNonNull(source).numerator().data().isZero(i);
    }

    public void set(int i, Rational value) {
        cleared = null;
        entries[i] = value;
    }

    /** Copies into this array like {@link System#arraycopy}. */
    void copy(int pos, RationalArray other, int otherPos, int count, RationalArithmetic arithmetic) {
        for (int i = 0; other.source != null && i < count; i++) {
            arithmetic.checkAt(i);
            other.get(otherPos + i, arithmetic);
        }
        cleared = null;
        System.arraycopy(other.entries, otherPos, entries, pos, count);
    }

    void clear(int pos, int count) {
        cleared = null;
        Arrays.fill(entries, pos, pos + count, Rational.ZERO);
    }

    /** Whether it was made over one denominator, so that reading its entries may take gcds. */
    boolean isDeferred() {
        return source != null;
    }

    /** The first {@code length} entries over their least denominator, if that is known. */
    @Nullable
    Cleared cleared(int length) {
        Cleared known = cleared;
        return known != null && known.numerator().length() == length ? known : null;
    }

    void remember(Cleared known) {
        cleared = known;
    }
}

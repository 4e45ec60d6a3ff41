package org.polyfield.internal.numbers;

import java.math.BigInteger;
import org.polyfield.internal.control.Crossover;

/**
 * The gcd of long integers in O(log n) products of their size (Schönhage, 1971). The steps of Euclid's algorithm that
 * remove k bits depend on about 2k leading bits only, so they are found from those, recursively, and applied as one
 * matrix. The last few of them may be wrong for the whole numbers. That does no harm: every matrix has the determinant
 * 1 or -1 and so keeps the gcd, and signs and order are put right afterwards.
 */
final class HalfGcd {
    /** Leading bits beyond the 2k, which keep the effect of the others below the bits that remain. */
    private static final int GUARD = 32;

    private final LongIntegers numbers;

    /** A number, and its cofactors in the pair that the reduction started from. */
    record Row(BigInteger value, BigInteger s, BigInteger t) {
        int cofactorBits() {
            return Math.max(s.abs().bitLength(), t.abs().bitLength());
        }

        Row abs() {
            return value.signum() < 0 ? new Row(value.negate(), s.negate(), t.negate()) : this;
        }
    }

    /** Two numbers that are not negative. */
    record Pair(Row larger, Row smaller) {
        /** Cofactors that start as zero cost nothing. */
        static Pair start(BigInteger a, BigInteger b, boolean cofactors) {
            BigInteger unit = cofactors ? BigInteger.ONE : BigInteger.ZERO;
            return ordered(new Row(a, unit, BigInteger.ZERO), new Row(b, BigInteger.ZERO, unit));
        }

        static Pair ordered(Row first, Row second) {
            Row a = first.abs();
            Row b = second.abs();
            return a.value.compareTo(b.value) >= 0 ? new Pair(a, b) : new Pair(b, a);
        }
    }

    private HalfGcd(LongIntegers numbers) {
        this.numbers = numbers;
    }

    static BigInteger gcd(BigInteger a, BigInteger b, LongIntegers numbers) {
        if (a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE - 1) {
            return BigInteger.valueOf(Congruences.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
        }
        if (b.signum() != 0 && b.bitLength() < Long.SIZE - 1) {
            return gcd(b, a.remainder(b), numbers);
        }
        Pair pair = new HalfGcd(numbers).reduceToWord(Pair.start(a, b, false));
        BigInteger smaller = pair.smaller.value;
        return smaller.signum() == 0
                ? pair.larger.value
                : BigInteger.valueOf(Congruences.gcd(
                        smaller.longValue(),
                        pair.larger.value.remainder(smaller).longValue()));
    }

    /** The gcd with cofactors, which need not be the least. */
    static Row extended(BigInteger a, BigInteger b, LongIntegers numbers) {
        HalfGcd euclid = new HalfGcd(numbers);
        Pair pair = euclid.reduceToWord(Pair.start(a, b, true));
        if (pair.smaller.value.signum() == 0) {
            return pair.larger;
        }
        pair = euclid.divide(pair);
        long[] row = {pair.larger.value.longValue(), 1, 0};
        long[] next = {pair.smaller.value.longValue(), 0, 1};
        while (next[0] != 0) {
            long quotient = row[0] / next[0];
            long[] following = row;
            for (int i = 0; i < row.length; i++) {
                following[i] -= quotient * next[i];
            }
            row = next;
            next = following;
        }
        return euclid.combine(
                new Row(BigInteger.valueOf(row[0]), BigInteger.valueOf(row[1]), BigInteger.valueOf(row[2])), pair);
    }

    /** Euclid's algorithm with cofactors on a > b, until the smaller number has about half the length of a. */
    static Pair halfway(BigInteger a, BigInteger b, LongIntegers numbers) {
        return new HalfGcd(numbers).reduce(Pair.start(a, b, true), a.bitLength() / 2);
    }

    private Pair reduceToWord(Pair start) {
        Pair pair = start;
        while (pair.smaller.value.bitLength() >= Long.SIZE) {
            pair = divide(pair);
            int bits = pair.larger.value.bitLength();
            pair = bits < Crossover.GCD_BITS.value()
                    ? LehmerSteps.reduce(pair, 0, numbers.control())
                    : reduce(pair, bits / 3);
        }
        return pair;
    }

    /** Goes on until the smaller number has lost about {@code gain} bits against the larger, at most half of all. */
    private Pair reduce(Pair start, int gain) {
        int stop = start.larger.value.bitLength() - gain;
        Pair pair = start;
        while (pair.smaller.value.bitLength() > stop) {
            numbers.control().check();
            int bits = pair.larger.value.bitLength();
            Pair next = gain <= Crossover.HALF_GCD_BITS.value()
                    ? LehmerSteps.reduce(pair, stop, numbers.control())
                    : byLeadingBits(pair, Math.min(bits - stop, gain / 2 + GUARD));
            pair = next.larger.value.bitLength() < bits ? next : divide(pair);
        }
        return pair;
    }

    private Pair byLeadingBits(Pair pair, int gain) {
        int bits = pair.larger.value.bitLength();
        if (pair.smaller.value.bitLength() <= bits - gain) {
            return pair;
        }
        int dropped = Math.max(0, bits - 2 * gain - GUARD);
        Pair top = Pair.start(pair.larger.value.shiftRight(dropped), pair.smaller.value.shiftRight(dropped), true);
        Pair steps = reduce(top, gain);
        return Pair.ordered(combine(steps.larger, pair), combine(steps.smaller, pair));
    }

    private Row combine(Row weights, Pair pair) {
        return new Row(
                combine(weights, pair.larger.value, pair.smaller.value),
                combine(weights, pair.larger.s, pair.smaller.s),
                combine(weights, pair.larger.t, pair.smaller.t));
    }

    private BigInteger combine(Row weights, BigInteger a, BigInteger b) {
        return numbers.multiply(weights.s, a).add(numbers.multiply(weights.t, b));
    }

    /** One step of Euclid's algorithm. */
    private Pair divide(Pair pair) {
        numbers.control().check();
        BigInteger[] parts = numbers.divideAndRemainder(pair.larger.value, pair.smaller.value);
        return new Pair(
                pair.smaller,
                new Row(
                        parts[1],
                        pair.larger.s.subtract(numbers.multiply(parts[0], pair.smaller.s)),
                        pair.larger.t.subtract(numbers.multiply(parts[0], pair.smaller.t))));
    }
}

package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The roots of unity of order dividing 2^s in a finite field, where 2^s is the largest power of two in q - 1, with
 * tables for their logarithms (Bernstein, "Faster square roots in annoying finite fields", 2001).
 *
 * <p>A logarithm has k digits of w bits, and is found from the lowest up: once the known digits are divided out, a
 * power by 2^(w i) leaves the next one alone, in a subgroup small enough to search. That costs s squares and k^2 / 2
 * products. Logarithms are to a base G for which G^(2^(k w - s)) generates, so the lowest k w - s bits of each are 0.
 * Immutable.
 */
final class TwoPowerRoots {
    /** The most bits of a digit, and the most heap for tables of several digits, in bits. Both limit space. */
    private static final int DIGIT_BITS = 8;

    private static final long TABLE_BITS = 1 << 23;

    private final int digits;
    private final int width;
    private final int unused;

    /** Entry d of row i is G^(-d 2^(w i)). */
    private final Poly<?> table;

    /** The digits in the order of their entries in the last row. */
    private final Integer[] sorted;

    <A> TwoPowerRoots(PolyRing<A> ring, int twos) {
        Arithmetic<A> field = ring.arithmetic();
        digits = digits(twos);
        width = (twos + digits - 1) / digits;
        unused = digits * width - twos;
        int row = 1 << width;
        A entries = field.allocate(digits * row);
        A step = ring.mutableCopy(generator(ring, twos), 1);
        for (int start = 0; start < digits * row; start += row) {
            ring.control().check();
            field.setWordCode(entries, start, 1);
            for (int bit = 0; bit < width; bit++) {
                if (start / row * width + bit < unused) {
                    field.copy(entries, start + (1 << bit), entries, start, 1 << bit);
                } else {
                    field.scale(entries, start + (1 << bit), entries, start, 1 << bit, step, 0);
                    field.multiplyEach(step, 0, step, 0, step, 0, 1);
                }
            }
        }
        table = new Poly<>(entries, digits * row);
        int last = (digits - 1) * row;
        sorted = new Integer[row];
        Arrays.setAll(sorted, digit -> digit);
        Arrays.sort(sorted, (i, j) -> field.compare(entries, last + i, entries, last + j));
    }

    private static int digits(int twos) {
        return (twos + DIGIT_BITS - 1) / DIGIT_BITS;
    }

    /** Whether the tables are small enough to make. */
    static boolean fit(Arithmetic<?> field, int twos) {
        return twos <= DIGIT_BITS || digits(twos) * field.storageBits() * (1 << DIGIT_BITS) <= TABLE_BITS;
    }

    /** An element of order 2^s: the m-th power of any that is no square. */
    private static <A> Poly<A> generator(PolyRing<A> ring, int twos) {
        SplittableRandom random = ring.control().random();
        while (true) {
            ring.control().check();
            Poly<A> power =
                    ring.power(ring.random(1, random), ring.arithmetic().size().shiftRight(twos));
            if (!power.isZero() && !ring.isOne(ring.power(power, BigInteger.ONE.shiftLeft(twos - 1)))) {
                return power;
            }
        }
    }

    /** A constant of order 2^k, for k from 1 to s. */
    <A> Poly<A> ofOrder(PolyRing<A> ring, int k) {
        int bit = digits * width - k;
        return ring.coefficient(ring.adopt(table), ((bit / width) << width) + (1 << (bit % width)));
    }

    /** The quotient of a constant by a square root of the root of unity u, or null if u is no square. */
    <A> @Nullable Poly<A> divideByRoot(Arithmetic<A> field, Poly<A> constant, Poly<A> u) {
        A entries = field.arrayType().cast(table.data());
        // Place j holds u^(2^(w j)), which gives digit k - 1 - j.
        A powers = field.allocate(digits);
        field.copy(powers, 0, u.data(), 0, 1);
        for (int j = 1; j < digits; j++) {
            field.power(powers, j, powers, j - 1, BigInteger.ONE.shiftLeft(width));
        }
        int[] logarithm = new int[digits + 1];
        for (int i = 0; i < digits; i++) {
            int place = digits - 1 - i;
            for (int j = 0; j < i; j++) {
                field.multiplyEach(powers, place, powers, place, entries, ((j + place) << width) + logarithm[j], 1);
            }
            logarithm[i] = -search(field, entries, powers, place) & ((1 << width) - 1);
        }
        if (((logarithm[unused / width] >> (unused % width)) & 1) != 0) {
            return null;
        }
        A result = field.allocate(1);
        field.copy(result, 0, constant.data(), 0, 1);
        for (int i = 0; i < digits; i++) {
            int half = (logarithm[i] >> 1) | ((logarithm[i + 1] & 1) << (width - 1));
            field.multiplyEach(result, 0, result, 0, entries, (i << width) + half, 1);
        }
        return field.wrap(result, 1);
    }

    /** Where an element stands in the last row. */
    private <A> int search(Arithmetic<A> field, A entries, A a, int pos) {
        int low = 0;
        for (int span = sorted.length / 2; span > 0; span /= 2) {
            if (field.compare(entries, ((digits - 1) << width) + sorted[low + span], a, pos) <= 0) {
                low += span;
            }
        }
        return sorted[low];
    }
}

package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Poly;

/** What the signs and sizes of the coefficients alone say about the roots of a polynomial that is not zero. */
public final class RootBounds {
    private RootBounds() {}

    /** The changes of sign in a sequence, with its zeros left out. */
    static int variations(IntStream signs) {
        int[] present = signs.filter(sign -> sign != 0).toArray();
        return (int) IntStream.range(1, present.length)
                .filter(i -> present[i] != present[i - 1])
                .count();
    }

    /** Descartes' bound: the number of positive roots, with multiplicities, is this or less by an even number. */
    public static int variations(Poly<IntegerArray> f) {
        return variations(
                IntStream.range(0, f.length()).map(i -> f.data().get(i).signum()));
    }

    /** The polynomial f(-x). */
    public static Poly<IntegerArray> mirror(Poly<IntegerArray> f) {
        BigInteger[] data = new BigInteger[f.length()];
        Arrays.setAll(data, i -> i % 2 == 0 ? f.data().get(i) : f.data().get(i).negate());
        return new Poly<>(IntegerArray.of(data), data.length);
    }

    /** MacLaurin's bound on the size of all complex roots: the sum of |a_i / a_n| over i < n, or 1 if that is more. */
    public static Rational maclaurin(Poly<IntegerArray> f, LongIntegers numbers) {
        BigInteger lead = f.data().get(f.degree()).abs();
        BigInteger sum = f.data().stream(f.degree()).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
        return Rational.of(sum.max(lead), lead, numbers);
    }

    /** A power of two above the size of all complex roots, after Fujiwara. */
    public static Rational fujiwara(Poly<IntegerArray> f) {
        return Dyadic.power(Heights.rootBits(f)).toRational();
    }
}

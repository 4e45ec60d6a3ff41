package org.polyfield.internal.univariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Powers modulo f. The exponent is cut into odd digits of a few bits, so that it costs a square for each bit and a
 * product for each digit. A digit that recurs gets a {@link Multiplier}, which halves the cost of its products.
 */
final class SlidingWindow {
    private SlidingWindow() {}

    /** An odd number that stands in the exponent from bit {@code place} up. */
    private record Digit(int value, int place) {}

    /** The power of a reduced base. */
    static <A> Poly<A> power(Modulus<A> modulus, Poly<A> base, BigInteger exponent) {
        if (base.length() == 2
                && modulus.ring().isMonic(base)
                && modulus.ring().arithmetic().isZero(base.data(), 0)) {
            return powerOfX(modulus, exponent);
        }
        // A product with a linear base costs next to nothing.
        boolean linear = base.length() <= 2;
        int width = linear ? 1 : width(exponent.bitLength());
        List<Digit> digits = digits(exponent, width);
        int[] uses = new int[1 << (width - 1)];
        int greatest = 0;
        for (Digit digit : digits) {
            uses[digit.value / 2]++;
            greatest = Math.max(greatest, digit.value);
        }
        List<Poly<A>> oddPowers = oddPowers(modulus, base, greatest);
        Map<Integer, Multiplier<A>> prepared = new HashMap<>();
        Poly<A> result = modulus.ring().one();
        int place = digits.isEmpty() ? 0 : digits.get(0).place;
        for (Digit digit : digits) {
            result = modulus.squareRepeatedly(result, place - digit.place);
            place = digit.place;
            int index = digit.value / 2;
            boolean recurs = --uses[index] > 0 || prepared.containsKey(index);
            result = recurs && !linear && result.length() > 1 && modulus.hasReciprocal()
                    ? prepared.computeIfAbsent(index, i -> modulus.multiplier(oddPowers.get(i)))
                            .times(result)
                    : modulus.multiply(result, oddPowers.get(index));
        }
        prepared.values().forEach(Multiplier::close);
        return modulus.squareRepeatedly(result, place);
    }

    /** A factor x is a shift, which shares the reduction of the square before it. */
    private static <A> Poly<A> powerOfX(Modulus<A> modulus, BigInteger exponent) {
        PolyRing<A> ring = modulus.ring();
        Poly<A> result = ring.one();
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            ring.control().check();
            result = modulus.reduce(ring.shiftUp(ring.multiply(result, result), exponent.testBit(bit) ? 1 : 0));
        }
        return result;
    }

    /** Balances 2^(width - 1) odd powers against a product for every width + 1 bits: a count of products, not a timing. */
    static int width(int bits) {
        return bits <= 12 ? 1 : bits <= 40 ? 2 : bits <= 160 ? 3 : bits <= 500 ? 4 : 5;
    }

    /** The lowest place of the odd digit that starts at bit {@code top}, or {@code top} itself if that bit is clear. */
    static int digitEnd(BigInteger exponent, int top, int width) {
        int low = exponent.testBit(top) ? Math.max(0, top - width + 1) : top;
        while (low < top && !exponent.testBit(low)) {
            low++;
        }
        return low;
    }

    /** From the top down. */
    private static List<Digit> digits(BigInteger exponent, int width) {
        List<Digit> digits = new ArrayList<>();
        for (int top = exponent.bitLength() - 1; top >= 0; top--) {
            if (exponent.testBit(top)) {
                int value = 0;
                int low = digitEnd(exponent, top, width);
                for (int bit = top; bit >= low; bit--) {
                    value = 2 * value + (exponent.testBit(bit) ? 1 : 0);
                }
                digits.add(new Digit(value, low));
                top = low;
            }
        }
        return digits;
    }

    private static <A> List<Poly<A>> oddPowers(Modulus<A> modulus, Poly<A> base, int greatest) {
        List<Poly<A>> powers = new ArrayList<>(List.of(base));
        Poly<A> square = greatest > 1 ? modulus.square(base) : base;
        while (powers.size() <= greatest / 2) {
            modulus.ring().control().check();
            powers.add(modulus.multiply(powers.get(powers.size() - 1), square));
        }
        return powers;
    }
}

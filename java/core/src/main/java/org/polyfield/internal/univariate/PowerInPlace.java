package org.polyfield.internal.univariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortModulus;

/** Powers in the registers of a {@link ShortModulus}, which allocate nothing once the odd powers are made. */
final class PowerInPlace {
    private PowerInPlace() {}

    /** The power of a reduced base by a positive exponent. */
    static <A, R> Poly<A> power(PolyRing<A> ring, ShortModulus<A, R> modulus, Poly<A> base, BigInteger exponent) {
        R result = modulus.load(base);
        R first = modulus.load(base);
        int top = exponent.bitLength() - 2;
        if (base.length() == 2) {
            for (int bit = top; bit >= 0; bit--) {
                ring.control().checkAtNumber(bit);
                if (exponent.testBit(bit)) {
                    modulus.squareTimesLinear(result, first);
                } else {
                    modulus.multiply(result, result, result);
                }
            }
            return modulus.unload(result);
        }
        int width = SlidingWindow.width(exponent.bitLength());
        List<R> oddPowers = oddPowers(ring, modulus, first, 1 << (width - 1));
        while (top >= 0) {
            int low = SlidingWindow.digitEnd(exponent, top, width);
            int digit = 0;
            for (; top >= low; top--) {
                ring.control().checkAtNumber(top);
                modulus.multiply(result, result, result);
                digit = 2 * digit + (exponent.testBit(top) ? 1 : 0);
            }
            if (digit != 0) {
                modulus.multiply(result, result, oddPowers.get(digit / 2));
            }
        }
        return modulus.unload(result);
    }

    private static <A, R> List<R> oddPowers(PolyRing<A> ring, ShortModulus<A, R> modulus, R first, int count) {
        if (count == 1) {
            return List.of(first);
        }
        List<R> powers = new ArrayList<>(count);
        powers.add(first);
        R square = modulus.load(ring.zero());
        modulus.multiply(square, first, first);
        while (powers.size() < count) {
            R next = modulus.load(ring.zero());
            modulus.multiply(next, powers.get(powers.size() - 1), square);
            powers.add(next);
        }
        return powers;
    }
}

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

    /** The power of a reduced base by a positive exponent, modulo a polynomial of this degree. */
    static <A, R> Poly<A> power(
            PolyRing<A> ring, ShortModulus<A, R> modulus, int degree, Poly<A> base, BigInteger exponent) {
        if (base.length() == 2) {
            return powerOfLinear(ring, modulus, degree, base, exponent);
        }
        R result = modulus.load(base);
        R first = modulus.load(base);
        int top = exponent.bitLength() - 2;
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

    private static <A, R> Poly<A> powerOfLinear(
            PolyRing<A> ring, ShortModulus<A, R> modulus, int degree, Poly<A> base, BigInteger exponent) {
        Poly<A> start = base;
        int bit = exponent.bitLength() - 2;
        // The low powers of x need no product.
        if (ring.isMonic(base) && ring.arithmetic().isZero(base.data(), 0)) {
            int known = 1;
            for (; bit >= 0 && 2 * known + (exponent.testBit(bit) ? 1 : 0) < degree; bit--) {
                known = 2 * known + (exponent.testBit(bit) ? 1 : 0);
            }
            start = ring.monomial(known);
        }
        if (bit < 0) {
            return start;
        }
        R result = modulus.load(start);
        R linear = modulus.load(base);
        for (; bit >= 0; bit--) {
            ring.control().checkAtNumber(bit);
            if (exponent.testBit(bit)) {
                modulus.squareTimesLinear(result, linear);
            } else {
                modulus.multiply(result, result, result);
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

package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.product.kronecker.IntegerPacking;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The gcd in Z[x] from one gcd of integers (Char, Geddes and Gonnet, 1989). The digits of the gcd of a(2^k) and b(2^k)
 * are usually a multiple of it. If 2^k is above twice the roots of a or of b by 2, any further common factor would
 * be too large there to hide in the content of the digits, so a guess that divides both is the gcd.
 */
final class HeuristicGcd {
    /** The bits beyond a coefficient: 2 for the proof, and the rest for what the values of the cofactors share. */
    private static final int ROOM = 8;

    private HeuristicGcd() {}

    /** Whether the values are so short that this beats word primes. */
    static boolean suits(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        long bits = Math.max(Heights.bits(a), Heights.bits(b)) + (long) ROOM;
        return bits * Math.max(a.length(), b.length()) <= Crossover.HEURISTIC_GCD_BITS.value();
    }

    /** A primitive polynomial that is the primitive gcd of a and b, which are not zero, if it divides both. */
    static Poly<IntegerArray> guess(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        int k = Math.min(Heights.bits(a), Heights.bits(b)) + ROOM;
        BigInteger value = IntegerProducts.numbers(z)
                .gcd(IntegerPacking.pack(a, k, z.control()), IntegerPacking.pack(b, k, z.control()));
        return Content.primitivePart(z, IntegerPacking.unpack(value, k, z.control()));
    }
}

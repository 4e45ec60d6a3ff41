package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Roots of unity of small order in a finite field, as powers of random elements. Nothing factors q - 1. */
final class UnityRoots {
    private UnityRoots() {}

    /** The exponent of 2 in q - 1. */
    static int twos(PolyRing<?> ring) {
        return ring.arithmetic().size().subtract(BigInteger.ONE).getLowestSetBit();
    }

    /** A constant of exactly this order, which divides q - 1. */
    static <A> Poly<A> ofOrder(PolyRing<A> ring, int order, SplittableRandom random) {
        BigInteger cofactor = ring.arithmetic().size().subtract(BigInteger.ONE).divide(BigInteger.valueOf(order));
        while (true) {
            Poly<A> root = ring.power(ring.random(1, random), cofactor);
            if (!root.isZero() && hasFullOrder(ring, root, order)) {
                return root;
            }
        }
    }

    private static <A> boolean hasFullOrder(PolyRing<A> ring, Poly<A> root, int order) {
        int rest = order;
        for (int prime = 2; rest > 1; prime++) {
            if (rest % prime == 0 && ring.isOne(ring.power(root, BigInteger.valueOf(order / prime)))) {
                return false;
            }
            while (rest % prime == 0) {
                rest /= prime;
            }
        }
        return true;
    }
}

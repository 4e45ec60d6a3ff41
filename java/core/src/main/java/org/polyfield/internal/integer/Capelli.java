package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.Optional;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Quick proofs that g(x^q) is irreducible, for an irreducible g and a prime q. By Capelli's theorem it is, unless a
 * root of g is a q-th power in the field that it generates. Then its norm would be a q-th power in Q.
 */
final class Capelli {
    private Capelli() {}

    /** Why a root of the primitive irreducible g, which is not x, is no q-th power; empty if that was not shown. */
    static Optional<String> whyIrreducible(PolyRing<IntegerArray> z, Poly<IntegerArray> g, int q) {
        BigInteger constant = g.data().get(0);
        Rational norm = Rational.of(
                g.degree() % 2 == 0 ? constant : constant.negate(), Content.lead(g), IntegerProducts.numbers(z));
        return RationalRoots.exactRoot(norm, q, IntegerProducts.numbers(z)) == null
                ? Optional.of("the product of the roots of the factor is not a rational number to the power " + q)
                : Optional.empty();
    }
}

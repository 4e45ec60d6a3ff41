package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/** Roots in a finite field: the gcd with x^q - x keeps the linear factors. The cost is O(M(n) log n log q). */
public final class Roots {
    private Roots() {}

    /** The roots, as constants in canonical order, with multiplicities; throws {@link ArithmeticException} for zero. */
    public static <A> List<Power<A>> find(PolyRing<A> ring, Poly<A> f) {
        if (f.isZero()) {
            throw new ArithmeticException("every element is a root of the zero polynomial");
        }
        List<Power<A>> roots = new ArrayList<>();
        for (Power<A> part : SquareFree.decompose(ring, f)) {
            for (Poly<A> factor :
                    LinearFactors.of(ring, part.base(), false, ring.control().random())) {
                roots.add(new Power<>(ring.negate(ring.coefficient(factor, 0)), part.exponent()));
            }
        }
        roots.sort((a, b) -> ring.compare(a.base(), b.base()));
        return roots;
    }

    /** The product of x - c over the distinct roots c of f, which is not zero. */
    public static <A> Poly<A> linearPart(PolyRing<A> ring, Poly<A> f) {
        if (f.degree() <= 1) {
            return ring.monic(f);
        }
        return Euclid.gcd(ring, f, ring.subtract(Frobenius.ofX(new Modulus<>(ring, f)), ring.monomial(1)));
    }
}

package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/** Roots in a finite field: the {@link LinearFactors} of each square-free part. The cost is O(M(n) log n log q). */
public final class Roots {
    private Roots() {}

    /** The roots, as constants in canonical order, with multiplicities; throws {@link ArithmeticException} for zero. */
    public static <A> List<Power<A>> find(PolyRing<A> ring, Poly<A> f) {
        if (f.isZero()) {
            throw new ArithmeticException("every element is a root of the zero polynomial");
        }
        List<Power<A>> roots = new ArrayList<>();
        if (Quadratics.solves(ring, f)) {
            List<Poly<A>> factors = Quadratics.linearFactors(ring, f);
            addRoots(ring, factors, factors.size() == 1 ? 2 : 1, roots);
        } else {
            for (Power<A> part : SquareFree.decompose(ring, f)) {
                addRoots(
                        ring,
                        LinearFactors.of(
                                ring, part.base(), false, ring.control().random()),
                        part.exponent(),
                        roots);
            }
        }
        roots.sort((a, b) -> ring.compare(a.base(), b.base()));
        return roots;
    }

    private static <A> void addRoots(PolyRing<A> ring, List<Poly<A>> factors, int multiplicity, List<Power<A>> roots) {
        for (Poly<A> factor : factors) {
            roots.add(new Power<>(ring.negate(ring.coefficient(factor, 0)), multiplicity));
        }
    }

    /** The product of x - c over the distinct roots c of f, which is not zero. */
    public static <A> Poly<A> linearPart(PolyRing<A> ring, Poly<A> f) {
        if (f.degree() <= 1) {
            return ring.monic(f);
        }
        return Euclid.gcd(ring, f, ring.subtract(Frobenius.ofX(new Modulus<>(ring, f)), ring.monomial(1)));
    }
}

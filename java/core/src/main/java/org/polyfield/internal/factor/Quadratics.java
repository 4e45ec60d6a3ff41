package org.polyfield.internal.factor;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Solves x^2 + b x + c over a finite field of odd size by the school formula, with one of {@link SquareRoots}. */
final class Quadratics {
    private Quadratics() {}

    /** Whether the formula applies to f. */
    static <A> boolean solves(PolyRing<A> ring, Poly<A> f) {
        return f.degree() == 2 && ring.arithmetic().size().testBit(0);
    }

    /** The distinct monic linear factors, in canonical order: none, one that is a double factor, or two. */
    static <A> List<Poly<A>> linearFactors(PolyRing<A> ring, Poly<A> f) {
        Poly<A> monic = ring.monic(f);
        BigInteger half = ring.arithmetic().characteristic().shiftRight(1).add(BigInteger.ONE);
        Poly<A> centre = ring.scale(ring.coefficient(monic, 1), ring.integer(half));
        Poly<A> root = SquareRoots.of(ring, ring.subtract(ring.scale(centre, centre), ring.coefficient(monic, 0)));
        if (root == null) {
            return List.of();
        }
        Poly<A> middle = ring.add(ring.monomial(1), centre);
        if (root.isZero()) {
            return List.of(middle);
        }
        Poly<A> first = ring.add(middle, root);
        Poly<A> second = ring.subtract(middle, root);
        return ring.compare(first, second) < 0 ? List.of(first, second) : List.of(second, first);
    }

    /** Whether f has a root. */
    static <A> boolean isReducible(PolyRing<A> ring, Poly<A> f) {
        Poly<A> b = ring.coefficient(f, 1);
        Poly<A> product = ring.scale(ring.scale(ring.lead(f), ring.coefficient(f, 0)), ring.integer(4));
        return SquareRoots.isSquare(ring, ring.subtract(ring.scale(b, b), product));
    }
}

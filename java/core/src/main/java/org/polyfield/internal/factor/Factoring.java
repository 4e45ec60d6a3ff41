package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Modulus;

/** Complete factoring over a finite field: picks a method for each square-free part. */
public final class Factoring {
    private Factoring() {}

    /** How a square-free part is split. */
    public enum Method {
        /** The faster one for the degree. */
        AUTO,
        /** Linear algebra. */
        BERLEKAMP,
        /** Distinct degrees, then equal degrees. */
        KALTOFEN_SHOUP
    }

    /** The monic irreducible factors in canonical order. */
    public static <A> List<Power<A>> factor(PolyRing<A> ring, Poly<A> f) {
        return factor(ring, f, Method.AUTO);
    }

    /** The monic irreducible factors in canonical order; throws {@link ArithmeticException} for zero. */
    public static <A> List<Power<A>> factor(PolyRing<A> ring, Poly<A> f, Method method) {
        if (f.isZero()) {
            throw new ArithmeticException("the zero polynomial has no factorisation");
        }
        List<Power<A>> factors = new ArrayList<>();
        for (Power<A> part : SquareFree.decompose(ring, f)) {
            for (Poly<A> factor : factorSquareFree(ring, part.base(), method)) {
                factors.add(new Power<>(factor, part.exponent()));
            }
        }
        factors.sort((a, b) -> ring.compare(a.base(), b.base()));
        return factors;
    }

    /** The factors of a monic square-free f of degree 1 or more, in canonical order. */
    public static <A> List<Poly<A>> factorSquareFree(PolyRing<A> ring, Poly<A> f, Method method) {
        if (f.degree() == 1) {
            return List.of(f);
        }
        if (method == Method.AUTO && Quadratics.solves(ring, f)) {
            List<Poly<A>> linear = Quadratics.linearFactors(ring, f);
            return linear.isEmpty() ? List.of(f) : linear;
        }
        if (method == Method.BERLEKAMP) {
            return new Berlekamp<>(ring, f).factors();
        }
        Modulus<A> modulus = new Modulus<>(ring, f);
        Poly<A> image = Frobenius.ofX(modulus);
        List<Poly<A>> factors = new ArrayList<>();
        for (DistinctDegree.Group<A> group : DistinctDegree.split(modulus, image)) {
            factors.addAll(EqualDegree.split(ring, group.product(), group.degree(), image));
        }
        return factors;
    }
}

package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/** A polynomial as a constant times powers of distinct normal polynomials, in the canonical order. */
public record Decomposition<A>(Poly<A> unit, List<Part<A>> parts) {
    /**
     * Normalises, merges and sorts parts whose product is {@code f} up to a constant, over Z or a finite field, and
     * multiplies them out to verify that.
     */
    public static <A> Decomposition<A> verified(SparseRing<A> ring, Sparse<A> f, List<Part<A>> parts) {
        List<Part<A>> sorted = merged(ring, parts);
        Poly<A> unit = Normal.unit(ring, f);
        Sparse<A> product = ring.product(sorted.stream()
                .map(part -> ring.power(part.base(), part.exponent()))
                .toList());
        if (!ring.equal(ring.scale(product, unit), f)) {
            throw new IllegalStateException("internal error: the factors do not multiply back to the polynomial");
        }
        return new Decomposition<>(unit, sorted);
    }

    /** The normal forms of these parts, each once, in the canonical order. */
    public static <A> List<Part<A>> merged(SparseRing<A> ring, List<Part<A>> parts) {
        Map<Sparse<A>, Integer> exponents = new TreeMap<>(ring::compare);
        for (Part<A> part : parts) {
            exponents.merge(Normal.form(ring, part.base()), part.exponent(), Integer::sum);
        }
        List<Part<A>> sorted = new ArrayList<>();
        exponents.forEach((base, exponent) -> sorted.add(new Part<>(base, exponent)));
        return List.copyOf(sorted);
    }

    /** The decomposition of {@code f} over Q, given that of an integer multiple over Z. */
    public static <A> Decomposition<A> overRationals(
            SparseRing<A> ring, Sparse<A> f, Decomposition<IntegerArray> multiple) {
        List<Part<A>> parts = multiple.parts().stream()
                .map(part -> new Part<>(IntegerForms.map(ring, part.base()), part.exponent()))
                .toList();
        Poly<A> unit = ring.lead(f);
        for (Part<A> part : parts) {
            Poly<A> inverse = ring.univariate().invertLead(ring.lead(part.base()));
            unit = ring.univariate().scale(unit, ring.univariate().power(inverse, BigInteger.valueOf(part.exponent())));
        }
        return new Decomposition<>(unit, parts);
    }
}

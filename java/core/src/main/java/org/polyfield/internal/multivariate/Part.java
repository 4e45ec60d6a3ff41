package org.polyfield.internal.multivariate;

import java.util.List;
import java.util.stream.IntStream;

/** A factor and its multiplicity. */
public record Part<A>(Sparse<A> base, int exponent) {
    /** The variables of a monomial with their exponents. */
    public static <A> List<Part<A>> ofMonomial(SparseRing<A> ring, int[] exponents) {
        return IntStream.range(0, exponents.length)
                .filter(v -> exponents[v] > 0)
                .mapToObj(v -> new Part<>(ring.variable(v), exponents[v]))
                .toList();
    }
}

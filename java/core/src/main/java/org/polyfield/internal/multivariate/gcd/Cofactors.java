package org.polyfield.internal.multivariate.gcd;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/** A common divisor of two polynomials and their quotients by it. */
public record Cofactors<A>(Sparse<A> gcd, Sparse<A> left, Sparse<A> right) {
    /** The quotients of {@code a} and {@code b}, or null unless the candidate divides both. */
    static <A> @Nullable Cofactors<A> byTrial(SparseRing<A> ring, Sparse<A> candidate, Sparse<A> a, Sparse<A> b) {
        Sparse<A> right = ring.divide(b, candidate);
        Sparse<A> left = right == null ? null : ring.divide(a, candidate);
        return left == null || right == null ? null : new Cofactors<>(candidate, left, right);
    }

    /** The quotients by a known common divisor. */
    static <A> Cofactors<A> of(SparseRing<A> ring, Sparse<A> divisor, Sparse<A> a, Sparse<A> b) {
        return new Cofactors<>(divisor, ring.divideExactly(a, divisor), ring.divideExactly(b, divisor));
    }

    Cofactors<A> map(UnaryOperator<Sparse<A>> map) {
        return new Cofactors<>(map.apply(gcd), map.apply(left), map.apply(right));
    }
}

package org.polyfield.internal.multivariate.gcd;

import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.univariate.Euclid;

/**
 * Proven upper bounds on the degrees of a gcd, from univariate gcds on the lines through one point.
 *
 * <p>Scaling one coordinate of the point by t turns a polynomial into the sum of its terms' values times powers of t,
 * so the terms are evaluated once for all variables. A bound is exact unless the point is unlucky.
 */
final class DegreeBounds<A> {
    private final SparseRing<A> ring;
    private final Sparse<A> a;
    private final Sparse<A> b;
    private final A aValues;
    private final A bValues;

    /** For a point with no zero coordinate. */
    DegreeBounds(SparseRing<A> ring, Sparse<A> a, Sparse<A> b, A point) {
        this.ring = ring;
        this.a = a;
        this.b = b;
        this.aValues = termValues(ring, a, point);
        this.bValues = termValues(ring, b, point);
    }

    private static <A> A termValues(SparseRing<A> ring, Sparse<A> f, A point) {
        A values = Substitution.monomialValues(ring, f, f.occurring(), point);
        ring.arithmetic().multiplyEach(values, 0, values, 0, f.coefficients(), 0, f.size());
        return values;
    }

    /** At least the degree of the gcd in this variable. */
    int of(int variable) {
        int trivial = Math.min(a.degree(variable), b.degree(variable));
        if (trivial == 0) {
            return 0;
        }
        Poly<A> left = Substitution.collect(ring, a, variable, aValues);
        Poly<A> right = Substitution.collect(ring, b, variable, bValues);
        boolean degreeKept = left.degree() == a.degree(variable) || right.degree() == b.degree(variable);
        return degreeKept
                ? Math.min(trivial, Euclid.gcd(ring.univariate(), left, right).degree())
                : trivial;
    }
}

package org.polyfield.internal.multivariate;

import org.polyfield.internal.integer.Content;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** The chosen one among the constant multiples of a polynomial: monic over a field, primitive and positive over Z. */
public final class Normal {
    private Normal() {}

    /** The constant by which a non-zero polynomial differs from its normal form. */
    public static <A> Poly<A> unit(SparseRing<A> ring, Sparse<A> a) {
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES, RATIONALS -> ring.lead(a);
            case INTEGERS -> content(ring, a);
        };
    }

    private static <A> Poly<A> content(SparseRing<A> ring, Sparse<A> a) {
        PolyRing<IntegerArray> z = IntegerForms.ring(ring).univariate();
        Poly<IntegerArray> coefficients = z.adopt(ring.univariate().copyOf(a.coefficients(), 0, a.size()));
        return ring.univariate().integer(Content.of(z, z.reverse(coefficients, a.size())));
    }

    /** The normal form; zero stays zero. */
    public static <A> Sparse<A> form(SparseRing<A> ring, Sparse<A> a) {
        return a.isZero() ? a : ring.divideExactly(a, ring.constant(unit(ring, a)));
    }
}

package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import org.polyfield.internal.field.Arithmetic;
import org.polyfield.internal.field.Poly;

/** The chosen one among the constant multiples of a polynomial: monic over a field, primitive and positive over Z. */
public final class Normal {
    private Normal() {}

    /** The constant by which a non-zero polynomial differs from its normal form. */
    public static <A> Poly<A> unit(SparseRing<A> ring, Sparse<A> a) {
        if (!ring.isOverIntegers()) {
            return ring.lead(a);
        }
        Arithmetic<A> arithmetic = ring.arithmetic();
        BigInteger content = BigInteger.ZERO;
        for (int term = 0; term < a.size() && !content.equals(BigInteger.ONE); term++) {
            ring.control().check();
            content = content.gcd(arithmetic.code(a.coefficients(), term));
        }
        boolean negative = arithmetic.code(a.coefficients(), 0).signum() < 0;
        return ring.univariate().integer(negative ? content.negate() : content);
    }

    /** The normal form; zero stays zero. */
    public static <A> Sparse<A> form(SparseRing<A> ring, Sparse<A> a) {
        return a.isZero() ? a : ring.divideExactly(a, ring.constant(unit(ring, a)));
    }
}

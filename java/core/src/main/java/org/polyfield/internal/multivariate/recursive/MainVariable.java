package org.polyfield.internal.multivariate.recursive;

import java.util.NavigableMap;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.TermList;

/** Sees sparse polynomials as polynomials in the variable {@code index}. Their coefficients stay in the same ring. */
public record MainVariable<A>(SparseRing<A> ring, int index) {
    /** The degree, or -1 for zero. */
    public int degree(Sparse<A> a) {
        return a.isZero() ? -1 : a.degree(index);
    }

    /** The coefficients that are not zero, by exponent. */
    public NavigableMap<Integer, Sparse<A>> coefficients(Sparse<A> a) {
        return Exponents.coefficients(ring, a, index);
    }

    public Sparse<A> coefficient(Sparse<A> a, int exponent) {
        return slice(a, exponent, exponent, exponent);
    }

    /** The coefficient of the highest power; zero for zero. */
    public Sparse<A> lead(Sparse<A> a) {
        return coefficient(a, a.degree(index));
    }

    /** The terms whose exponent is less than this one. */
    public Sparse<A> below(Sparse<A> a, int exponent) {
        return degree(a) < exponent ? a : slice(a, 0, exponent - 1, 0);
    }

    /** The product with a power of the variable. A negative one must divide. */
    public Sparse<A> shift(Sparse<A> a, int places) {
        int[] monomial = new int[ring.variables()];
        monomial[index] = places;
        return Exponents.shiftUp(ring, a, monomial);
    }

    private Sparse<A> slice(Sparse<A> a, int least, int greatest, int lowered) {
        TermList<A> terms = new TermList<>(ring, 1);
        int[] exponents = new int[ring.variables()];
        for (int term = 0; term < a.size(); term++) {
            int exponent = a.exponent(term, index);
            if (exponent >= least && exponent <= greatest) {
                a.exponents(term, exponents)[index] -= lowered;
                terms.add(exponents, a.coefficients(), term);
            }
        }
        return terms.build();
    }
}

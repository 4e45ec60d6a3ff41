package org.polyfield.internal.multivariate;

import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;

/**
 * Kronecker's substitution: the exponents within a box become the digits of one exponent, so that dense polynomials
 * multiply and divide as polynomials in one variable. For homogeneous polynomials one digit is implied and left out.
 */
final class Kronecker<A> {
    private final SparseRing<A> ring;
    private final int[] degrees;
    private final int implied;

    /** The box with these degrees. If {@code homogeneous}, every polynomial that is packed or unpacked must be. */
    Kronecker(SparseRing<A> ring, int[] degrees, boolean homogeneous) {
        int last = degrees.length - 1;
        while (last >= 0 && degrees[last] == 0) {
            last--;
        }
        this.ring = ring;
        this.degrees = degrees.clone();
        this.implied = homogeneous ? last : -1;
    }

    /** The number of monomials in the box. */
    double length() {
        double length = 1;
        for (int v = 0; v < degrees.length; v++) {
            length *= v == implied ? 1 : degrees[v] + 1.0;
        }
        return length;
    }

    /** Whether a product that fills the box, with integers of so many bits, may be taken and costs less than these nanoseconds. */
    boolean beats(double nanos, double bits) {
        double length = length();
        double words = Math.max(1, (ring.arithmetic().productBits() + bits) / Long.SIZE);
        return length * words * Crossover.KRONECKER_NANOS.value() < nanos
                && SizeLimits.allowsDense(ring.arithmetic(), length, bits);
    }

    Poly<A> pack(Sparse<A> a) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int length = position(a, 0) + 1;
        A data = arithmetic.allocate(length);
        for (int term = 0; term < a.size(); term++) {
            arithmetic.copy(data, position(a, term), a.coefficients(), term, 1);
        }
        return new Poly<>(data, length);
    }

    private int position(Sparse<A> a, int term) {
        int position = 0;
        for (int v = 0; v < degrees.length; v++) {
            if (v != implied) {
                position = position * (degrees[v] + 1) + a.exponent(term, v);
            }
        }
        return position;
    }

    /** Undoes {@link #pack}; the total degree matters only if a digit is implied. */
    Sparse<A> unpack(Poly<A> a, long totalDegree) {
        TermList<A> terms = new TermList<>(ring, 1);
        int[] exponents = new int[degrees.length];
        for (int position = a.degree(); position >= 0; position--) {
            if (ring.arithmetic().isZero(a.data(), position)) {
                continue;
            }
            int rest = position;
            long missing = totalDegree;
            for (int v = degrees.length - 1; v >= 0; v--) {
                if (v != implied) {
                    exponents[v] = rest % (degrees[v] + 1);
                    rest /= degrees[v] + 1;
                    missing -= exponents[v];
                }
            }
            if (implied >= 0) {
                exponents[implied] = (int) missing;
            }
            terms.add(exponents, a.data(), position);
        }
        return terms.build();
    }
}

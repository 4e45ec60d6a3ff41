package org.polyfield.internal.univariate;

import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The shortest linear recurrence of a sequence over a field, kept up to date as terms arrive (Berlekamp and Massey; Massey,
 * IEEE Trans. Inf. Theory 15, 1969). A term costs a dot product and a scale-and-add of the recurrence's length.
 */
public final class Recurrence<A> {
    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private A terms;
    private int capacity = 8;
    private int count;

    /** Monic; its degree is the length of the recurrence. */
    private Poly<A> minimal;

    /** The one from before the last change of length, divided by its discrepancy, and the term at which it failed. */
    private Poly<A> earlier;

    private int failed = -1;

    public Recurrence(PolyRing<A> ring) {
        this.ring = ring;
        arithmetic = ring.arithmetic();
        terms = arithmetic.allocate(capacity);
        minimal = ring.one();
        earlier = ring.zero();
    }

    /** Takes the next term. */
    public void add(A source, int pos) {
        if (count == capacity) {
            capacity *= 2;
            terms = ring.mutableCopy(arithmetic.wrap(terms, count), capacity);
        }
        int n = count++;
        arithmetic.copy(terms, n, source, pos, 1);
        A sum = arithmetic.allocate(1);
        arithmetic.dot(sum, 0, minimal.data(), 0, terms, n - minimal.degree(), minimal.length());
        Poly<A> discrepancy = arithmetic.wrap(sum, 1);
        if (discrepancy.isZero()) {
            return;
        }
        // Both are shifted so that their failing windows start at the same term.
        int shift = (n - minimal.degree()) - (earlier.isZero() ? -1 : failed - earlier.degree());
        Poly<A> correction = ring.scale(earlier, discrepancy);
        if (shift > 0) {
            earlier = ring.scale(minimal, ring.invertLead(discrepancy));
            failed = n;
            minimal = ring.subtract(ring.shiftUp(minimal, shift), correction);
        } else {
            minimal = ring.subtract(minimal, ring.shiftUp(correction, -shift));
        }
    }

    /** The monic c of least degree with sum of c(i) s(j + i) = 0 for every j that the terms reach. */
    public Poly<A> minimal() {
        return minimal;
    }

    /** The terms beyond those that determine the recurrence, all of which it has predicted. */
    public int confirmations() {
        return count - 2 * minimal.degree();
    }

    /** The first terms, as the coefficients of a polynomial. */
    public Poly<A> first(int length) {
        return ring.copyOf(terms, 0, length);
    }
}

package org.polyfield.internal.multivariate.resultant;

import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/** Counts the term products of a sparse method, and ends it before the one that would overdraw its allowance. */
final class Budget<A> {
    /** What any operation costs besides its terms, in term products. */
    private static final int CALL_COST = 32;

    private final SparseRing<A> ring;
    private double left;

    /** Leaves the method from any depth. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Spent() {
            super(null, null, false, false);
        }
    }

    /** The allowance may be infinite. */
    Budget(SparseRing<A> ring, double products) {
        this.ring = ring;
        this.left = products;
    }

    Sparse<A> multiply(Sparse<A> a, Sparse<A> b) {
        charge(a, b);
        return ring.multiply(a, b);
    }

    Sparse<A> divideExactly(Sparse<A> a, Sparse<A> b) {
        Sparse<A> quotient = ring.isOne(b) ? a : ring.divideExactly(a, b);
        charge(quotient, b);
        return quotient;
    }

    private void charge(Sparse<A> a, Sparse<A> b) {
        ring.control().check();
        left -= (double) a.size() * b.size() + CALL_COST;
        if (left < 0) {
            throw new Spent();
        }
    }
}

package org.polyfield.internal.engine;

import java.math.BigInteger;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.TermList;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;

/**
 * A running sum of terms. New ones wait until they are as many as the sum has, and are then sorted and merged in. So n
 * terms take O(n log n), and the space follows the sum and not n.
 */
public final class TermSum<A> {
    /** This many terms may always wait. */
    private static final int SHORTEST_BATCH = 1 << 14;

    private final SparseRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final A scalar;

    /** The characteristic as an unsigned word, or 0 if no word reaches it. */
    private final long modulus;

    private Sparse<A> sum;
    private TermList<A> waiting;
    private int count;

    public TermSum(SparseRing<A> ring) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.scalar = arithmetic.allocate(1);
        BigInteger characteristic = arithmetic.characteristic();
        this.modulus = characteristic.bitLength() <= Long.SIZE ? characteristic.longValue() : 0;
        this.sum = ring.zero();
        this.waiting = new TermList<>(ring, 1);
    }

    /** Adds a term whose coefficient is the image of a signed integer. */
    public void add(long integer, int[] exponents) {
        long size = integer < 0 ? -integer : integer;
        arithmetic.setWordCode(scalar, 0, modulus == 0 ? size : Long.remainderUnsigned(size, modulus));
        if (integer < 0) {
            arithmetic.negate(scalar, 0, scalar, 0, 1);
        }
        add(scalar, exponents);
    }

    public void add(Poly<?> constant, int[] exponents) {
        add(ring.univariate().adopt(constant).data(), exponents);
    }

    public void add(Sparse<?> a) {
        makeRoom(a.size());
        waiting.add(ring.adopt(a));
        count += a.size();
    }

    /** The sum so far. More may be added afterwards. */
    public Sparse<A> sum() {
        if (count > 0) {
            ring.control().check();
            Sparse<A> batch = waiting.build();
            // The list is spent, and must stand as it was if the sum fails.
            waiting = new TermList<>(ring, batch.size()).add(batch);
            sum = sum.isZero() ? batch : ring.add(sum, batch);
            waiting = new TermList<>(ring, 1);
            count = 0;
        }
        return sum;
    }

    private void add(A coefficient, int[] exponents) {
        makeRoom(1);
        waiting.add(exponents, coefficient, 0);
        count++;
    }

    private void makeRoom(int terms) {
        int batch = Math.min(
                Math.max(SHORTEST_BATCH, sum.size()), ring.control().bounds().terms() / 2);
        if ((long) count + terms > batch) {
            sum();
        }
    }
}

package org.polyfield.internal.lattice;

import java.math.BigInteger;
import org.polyfield.internal.numbers.IntegerArray;

/**
 * An exact basis of an integer lattice with an approximate Gram-Schmidt orthogonalisation, as {@link Lll} works on
 * it. Rounding may make a step useless, but never changes the lattice. A step that returns false has found that the
 * precision is too low.
 */
interface LatticeBasis {
    int rows();

    /** Computes the orthogonalisation afresh from the exact rows. */
    boolean orthogonalize();

    /** Subtracts from row k the multiple of row k - 1 that leaves it shortest. */
    boolean reduceByPrevious(int k);

    /** Reduces row k by all rows before it, if some Gram-Schmidt coefficient of it is above {@code threshold}. */
    boolean reduce(int k, double threshold);

    /** Whether rows k - 1 and k violate Lovasz's condition. */
    boolean isOutOfOrder(int k);

    /** Exchanges rows k - 1 and k. */
    boolean swap(int k);

    /** How many row operations and exchanges there have been. */
    long steps();

    /**
     * How many leading rows generate every lattice vector whose squared length is at most {@code bound}. This is
     * proven, with all rounding accounted for; -1 says that the proof failed. No step may follow
     * {@link #orthogonalize} before this.
     */
    int provenRows(BigInteger bound);

    /** A copy of the first {@code count} rows. */
    IntegerArray[] leadingRows(int count);
}

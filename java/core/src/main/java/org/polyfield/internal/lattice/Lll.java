package org.polyfield.internal.lattice;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;

/**
 * Lattice reduction (Lenstra, Lenstra and Lovasz, 1982) in floating point, with removal of long vectors.
 *
 * <p>A pass is the classical algorithm on an approximate orthogonalisation that is updated in O(d) steps at each
 * exchange. The basis is accepted only when a fresh orthogonalisation leaves nothing to do. A vanishing Gram-Schmidt
 * length, an overflow, more exchanges than the potential allows, passes that do not settle or a failed proof all
 * mean lost precision: the work is then done again with more, first doubles, then fixed point of doubling length.
 *
 * <p>A lattice vector is at least as long as the Gram-Schmidt vector of the last row that it uses, so trailing rows
 * whose Gram-Schmidt vectors are proven longer than the bound are dropped.
 */
public final class Lll {
    /** Lovasz's constant. */
    static final double DELTA = 0.9;

    /** A Gram-Schmidt coefficient up to this counts as reduced; the margin over 1/2 absorbs rounding. */
    static final double ETA = 0.51;

    /** The first pass lets coefficients grow to this, which saves most of its row operations. */
    private static final double LAZY_ETA = 8;

    /** The budget of passes at one precision. */
    private static final int MAX_PASSES = 8;
    /** The first spare precision of fixed-point numbers, which doubles after each failure. */
    private static final int FIRST_GUARD_BITS = 64;
    /** The steps between two looks at the deadline. */
    private static final int CHECK_PERIOD = 256;

    private Lll() {}

    /**
     * A reduced basis of a sublattice that has every vector whose squared length is at most {@code bound}.
     *
     * @param rows linearly independent and of equal length; they are not changed
     */
    public static IntegerArray[] reduce(IntegerArray[] rows, BigInteger bound, Context context) {
        IntegerArray[] reduced = reduceInDoubles(rows, bound, context);
        for (int guard = FIRST_GUARD_BITS; reduced == null; guard *= 2) {
            reduced = run(new FixedPointBasis(rows, guard, context.control()), bits(rows), bound, context.control());
        }
        return reduced;
    }

    /** Like {@link #reduce}, but null when doubles are not enough. */
    public static IntegerArray @Nullable [] reduceInDoubles(IntegerArray[] rows, BigInteger bound, Context context) {
        if (rows.length == 0) {
            return rows;
        }
        int bits = bits(rows);
        return bits > DoubleBasis.ENTRY_BITS
                ? null
                : run(new DoubleBasis(rows, context), bits, bound, context.control());
    }

    /** The length of the longest entry. */
    public static int bits(IntegerArray[] rows) {
        int bits = 0;
        for (IntegerArray row : rows) {
            bits = Math.max(bits, row.bits(0, row.size()));
        }
        return bits;
    }

    private static IntegerArray @Nullable [] run(LatticeBasis basis, int bits, BigInteger bound, Control control) {
        // The product of the leading Gram determinants is a positive integer that each exchange cuts by DELTA.
        double exchanges = (double) basis.rows() * basis.rows() * (bits + Integer.SIZE) / (1 - DELTA);
        for (int pass = 0; pass < MAX_PASSES && basis.orthogonalize(); pass++) {
            long before = basis.steps();
            if (pass == 0 && !pass(basis, LAZY_ETA, exchanges, control)) {
                return null;
            }
            if (!pass(basis, ETA, exchanges, control)) {
                return null;
            }
            if (basis.steps() == before) {
                int count = basis.provenRows(bound);
                return count < 0 ? null : basis.leadingRows(count);
            }
        }
        return null;
    }

    private static boolean pass(LatticeBasis basis, double eta, double exchanges, Control control) {
        long swaps = 0;
        int k = 1;
        for (int turn = 0; k < basis.rows(); turn++) {
            if (turn % CHECK_PERIOD == 0) {
                control.check();
            }
            if (!basis.reduceByPrevious(k)) {
                return false;
            }
            if (basis.isOutOfOrder(k)) {
                if (!basis.swap(k) || ++swaps > exchanges) {
                    return false;
                }
                k = Math.max(1, k - 1);
            } else if (!basis.reduce(k++, eta)) {
                return false;
            }
        }
        return true;
    }
}

package org.polyfield.internal.kernel.vector;

import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.vector.loops.Lanes;

/**
 * Modulo a tiny prime, a double has room for several sums of products. So several rows of a left factor are stacked in one, a
 * fixed number of bits apart, and multiplied at the price of one.
 */
@SuppressWarnings("serial")
final class StackedSums extends Loops {
    /** The bits of a double, and its sign. */
    private static final int ROOM = 54;

    private StackedSums() {}

    /**
     * The distance for sums of up to {@code terms} products of limbs, a power of two. A sum is at most a quarter of the next
     * one's unit, so all that lie below one are less than half of its unit, and rounding parts them.
     */
    static int spacing(int limbBits, int terms) {
        return 2 * limbBits + Integer.numberOfTrailingZeros(terms);
    }

    /** How many sums at this distance stay below 2^53; at least one. */
    static int height(int spacing) {
        return Math.max(1, ROOM / spacing);
    }

    /** Moves the multiples of {@code unit} from {@code rest} to {@code top}. HotSpot turns this into vector code by itself. */
    static void takeTop(double[] top, double[] rest, int count, double unit) {
        double inverse = 1 / unit;
        for (int i = 0; i < count; i++) {
            double quotient = rest[i] * inverse + Lanes.ROUND - Lanes.ROUND;
            top[i] = quotient;
            rest[i] -= quotient * unit;
        }
    }
}

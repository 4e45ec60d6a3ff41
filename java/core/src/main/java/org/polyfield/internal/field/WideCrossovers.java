package org.polyfield.internal.field;

import org.polyfield.internal.kernel.KernelSet;

/**
 * Where the multi-word storage and the products of integers change method.
 *
 * @param numberTransform a product of two numbers leaves the schoolbook method when both have this many limbs
 * @param bigIntegerBits the same against {@link BigInteger#multiply}, in bits
 * @param transform a product of polynomials leaves the schoolbook method at this harmonic mean of the lengths
 * @param modularResidues up to this many limbs a residue modulo n is converted whole, and beyond it cut into pieces
 * @param exactResidues the same for integers, whose pieces need no division afterwards
 * @param panelScale from this count on, scaling runs on panels instead of one coefficient at a time
 */
record WideCrossovers(
        int numberTransform,
        int bigIntegerBits,
        int transform,
        int modularResidues,
        int exactResidues,
        int panelScale,
        Tuning tuning) {
    /** Whole coefficients need a column of a panel for every this many limbs to repay their tables. */
    static final int LIMBS_PER_COLUMN = 4;

    /** Scaling on panels is quadratic in the limbs, with a table for each ring; single products win beyond this. */
    static final int PANEL_SCALE_LIMBS = 64;

    /** A matrix with fewer rows or columns than this is not worth converting to residues. */
    static final int MATRIX_SIDE = 3;

    private static final WideCrossovers REFERENCE =
            new WideCrossovers(300, 60_000, 10, 128, 32, Integer.MAX_VALUE, new Tuning(16, 4, 24, 80, 4));

    private static final WideCrossovers VECTOR =
            new WideCrossovers(80, 6000, 6, 320, 100, 12, new Tuning(16, 4, 32, 150, 4));

    static WideCrossovers of(Context context) {
        return context.kernels() == KernelSet.VECTOR ? VECTOR : REFERENCE;
    }
}

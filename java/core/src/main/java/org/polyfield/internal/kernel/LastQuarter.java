package org.polyfield.internal.kernel;

/**
 * The constants that finish a complex transform of which only three quarters were taken.
 *
 * <p>Let c have the quarters c0 to c3, each of M coefficients, modulo x^4M - w^2. Its residue modulo x^2M - w has the
 * halves u0 = c0 + w c2 and u1 = c1 + w c3. With its residue v modulo x^M - r, where r^2 = -w, that gives z = (u0 + r u1
 * - v) / 2w = c2 + r c3. This settles c2 and c3 if c3 is zero, or if both are real: c2 = Re z + (shear + i keep) Im z
 * and c3 = lift Im z.
 */
public record LastQuarter(double wRe, double wIm, double rRe, double rIm, double shear, double keep, double lift) {
    /** For a transform from this node of {@link UnitRoots}, whose upper half is {@code real} or else ends in zeros. */
    public static LastQuarter of(double[] roots, int node, boolean real) {
        int w = UnitRoots.ENTRY * node + 2;
        int r = UnitRoots.ENTRY * (2 * node + 1) + 2;
        return new LastQuarter(
                roots[w],
                roots[w + 1],
                roots[r],
                roots[r + 1],
                real ? -roots[r] / roots[r + 1] : 0,
                real ? 0 : 1,
                real ? 1 / roots[r + 1] : 0);
    }
}

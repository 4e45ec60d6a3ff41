package org.polyfield.internal.real;

/** Where root finding changes method or precision. They decide the intervals that come out, but never a digit. */
final class RealCrossovers {
    /** Bits that an interval's coefficients get below the values at its ends. Bench: real-chebyshev-500 */
    static final long GUARD = 96;

    /** Bits of the first values of a bracket, which save a second evaluation. Bench: real-chebyshev-500 */
    static final int VALUE_BITS = 12;

    /** Bisections without progress before a Newton step, which costs dozens of them. Bench: real-mignotte-200 */
    static final int STALLS = 6;

    /** The bits that the first Newton step tries to gain. Bench: real-mignotte-200 */
    static final long FIRST_JUMP = 16;

    /** A Newton step that gains fewer bits is cheaper by bisection. Bench: real-mignotte-200 */
    static final long LEAST_JUMP = 12;

    /** Rolle's method starts at this degree over the square of the terms. Bench: `real-roots 'x^400-7x^3+5x^2-x+1'` */
    static final int DEGREE_PER_TERM_SQUARED = 8;

    /** Values this much longer than two coefficients are taken in blocks. Bench: `solve --digits 300 '(x+2)^60+x'` */
    static final int BLOCK_BITS = 400;

    private RealCrossovers() {}
}

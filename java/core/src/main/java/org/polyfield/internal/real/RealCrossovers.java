package org.polyfield.internal.real;

/** Where root finding changes method or precision. They decide the intervals that come out, but never a digit. */
final class RealCrossovers {
    /** Bits below the values at the ends of an interval that its coefficients get: fewer mean more fresh starts. */
    static final long GUARD = 96;

    /** Bits of the first values of a bracket, enough for its first steps without a second evaluation. */
    static final int VALUE_BITS = 12;

    /** Bisections without progress before a Newton step is tried; one costs as much as dozens of them. */
    static final int STALLS = 6;

    /** The bits that the first Newton step tries to gain. */
    static final long FIRST_JUMP = 16;

    /** A shorter step is cheaper by bisection. */
    static final long LEAST_JUMP = 12;

    private RealCrossovers() {}
}

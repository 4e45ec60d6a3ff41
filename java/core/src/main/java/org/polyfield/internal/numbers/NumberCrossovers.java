package org.polyfield.internal.numbers;

/** Where the arithmetic of long integers changes method. No value changes an answer. */
final class NumberCrossovers {
    /** One division by this many bits or more takes a reciprocal. Bench: `eval '(3^9000*x+1)^9/3^4000'` */
    static final int DIVISION_BITS = 2500;

    /** The same when many divisions share the reciprocal. Bench: `factor '(3^900*x^9+x+1)*(5^600*x^9+x+2)'` */
    static final int SHARED_DIVISION_BITS = 400;

    /** The half-gcd leaves this many bits or fewer to Lehmer's method. Bench: `gcd --over Z 3^900000 2^1400000+1` */
    static final int HALF_GCD_BITS = 4000;

    /** A gcd of this many bits or more starts with the half-gcd. Bench: `gcd --over Z 3^30000 2^47000+1` */
    static final int GCD_BITS = 24_000;

    private NumberCrossovers() {}
}

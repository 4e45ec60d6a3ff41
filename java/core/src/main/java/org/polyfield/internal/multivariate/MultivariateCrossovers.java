package org.polyfield.internal.multivariate;

/** Where the algorithms in several variables change method. No value changes an answer. */
public final class MultivariateCrossovers {
    /** Term products in a hash table that cost as much as one coefficient of a dense product. */
    static final int KRONECKER_PRODUCT = 4;

    /** Term products in a hash table that cost as much as one coefficient of a dense division. */
    static final int KRONECKER_DIVISION = 16;

    /** Powers of the monomials kept while evaluating along a progression: dot products against termwise products. */
    public static final int BABY_STEPS = 8;

    /** Fields with fewer bits than this give too many unlucky points, so the work starts in an extension. */
    public static final int SMALL_FIELD_BITS = 8;

    /** Extensions of up to this many bits multiply by tables, so the largest of them is as fast as a smaller one. */
    static final int TABULATED_FIELD_BITS = 16;

    /** Above this degree a gcd first tries to avoid dense images in the variable. */
    public static final int HUGE_DEGREE = 1 << 12;

    /** Bits of the primes for work over Z: the most that the vector kernels multiply in one piece. */
    public static final int PRIME_BITS = 49;

    private MultivariateCrossovers() {}
}

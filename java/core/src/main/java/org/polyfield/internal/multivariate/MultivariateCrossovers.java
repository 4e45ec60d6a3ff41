package org.polyfield.internal.multivariate;

/** Where the algorithms in several variables change method. No value changes an answer. */
public final class MultivariateCrossovers {
    /** Term products in a hash table that cost as much as one coefficient of a dense product. Bench: `eval --over 'GF(101)' '(1+x+y+z)^20 (2+x+y+z)^20'` */
    static final int KRONECKER_PRODUCT = 4;

    /** Term products in a hash table that cost as much as one coefficient of a dense division. Bench: `gcd --over 'GF(101)' '(1+x+y+z)^30' '(1+x+y+z)^15 (x+2)'` */
    static final int KRONECKER_DIVISION = 16;

    /** Powers of the monomials kept while evaluating along a progression: dot products against termwise products. Bench: factor-sparse5-p31 */
    public static final int BABY_STEPS = 8;

    /** Fields with fewer bits than this give too many unlucky points, so the work starts in an extension. Bench: factor-sparse5-gf2 */
    public static final int SMALL_FIELD_BITS = 8;

    /** Extensions of up to this many bits multiply by tables, so the largest of them is as fast as a smaller one. Bench: factor-sparse5-gf2 */
    static final int TABULATED_FIELD_BITS = 16;

    /** Above this degree a gcd first tries to avoid dense images in the variable. Bench: `gcd '(x^9000+x+1)(y+x)' '(x^9000+x+1)(y+1)'` */
    public static final int HUGE_DEGREE = 1 << 12;

    /** Bits of the primes for work over Z: the most that the vector kernels multiply in one piece. Bench: factor-sparse5-z */
    public static final int PRIME_BITS = 49;

    /** A gcd interpolates a cofactor, at one more division an image, if that takes this many times fewer images. Bench: `gcd '(x^40+y^30z+z^45+1)(x^30y^35+z)' '(x^40+y^30z+z^45+1)(y^30z^35+x)'` */
    public static final int COFACTOR_GAIN = 2;

    /** From this degree on, a change of monomials that lowers it is looked for. Bench: `factor '(x^9y^8+x+1)(x^8y^9+y+1)'` */
    public static final int SHEAR_DEGREE = 8;

    private MultivariateCrossovers() {}
}

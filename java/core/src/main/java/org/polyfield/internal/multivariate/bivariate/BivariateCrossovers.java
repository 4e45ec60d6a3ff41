package org.polyfield.internal.multivariate.bivariate;

/** Where bivariate factoring changes method. */
final class BivariateCrossovers {
    /** Up to this degree in y, a shift is one product with Pascal's matrix. Bench: `factor --over 'GF(10007)' '(x^3+y^200+x*y)(x^2+y^201+x*y^2)'` */
    static final int PASCAL_DEGREE = 400;

    /** A fibre with more factors than this many for each bit of its degree is worth a look at another point. Bench: `factor --over 'GF(10007)' '(x^120+y+1)(y^120+x+1)'` */
    static final int FACTORS_PER_BIT = 3;

    /** The most fibres that are factored in search of one with few factors. Bench: `factor --over 'GF(10007)' '(x^120+y+1)(y^120+x+1)'` */
    static final int MOST_FIBRES = 3;

    /** A small field is left for an extension after this many bad points. Bench: factor-bivariate-gf2-120 */
    static final int POINTS_PER_FIELD = 12;

    private BivariateCrossovers() {}
}

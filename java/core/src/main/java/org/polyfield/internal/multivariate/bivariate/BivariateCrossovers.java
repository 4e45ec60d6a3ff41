package org.polyfield.internal.multivariate.bivariate;

/** Where bivariate factoring changes method. */
final class BivariateCrossovers {
    /** Up to this degree in y, a shift is one product with Pascal's matrix; compared with a shift of each column. */
    static final int PASCAL_DEGREE = 400;

    /** A fibre with more factors than this many for each bit of its degree is worth a look at another point. */
    static final int FACTORS_PER_BIT = 3;

    /** The most fibres that are factored in search of one with few factors. */
    static final int MOST_FIBRES = 3;

    /** A small field is left for an extension after this many bad points. */
    static final int POINTS_PER_FIELD = 12;

    private BivariateCrossovers() {}
}

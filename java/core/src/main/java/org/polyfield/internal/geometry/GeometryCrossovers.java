package org.polyfield.internal.geometry;

/** Where point counting and absolute factoring change method. */
final class GeometryCrossovers {
    /** The bits in one vector of fibres: enough to hide the cost of a call, and few enough to stay in the cache. */
    static final int LANE_BITS = 1 << 15;

    /** Above this degree a fibre is worked on alone with fast products; compared with schoolbook products in lanes. */
    static final int LANE_DEGREE = 24;

    /** A fibre that is worked on alone pays about this many lane operations for each call. */
    static final int CALL_COST = 40;

    /** A coordinate that repeats within this many fibres is copied from a table; compared with filling its runs. */
    static final int TABLE_PERIOD = 1 << 12;

    /** Up to this degree, a plane is tried before a polynomial in more variables is factored. */
    static final int PLANE_DEGREE = 200;

    private GeometryCrossovers() {}
}

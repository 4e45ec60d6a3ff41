package org.polyfield.internal.geometry;

/** Where point counting and absolute factoring change method. */
final class GeometryCrossovers {
    /** The bits in one vector of fibres: enough to hide the cost of a call, and few enough to stay in the cache. Bench: `points --over 'GF(1000003)' 'x^3+y^3+x*y+1'` */
    static final int LANE_BITS = 1 << 15;

    /** Above this degree a fibre is worked on alone with fast products. Bench: `points --over 'GF(10007)' 'x^24+y^24+x*y+1'` */
    static final int LANE_DEGREE = 24;

    /** A fibre that is worked on alone pays about this many lane operations for each call. Bench: `points --over 'GF(10007)' 'x^40+y^40+x*y+1'` */
    static final int CALL_COST = 40;

    /** A coordinate that repeats within this many fibres is copied from a table. Bench: `points --over 'GF(13)' '(x*y+z*u+v*w+t)^2+x*t+1'` */
    static final int TABLE_PERIOD = 1 << 12;

    /** Up to this degree, a plane is tried before a polynomial in more variables is factored. Bench: `irreducible --absolute 'x^200+y^200+z^200+x*y*z+1'` */
    static final int PLANE_DEGREE = 200;

    /** Fewer fibres than this are tried one by one, at this many points at a time. Bench: `points --over 'GF(1000003)' 'x^900000+x+1'` */
    static final int TRIAL_POINTS = 128;

    /** A variable of degree 1 is eliminated over a field this many times larger than the total degree. Bench: `points --over 'GF(20011)' 'x*y*z+x^2+y^3+1'` */
    static final int ELIMINATION_FIELD = 1 << 12;

    private GeometryCrossovers() {}
}

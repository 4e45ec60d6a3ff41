package org.polyfield.internal.field;

/** Where packed GF(2) and the extension fields change method. No value changes an answer. */
final class BinaryCrossovers {
    /** Words up to which the scalar comb beats a step of Karatsuba. */
    static final int SCALAR_KARATSUBA = 12;

    /** Words up to which the vector comb beats a step of Karatsuba. */
    static final int VECTOR_KARATSUBA = 40;

    /** The time of the scalar transform for one word and one level, in word products of the scalar comb. */
    static final double SCALAR_TRANSFORM_COST = 1;

    /** The time of the vector transform for one word and one level, in word products of the vector comb. */
    static final double VECTOR_TRANSFORM_COST = 0.45;

    /** Sums from which the four Russians' tables beat adding rows one by one. */
    static final int FOUR_RUSSIANS = 12;

    /** The shared algorithms on packed bits. */
    static final Tuning BITS = new Tuning(64, 64, 1024, 4096, 0);

    /** Extension degree from which the base field's polynomial product beats dot products on single elements. */
    static final int ELEMENT_PRODUCT = 24;

    /** Bulk calls for each element above which Barrett's two products reduce it faster. */
    static final int BARRETT = 64;

    /** Elements from which one product by substitution beats a product for each element. */
    static final int SUBSTITUTION = 4;

    /** Bits of the largest field size for logarithm tables, against arithmetic on coordinates. */
    static final int LOG_TABLE_BITS = 16;

    /** Length of the shorter factor from which substitution beats the schoolbook product with logarithms. */
    static final int LOG_SCHOOLBOOK = 24;

    /** Length of the shorter factor from which substitution beats the schoolbook product on bytes. */
    static final int BYTE_SCHOOLBOOK = 200;

    /** Elements from which tabulating a constant of GF(2^k) beats a carry-less product for each. */
    static final int CONSTANT_TABLE = 32;

    /** The shared algorithms on bytes. */
    static final Tuning BYTES = new Tuning(512, 256, 512, 2048, 0);

    /** The shared algorithms on fields with logarithm tables. */
    static final Tuning LOGS = new Tuning(96, 48, 96, 400, 0);

    /** The shared algorithms on other extension fields. */
    static final Tuning EXTENSIONS = new Tuning(24, 8, 32, 100, 0);

    private BinaryCrossovers() {}
}

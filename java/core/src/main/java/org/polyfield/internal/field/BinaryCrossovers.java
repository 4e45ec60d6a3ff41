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

    /** Words from which a step of Euclid's algorithm is quicker through the kernel than in a loop of its own. */
    static final int KERNEL_STEP = 16;

    /** The shared algorithms on packed bits with the scalar kernels. */
    static final Tuning SCALAR_BITS = new Tuning(64, 16, 1024, 16_000, 0);

    /** The shared algorithms on packed bits with the vector kernels. */
    static final Tuning VECTOR_BITS = new Tuning(64, 16, 1024, 16_000, 0);

    /** Extension degree from which the base field's polynomial product beats dot products on single elements. */
    static final int ELEMENT_PRODUCT = 24;

    /** Bulk calls for each element above which Barrett's two products reduce it faster. */
    static final int BARRETT = 64;

    /** Terms of the modulus of a wide GF(2^k) up to which shifting words beats Barrett's two products. */
    static final int SPARSE_TERMS = 32;

    /** Degree of a wide GF(2^k) up to which multiplying two elements word by word beats the comb. */
    static final int WORD_BY_WORD = 192;

    /** Bits of the largest field size for logarithm tables, against arithmetic on coordinates. At most 16. */
    static final int LOG_TABLE_BITS = 16;

    /** Length of the shorter factor, over k, from which substitution beats the schoolbook product on logarithms. */
    static final int LOG_SUBSTITUTION = 8;

    /** Length of the shorter factor, over k, from which substitution beats the comb on bytes. */
    static final int BYTE_SUBSTITUTION = 256;

    /** Length of the shorter factor from which substitution beats the schoolbook product on words of GF(2^k). */
    static final int WORD_SUBSTITUTION = 6;

    /** Length of the shorter factor from which the comb on bytes beats a scale-and-add for each coefficient. */
    static final int BYTE_COMB = 12;

    /** The same for the number of products of coefficients. */
    static final int BYTE_COMB_WORK = 1500;

    /** Elements from which tabulating a constant of GF(2^k) by four bits beats a carry-less product for each. */
    static final int NIBBLE_TABLE = 32;

    /** Elements from which tabulating such a constant by eight bits beats four bits, and logarithms. */
    static final int BYTE_TABLE = 256;

    /** The shared algorithms on bytes with the scalar kernel. */
    static final Tuning SCALAR_BYTES = new Tuning(64, 32, 128, 600, 0);

    /** The shared algorithms on bytes with the vector kernel. */
    static final Tuning VECTOR_BYTES = new Tuning(256, 48, 1024, 6000, 0);

    /** The shared algorithms on words of GF(2^k). */
    static final Tuning BINARY_WORDS = new Tuning(24, 8, 48, 200, 0);

    /** The shared algorithms on fields with logarithm tables. */
    static final Tuning LOGS = new Tuning(96, 48, 96, 400, 0);

    /** The shared algorithms on other extension fields. */
    static final Tuning EXTENSIONS = new Tuning(24, 8, 32, 100, 0);

    private BinaryCrossovers() {}
}

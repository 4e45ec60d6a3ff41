package org.polyfield.internal.control;

/**
 * The table of places where one method gives way to another. No value changes an answer.
 *
 * <p>An entry has one value, or one each for the scalar and the vector kernels, and the workload that {@code
 * bench/crossovers} measures it on. That is a row's name or an operation on polynomials in text, and a {@code #} in
 * it stands for sizes around the value. The ranges in which FLINT wins are in the engine, which alone knows the bridge.
 *
 * <p>A constant elsewhere is a limit on space, a precision, the budget of a search, the grain of a parallel task or a
 * term of a cost model, or it can change what is reported. Its comment says which.
 */
public enum Crossover {
    /** For a method that a storage never leaves. */
    NEVER(Integer.MAX_VALUE, ""),
    /** For a method that a storage never uses. */
    ALWAYS(0, ""),

    // Products of words, by the harmonic mean of the lengths. The limits are 24 bits, 32 bits, and 64 bits.

    /** From the schoolbook product to the transform, for residues of one limb. */
    NARROW_TRANSFORM(76, 104, "mul-p17-#"),
    /** The same for two limbs. */
    MIDDLE_TRANSFORM(104, 112, "mul-p31-#"),
    /** The same for more limbs. */
    FULL_TRANSFORM(88, 104, "mul-p60-#"),
    /** The same where transforms are reused, for one limb. */
    NARROW_PLANNED(60, 56, "factor-p17-#"),
    /** The same for two limbs. */
    MIDDLE_PLANNED(80, 88, "factor-p31-#"),
    /** The same for more limbs. */
    FULL_PLANNED(60, 56, "factor-p60-#"),
    /** The length from which the schoolbook product of words leaves the scalar kernel. */
    VECTOR_SCHOOLBOOK(11, "mul-p60-#"),
    /** The same for two limbs. */
    MIDDLE_SCHOOLBOOK(7, "mul-p31-#"),
    /** The length from which scaling leaves the scalar kernel. */
    VECTOR_SCALE(12, "gcd-p31-12"),
    /** The same modulo 50 to 63 bits, on vectors below 512 bits. */
    EMULATED_SCALE(128, "gcd-p60-300"),
    /** The length from which a dot product repays the sums across lanes. */
    VECTOR_DOT(32, "gcd-p31-60"),
    /** The entries of the right factor from which a matrix product of words leaves the scalar kernel. */
    VECTOR_MATRIX(128, "factor-p31-20"),
    /** The rows of the right factor from which a split into three limbs repays its dearer sums. */
    THREE_LIMB_DEPTH(32, "factor-p50-300"),
    /** The length of a transform from which one modulo the prime itself beats the complex one on a lattice's points. */
    FIELD_TRANSFORM(16_384, "mul-babybear-8000"),
    /** The length of a complex transform, at least 256, from which three quarters of it repay joining them. */
    TRUNCATED_FFT(512, "mul-p31-180"),
    /** A result that passes a power of two by at most this part of it takes a cyclic and a short product. */
    OVERHANG_SHARE(8, 4, "mul-p31-4500"),
    /** If it passes by more than this part, the short product wraps around too. */
    WRAPPED_OVERHANG_SHARE(8, "mul-p31-4900"),

    // Short polynomials of words. Narrow residues have up to 31 bits on the scalar kernels, and 41 on vectors.
    /** The length from which a schoolbook product of narrow residues is no longer a combination of rows. */
    COMBINED_PRODUCT(128, 17, "mul-p31-#"),
    /** The degree from which a modulus of narrow residues is no longer multiplied in place; it cannot pass 201. */
    NARROW_SHORT_MODULUS(112, 88, "factor-p31-#"),
    /** The same for more bits. */
    FULL_SHORT_MODULUS(48, 76, "factor-p60-#"),
    /** The length up to which a gcd modulo less than 2^31 takes three products a coefficient, and no inversions. */
    NARROW_FRACTION_FREE(1000, 150, "gcd-p31-600"),
    /** The same for more bits. */
    FULL_FRACTION_FREE(60, 48, "gcd-p60-200"),

    // The shared algorithms on each storage; see Tuning.

    WORD_NEWTON(100, 64, "div-p31-#"),
    WORD_PREPARED(28, 22, "factor-p31-#"),
    WORD_HALF_GCD(160, 64, "gcd-p31-4000"),
    WORD_GCD(900, 700, "gcd-p31-#"),
    BIT_NEWTON(2400, 800, "div-gf2-#"),
    BIT_PREPARED(88, 88, "factor-gf2-#"),
    BIT_HALF_GCD(4096, 2048, "gcd-gf2-60000"),
    BIT_GCD(80_000, 80_000, "gcd-gf2-#"),
    BYTE_NEWTON(768, 128, "div-gf256-#"),
    BYTE_PREPARED(20, 128, "factor-gf256-#"),
    BYTE_HALF_GCD(128, 1024, "gcd-gf256-12000"),
    BYTE_GCD(1500, 20_000, "gcd-gf256-#"),
    BINARY_WORD_NEWTON(300, 24, "div-gf2e32-#"),
    BINARY_WORD_PREPARED(56, 12, "factor-gf2e32-#"),
    BINARY_WORD_HALF_GCD(256, 48, "gcd-gf2e32-1000"),
    BINARY_WORD_GCD(8000, 500, "gcd-gf2e32-#"),
    LOG_NEWTON(600, 80, "div-gf3e5-#"),
    LOG_PREPARED(190, 60, "factor-gf3e5-#"),
    LOG_HALF_GCD(400, 96, "gcd-gf3e5-2000"),
    LOG_GCD(5000, 550, "gcd-gf3e5-#"),
    EXTENSION_NEWTON(14, 14, "div-gf65537e3-#"),
    EXTENSION_PREPARED(4, 4, "factor-gf65537e3-#"),
    EXTENSION_HALF_GCD(32, 16, "gcd-gf65537e3-600"),
    EXTENSION_GCD(140, 140, "gcd-gf65537e3-#"),
    WIDE_NEWTON(9, 9, "div-p255-#"),
    WIDE_PREPARED(2, 2, "factor-p255-#"),
    WIDE_HALF_GCD(8, 10, "gcd-p255-600"),
    WIDE_GCD(300, 170, "gcd-p255-#"),

    // Evaluation and reduction on any storage
    /** The length from which a quotient alone is worth the set-up of a whole division. */
    SHORT_QUOTIENT(24, "factor-p17-#"),

    /** Horner's rule takes one call a coefficient, so longer polynomials are first folded or split in bulk. */
    HORNER_LENGTH(16, "evaluate GF(2147483647): (x+3)^100; 5"),
    /** The points that are worked on side by side, at a leaf of the product tree. */
    POINTS_A_BLOCK(64, "values GF(2147483647): (x+3)^2000"),
    /** The terms of a modulus above which two products reduce faster than a scale-and-add for each. */
    SPARSE_MODULUS_TERMS(12, "factor GF(2147483647): x^600+(x+3)^11"),
    /** The most such scale-and-adds in one reduction; narrower gaps make more calls than two products are worth. */
    SPARSE_MODULUS_PASSES(256, "factor GF(10007): x^1200+x^1190+3"),

    // Distinct degrees

    /** The degree from which runs of baby steps are multiplied out. */
    EXPANDED_DIFFERENCES(1200, "factor-p31-#"),
    /**
     * The same with several threads, which share many short runs better. The scan runs on one thread and cannot show
     * this; compare values with {@code bench/compare --threads 2}.
     */
    SHARED_EXPANSION(3600, "factor-p31-#"),
    /** The degree from which the degrees of the last factors are guessed from traces. */
    PATTERN_DEGREE(400, "factor-p31-#"),
    /** For primes of up to 24 bits, the degree from which the further compositions cost more than they save. */
    PATTERN_LIMIT(800, 10_000, "factor-gf65537-#"),
    /** The degree of the rest from which the products of low degrees are skipped. */
    SKIPPING_DEGREE(250, "factor-p31-#"),
    /** The degree of the rest from which a discriminant is cheaper than the search that it may save. */
    PARITY_DEGREE(150, "factor-p31-#"),

    // Roots

    /** The degree from which tangent Graeffe transforms find roots, where q - 1 has a small odd part. */
    GRAEFFE_DEGREE(32, "roots-babybear-#"),
    /** They need this much of the degree for each coset, of which there are as many as that odd part. */
    GRAEFFE_DEGREE_A_COSET(3, "roots-koalabear-400"),
    /** The most such cosets; each takes a pass over the polynomial. */
    GRAEFFE_COSETS(2048, "roots-koalabear-20000"),

    /** The k from which splitting over GF(2^k) takes many traces from one run of squares. */
    SHARED_TRACES(12, "roots-gf2e#-100"),

    // Packed bits

    /** The word products from which the comb leaves the scalar kernel. */
    VECTOR_COMB(7, "mul-gf2-150"),
    /** The words from which a step of Karatsuba beats the comb. */
    KARATSUBA_WORDS(12, 32, "mul-gf2-9000"),
    /** The time of the additive transform for one word and one level, in hundredths of a word product of the comb. */
    ADDITIVE_TRANSFORM_COST(35, 32, "mul-gf2-13000"),
    /** The sums from which the four Russians' tables beat adding rows one by one. */
    FOUR_RUSSIANS(12, "factor-gf2-2000"),
    /** The words from which a step of Euclid's algorithm is quicker through the kernel than in a loop of its own. */
    KERNEL_STEP(16, "gcd-gf2-2000"),

    /** The degree up to which a modulus reduces by a table of remainders, and not by two products. */
    TABULATED_BITS(2048, 640, "factor-gf2-#"),
    /** The degree up to which a sparse modulus folds word by word, and not in bulk. */
    FOLDED_BITS(4096, 2048, "factor GF(2): x^#+x^7+x^3+x+1"),
    /** The degree up to which factoring on such a modulus takes no baby steps. */
    BIT_BY_DEGREE(640, 640, "factor-gf2-#"),

    // With the native carry-less kernel

    CLMUL_NEWTON(64, "div-gf2-400000"),
    CLMUL_HALF_GCD(4096, "gcd-gf2-200000"),
    CLMUL_GCD(16_000, "gcd-gf2-#"),
    /** The degree up to which a modulus is quicker in Java than through a native call. */
    CLMUL_MODULUS(16, "factor-gf2-#"),
    /** The words above which a modulus with a few terms far apart is better folded in bulk. */
    CLMUL_SPARSE(48, "factor GF(2): x^3000+x^1301+1"),
    /** The degree up to which factoring takes no baby steps. */
    CLMUL_BY_DEGREE(5000, "factor-gf2-#"),
    /** The products of words that each lane of the kernel takes in the time of one of the comb. */
    CLMUL_SPEED(8, 2, "mul-gf2-100000"),
    CLMUL_FIELD_NEWTON(8, "div-gf2e64-#"),
    CLMUL_FIELD_PREPARED(6, "factor-gf2e64-#"),
    CLMUL_FIELD_HALF_GCD(64, "gcd-gf2e64-2000"),
    CLMUL_FIELD_GCD(500, "gcd-gf2e64-#"),
    /** The elements of one word from which their products repay a native call. */
    CLMUL_ELEMENTS(6, "gcd-gf2e32-20"),

    // Extension fields

    /** The extension degree from which the base field's polynomial product beats dot products on single elements. */
    ELEMENT_PRODUCT(9, 14, "gcd-gf65537e#-8"),
    /** The extension degree from which elements are copied one by one, and not a coordinate of all at a time. */
    STRIDED_COORDINATES(8, "div-gf65537e#-200"),
    /** The bulk calls for each element above which Barrett's two products reduce it faster. */
    BARRETT_CALLS(64, "gcd-gf65537e40-8"),
    /** The terms of the modulus of a wide GF(2^k) up to which shifting words beats Barrett's two products. */
    SPARSE_TERMS(32, 32, "gcd-gf2e163-30"),
    /** The degree of a wide GF(2^k) up to which multiplying two elements word by word beats the comb. */
    WORD_BY_WORD(192, 192, "gcd-gf2e#-8"),
    /** The length of the shorter factor, over k, from which substitution beats the schoolbook product on logarithms. */
    LOG_SUBSTITUTION(48, 8, "mul-gf3e5-50"),
    /** The length of the shorter factor, over k, from which substitution beats the comb on bytes. */
    BYTE_SUBSTITUTION(640, 256, "mul-gf256-2500"),
    /** The length of the shorter factor from which substitution beats the schoolbook product on words of GF(2^k). */
    WORD_SUBSTITUTION(32, 4, "mul-gf2e32-#"),
    /** The length from which sums and multiples of bytes leave the scalar kernel. */
    VECTOR_BYTES(32, "gcd-gf256-40"),
    /** The length from which the comb on bytes beats a scale-and-add for each coefficient. */
    BYTE_COMB(20, 20, "mul-gf256-#"),
    /** The elements from which tabulating a constant of GF(2^k) by four bits beats a carry-less product for each. */
    NIBBLE_TABLE(32, "gcd-gf2e32-80"),
    /** The elements from which tabulating such a constant by eight bits beats four bits, and logarithms. */
    BYTE_TABLE(256, "gcd-gf2e16-300"),

    // Numbers of several words, in limbs of 48 bits

    /** The limbs of both factors from which a product of two numbers leaves the schoolbook method. */
    NUMBER_TRANSFORM(300, 80, "mul-p9689-2"),
    /** The same against {@link java.math.BigInteger#multiply}, in bits. */
    BIG_INTEGER_BITS(60_000, 8000, "mul-z#-2"),
    /** The length up to which polynomials over Z with coefficients of one word take the schoolbook method unasked. */
    SHORT_INTEGER_PRODUCT(32, "mul-z16-#"),
    /** The time of one limb of a result through the NTT, in about nanoseconds, against products term by term. */
    LIMB_TRANSFORM_COST(85, 12, "mul-z3000-16"),
    /** The time of one place of a complex transform of digits, in hundredths of a nanosecond. */
    DIGIT_TRANSFORM_COST(55, "mul-z30000-30"),
    /** The harmonic mean of the lengths from which a product of polynomials leaves the schoolbook method. */
    WIDE_TRANSFORM(10, 9, "mul-p255-#"),
    /** The limbs up to which an odd modulus takes its short products in Montgomery's form. */
    MONTGOMERY_LIMBS(48, "gcd-p2203-60"),
    /** The mean length from which those leave the schoolbook method. */
    MONTGOMERY_TRANSFORM(46, 11, "mul-p255-#"),
    /** The degree below which they also serve products modulo a polynomial. */
    WIDE_SHORT_MODULUS(85, 24, "factor-p255-#"),
    /** The bits of an exponent from which {@link java.math.BigInteger#modPow} repays its conversions. */
    POWER_BITS(32, "roots-bls-2"),
    /** The limbs of a factor of the mean length from which products modulo a prime use a residue number system. */
    RNS_PRODUCT(Integer.MAX_VALUE, 27, "mul-p255-4"),
    /** The mean length from which they leave it for the transform. */
    RNS_TRANSFORM(0, 20, "mul-p255-#"),
    /** The limbs of a residue modulo a polynomial from which it stays in that system. */
    RNS_MODULUS(Integer.MAX_VALUE, 15, "factor-p127-4"),
    /** The degree from which it is reduced through a reciprocal, and not a table. */
    RNS_RECIPROCAL(13, "factor-p255-#"),
    /** The degree from which it leaves for the transform. */
    RNS_LONG_MODULUS(0, 112, "factor-p255-#"),
    /** The limbs up to which a residue modulo n is converted whole, and not cut into pieces. */
    MODULAR_RESIDUES(128, 320, "mul-p4423-64"),
    /** The same for integers, whose pieces need no division afterwards. */
    EXACT_RESIDUES(32, 100, "mul-z3000-256"),
    /** Whole coefficients need a column of a panel for every this many limbs to repay their tables. */
    LIMBS_PER_COLUMN(4, "mul-p4423-16"),
    /** The count from which scaling runs on panels, and not one coefficient at a time. */
    PANEL_SCALE(Integer.MAX_VALUE, 14, "gcd-p255-24"),
    /** The limbs beyond which single products beat panels, whose tables are quadratic. */
    PANEL_SCALE_LIMBS(64, "gcd-p2203-60"),
    /** The rows and columns from which a matrix is worth converting to residues. */
    MATRIX_SIDE(3, "factor-p255-8"),

    // Long integers

    /** The bits of a divisor from which one division takes a reciprocal. */
    DIVISION_BITS(2560, "divide Z: ((2^#-1)/3+7^99)*((2^#-1)/5+3^99); (2^#-1)/3+7^99"),
    /** The same when many divisions share the reciprocal. */
    SHARED_DIVISION_BITS(400, "factor Z: (3^200*x^9+x+1)*(5^150*x^9+x+2)*(x^8+7^99)"),
    /** The bits up to which the half-gcd leaves the work to Lehmer's method. */
    HALF_GCD_BITS(12_000, "gcd Z: 3^400000; 7^225000+2"),
    /** The bits from which a gcd starts with the half-gcd. */
    GCD_BITS(64_000, "gcd Z: 3^45000; 7^25400+2"),

    // Matrices

    /** The rows of bits that are reduced one by one, and not by products. */
    BIT_ELIMINATION(32, 32, "mdet-gf2-1000"),
    /** The same for residues of a word. */
    WORD_ELIMINATION(16, 24, "mdet-p31-300"),
    /** The same for extension fields that scale by tables or shifts, and multiply matrices in their prime field. */
    TABLE_ELIMINATION(32, 32, ""),
    /** The same for longer entries. */
    WIDE_ELIMINATION(8, 8, "mdet-p255-60"),
    /** The rows of the right factor from which left rows modulo a tiny prime share doubles. */
    STACKED_DEPTH(32, "mdet-p3-500"),
    /** The entries from which a matrix of bits is transposed in squares of words. */
    BIT_TRANSPOSE(256, ""),
    /** The rows and columns from which a matrix over Z is reduced modulo primes, and not by Bareiss's method. */
    MODULAR_ELIMINATION(12, "mdet-z-#"),
    /** The size from which a determinant over Z first solves a system, for a divisor. */
    DETERMINANT_DIVISOR(20, "mdet-z-#"),
    /** Lifting takes one more right side of short entries for every half of this many rows. */
    LIFTING_ROWS(32, ""),
    /** The shortest side from which a product of matrices over Q clears denominators. */
    CLEARED_MATRIX_PRODUCT(4, ""),
    /** The shortest side from which one over Z takes primes; four times as long if its entries fit a word. */
    MODULAR_MATRIX_PRODUCT(16, ""),

    // Logarithms

    /** Baby-step giant-step searches this many bits of exponent; beyond, its table leaves the cache and rho wins. */
    BABY_GIANT_BITS(36, "log GF(549755815199): 13; 123456789"),

    // Over Z

    /** The rows from which a lattice is reduced on the vector kernel. */
    VECTOR_LATTICE(64, "factor-z-sd7"),
    /** About the degree times the words of precision up to which Hensel lifting goes digit by digit. */
    DIGIT_LIFTING(60_000, "factor-z-random-1000"),
    /** The degree of a factor from which its remainders there are taken by transforms. */
    DIGIT_TRANSFORM(300, 110, "factor-z-random-1000"),
    /** The degree from which a polynomial is factored modulo 2 on packed bits. */
    PACKED_IMAGE(24, "factor Z: x^#+x^3+3"),
    /** The modular factors up to which all their subsets are searched, and no lattice is reduced. */
    SUBSET_SEARCH(16, "factor-z-sd5"),
    /** The degree from which cyclotomic factors are looked for before the others. */
    CYCLOTOMIC_DEGREE(13, "factor Z: (x^#-1)*(x+2)"),
    /** The terms of both quotient and divisor from which exact division leaves the classical loop. */
    PACKED_DIVISION(8, "divide Z: (x+3^200)^#(x-5^140)^#; (x+3^200)^#"),
    /** The same for coefficients of a few words, whose products are cheap beside a long division. */
    MIDDLING_DIVISION(28, "factor-z-random-160"),
    /** The same where that loop runs on words. */
    WORD_DIVISION(1000, "gcd Z: (x^#+3x+1)(x^#-x^2+5); (x^#+3x+1)(x^#+x-7)"),
    /** The bits of the values of two polynomials up to which their gcd comes from that of those integers. */
    HEURISTIC_GCD_BITS(1000, "gcd Z: (x+3)^5(2x-5)^4; (x+3)^5(x+7)^4"),
    /** The primes or words up to which residues are taken word by word, without a tree. */
    DIRECT_PRIMES(768, 256, "gcd Z: (3^2000*x^4+5^1300*x+7^1100)*(x^5+1); (3^2000*x^4+5^1300*x+7^1100)*(x^5+x+3)"),
    /** The limbs from which many numbers are reduced modulo a prime side by side. */
    PANEL_REMAINDERS(Integer.MAX_VALUE, 40, "gcd Z: (x+3^60)^20(x+5^40)^20; (x+3^60)^20(x+7^35)^20"),
    /** The lower degree up to which a resultant is taken modulo many short primes side by side. */
    LANE_RESULTANT_DEGREE(3000, "resultant Z: x^#+(x+1)^9(x^2+3)^5; x^#+(x-2)^11"),
    /** Rational reconstruction is tried while the primes have at most this part of the bits of a known denominator. */
    FRACTION_SHARE(4, "gcd Z: (3^150*x^2+x+5^100)*(7^900*x^30+x+1); (3^150*x^2+x+5^100)*(7^900*x^29+x+2)"),
    /** The product of the degrees up to which a resultant takes no primes. */
    SUBRESULTANT_DEGREES(50, "resultant Z: (x+3)^8+(3x^2+5)^3; (2x-5)^7+(x^3-x+7)^2"),

    /** From this length of a denominator on, a product modulo it costs far less than a gcd with it. */
    SHARED_GCD_BITS(192, "mul Q: (x+3)^40/(2^#-1); (x+5)^40"),

    // Real roots

    /** The terms from which a polynomial may be evaluated in blocks, which save no product with fewer. */
    HORNER_BLOCK_TERMS(9, "real Z: (x+1)^#-3"),
    /** Values this many bits longer than two coefficients are taken in blocks. */
    HORNER_BLOCK_BITS(400, "real Z: (x+1)^60-3"),
    /** Rolle's method starts at this degree over the square of the terms. */
    ROLLE_DEGREE(8, "real Z: x^130-9x^70+5x^3-1"),

    // Several variables

    /** The nanoseconds that a dense product takes for each word of its box, with packing and unpacking. */
    KRONECKER_NANOS(20, "mul GF(101): (1+x+y)^30; (2+x+y)^30"),
    /** The degree, and the coefficients of a dense image for each term, from which a gcd looks for few terms first. */
    HIGH_DEGREE_GCD(96, "gcd GF(1000003): (x^#+y+1)(y^#+x+1); (x^#+y+1)(y^#+x^2+x+1)"),
    /** The monomials within the degrees for each term, from which a gcd in three or more variables does the same. */
    SPARSE_GCD(4, "mgcd-z-uniform-5-45x10"),
    /** The words for each coefficient of an image from which dot products evaluate them faster than sums. */
    GROUPED_EVALUATION(256, "mgcd-z-sharp-9-45x10"),
    /** The points and rows from which a dense polynomial in two variables is evaluated by a matrix product. */
    PLANE_MATRIX(8, "mgcd-z-dense3-#"),
    /** The size of the array in which a sparse product or division sums term products. */
    CHUNK_WORDS(1 << 16, "mmul-z-pearce-9"),
    /** The products of limbs in one term product above which the ring's own arithmetic is quicker. */
    SPARSE_LIMB_PRODUCTS(36, "mmul-p255-fateman-8"),
    /** How much longer than twice the longest a common denominator may be, for work over Q to be done over Z. */
    COMMON_DENOMINATOR_BITS(256, "mul Q: (1+x/3+y/5+z/7)^12; (1/11+x/2+y/13+z)^12"),
    /** A gcd interpolates a cofactor instead if that takes this many times fewer images. */
    COFACTOR_GAIN(2, "gcd Z: (x^40+y^30z+z^45+1)(x^30y^35+z); (x^40+y^30z+z^45+1)(y^30z^35+x)"),
    /** A resultant is interpolated once its term products pass the cost of the grid, divided by this. */
    RESULTANT_BUDGET(8, "resultant GF(10007): (x^2+y^3+z^2+x*y*z+1)^3+x*z^5; (x^2*y+z^3+y^2+2)^2+x^5*y"),
    /** The degree up to which a sparse resultant is expanded by minors, and not found by subresultants. */
    RESULTANT_MINORS(12, "resultant Z: x^#+y*x^3+z*x^2+u*x+v; x^#*z+w*x^4+v*x^2+y*x+u"),
    /** The same with one other variable, or a second degree of at most 2. */
    TINY_RESULTANT(4, "resultant Z: (x+y+1)^#+x; (x-2y+3)^#+y"),
    /** A pseudo-remainder comes by squaring if the quotient has this many divisors' lengths for each term of the dividend. */
    REMAINDER_SQUARING(128, "resultant GF(10007): x^800+y; x^2+y*x+3"),
    /** The degree up to which the resultants at many points are found side by side. */
    RESULTANT_LANES(160, "resultant GF(1000003): (x+3)^#*y+(x+2)^#; (x+5)^#+y*(x+7)^#"),
    /** The entries of a matrix up to which it evaluates or interpolates along an axis, in place of a product tree. */
    GRID_MATRIX(1 << 19, "resultant GF(1000003): (x+1)^4*(y+3)^120+(x+y+2)^4; (x+5)^4*(y+7)^120+(x+y+4)^4"),
    /** The degree from which a change of monomials that lowers it is looked for. */
    SHEAR_DEGREE(8, "factor Z: (x^9y^8+x+1)(x^8y^9+y+1)"),
    /** The terms up to which the polytope method is tried however dense they are. */
    POLYTOPE_TERMS(32, "factor Z: (x^3+x*y^2+y+2)(y^4+x^2*y+3x+1)(x*y+5)"),
    /** Beyond those, it is tried if the box has this many times more places than there are terms. */
    POLYTOPE_SPARSITY(8, "factor Z: ((x+y+z+1)^6+2)((x-y+2z+3)^6+5)"),
    /** The coefficients of a dense image from which it tries every edge, and longer walks. */
    POLYTOPE_IMAGE(1 << 12, "factor GF(10007): (x^32+y^32+x^5*y^9+1)(x^32+2y^32+x^11*y^3+3)"),
    /** The coefficients of an image up to which a factor is lifted by dot products. */
    SHORT_LIFT(3000, "factor GF(1000003): ((x+y+z+1)^26+x)((x-y+2z+3)^26+y)"),
    /** The degree in y up to which a shift is one product with Pascal's matrix. */
    PASCAL_DEGREE(400, "factor GF(10007): (x^3+y^220+x*y)(x^2+y^221+x*y^2)"),
    /** The degree above which a fibre is worked on alone, and not side by side with others. */
    LANE_DEGREE(24, "points GF(10007): x^#+y^#+x*y+1"),
    /** A fibre that is worked on alone pays about this many lane operations for each call. */
    FIBRE_CALL_COST(40, "points GF(1009): x^30+y^30+x*y+1"),
    /** Fewer fibres than this are tried one by one, at this many points at a time. */
    TRIAL_POINTS(128, "points GF(101): x^20+y^20+x*y+1"),
    /** A variable of degree 1 is eliminated over a field this many times larger than the total degree. */
    ELIMINATION_FIELD(4096, "points GF(20011): x^3*y+x*y+y+x^4+2"),
    ;

    private final int scalar;
    private final int vector;
    private final String workload;

    Crossover(int value, String workload) {
        this(value, value, workload);
    }

    Crossover(int scalar, int vector, String workload) {
        this.scalar = scalar;
        this.vector = vector;
        this.workload = workload;
    }

    /** The value for the scalar kernels, or the only one. Read it at each use: the benchmark varies it. */
    public int value() {
        return scalar;
    }

    /** The value for the vector kernels. */
    public int vectorValue() {
        return vector;
    }

    /** The name of the workload that sets the value, or nothing. */
    public String workload() {
        return workload;
    }
}

package org.polyfield.internal.integer;

/** Where the algorithms over Z change method. No value changes an answer. */
final class IntegerCrossovers {
    /** Lattices with fewer rows are reduced by scalar loops, which need no warm-up. Bench: factor-z-sd6 */
    static final int VECTOR_LATTICE = 32;

    /** The length of the primes of the modular methods. Bench: `gcd '(x+3)^200+x' '(x-5)^200+1'` */
    static final int PRIME_BITS = 62;

    /** Exact division is classical while the quotient or the divisor has fewer terms. Bench: factor-z-random-120 */
    static final int MODULAR_DIVISION = 32;

    /** How many bits one feed lets a lattice column outgrow the others. Bench: factor-z-sd8 */
    static final int FEED_BITS = 30;

    /** The first lifting leaves this many bits above the least bound. Bench: factor-z-random-1000 */
    static final int SPARE_BITS = 40;

    /** And this many for each factor: too few lift twice, too many lift in vain. Bench: factor-z-sd8 */
    static final int SPARE_BITS_PER_FACTOR = 2;

    /** After this many useless columns in a row, the precision is doubled. Bench: factor-z-sd8 */
    static final int IDLE_COLUMNS = 32;

    /** One more prime is tried for each so many modular factors. Bench: factor-z-random-1000 */
    static final int FACTORS_PER_PRIME = 16;

    /** One more prime is tried for each so many bits to be lifted. Bench: `factor '3^900*x^200+x+5^600'` */
    static final int BITS_PER_PRIME = 512;

    /** The most primes that are tried. Bench: factor-z-sd8 */
    static final int MOST_PRIMES = 8;

    /** Up to this many primes or words, residues are taken word by word. Bench: `gcd 3^9000*x^9+x 5^6000*x^9+1` */
    static final int DIRECT_PRIMES = 48;

    /** Up to this sum of degrees a resultant takes no primes. No command or workload takes a resultant over Z. */
    static final int SUBRESULTANT_DEGREES = 28;

    /** Primes up to this try to rule out rational roots. Bench: `roots 'x^100000-7x^3+5x^2-x+1'` */
    static final int ROOT_FILTER_PRIMES = 40;

    private IntegerCrossovers() {}
}

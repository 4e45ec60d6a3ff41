package org.polyfield.internal.integer;

/** Where the algorithms over Z change method. No value changes an answer. */
final class IntegerCrossovers {
    /** Lattices with fewer rows are reduced by scalar loops, which need no warm-up: scalar against vector rows. */
    static final int VECTOR_LATTICE = 32;

    /** The length of the primes of the modular methods: 31, 49 and 62 bits compared on gcds and resultants. */
    static final int PRIME_BITS = 62;

    /** Exact division is classical while the quotient or the divisor has fewer terms: classical against modular. */
    static final int MODULAR_DIVISION = 32;

    /** How far one feed lets a lattice column outgrow the others: 18 to 36 bits compared on the hard polynomials. */
    static final int FEED_BITS = 30;

    /** The first lifting leaves this many bits above the least bound, and the next constant for each factor. */
    static final int SPARE_BITS = 40;

    /** Compared from 1 to 4 on the hard polynomials: too few lift twice, too many lift in vain. */
    static final int SPARE_BITS_PER_FACTOR = 2;

    /** After this many useless columns in a row, which cost about one lifting step, the precision is doubled. */
    static final int IDLE_COLUMNS = 32;

    /** One more prime is tried for each so many modular factors: a distinct-degree split against the lattice. */
    static final int FACTORS_PER_PRIME = 16;

    /** One more prime is tried for each so many bits that are to be lifted: the same split against the lifting. */
    static final int BITS_PER_PRIME = 512;

    /** More primes than this hardly ever find fewer factors. */
    static final int MOST_PRIMES = 8;

    /** Up to this many primes or words, residues are taken word by word. Bench: `gcd '3^90000*x^9+x' '5^60000*x^9+x'` */
    static final int DIRECT_PRIMES = 48;

    /** Up to this sum of degrees a resultant takes no primes. Bench: `gcd '3^9000*x^14+x+1' '5^6000*x^14+x^3+2'` */
    static final int SUBRESULTANT_DEGREES = 28;

    /** Primes up to this try to rule out rational roots. Bench: `roots 'x^100000-7x^3+5x^2-x+1'` */
    static final int ROOT_FILTER_PRIMES = 40;

    private IntegerCrossovers() {}
}

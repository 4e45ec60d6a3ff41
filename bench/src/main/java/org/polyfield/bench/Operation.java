package org.polyfield.bench;

/** What a workload computes, with the shape of its inputs and its answer. */
enum Operation {
    /** Two polynomials, and their product. */
    MUL,
    /** Two polynomials, and their gcd. */
    GCD,
    /** Two polynomials, and their remainder. */
    DIV,
    /** A polynomial, and its irreducible factors without the unit. */
    FACTOR,
    /** A square-free polynomial, and the list of its real roots times 10^{@link #ROOT_DIGITS}, rounded. */
    REAL,
    /** A message and an error word, of which only the length counts; the codeword. */
    ENCODE,
    /** A message and an error word, and the message that decoding the damaged codeword gives. */
    DECODE;

    static final int ROOT_DIGITS = 38;
}

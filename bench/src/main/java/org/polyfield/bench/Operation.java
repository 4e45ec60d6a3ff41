package org.polyfield.bench;

/** What a workload computes, with the shape of its inputs and its answer. */
enum Operation {
    /** Two polynomials, and their product. */
    MUL,
    /** Two polynomials, and their gcd. */
    GCD,
    /** Two polynomials; their quotient and remainder, or in several variables their exact quotient. */
    DIV,
    /** Two polynomials; their monic gcd and its two cofactors of least degree. */
    XGCD,
    /** Two polynomials, and their resultant in the first variable. */
    RESULTANT,
    /** Numerators and denominators in turn; those of the sum in lowest terms, added from the first on. */
    SUM,
    /** A monic polynomial with distinct roots, all in the field, and x - r for each root r. */
    ROOTS,
    /** A polynomial, and 1 if it is irreducible, or else 0. */
    IRREDUCIBLE,
    /** A square in a prime field, and its lesser root. */
    SQRT,
    /** The 2m terms of a sequence with a recurrence of degree at most m, and its minimal polynomial. */
    RECURRENCE,
    /** The entries of a square matrix, row by row, and its determinant. */
    DET,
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

package org.polyfield.flint;

/**
 * Sizes and offsets, in bytes, of FLINT's structures on 64-bit systems. They are the same from 2.9 to 3.6, and
 * ci/flint compares every constant here with the installed headers.
 */
final class Layout {
    /** A limb, a length, an address and an fmpz. */
    static final int WORD = 8;

    /** An fmpz of at most this many bits and a sign is stored as itself; any other is a tagged pointer. */
    static final int FMPZ_SMALL_BITS = 62;

    static final int NMOD_POLY_SIZE = 48;
    static final int NMOD_POLY_COEFFS = 0;
    static final int NMOD_POLY_ALLOC = 8;
    static final int NMOD_POLY_LENGTH = 16;
    static final int NMOD_POLY_MODULUS = 24;

    static final int NMOD_FACTORS_SIZE = 32;
    static final int NMOD_FACTORS_BASES = 0;
    static final int NMOD_FACTORS_EXPONENTS = 8;
    static final int NMOD_FACTORS_COUNT = 16;

    static final int FMPZ_POLY_SIZE = 24;
    static final int FMPZ_POLY_COEFFS = 0;
    static final int FMPZ_POLY_LENGTH = 16;

    static final int FMPZ_FACTORS_SIZE = 40;
    static final int FMPZ_FACTORS_BASES = 8;
    static final int FMPZ_FACTORS_EXPONENTS = 16;
    static final int FMPZ_FACTORS_COUNT = 24;

    private Layout() {}
}

// Prints what Layout.java must hold, from the installed headers.
#include <stddef.h>
#include <stdio.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

#define SHOW(name, value) printf("%s = %ld\n", #name, (long)(value))

_Static_assert(sizeof(ulong) == sizeof(fmpz) && sizeof(slong) == sizeof(fmpz) && sizeof(void *) == sizeof(fmpz),
               "the bridge passes all of these as one kind of word");

int main(void) {
    SHOW(WORD, sizeof(fmpz));
    SHOW(FMPZ_SMALL_BITS, __builtin_popcountl(COEFF_MAX));

    SHOW(NMOD_POLY_SIZE, sizeof(nmod_poly_struct));
    SHOW(NMOD_POLY_COEFFS, offsetof(nmod_poly_struct, coeffs));
    SHOW(NMOD_POLY_ALLOC, offsetof(nmod_poly_struct, alloc));
    SHOW(NMOD_POLY_LENGTH, offsetof(nmod_poly_struct, length));
    SHOW(NMOD_POLY_MODULUS, offsetof(nmod_poly_struct, mod.n));

    SHOW(NMOD_FACTORS_SIZE, sizeof(nmod_poly_factor_struct));
    SHOW(NMOD_FACTORS_BASES, offsetof(nmod_poly_factor_struct, p));
    SHOW(NMOD_FACTORS_EXPONENTS, offsetof(nmod_poly_factor_struct, exp));
    SHOW(NMOD_FACTORS_COUNT, offsetof(nmod_poly_factor_struct, num));

    SHOW(FMPZ_POLY_SIZE, sizeof(fmpz_poly_struct));
    SHOW(FMPZ_POLY_COEFFS, offsetof(fmpz_poly_struct, coeffs));
    SHOW(FMPZ_POLY_LENGTH, offsetof(fmpz_poly_struct, length));

    SHOW(FMPZ_FACTORS_SIZE, sizeof(fmpz_poly_factor_struct));
    SHOW(FMPZ_FACTORS_BASES, offsetof(fmpz_poly_factor_struct, p));
    SHOW(FMPZ_FACTORS_EXPONENTS, offsetof(fmpz_poly_factor_struct, exp));
    SHOW(FMPZ_FACTORS_COUNT, offsetof(fmpz_poly_factor_struct, num));
    return 0;
}

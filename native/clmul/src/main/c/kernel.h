/* The carry-less kernel, as its callers see it. Bit i of word j is the coefficient of x^(64 j + i).
 *
 * Nothing here checks an argument or allocates. Every array is followed by SLACK words that may be read, and if the
 * array is written, overwritten. The last argument of a function is scratch space of the size given beside it. */
#ifndef POLYFIELD_KERNEL_H
#define POLYFIELD_KERNEL_H

#include <stdint.h>

typedef uint64_t word;

/* The words of the widest vector. */
#define SLACK 8

static inline int words_of(int bits) {
    return (bits + 63) >> 6;
}

/* A monic f, held as the multiple f x^s whose degree is 64 w, for w = words_of(degree). The first w words are that
 * multiple without its leading term, and the next w the same of the quotient of x^(128 w) by it. */
typedef struct {
    const word *words;
    int degree;
} modulus;

/* Elements of a field GF(2)[t]/(f), of which the first starts at bit `first` and the others follow `pitch` apart. */
typedef struct {
    word *words;
    int first, pitch, count;
} elements;

typedef struct {
    const char *name;
    /* The products of words that one instruction takes. */
    int products;

    /* Sets n + m words. */
    void (*multiply)(word *dst, const word *a, int n, const word *b, int m, word *space);
    /* The same for four words each, with no slack. */
    void (*multiply_four)(word *dst, const word *a, const word *b);
    /* Leaves the remainder by b in the first words_of(degree) of the n words of a, and the quotient in the rest. Here n
     * leaves room to shift a up to the next whole word of b's degree, which is 1 or more. */
    void (*divide)(word *a, int n, const word *b, int degree, word *space);
    /* Takes Euclid's steps until the second remainder has at most `bound` bits. The rows are `stride` words apart, at
     * least n + 1 + SLACK, and zero from word n on: a, b of no higher degree, and if wanted four rows of zeros. They
     * become the two remainders and their cofactors s0, t0, s1 and t1. */
    void (*euclid)(word *rows, int stride, int n, int bound, int cofactors, word *space);

    /* Sets the words of a modulus. */
    void (*prepare)(word *dst, const word *f, int degree, word *space);
    /* Reduces the 2 w words of a into the first w, and squares those so many times. */
    void (*square)(word *a, int times, modulus f, word *space);
    /* Multiplies the w words of a by those of b. */
    void (*multiply_modulo)(word *a, const word *b, modulus f, word *space);
    /* Squares a, once or more. Each square plus x goes in the table, as w words that need not be reduced, and is a
     * factor of the product. */
    void (*differences)(word *a, word *product, word *table, int count, modulus f, word *space);

    /* Each of these adds its result to dst: the coefficients of a product of polynomials from `from` on; the products
     * of matching elements; and the product of two matrices, row after row, of which b has `inner` rows. */
    void (*field_product)(elements dst, elements a, elements b, int from, modulus f, word *space);
    void (*field_each)(elements dst, elements a, elements b, modulus f, word *space);
    void (*field_matrices)(elements dst, elements a, elements b, int inner, modulus f, word *space);
} kernel;

/* For multiply, where n is the longer factor. */
static inline int product_space(int n) {
    return 7 * n + 1024;
}

/* For divide by n words, for euclid on n words, and for the functions of a modulus with n = 2 w. */
static inline int division_space(int n) {
    return 4 * (n + 2 + SLACK) + product_space(n + 2);
}

/* For the functions of a field, where n is the sum of the counts of a and b. */
static inline int field_space(int n, int w) {
    return (3 * w + 4) * (n + 4 * SLACK) + product_space(n);
}

/* The kernels that this processor can run, from the slowest to the fastest; null after the last. */
const kernel *polyfield_kernel(int index);

#endif

/* Products modulo a fixed f over GF(2), by Barrett's method.
 *
 * A run of products works modulo the multiple of f whose degree is 64 w, so that it shifts nothing, and only its result
 * is reduced by f. If f has no terms near the top, its tail and reciprocal are short, and a reduction takes linear
 * time. */

typedef struct {
    const word *tail, *reciprocal;
    /* The words of the modulus, and those of the tail and of the reciprocal that are not zero, or 1. */
    int w, used;
    word *product, *quotient, *multiple, *space;
} reducer;

static void prepare(word *dst, const word *f, int degree, word *space) {
    int w = words_of(degree);
    shift_up(dst, f, w, -degree & 63);
    /* x^(128 w) is x^(64 w) times the sum of the modulus and its tail. */
    word *power = take(&space, 2 * w);
    clear(power, w);
    copy(power + w, dst, w);
    divide_words(power, w, dst, w, word_reciprocal(dst[w - 1]), space);
    copy(dst + w, power + w, w);
}

INLINE reducer reducer_of(modulus f, word *space) {
    int w = words_of(f.degree);
    reducer r = {f.words, f.words + w, w, max(1, words_of(length_of(f.words, w))), 0, 0, 0, 0};
    r.product = take(&space, 2 * w);
    r.quotient = take(&space, 2 * w);
    r.multiple = take(&space, 2 * w);
    r.space = space;
    return r;
}

/* Sets w words to the remainder of the 2 w words of a. */
static void reduce(word *dst, const word *a, const reducer *r) {
    int w = r->w, used = r->used;
    word *quotient = r->quotient + 1;
    int slices = is_cheap_slice(w, used, 0, w);
    if (slices) {
        schoolbook(quotient - 1, 0, a + w, w, r->reciprocal, used, w - 1, w + used, r->space);
    } else {
        karatsuba(r->multiple, 0, a + w, w, r->reciprocal, used, r->space);
        copy(quotient, r->multiple + w, used);
    }
    add(quotient, quotient, a + w, used);
    copy(quotient + used, a + w + used, w - used);
    if (slices) {
        schoolbook(r->multiple, 0, quotient, w, r->tail, used, 0, w, r->space);
    } else {
        karatsuba(r->multiple, 0, quotient, w, r->tail, used, r->space);
    }
    add(dst, a, r->multiple, w);
}

INLINE void square_words(word *dst, const word *a, int n) {
#pragma GCC unroll 4
    for (int i = 0; i < n; i++) {
        pair square = clmul(a[i], a[i]);
        dst[2 * i] = square[0];
        dst[2 * i + 1] = square[1];
    }
}

/* `multiply_by` for a w that the compiler knows. */
INLINE void short_multiply_by(word *a, const word *b, const reducer *r, int w) {
    word product[2 * SHORT], multiple[2 * SHORT], quotient[SHORT];
    if (a == b) {
        square_words(product, a, w);
    } else {
        short_product(product, a, b, w);
    }
    short_product(multiple, product + w, r->reciprocal, w);
#pragma GCC unroll 4
    for (int i = 0; i < w; i++) {
        quotient[i] = product[w + i] ^ multiple[w + i];
    }
    short_product(multiple, quotient, r->tail, w);
#pragma GCC unroll 4
    for (int i = 0; i < w; i++) {
        a[i] = product[i] ^ multiple[i];
    }
}

/* Multiplies a by b, which may be a, modulo the multiple of f. */
static void multiply_by(word *a, const word *b, const reducer *r) {
    if (r->w == 1) {
        short_multiply_by(a, b, r, 1);
    } else if (r->w == 2) {
        short_multiply_by(a, b, r, 2);
    } else if (r->w == 3) {
        short_multiply_by(a, b, r, 3);
    } else if (r->w == 4) {
        short_multiply_by(a, b, r, 4);
    } else {
        if (a == b) {
            square_words(r->product, a, r->w);
        } else {
            karatsuba(r->product, 0, a, r->w, b, r->w, r->space);
        }
        reduce(a, r->product, r);
    }
}

/* Reduces w words by f itself. */
static void finish(word *a, int degree, const reducer *r) {
    int w = r->w, shift = -degree & 63;
    if (shift > 0) {
        a[w] = 0;
        shift_up(a, a, w + 1, shift);
        add_multiple(a, r->tail, r->used, a[w] ^ clmul(a[w], r->reciprocal[w - 1])[1]);
        shift_down(a, a, w, shift);
    }
}

static void square(word *a, int times, modulus f, word *space) {
    reducer r = reducer_of(f, space);
    if (length_of(a + r.w, r.w) > 0) {
        reduce(a, a, &r);
    }
    for (int i = 0; i < times; i++) {
        multiply_by(a, a, &r);
    }
    finish(a, f.degree, &r);
}

static void multiply_modulo(word *a, const word *b, modulus f, word *space) {
    reducer r = reducer_of(f, space);
    multiply_by(a, b, &r);
    finish(a, f.degree, &r);
}

/* A short residue was stored word by word, and a vector would have to wait for all of them. */
INLINE void copy_residue(word *dst, const word *a, int w) {
    if (w > SHORT) {
        copy(dst, a, w);
    }
    for (int i = 0; i < w && w <= SHORT; i++) {
        dst[i] = a[i];
    }
}

static void differences(word *a, word *product, word *table, int count, modulus f, word *space) {
    reducer r = reducer_of(f, space);
    for (int i = 0; i < count; i++, table += r.w) {
        multiply_by(a, a, &r);
        copy_residue(table, a, r.w);
        table[0] ^= 2;
        if (i == 0) {
            copy_residue(product, table, r.w);
        } else {
            multiply_by(product, table, &r);
        }
    }
    finish(a, f.degree, &r);
    finish(product, f.degree, &r);
}

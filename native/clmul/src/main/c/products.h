/* Products of arrays of words: the schoolbook method on vectors, under Karatsuba's.
 *
 * Both take the words as coefficients, and give the low and the high words of the sums in `low` and `high`. Without
 * `high`, each high word is added to the next low one, which makes it the product of two polynomials over GF(2). */

/* The words of the shorter factor from which a step of Karatsuba pays. */
#define KARATSUBA (LANES == 8 ? 48 : LANES == 4 ? 24 : 14)

/* Up to this many words, single products beat vectors. */
#define SHORT 4

typedef struct {
    lanes low, high;
} halves;

/* For each lane i, the sum of a[i + j stride] b[j] over j below `terms`. */
INLINE halves sum_products(const word *a, int stride, const word *b, int terms) {
    lanes even = ZERO, odd = ZERO;
#pragma GCC unroll 2
    for (int j = 0; j < terms; j++, a += stride) {
        lanes x = load(a), y = ZERO ^ b[j];
        even ^= evens(x, y);
        odd ^= odds(x, y);
    }
    return (halves){lows(even, odd), highs(even, odd)};
}

/* The product over GF(2) of n by n words, for an n that the compiler knows. */
INLINE void short_product(word *dst, const word *a, const word *b, int n) {
    word carry = 0;
#pragma GCC unroll 8
    for (int k = 0; k < 2 * n - 1; k++) {
        pair sum = {0, 0};
#pragma GCC unroll 4
        for (int i = 0; i < n; i++) {
            if (k - i >= 0 && k - i < n) {
                sum ^= clmul(a[i], b[k - i]);
            }
        }
        dst[k] = sum[0] ^ carry;
        carry = sum[1];
    }
    dst[2 * n - 1] = carry;
}

/* Adds to n + 1 words the product over GF(2) of n words with c. */
INLINE void add_multiple(word *dst, const word *a, int n, word c) {
    word carry = 0;
    for (int i = 0; i < n; i++) {
        pair product = clmul(a[i], c);
        dst[i] ^= product[0] ^ carry;
        carry = product[1];
    }
    dst[n] ^= carry;
}

/* Words `from` to `to - 1` of the product, moved down to 0. The first gets no high word from below. */
static void schoolbook(word *low, word *high, const word *a, int n, const word *b, int m, int from, int to,
                       word *space) {
    word *padded = space + LANES;
    store(space, ZERO);
    copy(padded, a, n);
    store(padded + n, ZERO);
    lanes below = ZERO;
    for (int k = from; k < to; k += LANES) {
        int first = max(0, k - n + 1);
        halves sum = sum_products(padded + k - first, -1, b + first, min(m, k + LANES) - first);
        if (high) {
            store(low + k - from, sum.low);
            store(high + k - from, sum.high);
        } else {
            store(low + k - from, sum.low ^ carried(sum.high, below));
            below = sum.high;
        }
    }
}

INLINE void add_halves(word *dst, const word *a, int lower, int upper) {
    copy(dst + upper, a + upper, lower - upper);
    add(dst, a, a + lower, upper);
}

/* With the products of the lower and of the upper halves in dst, takes in that of the sums of halves. */
static void join_halves(word *dst, word *middle, int half, int length) {
    add(middle, middle, dst, 2 * half);
    add(middle, middle, dst + 2 * half, length - 2 * half);
    add(dst + half, dst + half, middle, min(2 * half, length - half));
}

/* Adds `length` words, of which only the first `shared` meet words that have been set. */
static void append(word *dst, const word *a, int shared, int length) {
    copy(dst + shared, a + shared, length - shared);
    add(dst, dst, a, shared);
}

#if LANES == 2

/* With one product to an instruction, Karatsuba's method pays all the way down, if it ends on blocks of this many
 * words. */
#define BLOCK 8

/* Sets two vectors to the product of two. */
INLINE void multiply_1(lanes *dst, const lanes *a, const lanes *b) {
    lanes low = evens(*a, *b), high = odds(*a, *b), sums = lows(*a, *b) ^ highs(*a, *b);
    lanes middle = evens(sums, highs(sums, sums)) ^ low ^ high;
    dst[0] = low ^ lows(ZERO, middle);
    dst[1] = high ^ highs(middle, ZERO);
}

INLINE void multiply_2(lanes *dst, const lanes *a, const lanes *b) {
    lanes x = a[0] ^ a[1], y = b[0] ^ b[1], middle[2];
    multiply_1(dst, a, b);
    multiply_1(dst + 2, a + 1, b + 1);
    multiply_1(middle, &x, &y);
    lanes shared = dst[1] ^ dst[2];
    dst[1] = shared ^ dst[0] ^ middle[0];
    dst[2] = shared ^ dst[3] ^ middle[1];
}

/* Sets two blocks of words to the product over GF(2) of at most one block by another. */
static void multiply_blocks(word *dst, const word *a, int n, const word *b, int m) {
    static const word masks[2 * BLOCK] = {~0ull, ~0ull, ~0ull, ~0ull, ~0ull, ~0ull, ~0ull, ~0ull};
    lanes x[4], y[4], low[4], high[4], middle[4];
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        x[i] = load(a + 2 * i) & load(masks + BLOCK - n + 2 * i);
        y[i] = load(b + 2 * i) & load(masks + BLOCK - m + 2 * i);
    }
    multiply_2(low, x, y);
    multiply_2(high, x + 2, y + 2);
    multiply_2(middle, (lanes[]){x[0] ^ x[2], x[1] ^ x[3]}, (lanes[]){y[0] ^ y[2], y[1] ^ y[3]});
#pragma GCC unroll 2
    for (int i = 0; i < 2; i++) {
        lanes shared = low[i + 2] ^ high[i];
        store(dst + 2 * i, low[i]);
        store(dst + 2 * i + 4, shared ^ low[i] ^ middle[i]);
        store(dst + 2 * i + 8, shared ^ high[i + 2] ^ middle[i + 2]);
        store(dst + 2 * i + 12, high[i + 2]);
    }
}

#endif

/* Sets n + m words. Lower parts are written first, so that what they spill is overwritten. */
static void karatsuba(word *low, word *high, const word *a, int n, const word *b, int m, word *space) {
    if (n < m) {
        karatsuba(low, high, b, m, a, n, space);
        return;
    }
    int half = (n + 1) / 2, least = KARATSUBA;
#if LANES == 2
    if (!high) {
        half = (half + BLOCK - 1) & -BLOCK;
        least = SHORT + 1;
        if (n <= BLOCK && m >= least) {
            multiply_blocks(low, a, n, b, m);
            return;
        }
    }
#endif
    if (m < least) {
        schoolbook(low, high, a, n, b, m, 0, n + m, space);
        return;
    }
    word *other_low = take(&space, 2 * half);
    word *other_high = high ? take(&space, 2 * half) : 0;
    if (m <= half) {
        karatsuba(low, high, a, half, b, m, space);
        karatsuba(other_low, other_high, a + half, n - half, b, m, space);
        append(low + half, other_low, m, n - half + m);
        if (high) {
            append(high + half, other_high, m, n - half + m);
        }
        return;
    }
    word *x = take(&space, half), *y = take(&space, half);
    add_halves(x, a, half, n - half);
    add_halves(y, b, half, m - half);
    karatsuba(low, high, a, half, b, half, space);
    karatsuba(other_low, other_high, x, half, y, half, space);
    karatsuba(low + 2 * half, high ? high + 2 * half : 0, a + half, n - half, b + half, m - half, space);
    join_halves(low, other_low, half, n + m);
    if (high) {
        join_halves(high, other_high, half, n + m);
    }
}

static void multiply_four(word *dst, const word *a, const word *b) {
    short_product(dst, a, b, 4);
}

static void multiply(word *dst, const word *a, int n, const word *b, int m, word *space) {
    if (n > SHORT || m > SHORT) {
        karatsuba(dst, 0, a, n, b, m, space);
        return;
    }
    word x[SHORT], y[SHORT];
#pragma GCC unroll 4
    for (int i = 0; i < SHORT; i++) {
        x[i] = i < n ? a[i] : 0;
        y[i] = i < m ? b[i] : 0;
    }
    multiply_four(dst, x, y);
}

/* Whether words `from` to `to - 1` of a product are quicker on their own than as part of the whole. */
INLINE int is_cheap_slice(int n, int m, int from, int to) {
    return min(n, m) < KARATSUBA || to - from < KARATSUBA ||
           (min(n, m) < 4 * KARATSUBA && 2 * (to - from) <= n + m + 2);
}

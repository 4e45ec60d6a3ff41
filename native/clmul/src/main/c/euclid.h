/* Euclid's algorithm over GF(2), in Lehmer's way: the steps that remove 32 degrees are found on the top word of each
 * remainder, and their matrix is then applied to the whole rows at once. */

/* The bits of a, which has at most so many words. */
INLINE int length_of(const word *a, int words) {
    while (words > 0 && a[words - 1] == 0) {
        words--;
    }
    return words == 0 ? 0 : 64 * words - __builtin_clzll(a[words - 1]);
}

/* The top 64 of so many bits, or all of them, moved up to fill a word. */
INLINE word top_word(const word *a, int length) {
    int i = (length - 1) >> 6, shift = -length & 63;
    return (a[i] << shift) | (i == 0 ? 0 : (a[i - 1] >> 1) >> (63 - shift));
}

/* Each row has its two entries in the halves of a word. */
typedef struct {
    word upper, lower;
} steps;

/* The steps that bring the lower remainder down to `stop` bits, which is at most 32 below the upper one. Both stay
 * moved up to the top of their words, so that cancelling a term is one addition. */
INLINE steps find_steps(word u, int64_t u_length, word v, int64_t v_length, int64_t stop) {
    word u_row = 1, v_row = (word)1 << 32, sum = u ^ v;
    for (;;) {
        u_row ^= v_row << (u_length - v_length);
        int64_t zeros = sum == 0 ? 64 : __builtin_clzll(sum);
        u_length -= zeros;
        if (u_length <= stop) {
            return (steps){v_row, u_row};
        }
        u = sum << zeros;
        sum = u ^ v;
        int64_t excess = u_length - v_length, swap = excess >> 63;
        word rows = (u_row ^ v_row) & (word)swap;
        v ^= sum & (word)swap;
        u_row ^= rows;
        v_row ^= rows;
        u_length -= excess & swap;
        v_length += excess & swap;
    }
}

/* The results fit in n words, and zeros follow both arrays. */
static void apply_steps(word *u, word *v, int n, steps matrix) {
    lanes s0 = ZERO ^ (matrix.upper & 0xffffffff), t0 = ZERO ^ (matrix.upper >> 32);
    lanes s1 = ZERO ^ (matrix.lower & 0xffffffff), t1 = ZERO ^ (matrix.lower >> 32);
    lanes u_below = ZERO, v_below = ZERO;
    for (int i = 0; i < n; i += LANES) {
        lanes x = load(u + i), y = load(v + i);
        lanes even = evens(x, s0) ^ evens(y, t0), odd = odds(x, s0) ^ odds(y, t0);
        store(u + i, lows(even, odd) ^ carried(highs(even, odd), u_below));
        u_below = highs(even, odd);
        even = evens(x, s1) ^ evens(y, t1);
        odd = odds(x, s1) ^ odds(y, t1);
        store(v + i, lows(even, odd) ^ carried(highs(even, odd), v_below));
        v_below = highs(even, odd);
    }
}

/* Takes (u, v), of n words, to (v, u + q v), which fits in `fit` words. */
static void apply_quotient(word *u, word *v, int n, const word *q, int q_words, int fit, word *space) {
    word *product = take(&space, n + q_words);
    multiply(product, v, n, q, q_words, space);
    for (int i = 0; i < fit; i++) {
        word next = u[i] ^ (i < n + q_words ? product[i] : 0);
        u[i] = v[i];
        v[i] = next;
    }
}

/* One step with a quotient too long for a matrix. The cofactors have `before` words, and get `after`. */
static void long_step(word *rows, int stride, int u_length, int v_length, int before, int after, word *space) {
    word *u = rows, *v = rows + stride;
    int n = words_of(u_length), w = words_of(v_length - 1);
    word *work = take(&space, n + 1);
    copy(work, u, n + 1);
    if (w > 0) {
        divide(work, n + 1, v, v_length - 1, space);
    }
    for (int i = 0; i < n; i++) {
        u[i] = v[i];
        v[i] = i < w ? work[i] : 0;
    }
    for (int row = 2; row < 4 && after > 0; row++) {
        apply_quotient(rows + row * stride, rows + (row + 2) * stride, before, work + w,
                       words_of(u_length - v_length + 1), after, space);
    }
}

static void euclid(word *rows, int stride, int n, int bound, int cofactors, word *space) {
    word *u = rows, *v = rows + stride;
    int u_length = length_of(u, n), v_length = length_of(v, n), whole = u_length, kept = cofactors ? 1 : 0;
    if (cofactors) {
        rows[2 * stride] = rows[5 * stride] = 1;
    }
    while (v_length > bound) {
        int words = words_of(u_length), before = kept;
        if (v_length <= u_length - 32) {
            kept = cofactors ? words_of(whole - v_length + 1) : 0;
            long_step(rows, stride, u_length, v_length, before, kept, space);
            u_length = v_length;
        } else {
            steps matrix =
                find_steps(top_word(u, u_length), u_length, top_word(v, v_length), v_length, max(bound, u_length - 32));
            apply_steps(u, v, words, matrix);
            u_length = length_of(u, words);
            if (cofactors) {
                kept = words_of(whole - u_length + 1);
                apply_steps(rows + 2 * stride, rows + 4 * stride, kept, matrix);
                apply_steps(rows + 3 * stride, rows + 5 * stride, kept, matrix);
            }
        }
        v_length = length_of(v, words_of(u_length));
    }
}

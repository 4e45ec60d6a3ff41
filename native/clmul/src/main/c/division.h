/* Division over GF(2), by a divisor x^(64 w) + tail. Other divisors are first shifted up to that form. */

/* Sets n words to those of a, shifted by 0 to 63 bits. The two arrays may be one. */
static void shift_up(word *dst, const word *a, int n, int bits) {
    for (int i = n - 1; i > 0; i--) {
        dst[i] = (a[i] << bits) | ((a[i - 1] >> 1) >> (63 - bits));
    }
    dst[0] = a[0] << bits;
}

static void shift_down(word *dst, const word *a, int n, int bits) {
    for (int i = 0; i < n - 1; i++) {
        dst[i] = (a[i] >> bits) | ((a[i + 1] << 1) << (63 - bits));
    }
    dst[n - 1] = a[n - 1] >> bits;
}

/* The quotient of x^128 by x^64 + top, without its leading term. With e = top / x^64, the inverse of 1 + e is the
 * product of the 1 + e^(2^i). */
static word word_reciprocal(word top) {
    word result = top, power = top;
    for (int i = 1; i < 7; i++) {
        power = clmul(power, power)[1];
        result ^= power ^ clmul(result, power)[1];
    }
    return result;
}

/* Replaces the w + n words of a by the remainder and, above it, the quotient. A quotient of n words depends on the top
 * n words of the tail alone, so halving it leaves the work to two products (Burnikel and Ziegler, 1998). */
static void divide_words(word *a, int n, const word *tail, int w, word reciprocal, word *space) {
    if (w <= SHORT || n == 1) {
        for (int i = n - 1; i >= 0; i--) {
            word quotient = a[i + w] ^ clmul(a[i + w], reciprocal)[1];
            add_multiple(a + i, tail, w, quotient);
            a[i + w] = quotient;
        }
    } else if (n < w) {
        divide_words(a + w - n, n, tail + w - n, n, reciprocal, space);
        word *product = take(&space, w);
        multiply(product, a + w, n, tail, w - n, space);
        add(a, a, product, w);
    } else {
        divide_words(a + n / 2, n - n / 2, tail, w, reciprocal, space);
        divide_words(a, n / 2, tail, w, reciprocal, space);
    }
}

static void divide(word *a, int n, const word *b, int degree, word *space) {
    int w = words_of(degree), shift = -degree & 63;
    word *tail = take(&space, w);
    shift_up(tail, b, w, shift);
    shift_up(a, a, n, shift);
    divide_words(a, n - w, tail, w, word_reciprocal(tail[w - 1]), space);
    shift_down(a, a, w, shift);
}

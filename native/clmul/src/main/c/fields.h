/* Bulk products in GF(2^k), for an element of w words.
 *
 * Elements are taken apart into planes, of which plane j holds word j of each, so that every loop runs along a plane.
 * Products are summed in 2 w planes and reduced once. One factor is shifted up as the modulus is, and so is the result.
 */

typedef struct {
    word *words;
    int stride;
} planes;

INLINE word *plane(planes a, int j) {
    return a.words + j * a.stride;
}

INLINE planes take_planes(word **space, int number, int count) {
    int stride = (count + 2 * SLACK - 1) & -SLACK;
    return (planes){take(space, number * stride - SLACK), stride};
}

INLINE planes zero_planes(word **space, int number, int count) {
    planes sums = take_planes(space, number, count);
    clear(sums.words, number * sums.stride);
    return sums;
}

static planes unpack(elements a, int degree, int shift, word **space) {
    int w = words_of(degree);
    planes result = take_planes(space, w, a.count);
    for (int j = 0; j < w; j++) {
        word *dst = plane(result, j), mask = j == w - 1 ? ~(word)0 >> (-degree & 63) : ~(word)0;
        if (a.pitch == 64) {
            for (int i = 0; i < a.count; i += LANES) {
                store(dst + i, load(a.words + i) & mask);
            }
            continue;
        }
        for (int i = 0, bit = a.first + 64 * j; i < a.count; i++, bit += a.pitch) {
            const word *at = a.words + (bit >> 6);
            dst[i] = ((at[0] >> (bit & 63)) | ((at[1] << 1) << (~bit & 63))) & mask;
        }
    }
    for (int j = w - 1; j >= 0 && shift > 0; j--) {
        for (int i = 0; i < a.count; i += LANES) {
            lanes below = j == 0 ? ZERO : load(plane(result, j - 1) + i) >> (64 - shift);
            store(plane(result, j) + i, (load(plane(result, j) + i) << shift) | below);
        }
    }
    return result;
}

/* Adds to low[i] and high[i] the halves of the sum of a[i + j stride] b[j]. */
INLINE void add_sums(word *low, word *high, int count, const word *a, int stride, const word *b, int terms) {
    for (int i = 0; i < count; i += LANES) {
        halves sum = sum_products(a + i, stride, b, terms);
        store(low + i, load(low + i) ^ sum.low);
        store(high + i, load(high + i) ^ sum.high);
    }
}

/* Reduces `count` sums, a plane at a time, and adds them to the elements of dst from `index` on. */
static void add_reduced(elements dst, int index, planes sums, int count, modulus f) {
    int w = words_of(f.degree), shift = -f.degree & 63;
    const word *reciprocal = f.words + 2 * w - 1;
    for (int top = 2 * w - 1; top >= w; top--) {
        word *quotient = plane(sums, top);
        for (int i = 0; i < count && *reciprocal != 0; i += LANES) {
            store(quotient + i, load(quotient + i) ^ sum_products(quotient + i, 0, reciprocal, 1).high);
        }
        for (int j = 0; j < w; j++) {
            if (f.words[j] != 0) {
                add_sums(plane(sums, top - w + j), plane(sums, top - w + j + 1), count, quotient, 0, f.words + j, 1);
            }
        }
    }
    for (int j = 0; j < w; j++) {
        word *words = plane(sums, j);
        for (int i = 0; i < count && shift > 0; i += LANES) {
            lanes above = j == w - 1 ? ZERO : load(plane(sums, j + 1) + i) << (64 - shift);
            store(words + i, (load(words + i) >> shift) | above);
        }
        if (dst.pitch == 64) {
            add(dst.words + index, dst.words + index, words, count);
            continue;
        }
        for (int i = 0, bit = dst.first + index * dst.pitch + 64 * j; i < count; i++, bit += dst.pitch) {
            dst.words[bit >> 6] ^= words[i] << (bit & 63);
            dst.words[(bit >> 6) + 1] ^= (words[i] >> 1) >> (~bit & 63);
        }
    }
}

/* The planes multiply as polynomials do, and a_i b_j + a_j b_i is (a_i + a_j)(b_i + b_j) + a_i b_i + a_j b_j. So there
 * are w (w + 1) / 2 products of planes. */
static void field_product(elements dst, elements a, elements b, int from, modulus f, word *space) {
    int w = words_of(f.degree), n = a.count, m = b.count, count = dst.count;
    planes x = unpack(a, f.degree, 0, &space), y = unpack(b, f.degree, -f.degree & 63, &space);
    planes sums = zero_planes(&space, 2 * w, count);
    word *low = take(&space, n + m), *high = take(&space, n + m), *x_sum = take(&space, n), *y_sum = take(&space, m);
    int skipped = is_cheap_slice(n, m, from, from + count) ? 0 : from;
    for (int i = 0; i < w; i++) {
        for (int j = i; j < w; j++) {
            const word *left = plane(x, i), *right = plane(y, i);
            if (j > i) {
                add(x_sum, left, plane(x, j), n);
                add(y_sum, right, plane(y, j), m);
                left = x_sum;
                right = y_sum;
            }
            if (!is_cheap_slice(n, m, from, from + count)) {
                karatsuba(low, high, left, n, right, m, space);
            } else if (n < m) {
                schoolbook(low, high, right, m, left, n, from, from + count, space);
            } else {
                schoolbook(low, high, left, n, right, m, from, from + count, space);
            }
            for (int k = j > i ? i + j : i; k < (j > i ? i + j + 1 : i + w); k++) {
                add(plane(sums, k), plane(sums, k), low + skipped, count);
                add(plane(sums, k + 1), plane(sums, k + 1), high + skipped, count);
            }
        }
    }
    add_reduced(dst, 0, sums, count, f);
}

static void field_each(elements dst, elements a, elements b, modulus f, word *space) {
    int w = words_of(f.degree);
    planes x = unpack(a, f.degree, 0, &space), y = unpack(b, f.degree, -f.degree & 63, &space);
    planes sums = zero_planes(&space, 2 * w, dst.count);
    for (int i = 0; i < w; i++) {
        for (int j = 0; j < w; j++) {
            word *low = plane(sums, i + j), *high = plane(sums, i + j + 1);
            for (int k = 0; k < dst.count; k += LANES) {
                lanes left = load(plane(x, i) + k), right = load(plane(y, j) + k);
                lanes even = evens(left, right), odd = odds(left, right);
                store(low + k, load(low + k) ^ lows(even, odd));
                store(high + k, load(high + k) ^ highs(even, odd));
            }
        }
    }
    add_reduced(dst, 0, sums, dst.count, f);
}

static void field_matrices(elements dst, elements a, elements b, int inner, modulus f, word *space) {
    int w = words_of(f.degree), columns = b.count / inner;
    planes x = unpack(a, f.degree, -f.degree & 63, &space), y = unpack(b, f.degree, 0, &space);
    for (int row = 0; row * inner < a.count; row++) {
        word *rest = space;
        planes sums = zero_planes(&rest, 2 * w, columns);
        for (int i = 0; i < w; i++) {
            for (int j = 0; j < w; j++) {
                add_sums(plane(sums, i + j), plane(sums, i + j + 1), columns, plane(y, j), columns,
                         plane(x, i) + row * inner, inner);
            }
        }
        add_reduced(dst, row * columns, sums, columns, f);
    }
}

/* Holds every kernel that this processor runs to arithmetic bit by bit, and prints the name of each that passes. Arrays
 * have just the room that kernel.h asks for, so that a sanitizer sees any step outside. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kernel.h"

static const kernel *k;
static word state = 1;
/* Whether all bits are set, in place of random ones. */
static int ones;
static word *arrays[64];
static int array_count;

static word draw(void) {
    word z = state += 0x9e3779b97f4a7c15u;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9u;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebu;
    return z ^ (z >> 31);
}

static int below(int bound) {
    return (int)(draw() % (word)bound);
}

/* So many words of rubbish. */
static word *space(int words) {
    word *a = arrays[array_count++] = malloc((size_t)words * sizeof(word));
    memset(a, 0xa5, (size_t)words * sizeof(word));
    return a;
}

static word *zeros(int words) {
    return memset(space(words + SLACK), 0, (size_t)words * sizeof(word));
}

static word *copy_of(const word *a, int words, int room) {
    return memcpy(zeros(room), a, (size_t)words * sizeof(word));
}

static void release(int kept) {
    while (array_count > kept) {
        free(arrays[--array_count]);
    }
}

static int bit(const word *a, int i) {
    return (int)(a[i >> 6] >> (i & 63) & 1);
}

static void flip(word *a, int i) {
    a[i >> 6] ^= (word)1 << (i & 63);
}

static int length(const word *a, int words) {
    int bits = 64 * words;
    while (bits > 0 && !bit(a, bits - 1)) {
        bits -= a[(bits - 1) >> 6] == 0 ? 64 : 1;
    }
    return bits;
}

/* A polynomial of exactly so many bits. */
static word *polynomial(int bits, int room) {
    word *a = zeros(room);
    for (int i = 0; i < bits; i++) {
        if (ones || i == bits - 1 || (draw() & 1)) {
            flip(a, i);
        }
    }
    return a;
}

static void add_shifted(word *dst, const word *a, int words, int shift) {
    for (int i = 0; i < words; i++) {
        word low = a[i] << (shift & 63), high = (a[i] >> 1) >> (~shift & 63);
        if (low) {
            dst[i + shift / 64] ^= low;
        }
        if (high) {
            dst[i + shift / 64 + 1] ^= high;
        }
    }
}

static word *product(const word *a, int n, const word *b, int m) {
    word *sum = zeros(n + m);
    for (int i = 0; i < 64 * m; i++) {
        if (bit(b, i)) {
            add_shifted(sum, a, n, i);
        }
    }
    return sum;
}

/* Leaves the remainder in a, and returns the quotient. */
static word *reduce(word *a, int n, const word *f, int degree) {
    word *quotient = zeros(n);
    for (int i = 64 * n - 1; i >= degree; i--) {
        if (bit(a, i)) {
            add_shifted(a, f, words_of(degree + 1), i - degree);
            flip(quotient, i - degree);
        }
    }
    return quotient;
}

static void multiply_by(word *a, const word *b, const word *f, int degree) {
    int kept = array_count, w = words_of(degree);
    word *whole = product(a, w, b, w);
    reduce(whole, 2 * w, f, degree);
    memcpy(a, whole, (size_t)w * sizeof(word));
    release(kept);
}

static void expect(const char *what, int first, int second, const word *actual, const word *expected, int words) {
    if (memcmp(actual, expected, (size_t)words * sizeof(word)) != 0) {
        printf("%s: wrong %s at sizes %d and %d\n", k->name, what, first, second);
        exit(1);
    }
}

static void check_product(int n, int m) {
    word *a = polynomial(64 * n, n), *b = polynomial(64 * m, m), *dst = space(n + m + SLACK);
    k->multiply(dst, a, n, b, m, space(product_space(n > m ? n : m)));
    expect("product", n, m, dst, product(a, n, b, m), n + m);
    release(0);
}

static void check_division(int bits, int degree) {
    int n = words_of(bits + (-degree & 63)), w = words_of(degree);
    word *a = polynomial(bits, n), *b = polynomial(degree + 1, w + 1), *work = copy_of(a, n, n);
    k->divide(work, n, b, degree, space(division_space(w)));
    expect("quotient", bits, degree, work + w, reduce(a, n, b, degree), n - w);
    expect("remainder", bits, degree, work, a, w);
    release(0);
}

static void check_euclid(int a_bits, int b_bits, int common_bits, int bound) {
    int c = words_of(common_bits), n = words_of(a_bits) + c, stride = n + 1 + SLACK;
    word *common = polynomial(common_bits, c), *rows = zeros(6 * stride);
    add_shifted(rows, product(polynomial(a_bits, n - c), n - c, common, c), n, 0);
    add_shifted(rows + stride, product(polynomial(b_bits, n - c), n - c, common, c), n, 0);
    word *with = copy_of(rows, 6 * stride, 6 * stride), *without = copy_of(rows, 2 * stride, 2 * stride);
    k->euclid(with, stride, n, bound, 1, space(division_space(n)));
    k->euclid(without, stride, n, bound, 0, space(division_space(n)));
    word *u[] = {rows, rows + 2 * stride, rows + 3 * stride},
         *v[] = {rows + stride, rows + 4 * stride, rows + 5 * stride};
    u[1][0] = v[2][0] = 1;
    while (length(v[0], n) > bound) {
        for (int shift; (shift = length(u[0], n) - length(v[0], n)) >= 0;) {
            for (int i = 0; i < 3; i++) {
                add_shifted(u[i], v[i], n, shift);
            }
        }
        for (int i = 0; i < 3; i++) {
            word *reduced = u[i];
            u[i] = v[i];
            v[i] = reduced;
        }
    }
    word *expected[] = {u[0], v[0], u[1], u[2], v[1], v[2]};
    for (int row = 0; row < 6; row++) {
        expect("row of Euclid", a_bits, b_bits, with + row * stride, expected[row], n);
    }
    expect("remainders of Euclid", a_bits, b_bits, without, with, 2 * stride);
    release(0);
}

static word *monic(int degree, int tail_bits) {
    word *f = polynomial(tail_bits, words_of(degree) + 1);
    flip(f, degree);
    return f;
}

static modulus prepared(const word *f, int degree) {
    word *words = space(2 * words_of(degree) + SLACK);
    k->prepare(words, f, degree, space(division_space(2 * words_of(degree))));
    return (modulus){words, degree};
}

static void check_residues(int degree, int tail_bits) {
    int w = words_of(degree);
    word *f = monic(degree, tail_bits), *scratch = space(division_space(2 * w));
    modulus m = prepared(f, degree);
    word *a = polynomial(128 * w, 2 * w), *actual = copy_of(a, 2 * w, 2 * w), *b = polynomial(degree, w);
    k->square(actual, 1, m, scratch);
    reduce(a, 2 * w, f, degree);
    multiply_by(a, a, f, degree);
    expect("square", degree, tail_bits, actual, a, w);
    k->multiply_modulo(actual, b, m, scratch);
    multiply_by(a, b, f, degree);
    expect("modular product", degree, tail_bits, actual, a, w);
    word *table = space(2 * w + SLACK), *all = space(w + SLACK), *expected = polynomial(1, w);
    k->differences(actual, all, table, 2, m, scratch);
    for (int i = 0; i < 2; i++) {
        multiply_by(a, a, f, degree);
        word *difference = copy_of(a, w, w);
        flip(difference, 1);
        reduce(difference, w, f, degree);
        reduce(table + i * w, w, f, degree);
        expect("difference", degree, tail_bits, table + i * w, difference, w);
        multiply_by(expected, difference, f, degree);
    }
    expect("last square", degree, tail_bits, actual, a, w);
    expect("product of differences", degree, tail_bits, all, expected, w);
    release(0);
}

static int words_in(elements a) {
    return words_of(a.first + a.count * a.pitch);
}

static elements some(int count, int degree) {
    elements a = {0, degree > 64 ? below(64) : 0, degree > 64 ? degree : 64, count};
    a.words = polynomial(64 * words_in(a), words_in(a));
    for (int i = 0; i < count && degree < 64; i++) {
        a.words[i] >>= 64 - degree;
    }
    return a;
}

static word *element(elements a, int index, int degree) {
    word *value = zeros(words_of(degree));
    for (int i = 0; i < degree; i++) {
        value[i >> 6] |= (word)bit(a.words, a.first + index * a.pitch + i) << (i & 63);
    }
    return value;
}

static void add_term(elements dst, int index, elements a, int i, elements b, int j, const word *f, int degree) {
    int kept = array_count;
    word *term = element(a, i, degree);
    multiply_by(term, element(b, j, degree), f, degree);
    add_shifted(dst.words, term, words_of(degree), dst.first + index * dst.pitch);
    release(kept);
}

static elements twin(elements a) {
    a.words = copy_of(a.words, words_in(a), words_in(a));
    return a;
}

static void check_field(int degree, int tail_bits, int n, int m) {
    word *f = monic(degree, tail_bits), *scratch = space(field_space(n + m, words_of(degree)));
    modulus field = prepared(f, degree);
    int from = ones ? 0 : below(n + m - 1), count = ones ? n + m - 1 : 1 + below(n + m - 1 - from);
    elements a = some(n, degree), b = some(m, degree), actual = some(count, degree), expected = twin(actual);
    k->field_product(actual, a, b, from, field, scratch);
    for (int i = 0; i < n; i++) {
        for (int j = from > i ? from - i : 0; j < m && i + j < from + count; j++) {
            add_term(expected, i + j - from, a, i, b, j, f, degree);
        }
    }
    expect("product over a field", degree, n, actual.words, expected.words, words_in(actual));

    b = some(n, degree);
    expected = twin(actual = some(n, degree));
    k->field_each(actual, a, b, field, space(field_space(2 * n, words_of(degree))));
    for (int i = 0; i < n; i++) {
        add_term(expected, i, a, i, b, i, f, degree);
    }
    expect("products of elements", degree, n, actual.words, expected.words, words_in(actual));

    int rows = 1 + below(3), inner = 1 + below(4);
    a = some(rows * inner, degree);
    b = some(inner * m, degree);
    expected = twin(actual = some(rows * m, degree));
    k->field_matrices(actual, a, b, inner, field, space(field_space(a.count + b.count, words_of(degree))));
    for (int i = 0; i < rows * inner * m; i++) {
        add_term(expected, i / (inner * m) * m + i % m, a, i / m, b, i % (inner * m), f, degree);
    }
    expect("product of matrices", degree, m, actual.words, expected.words, words_in(actual));
    release(0);
}

static void check_all(void) {
    for (int n = 1; n <= 100; n += ones ? 5 : 1) {
        check_product(n, n);
        check_product(1 + below(n), n);
    }
    check_product(ones ? 4096 : 401, ones ? 49 : 202);
    for (int trial = 0; trial < 60; trial++) {
        int degree = trial < 12 ? 64 * (trial / 3) + trial % 3 + 63 : 1 + below(2 * trial * trial);
        int bits = 1 + below(degree < 3000 ? degree : 3000);
        check_division(degree + 1 + below(3 * degree), degree);
        check_euclid(bits + (trial % 2 ? below(3) : below(300)), bits, 1 + below(trial + 1),
                     trial % 3 ? 0 : below(bits));
        check_residues(degree, trial % 4 ? degree : below(bits));
    }
    check_euclid(200, 1, 1, 0);
    check_residues(1, 1);
    check_residues(64 * 200, 64 * 200);
    int degrees[] = {2, 17, 32, 63, 64, 65, 127, 128, 163, 571};
    for (int i = 0; i < 10; i++) {
        check_field(degrees[i], degrees[i], 1 + below(12), 1 + below(20));
        check_field(degrees[i], 2, 1, 1);
    }
    check_field(9, 9, 130, 50);
    check_field(66, 7, 53, 50);
}

int main(void) {
    for (int index = 0; (k = polyfield_kernel(index)) != 0; index++) {
        for (ones = 0; ones < 2; ones++) {
            check_all();
        }
        printf("%s\n", k->name);
    }
    return 0;
}

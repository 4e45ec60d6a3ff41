/* The native methods of org.polyfield.clmul.Clmul, which has checked every length.
 *
 * A call copies its operands out of the Java heap and its results back. So the kernel touches only memory of its own,
 * and the garbage collector never waits for it. */
#include <jni.h>
#include <stdlib.h>

#include "kernel.h"

#define NATIVE(type, name) JNIEXPORT type JNICALL Java_org_polyfield_clmul_Clmul_##name

/* This much lies on the stack, well within what the JVM keeps free for a native call. */
#define STACK_WORDS 3072

/* A call has at most so many arrays, and each is rounded up to whole vectors and followed by its slack. */
#define MARGINS (5 * 2 * SLACK)

typedef struct {
    JNIEnv *env;
    word *heap, *next;
    _Alignas(64) word stack[STACK_WORDS];
} call;

/* Finds room for so many words, or throws and returns 0. */
static inline int begin(call *c, JNIEnv *env, int words) {
    c->env = env;
    c->heap = 0;
    c->next = c->stack;
    if (words + MARGINS > STACK_WORDS) {
        c->heap = malloc((size_t)(words + MARGINS + SLACK) * sizeof(word));
        if (!c->heap) {
            jclass error = (*env)->FindClass(env, "java/lang/OutOfMemoryError");
            if (error) {
                (*env)->ThrowNew(env, error, "no native memory for the carry-less kernel");
            }
            return 0;
        }
        c->next = c->heap + (-(uintptr_t)c->heap & 63) / sizeof(word);
    }
    return 1;
}

static inline void end(call *c) {
    if (c->heap) {
        free(c->heap);
    }
}

static inline word *reserve(call *c, int words) {
    word *array = c->next;
    c->next += (words + 2 * SLACK - 1) & -SLACK;
    return array;
}

static inline void get(call *c, word *dst, jlongArray a, int from, int count) {
    (*c->env)->GetLongArrayRegion(c->env, a, from, count, (jlong *)dst);
}

static inline void put(call *c, jlongArray dst, int from, const word *a, int count) {
    (*c->env)->SetLongArrayRegion(c->env, dst, from, count, (const jlong *)a);
}

/* An array of `room` words: `count` from Java, and then zeros. */
static inline word *fetch(call *c, jlongArray a, int from, int count, int room) {
    word *array = reserve(c, room);
    get(c, array, a, from, count);
    for (int i = count; i < room; i++) {
        array[i] = 0;
    }
    return array;
}

static inline modulus fetch_modulus(call *c, jlongArray words, int degree) {
    return (modulus){fetch(c, words, 0, 2 * words_of(degree), 2 * words_of(degree)), degree};
}

#define KERNEL(handle) ((const kernel *)(intptr_t)(handle))

NATIVE(jlong, find)(JNIEnv *env, jclass type, jint index) {
    return (jlong)(intptr_t)polyfield_kernel(index);
}

NATIVE(jstring, name)(JNIEnv *env, jclass type, jlong handle) {
    return (*env)->NewStringUTF(env, KERNEL(handle)->name);
}

NATIVE(jint, products)(JNIEnv *env, jclass type, jlong handle) {
    return KERNEL(handle)->products;
}

NATIVE(void, multiply)
(JNIEnv *env, jclass type, jlong handle, jlongArray dst, jint dst_pos, jlongArray a, jint a_pos, jint n, jlongArray b,
 jint b_pos, jint m) {
    call c;
    if (begin(&c, env, 2 * (n + m) + product_space(n > m ? n : m))) {
        word *x = fetch(&c, a, a_pos, n, n), *y = fetch(&c, b, b_pos, m, m), *product = reserve(&c, n + m);
        KERNEL(handle)->multiply(product, x, n, y, m, c.next);
        put(&c, dst, dst_pos, product, n + m);
        end(&c);
    }
}

/* Each array costs a visit to the JVM, which takes longer than this product. So its factors come as arguments. */
NATIVE(void, multiplyShort)
(JNIEnv *env, jclass type, jlong handle, jlongArray dst, jint dst_pos, jint count, jlong a0, jlong a1, jlong a2,
 jlong a3, jlong b0, jlong b1, jlong b2, jlong b3) {
    word a[4] = {(word)a0, (word)a1, (word)a2, (word)a3}, b[4] = {(word)b0, (word)b1, (word)b2, (word)b3}, product[8];
    KERNEL(handle)->multiply_four(product, a, b);
    (*env)->SetLongArrayRegion(env, dst, dst_pos, count, (const jlong *)product);
}

NATIVE(void, divide)
(JNIEnv *env, jclass type, jlong handle, jlongArray a, jint a_pos, jint n, jlongArray b, jint degree) {
    call c;
    int w = words_of(degree);
    if (begin(&c, env, n + w + division_space(w))) {
        word *x = fetch(&c, a, a_pos, n, n), *y = fetch(&c, b, 0, w, w);
        KERNEL(handle)->divide(x, n, y, degree, c.next);
        put(&c, a, a_pos, x, n);
        end(&c);
    }
}

/* Gives `each` words of the upper remainder, or of every cofactor. */
NATIVE(void, euclid)
(JNIEnv *env, jclass type, jlong handle, jlongArray dst, jint each, jlongArray a, jint n, jlongArray b, jint m,
 jint bound, jboolean cofactors) {
    call c;
    int stride = (n + 2 * SLACK) & -SLACK, words = (cofactors ? 6 : 2) * stride;
    if (begin(&c, env, words + division_space(n))) {
        word *rows = fetch(&c, a, 0, n, words);
        get(&c, rows + stride, b, 0, m);
        KERNEL(handle)->euclid(rows, stride, n, bound, cofactors, c.next);
        for (int row = 2; row < 6 && cofactors; row++) {
            for (int i = 0; i < each; i++) {
                rows[(row - 2) * each + i] = rows[row * stride + i];
            }
        }
        put(&c, dst, 0, rows, cofactors ? 4 * each : each);
        end(&c);
    }
}

NATIVE(void, prepare)(JNIEnv *env, jclass type, jlong handle, jlongArray dst, jlongArray f, jint degree) {
    call c;
    int w = words_of(degree);
    if (begin(&c, env, 3 * w + division_space(2 * w))) {
        word *x = fetch(&c, f, 0, w, w), *prepared = reserve(&c, 2 * w);
        KERNEL(handle)->prepare(prepared, x, degree, c.next);
        put(&c, dst, 0, prepared, 2 * w);
        end(&c);
    }
}

NATIVE(void, square)
(JNIEnv *env, jclass type, jlong handle, jlongArray prepared, jint degree, jlongArray dst, jlongArray a, jint n,
 jint times) {
    call c;
    int w = words_of(degree);
    if (begin(&c, env, 4 * w + division_space(2 * w))) {
        modulus f = fetch_modulus(&c, prepared, degree);
        word *x = fetch(&c, a, 0, n, 2 * w);
        KERNEL(handle)->square(x, times, f, c.next);
        put(&c, dst, 0, x, w);
        end(&c);
    }
}

NATIVE(void, multiplyModulo)
(JNIEnv *env, jclass type, jlong handle, jlongArray prepared, jint degree, jlongArray dst, jlongArray a, jlongArray b) {
    call c;
    int w = words_of(degree);
    if (begin(&c, env, 4 * w + division_space(2 * w))) {
        modulus f = fetch_modulus(&c, prepared, degree);
        word *x = fetch(&c, a, 0, w, w), *y = fetch(&c, b, 0, w, w);
        KERNEL(handle)->multiply_modulo(x, y, f, c.next);
        put(&c, dst, 0, x, w);
        end(&c);
    }
}

/* Gives the table, then the product, and then the last square. */
NATIVE(void, differences)
(JNIEnv *env, jclass type, jlong handle, jlongArray prepared, jint degree, jlongArray dst, jlongArray a, jint n,
 jint count) {
    call c;
    int w = words_of(degree);
    if (begin(&c, env, (count + 6) * w + division_space(2 * w))) {
        modulus f = fetch_modulus(&c, prepared, degree);
        word *x = fetch(&c, a, 0, n, w), *product = reserve(&c, w), *table = reserve(&c, (count + 2) * w);
        KERNEL(handle)->differences(x, product, table, count, f, c.next);
        for (int i = 0; i < w; i++) {
            table[count * w + i] = product[i];
            table[(count + 1) * w + i] = x[i];
        }
        put(&c, dst, 0, table, (count + 2) * w);
        end(&c);
    }
}

/* A range of elements of a field, and the words of a Java array that hold it. */
typedef struct {
    elements range;
    int from, words;
} region;

static inline region locate(jint pos, jint count, int degree) {
    int pitch = degree < 64 ? 64 : degree;
    int64_t bit = (int64_t)pos * pitch;
    return (region){{0, (int)(bit & 63), pitch, count}, (int)(bit >> 6), words_of((int)(bit & 63) + count * pitch)};
}

/* Zeros in place of the elements, between the bits that share their first and last words. */
static word *fetch_margins(call *c, jlongArray a, region r) {
    word *words = reserve(c, r.words), first = 0, last = 0;
    int end = (r.range.first + r.range.count * r.range.pitch) & 63;
    if (r.range.first != 0) {
        get(c, &first, a, r.from, 1);
    }
    if (end != 0) {
        get(c, &last, a, r.from + r.words - 1, 1);
    }
    for (int i = 0; i < r.words; i++) {
        words[i] = 0;
    }
    words[0] |= first & ~(~(word)0 << r.range.first);
    words[r.words - 1] |= last & (~(word)0 << end);
    return words;
}

enum operation { PRODUCT, EACH, MATRICES };

/* The parameter is the first coefficient of a product, or the rows of the second matrix. */
NATIVE(void, field)
(JNIEnv *env, jclass type, jlong handle, jint operation, jlongArray prepared, jint degree, jboolean adds,
 jlongArray dst, jint dst_pos, jint count, jlongArray a, jint a_pos, jint n, jlongArray b, jint b_pos, jint m,
 jint parameter) {
    call c;
    region z = locate(dst_pos, count, degree), x = locate(a_pos, n, degree), y = locate(b_pos, m, degree);
    int w = words_of(degree);
    if (begin(&c, env, 2 * w + z.words + x.words + y.words + field_space(n + m, w))) {
        modulus f = fetch_modulus(&c, prepared, degree);
        x.range.words = fetch(&c, a, x.from, x.words, x.words);
        y.range.words = fetch(&c, b, y.from, y.words, y.words);
        z.range.words = adds ? fetch(&c, dst, z.from, z.words, z.words) : fetch_margins(&c, dst, z);
        if (operation == PRODUCT) {
            KERNEL(handle)->field_product(z.range, x.range, y.range, parameter, f, c.next);
        } else if (operation == EACH) {
            KERNEL(handle)->field_each(z.range, x.range, y.range, f, c.next);
        } else {
            KERNEL(handle)->field_matrices(z.range, x.range, y.range, parameter, f, c.next);
        }
        put(&c, dst, z.from, z.range.words, z.words);
        end(&c);
    }
}

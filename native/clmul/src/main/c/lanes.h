/* All that differs between processors: vectors of LANES words, and their carry-less products.
 *
 * A vector is a row of pairs. `evens` multiplies the first word of each pair of a by that of b, and `odds` the second.
 * `lows` and `highs` put the halves of those products back in the order of the words. */
#include "kernel.h"

#if defined(__aarch64__)
#include <arm_neon.h>
#elif defined(__AVX2__)
#include <immintrin.h>
#else
#include <wmmintrin.h>
#endif

#if defined(__VPCLMULQDQ__) && defined(__AVX512F__)
#define LANES 8
#elif defined(__VPCLMULQDQ__)
#define LANES 4
#else
#define LANES 2
#endif

#define INLINE static inline __attribute__((always_inline))

typedef word pair __attribute__((vector_size(16)));
typedef word lanes __attribute__((vector_size(8 * LANES)));
typedef word stored_lanes __attribute__((vector_size(8 * LANES), aligned(8), may_alias));

#if defined(__aarch64__)
#define clmul(a, b) ((pair)vreinterpretq_u64_p128(vmull_p64((poly64_t)(a), (poly64_t)(b))))
#else
#define clmul(a, b)                                                                                                    \
    ((pair)_mm_clmulepi64_si128(_mm_cvtsi64_si128((long long)(a)), _mm_cvtsi64_si128((long long)(b)), 0))
#endif

/* `carried` moves the words of a one place up, and takes the first from the top of `below`. */
#if defined(__aarch64__)
#define evens(a, b) clmul((a)[0], (b)[0])
#define odds(a, b) ((lanes)vreinterpretq_u64_p128(vmull_high_p64((poly64x2_t)(a), (poly64x2_t)(b))))
#define lows(a, b) ((lanes)vzip1q_u64((uint64x2_t)(a), (uint64x2_t)(b)))
#define highs(a, b) ((lanes)vzip2q_u64((uint64x2_t)(a), (uint64x2_t)(b)))
#define carried(a, below) ((lanes)vextq_u64((uint64x2_t)(below), (uint64x2_t)(a), 1))
#elif LANES == 2
#define evens(a, b) ((lanes)_mm_clmulepi64_si128((__m128i)(a), (__m128i)(b), 0x00))
#define odds(a, b) ((lanes)_mm_clmulepi64_si128((__m128i)(a), (__m128i)(b), 0x11))
#define lows(a, b) ((lanes)_mm_unpacklo_epi64((__m128i)(a), (__m128i)(b)))
#define highs(a, b) ((lanes)_mm_unpackhi_epi64((__m128i)(a), (__m128i)(b)))
#define carried(a, below) ((lanes)_mm_shuffle_pd((__m128d)(below), (__m128d)(a), 1))
#elif LANES == 4
#define evens(a, b) ((lanes)_mm256_clmulepi64_epi128((__m256i)(a), (__m256i)(b), 0x00))
#define odds(a, b) ((lanes)_mm256_clmulepi64_epi128((__m256i)(a), (__m256i)(b), 0x11))
#define lows(a, b) ((lanes)_mm256_unpacklo_epi64((__m256i)(a), (__m256i)(b)))
#define highs(a, b) ((lanes)_mm256_unpackhi_epi64((__m256i)(a), (__m256i)(b)))
#define carried(a, below)                                                                                              \
    ((lanes)_mm256_alignr_epi8((__m256i)(a), _mm256_permute2x128_si256((__m256i)(below), (__m256i)(a), 0x21), 8))
#else
#define evens(a, b) ((lanes)_mm512_clmulepi64_epi128((__m512i)(a), (__m512i)(b), 0x00))
#define odds(a, b) ((lanes)_mm512_clmulepi64_epi128((__m512i)(a), (__m512i)(b), 0x11))
#define lows(a, b) ((lanes)_mm512_unpacklo_epi64((__m512i)(a), (__m512i)(b)))
#define highs(a, b) ((lanes)_mm512_unpackhi_epi64((__m512i)(a), (__m512i)(b)))
#define carried(a, below) ((lanes)_mm512_alignr_epi64((__m512i)(a), (__m512i)(below), 7))
#endif

#define ZERO ((lanes){0})

INLINE lanes load(const word *a) {
    return *(const stored_lanes *)a;
}

INLINE void store(word *dst, lanes a) {
    *(stored_lanes *)dst = a;
}

/* Sets dst[i] = a[i] + b[i], and writes nothing past them. */
INLINE void add(word *dst, const word *a, const word *b, int count) {
    int i = 0;
    for (; i + LANES <= count; i += LANES) {
        store(dst + i, load(a + i) ^ load(b + i));
    }
#if LANES == 8
    if (i < count) {
        _mm512_mask_storeu_epi64(dst + i, (__mmask8)((1 << (count - i)) - 1), (__m512i)(load(a + i) ^ load(b + i)));
    }
#else
    for (; i < count; i++) {
        dst[i] = a[i] ^ b[i];
    }
#endif
}

/* This and `clear` run on into the slack. */
INLINE void copy(word *dst, const word *a, int count) {
    for (int i = 0; i < count; i += LANES) {
        store(dst + i, load(a + i));
    }
}

INLINE void clear(word *dst, int count) {
    for (int i = 0; i < count; i += LANES) {
        store(dst + i, ZERO);
    }
}

/* Takes an array and its slack from the scratch space. */
INLINE word *take(word **space, int count) {
    word *taken = *space;
    *space += count + SLACK;
    return taken;
}

INLINE int min(int a, int b) {
    return a < b ? a : b;
}

INLINE int max(int a, int b) {
    return a > b ? a : b;
}

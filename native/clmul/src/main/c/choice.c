/* Which kernels the processor and the system can run. This file is compiled for the plainest processor. */
#include "kernel.h"

#if defined(__aarch64__)

#if defined(__linux__)
#include <sys/auxv.h>
#endif

extern const kernel polyfield_pmull;

const kernel *polyfield_kernel(int index) {
#if defined(__linux__)
    if (!(getauxval(AT_HWCAP) & HWCAP_PMULL)) {
        return 0;
    }
#endif
    /* All of Apple's ARM processors have it. */
    return index == 0 ? &polyfield_pmull : 0;
}

#else

#include <cpuid.h>

extern const kernel polyfield_pclmul, polyfield_pclmul_avx2, polyfield_vpclmul_avx2, polyfield_vpclmul_avx512;

/* The parts of the registers that the system must save for AVX, and for AVX-512. */
#define SAVES_AVX 0x06u
#define SAVES_AVX512 0xe6u

static int has(unsigned flags, unsigned wanted) {
    return (flags & wanted) == wanted;
}

static int usable_kernels(void) {
    unsigned a, b, c, d, saved;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has(c, bit_PCLMUL)) {
        return 0;
    }
    if (!has(c, bit_OSXSAVE | bit_AVX | bit_POPCNT)) {
        return 1;
    }
    __asm__("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if (!has(saved, SAVES_AVX) || !__get_cpuid(0x80000001, &a, &b, &c, &d) || !has(c, bit_LZCNT) ||
        !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has(b, bit_AVX2 | bit_BMI | bit_BMI2)) {
        return 1;
    }
    if (!has(c, bit_VPCLMULQDQ)) {
        return 2;
    }
    return has(saved, SAVES_AVX512) && has(b, bit_AVX512F) ? 4 : 3;
}

const kernel *polyfield_kernel(int index) {
    static const kernel *const all[] = {&polyfield_pclmul, &polyfield_pclmul_avx2, &polyfield_vpclmul_avx2,
                                        &polyfield_vpclmul_avx512};
    return index >= 0 && index < usable_kernels() ? all[index] : 0;
}

#endif

package org.polyfield.internal.product.karatsuba;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.kernel.provider.BinaryKernels;

/**
 * Karatsuba's product of packed GF(2) polynomials, over the comb of a {@link BinaryKernel} or the native kernel.
 *
 * <p>Three products of half the length replace four, so n words cost n^1.585 (Karatsuba and Ofman, 1962). A long
 * factor is cut into pieces as long as the short one. All levels share one scratch array, whose start is the comb's.
 */
public final class Karatsuba {
    /** The comb takes a long factor in pieces of this many times its limit, which keeps its table in the cache. */
    private static final int STRETCH = 3;

    /** About where the native kernel's own Karatsuba ends. A term of a cost model. */
    private static final int CLMUL_LIMIT = 32;

    private final BinaryKernel kernel;
    private final @Nullable ClmulKernel clmul;
    private final int limit;
    private final long[] space;

    private Karatsuba(BinaryKernels kernels, long[] space) {
        this.space = space;
        kernel = kernels.words();
        clmul = kernels.clmul();
        limit = kernels.karatsuba();
    }

    /** About how long a product takes, in word products of the comb. */
    public static double cost(BinaryKernels kernels, int n, int m) {
        ClmulKernel clmul = kernels.clmul();
        return clmul == null
                ? count(n, m, kernels.karatsuba())
                : count(n, m, CLMUL_LIMIT) / clmul.products() / kernels.set().at(Crossover.CLMUL_SPEED);
    }

    private static double count(int n, int m, int limit) {
        double size = Math.min(n, m);
        double products = Math.max(n, m) / size;
        while (size > limit) {
            size /= 2;
            products *= 3;
        }
        return products * size * size;
    }

    /** Sets n + m words to the product of the first n words of a and the first m words of b, where n is at least m. */
    public static void multiply(BinaryKernels kernels, long[] product, long[] a, int n, long[] b, int m) {
        ClmulKernel clmul = kernels.clmul();
        if (n == 1) {
            product[0] = Carryless.low(a[0], b[0]);
            product[1] = Carryless.high(a[0], b[0]);
        } else if (clmul != null && n <= ClmulKernel.MOST_WORDS) {
            clmul.multiply(product, 0, a, 0, n, b, 0, m);
        } else if (n == 2) {
            Carryless.multiplyPairs(product, a[0], a[1], b[0], m == 2 ? b[1] : 0, m);
        } else {
            recursively(kernels, product, a, n, b, m);
        }
    }

    private static void recursively(BinaryKernels kernels, long[] product, long[] a, int n, long[] b, int m) {
        int limit = kernels.karatsuba();
        int table = kernels.clmul() != null ? 0 : kernels.words().productSpace(Math.min(n, STRETCH * limit));
        int halves = m > limit ? 4 * Math.min(n, 2 * m) + 128 : 0;
        int pieces = n > STRETCH * limit ? (STRETCH + 1) * limit : 0;
        long[] space = BinaryKernels.SCRATCH.take(table + halves + pieces);
        new Karatsuba(kernels, space).multiply(product, 0, a, 0, n, b, 0, m, table);
        BinaryKernels.SCRATCH.give(space);
    }

    private void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m, int free) {
        if (n < m) {
            multiply(dst, dstPos, b, bPos, m, a, aPos, n, free);
            return;
        }
        if (m <= limit && n <= STRETCH * limit) {
            if (clmul == null) {
                kernel.multiply(dst, dstPos, a, aPos, n, b, bPos, m, space);
            } else {
                clmul.multiply(dst, dstPos, a, aPos, n, b, bPos, m);
            }
            return;
        }
        int half = (n + 1) / 2;
        if (m <= half) {
            int piece = m <= limit ? STRETCH * limit : m;
            Arrays.fill(dst, dstPos, dstPos + n + m, 0);
            for (int i = 0; i < n; i += piece) {
                int count = Math.min(piece, n - i);
                multiply(space, free, a, aPos + i, count, b, bPos, m, free + count + m);
                kernel.xor(dst, dstPos + i, dst, dstPos + i, space, free, count + m);
            }
            return;
        }
        int middle = free + 2 * half;
        addHalves(space, free, a, aPos, half, n - half);
        addHalves(space, free + half, b, bPos, half, m - half);
        multiply(space, middle, space, free, half, space, free + half, half, middle + 2 * half);
        multiply(dst, dstPos, a, aPos, half, b, bPos, half, middle + 2 * half);
        multiply(dst, dstPos + 2 * half, a, aPos + half, n - half, b, bPos + half, m - half, middle + 2 * half);
        kernel.xor(space, middle, space, middle, dst, dstPos, 2 * half);
        kernel.xor(space, middle, space, middle, dst, dstPos + 2 * half, n + m - 2 * half);
        kernel.xor(dst, dstPos + half, dst, dstPos + half, space, middle, Math.min(2 * half, n + m - half));
    }

    private void addHalves(long[] dst, int dstPos, long[] a, int aPos, int lower, int upper) {
        kernel.xor(dst, dstPos, a, aPos, a, aPos + lower, upper);
        if (lower > upper) {
            System.arraycopy(a, aPos + upper, dst, dstPos + upper, lower - upper);
        }
    }
}

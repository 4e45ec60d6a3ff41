package org.polyfield.clmul;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernel.Range;

/**
 * A millisecond's test of a kernel. It checks products against shifts and sums, and every other function against those
 * products, at sizes that take the short routes and at sizes that take the vectors.
 */
final class SelfTest {
    private final ClmulKernel kernel;
    private final SplittableRandom random = new SplittableRandom(1);

    private SelfTest(ClmulKernel kernel) {
        this.kernel = kernel;
    }

    /** Throws {@link IllegalStateException} if an answer is wrong. */
    static void run(ClmulKernel kernel) {
        SelfTest test = new SelfTest(kernel);
        test.multiplies(3);
        test.multiplies(57);
        test.reduces(2);
        test.reduces(11);
    }

    private void expect(String what, long[] expected, long[] actual) {
        int words = Math.max(expected.length, actual.length);
        if (!Arrays.equals(Arrays.copyOf(expected, words), Arrays.copyOf(actual, words))) {
            throw new IllegalStateException(kernel.name() + " failed its self-test, on " + what);
        }
    }

    private long[] draw(int words) {
        long[] a = new long[words];
        for (int i = 0; i < words; i++) {
            a[i] = random.nextLong();
        }
        return a;
    }

    private long[] product(long[] a, long[] b) {
        long[] product = new long[a.length + b.length];
        kernel.multiply(product, 0, a, 0, a.length, b, 0, b.length);
        return product;
    }

    private static long[] sum(long[] a, long[] b) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            sum[i] ^= b[i];
        }
        return sum;
    }

    private void multiplies(int n) {
        long[] a = draw(n);
        long[] b = new long[n];
        long[] expected = new long[2 * n];
        for (int j = 0; j < n; j++) {
            int shift = 1 + random.nextInt(63);
            b[j] = 1L << shift;
            for (int i = 0; i < n; i++) {
                expected[i + j] ^= a[i] << shift;
                expected[i + j + 1] ^= a[i] >>> -shift;
            }
        }
        expect("a product", expected, product(a, b));
    }

    /** Works modulo a polynomial of degree 64 w. */
    private void reduces(int w) {
        long[] f = draw(w + 1);
        f[w] = 1;
        long[] a = draw(w);
        long[] b = draw(w);
        b[w - 1] |= Long.MIN_VALUE;
        long[] divided = product(a, b);
        kernel.divide(divided, 0, 2 * w, f, 64 * w);
        long[] remainder = Arrays.copyOf(divided, w);
        expect("a division", product(a, b), sum(remainder, product(Arrays.copyOfRange(divided, w, 2 * w), f)));

        ClmulKernel.Residues residues = kernel.modulo(f, 64 * w);
        long[] modular = new long[w];
        residues.multiply(modular, a, b);
        expect("a modular product", remainder, modular);
        long[] element = new long[w];
        residues.addProduct(new Range(element, 0, 1), new Range(a, 0, 1), new Range(b, 0, 1), 0);
        expect("a product in a field", remainder, element);

        long[] rows = kernel.cofactors(f, 64 * w + 1, b, 64 * w, 0);
        int each = rows.length / 4;
        long[] combined =
                sum(product(Arrays.copyOf(rows, each), f), product(Arrays.copyOfRange(rows, each, 2 * each), b));
        expect("a gcd", combined, kernel.gcd(f, 64 * w + 1, b, 64 * w));
    }
}

package org.polyfield.clmul;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.backend.ClmulKernel;

/** One kernel of the loaded library, behind the checks of every length and bound. */
final class CheckedKernel implements ClmulKernel {
    /** Factors of up to this many words go to the library as arguments. */
    private static final int SHORT = 4;

    private final long handle;
    private final int products;

    private CheckedKernel(long handle) {
        this.handle = handle;
        products = Clmul.products(handle);
    }

    /** Those that this processor runs, from the slowest to the fastest. */
    static List<ClmulKernel> all() {
        List<ClmulKernel> kernels = new ArrayList<>();
        for (long handle = Clmul.find(0); handle != 0; handle = Clmul.find(kernels.size())) {
            kernels.add(new CheckedKernel(handle));
        }
        return kernels;
    }

    static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    static void require(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " must be " + least + " to " + most + ", not " + value);
        }
    }

    /** Requires {@code count} words from {@code from} on, at least {@code least} and at most {@code most}. */
    static void requireWords(long[] a, int from, int count, int least, int most) {
        require("the words of an operand", count, least, most);
        Objects.checkFromIndexSize(from, count, a.length);
    }

    /** Requires a polynomial of exactly this length, and returns its words. */
    private static int requireLength(long[] a, int length, int mostWords) {
        require("the length of an operand", length, 1, 64L * mostWords);
        require("the leading bits of an operand", a[(length - 1) >>> 6] >>> (length - 1), 1, 1);
        return words(length);
    }

    @Override
    public String name() {
        return Clmul.name(handle);
    }

    @Override
    public int products() {
        return products;
    }

    @Override
    public void multiply(long[] dst, int dstPos, long[] a, int aPos, int n, long[] b, int bPos, int m) {
        requireWords(a, aPos, n, 1, MOST_WORDS);
        requireWords(b, bPos, m, 1, MOST_WORDS);
        Objects.checkFromIndexSize(dstPos, n + m, dst.length);
        if (n > SHORT || m > SHORT) {
            Clmul.multiply(handle, dst, dstPos, a, aPos, n, b, bPos, m);
            return;
        }
        Clmul.multiplyShort(
                handle,
                dst,
                dstPos,
                n + m,
                a[aPos],
                word(a, aPos, 1, n),
                word(a, aPos, 2, n),
                word(a, aPos, 3, n),
                b[bPos],
                word(b, bPos, 1, m),
                word(b, bPos, 2, m),
                word(b, bPos, 3, m));
    }

    private static long word(long[] a, int from, int index, int count) {
        return index < count ? a[from + index] : 0;
    }

    @Override
    public void divide(long[] a, int aPos, int n, long[] b, int degree) {
        require("the degree of a divisor", degree, 1, 64L * MOST_MODULUS_WORDS);
        requireLength(b, degree + 1, MOST_WORDS);
        requireWords(a, aPos, n, words(degree) + 1, MOST_WORDS);
        require("the top bits of a dividend", (a[aPos + n - 1] >>> 1) >>> (degree - 1), 0, 0);
        Clmul.divide(handle, a, aPos, n, b, degree);
    }

    @Override
    public long[] gcd(long[] a, int aLength, long[] b, int bLength) {
        int n = requirePair(a, aLength, b, bLength);
        long[] gcd = new long[words(bLength)];
        Clmul.euclid(handle, gcd, gcd.length, a, n, b, words(bLength), 0, false);
        return gcd;
    }

    @Override
    public long[] cofactors(long[] a, int aLength, long[] b, int bLength, int bound) {
        int n = requirePair(a, aLength, b, bLength);
        require("the bound", bound, 0, bLength - 1L);
        int each = words(aLength - bound);
        long[] cofactors = new long[4 * each];
        Clmul.euclid(handle, cofactors, each, a, n, b, words(bLength), bound, true);
        return cofactors;
    }

    private static int requirePair(long[] a, int aLength, long[] b, int bLength) {
        require("the length of the second operand", bLength, 1, aLength);
        requireLength(b, bLength, MOST_EUCLID_WORDS);
        return requireLength(a, aLength, MOST_EUCLID_WORDS);
    }

    @Override
    public Residues modulo(long[] f, int degree) {
        require("the degree of a modulus", degree, 1, 64L * MOST_MODULUS_WORDS);
        requireLength(f, degree + 1, MOST_WORDS);
        long[] prepared = new long[2 * words(degree)];
        Clmul.prepare(handle, prepared, f, degree);
        return new CheckedResidues(handle, prepared, degree);
    }
}

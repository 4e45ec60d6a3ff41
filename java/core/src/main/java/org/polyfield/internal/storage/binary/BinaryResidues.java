package org.polyfield.internal.storage.binary;

import java.util.Arrays;
import org.polyfield.internal.backend.BinaryReducer;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.product.karatsuba.Karatsuba;
import org.polyfield.internal.ring.Poly;

/**
 * Products modulo a short or sparse f over GF(2) in Java, which clear the words above f from the top down. A sparse f
 * folds a word with one shift for each term; any other looks up each four bits of it in a table of remainders. Up to
 * degree 32 a product is one word, and Barrett's method needs no table.
 */
abstract class BinaryResidues implements BinaryReducer {
    private final BinaryKernels kernels;
    final int degree;
    final int words;

    private BinaryResidues(BinaryKernels kernels, int degree) {
        this.kernels = kernels;
        this.degree = degree;
        words = Bits.words(degree);
    }

    static BinaryResidues of(BinaryKernels kernels, Poly<long[]> f, boolean folds) {
        if (f.degree() <= Integer.SIZE) {
            return new HalfWord(kernels, f);
        }
        return folds ? new Folded(kernels, f) : new Tabulated(kernels, f);
    }

    /** Whether f has few terms, and none within a word of its leading one. */
    static boolean canFold(Poly<long[]> f) {
        int terms = -1;
        for (int i = f.degree() >>> 6; i >= 0 && terms <= Crossover.SPARSE_MODULUS_TERMS.value(); i--) {
            terms += Long.bitCount(f.data()[i]);
        }
        return terms <= Crossover.SPARSE_MODULUS_TERMS.value()
                && Bits.significant(f.data(), f.degree()) <= f.degree() - Long.SIZE + 1;
    }

    /** Reduces the first n words of a, of degree below 2 deg f, into the first {@link #words}. One more word follows them. */
    abstract void reduce(long[] a, int n);

    @Override
    public final void square(long[] dst, long[] a, int n, int times) {
        long[] work = new long[2 * words + 1];
        System.arraycopy(a, 0, work, 0, n);
        reduce(work, n);
        for (int i = 0; i < times; i++) {
            squareInPlace(work);
        }
        System.arraycopy(work, 0, dst, 0, words);
    }

    private void squareInPlace(long[] work) {
        for (int i = words - 1; i >= 0; i--) {
            work[2 * i + 1] = Carryless.spread(work[i] >>> 32);
            work[2 * i] = Carryless.spread(work[i]);
        }
        reduce(work, 2 * words);
    }

    @Override
    public final void multiply(long[] dst, long[] a, long[] b) {
        multiply(dst, a, b, new long[2 * words + 1]);
    }

    private void multiply(long[] dst, long[] a, long[] b, long[] work) {
        if (degree <= Integer.SIZE) {
            work[0] = Carryless.low(a[0], b[0]);
            work[1] = 0;
        } else {
            Karatsuba.multiply(kernels, work, a, words, b, words);
        }
        reduce(work, 2 * words);
        System.arraycopy(work, 0, dst, 0, words);
    }

    @Override
    public final long[] differences(long[] a, int n, int count) {
        long[] table = new long[(count + 2) * words];
        long[] power = new long[2 * words + 1];
        long[] product = new long[words];
        long[] work = new long[2 * words + 1];
        System.arraycopy(a, 0, power, 0, n);
        product[0] = 1;
        for (int i = 0; i < count; i++) {
            squareInPlace(power);
            power[0] ^= 2;
            System.arraycopy(power, 0, table, i * words, words);
            multiply(product, product, power, work);
            power[0] ^= 2;
        }
        System.arraycopy(product, 0, table, count * words, words);
        System.arraycopy(power, 0, table, (count + 1) * words, words);
        return table;
    }

    /** Word i of the quotient of a by x^degree. */
    final long excess(long[] a, int i) {
        int at = (degree >>> 6) + i;
        return (a[at] >>> degree) | ((a[at + 1] << 1) << ~degree);
    }

    /** Clears the terms from x^degree on in the top word of a residue. */
    final void trim(long[] a) {
        a[words - 1] &= Bits.mask(degree);
    }

    private static final class HalfWord extends BinaryResidues {
        private final long modulus;
        /** The quotient of x^(2 degree - 1) by the modulus. */
        private final long reciprocal;

        HalfWord(BinaryKernels kernels, Poly<long[]> f) {
            super(kernels, f.degree());
            modulus = f.data()[0];
            reciprocal = BinaryDivision.quotient(1L << (2 * degree - 1), modulus);
        }

        @Override
        void reduce(long[] a, int n) {
            long quotient = Carryless.low(a[0] >>> degree, reciprocal) >>> (degree - 1);
            a[0] ^= Carryless.low(quotient, modulus);
        }
    }

    private static final class Folded extends BinaryResidues {
        private final int[] terms;

        Folded(BinaryKernels kernels, Poly<long[]> f) {
            super(kernels, f.degree());
            int[] found = new int[Crossover.SPARSE_MODULUS_TERMS.value()];
            int count = 0;
            for (int end = Bits.significant(f.data(), degree); end > 0; end = Bits.significant(f.data(), end - 1)) {
                found[count++] = end - 1;
            }
            terms = Arrays.copyOf(found, count);
        }

        @Override
        void reduce(long[] a, int n) {
            for (int i = n - 1 - (degree >>> 6); i >= 0; i--) {
                long excess = excess(a, i);
                for (int term : terms) {
                    int at = i + (term >>> 6);
                    a[at] ^= excess << term;
                    a[at + 1] ^= (excess >>> 1) >>> ~term;
                }
            }
            trim(a);
        }
    }

    private static final class Tabulated extends BinaryResidues {
        /** The entries for one word of the remainders: 16 for each of the 16 digits in a word. */
        private static final int ENTRIES = 256;

        /** For each word j, digit d and place p: word j of the remainder of d x^(degree + 4 p). */
        private final long[] table;

        Tabulated(BinaryKernels kernels, Poly<long[]> f) {
            super(kernels, f.degree());
            table = new long[ENTRIES * words];
            long[] tail = Arrays.copyOf(f.data(), words);
            trim(tail);
            long[] power = tail.clone();
            for (int bit = 0; bit < Long.SIZE; bit++) {
                int digit = 1 << (bit & 3);
                long leads = -((power[words - 1] >>> (degree - 1)) & 1);
                for (int j = words - 1; j >= 0; j--) {
                    int first = j * ENTRIES + 16 * (bit >> 2);
                    for (int lower = 0; lower < digit; lower++) {
                        table[first + digit + lower] = table[first + lower] ^ power[j];
                    }
                    power[j] = (power[j] << 1) ^ (j == 0 ? 0 : power[j - 1] >>> 63) ^ (tail[j] & leads);
                }
                trim(power);
            }
        }

        @Override
        void reduce(long[] a, int n) {
            for (int i = n - 1 - (degree >>> 6); i >= 0; i--) {
                long excess = excess(a, i);
                for (int j = 0; j < words && excess != 0; j++) {
                    a[i + j] ^= lookUp(j * ENTRIES, excess);
                }
            }
            trim(a);
        }

        private long lookUp(int first, long excess) {
            long sum = 0;
            for (int place = 0; place < 16; place++) {
                sum ^= table[first + 16 * place + ((int) (excess >>> (4 * place)) & 15)];
            }
            return sum;
        }
    }
}

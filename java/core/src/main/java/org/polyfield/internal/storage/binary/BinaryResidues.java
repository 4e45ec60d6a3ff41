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
    /** The zeros after a product, which a reduction may read and add zeros to. */
    private static final int SPARE = 4;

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

    /** Reduces the first n words of a, of degree below 2 deg f, into the first {@link #words}. {@link #SPARE} words follow them. */
    abstract void reduce(long[] a, int n);

    @Override
    public final void square(long[] dst, long[] a, int n, int times) {
        long[] work = new long[2 * words + SPARE];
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
        multiply(dst, a, b, new long[2 * words + SPARE]);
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
        long[] power = new long[2 * words + SPARE];
        long[] product = new long[words];
        long[] work = new long[2 * words + SPARE];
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
        /** The entries of a table: 16 for each of the 16 digits in a word. */
        private static final int ENTRIES = 256;

        /** The words of an entry, which are summed side by side. */
        private final int width;

        /** For each strip of that many words, each place p and each digit d: the remainder of d x^(degree + 4 p). */
        private final long[] table;

        Tabulated(BinaryKernels kernels, Poly<long[]> f) {
            super(kernels, f.degree());
            width = words <= 2 ? 2 : 4;
            table = new long[ENTRIES * ((words + width - 1) & -width)];
            long[] tail = Arrays.copyOf(f.data(), words);
            trim(tail);
            long[] power = tail.clone();
            for (int bit = 0; bit < Long.SIZE; bit++) {
                int entry = (16 * (bit >> 2) + (1 << (bit & 3))) * width;
                long leads = -((power[words - 1] >>> (degree - 1)) & 1);
                for (int j = words - 1; j >= 0; j--) {
                    table[ENTRIES * (j & -width) + entry + (j & (width - 1))] = power[j];
                    power[j] = (power[j] << 1) ^ (j == 0 ? 0 : power[j - 1] >>> 63) ^ (tail[j] & leads);
                }
                trim(power);
            }
            for (int first = 0; first < table.length; first += 16 * width) {
                for (int j = 0; j < width; j++) {
                    addUp(first + j);
                }
            }
        }

        /** Fills one word of the entries of a place from those of the digits 1, 2, 4 and 8. */
        private void addUp(int first) {
            long one = table[first + width];
            long two = table[first + 2 * width];
            long four = table[first + 4 * width];
            long eight = table[first + 8 * width];
            for (int high = 0; high < 4; high++) {
                long sum = (four & -(high & 1)) ^ (eight & -(high >> 1));
                int at = first + 4 * high * width;
                table[at] = sum;
                table[at + width] = sum ^ one;
                table[at + 2 * width] = sum ^ two;
                table[at + 3 * width] = sum ^ one ^ two;
            }
        }

        @Override
        void reduce(long[] a, int n) {
            for (int i = n - 1 - (degree >>> 6); i >= 0; i--) {
                long excess = excess(a, i);
                if (excess == 0) {
                    continue;
                }
                if (width == 2) {
                    addPairs(a, i, excess);
                } else {
                    for (int j = 0; j < words; j += 4) {
                        addFours(a, i + j, ENTRIES * j, excess);
                    }
                }
            }
            trim(a);
        }

        private void addPairs(long[] a, int pos, long excess) {
            long s0 = 0;
            long s1 = 0;
            long rest = excess;
            for (int place = 0; place < 2 * ENTRIES; place += 32, rest >>>= 4) {
                int at = place + 2 * ((int) rest & 15);
                s0 ^= table[at];
                s1 ^= table[at + 1];
            }
            a[pos] ^= s0;
            a[pos + 1] ^= s1;
        }

        private void addFours(long[] a, int pos, int strip, long excess) {
            long s0 = 0;
            long s1 = 0;
            long s2 = 0;
            long s3 = 0;
            long rest = excess;
            for (int place = strip; place < strip + 4 * ENTRIES; place += 64, rest >>>= 4) {
                int at = place + 4 * ((int) rest & 15);
                s3 ^= table[at + 3];
                s0 ^= table[at];
                s1 ^= table[at + 1];
                s2 ^= table[at + 2];
            }
            a[pos] ^= s0;
            a[pos + 1] ^= s1;
            a[pos + 2] ^= s2;
            a[pos + 3] ^= s3;
        }
    }
}

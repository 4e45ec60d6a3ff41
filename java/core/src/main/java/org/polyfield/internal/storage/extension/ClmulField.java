package org.polyfield.internal.storage.extension;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernel.Range;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.product.BinaryPlanner;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.Tuning;

/**
 * The bulk products of GF(2^k) on the native kernel, cut into calls of bounded length. They need no slots between the
 * elements, and so take down to a third of the word products of Kronecker's substitution.
 */
final class ClmulField {
    static final Tuning TUNING = new Tuning(
            Crossover.CLMUL_FIELD_NEWTON,
            Crossover.CLMUL_FIELD_PREPARED,
            Crossover.CLMUL_FIELD_HALF_GCD,
            Crossover.CLMUL_FIELD_GCD);

    /** What it costs to put an element in its slot and take one out, in words of products. A term of a cost model. */
    private static final int SLOT_COST = 100;

    /** Below this length the slots always cost more than they save. */
    private static final int SHORT = 128;

    private final ClmulKernel.Residues residues;
    private final BinaryKernels kernels;
    private final Control control;
    private final int degree;
    private final int words;
    /** The most elements in a call. */
    private final int most;

    /** The modulus of a field, which the first call that has the kernel prepares for all. */
    static final class Shared {
        private final Poly<long[]> polynomial;
        /** Threads may race to set it: it is immutable. */
        private ClmulKernel.@Nullable Residues residues;

        /** Takes over the words of the terms below x^degree, which have room for that one. */
        Shared(long[] tail, int degree) {
            Bits.flip(tail, degree, 1);
            polynomial = new Poly<>(tail, degree + 1);
        }

        Poly<long[]> polynomial() {
            return polynomial;
        }
    }

    /** The way to the kernel of a field in one context, which may get it in the middle of a call. */
    static final class Source {
        final Shared modulus;
        private final Context context;
        /** Threads may race to set it: it is immutable. */
        private @Nullable ClmulField field;

        Source(Shared modulus, Context context) {
            this.modulus = modulus;
            this.context = context;
        }

        /** The field on the kernel, for about so many products of elements, or null to take them in Java. */
        @Nullable
        ClmulField forWork(long products) {
            ClmulField found = field;
            if (found != null || !context.wantsClmul()) {
                return found;
            }
            int degree = modulus.polynomial.degree();
            BinaryKernels kernels = context.bits(Math.min(products, Integer.MAX_VALUE) * Bits.words(2 * degree));
            ClmulKernel kernel = kernels.clmul();
            if (kernel == null || degree > ClmulKernel.MOST_FIELD_DEGREE) {
                return null;
            }
            ClmulKernel.Residues prepared = modulus.residues;
            if (prepared == null) {
                prepared = kernel.modulo(modulus.polynomial.data(), degree);
                modulus.residues = prepared;
            }
            found = new ClmulField(prepared, kernels, context.control(), degree);
            field = found;
            return found;
        }
    }

    private ClmulField(ClmulKernel.Residues residues, BinaryKernels kernels, Control control, int degree) {
        this.residues = residues;
        this.kernels = kernels;
        this.control = control;
        this.degree = degree;
        words = Bits.words(degree);
        most = ClmulKernel.MOST_WORDS / words;
    }

    /** Whether {@link #multiply} beats substitution when the shorter factor has this length. */
    boolean beatsSubstitution(int length) {
        if (length <= SHORT || length > most) {
            return length <= most;
        }
        int bits = length * (2 * degree - 1);
        double planes = BinaryPlanner.directCost(kernels, 64 * length, 64 * length) * words * (words + 1) / 2;
        double slots = BinaryPlanner.directCost(kernels, 64 * length, 64) * SLOT_COST * words;
        return planes < slots + BinaryPlanner.cost(kernels, bits, bits);
    }

    /** Coefficients {@code from} to {@code to - 1} of a product. */
    Poly<long[]> multiply(Arithmetic<long[]> field, Poly<long[]> a, Poly<long[]> b, int from, int to) {
        long[] sum = field.allocate(to - from);
        int aEnd = Math.min(a.length(), to);
        for (int i = Math.max(0, from - b.degree()); i < aEnd; i += most) {
            int n = Math.min(most, aEnd - i);
            int bEnd = Math.min(b.length(), to - i);
            for (int j = Math.max(0, from - (i + n - 1)); j < bEnd; j += most) {
                int m = Math.min(most, bEnd - j);
                checkIfLong(n + m);
                int first = Math.max(from, i + j);
                residues.addProduct(
                        new Range(sum, first - from, Math.min(to, i + j + n + m - 1) - first),
                        new Range(a.data(), i, n),
                        new Range(b.data(), j, m),
                        first - i - j);
            }
        }
        return field.wrap(sum, to - from);
    }

    private void checkIfLong(int count) {
        if (count >= most) {
            control.check();
        }
    }

    void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i += most) {
            int n = Math.min(most, count - i);
            checkIfLong(n);
            residues.multiplyEach(new Range(dst, dstPos + i, n), new Range(a, aPos + i, n), new Range(b, bPos + i, n));
        }
    }

    /** Sets or adds {@code a[i] * c}. */
    void scale(Arithmetic<long[]> field, Range dst, boolean adds, long[] a, int aPos, long[] c, int cPos) {
        Range scalar = new Range(c, cPos, 1);
        if (dst.count() > most) {
            scalar = new Range(field.allocate(1), 0, 1);
            field.copy(scalar.words(), 0, c, cPos, 1);
        }
        for (int i = 0; i < dst.count(); i += most) {
            int n = Math.min(most, dst.count() - i);
            checkIfLong(n);
            residues.multiplyMatrices(
                    new Range(dst.words(), dst.position() + i, n), adds, scalar, new Range(a, aPos + i, n), 1);
        }
    }

    /** As {@link Arithmetic#prepareRows}. */
    RowCombiner<long[]> prepareRows(Arithmetic<long[]> field, List<Poly<long[]>> rows, int columns) {
        return new Tiles(field, rows, columns);
    }

    /** A matrix in tiles that each fit one call, strip after strip. */
    private final class Tiles implements RowCombiner<long[]> {
        private static final int HEIGHT = 128;

        private final Arithmetic<long[]> field;
        private final int rowCount;
        private final int columns;
        private final int width = (ClmulKernel.MOST_MATRIX_WORDS / words / HEIGHT) & -8;
        private final List<Range> tiles = new ArrayList<>();

        Tiles(Arithmetic<long[]> field, List<Poly<long[]>> rows, int columns) {
            this.field = field;
            this.columns = columns;
            rowCount = rows.size();
            for (int column = 0; column < columns; column += width) {
                control.check();
                for (int row = 0; row < rowCount; row += HEIGHT) {
                    List<Poly<long[]>> band = rows.subList(row, Math.min(rowCount, row + HEIGHT));
                    tiles.add(flatten(band, column, Math.min(width, columns - column)));
                }
            }
        }

        /** So many columns of some rows, as one array. */
        private Range flatten(List<Poly<long[]>> rows, int column, int count) {
            long[] flat = field.allocate(rows.size() * count);
            for (int i = 0; i < rows.size(); i++) {
                Poly<long[]> row = rows.get(i);
                if (row.length() > column) {
                    field.copy(flat, i * count, row.data(), column, Math.min(count, row.length() - column));
                }
            }
            return new Range(flat, 0, rows.size() * count);
        }

        @Override
        public List<Poly<long[]>> combine(List<Poly<long[]>> weights) {
            int batch = ClmulKernel.MOST_MATRIX_PRODUCTS / ClmulKernel.MOST_MATRIX_WORDS / words;
            List<Poly<long[]>> sums = new ArrayList<>(weights.size());
            for (int from = 0; from < weights.size(); from += batch) {
                for (long[] sum : combineBatch(weights.subList(from, Math.min(weights.size(), from + batch)))) {
                    sums.add(field.wrap(sum, columns));
                }
            }
            return sums;
        }

        private long[][] combineBatch(List<Poly<long[]>> weights) {
            long[][] sums = new long[weights.size()][];
            for (int i = 0; i < sums.length; i++) {
                sums[i] = field.allocate(columns);
            }
            List<Range> bands = new ArrayList<>();
            for (int row = 0; row < rowCount; row += HEIGHT) {
                bands.add(flatten(weights, row, Math.min(HEIGHT, rowCount - row)));
            }
            int tile = 0;
            for (int column = 0; column < columns; column += width) {
                int count = Math.min(width, columns - column);
                Range strip = new Range(field.allocate(sums.length * count), 0, sums.length * count);
                for (int band = 0; band < bands.size(); band++) {
                    control.check();
                    Range left = bands.get(band);
                    residues.multiplyMatrices(strip, band > 0, left, tiles.get(tile++), left.count() / sums.length);
                }
                for (int i = 0; i < sums.length; i++) {
                    field.copy(sums[i], column, strip.words(), i * count, count);
                }
            }
            return sums;
        }
    }
}

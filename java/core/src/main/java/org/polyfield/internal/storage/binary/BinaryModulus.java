package org.polyfield.internal.storage.binary;

import java.util.AbstractList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.backend.BinaryReducer;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.product.BinaryPlanner;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ShortModulus;

/** Products modulo f over GF(2), on the native kernel or on {@link BinaryResidues}. A register is the words of a residue. */
final class BinaryModulus implements ShortModulus<long[], long[]> {
    /** What a reduction costs in the units of a modulus, by products and by folding. Terms of a cost model. */
    private static final double DENSE_COST = 4;

    private static final double SPARSE_COST = 0.5;

    /** The same where a run of squares is so quick that the calls of a composition outweigh it. */
    private static final double SHORT_COST = 1;

    private final BinaryReducer reducer;
    private final Control control;
    private final int degree;
    private final int words;
    private final double reduceCost;
    private final boolean isShort;

    private BinaryModulus(BinaryReducer reducer, Control control, int degree, double reduceCost, boolean isShort) {
        this.reducer = reducer;
        this.control = control;
        this.degree = degree;
        this.words = Bits.words(degree);
        this.reduceCost = reduceCost;
        this.isShort = isShort;
    }

    /** As {@code Arithmetic#shortModulus}. */
    static @Nullable BinaryModulus of(BinaryKernels kernels, Control control, Poly<long[]> f) {
        int degree = f.degree();
        int words = Bits.words(degree);
        ClmulKernel clmul = kernels.clmul();
        boolean folds = words > 1 && BinaryResidues.canFold(f);
        if (clmul == null || degree <= Crossover.CLMUL_MODULUS.value()) {
            if (degree > kernels.set().at(folds ? Crossover.FOLDED_BITS : Crossover.TABULATED_BITS)) {
                return null;
            }
            boolean isShort = degree <= kernels.set().at(Crossover.BIT_BY_DEGREE);
            double cost = folds ? SPARSE_COST : words <= 2 ? SHORT_COST : DENSE_COST;
            return new BinaryModulus(BinaryResidues.of(kernels, f, folds), control, degree, cost, isShort);
        }
        // The kernel reduces by a short tail in linear time; a few terms far apart are left to the generic reduction.
        boolean shortTail = 8L * Bits.significant(f.data(), degree) <= degree;
        boolean leaves = folds
                ? words > Crossover.CLMUL_SPARSE.value()
                : BinaryPlanner.plansTransform(kernels, degree, degree, 1);
        if (words > ClmulKernel.MOST_MODULUS_WORDS || (leaves && !shortTail)) {
            return null;
        }
        boolean isShort = degree <= Crossover.CLMUL_BY_DEGREE.value();
        double cost = shortTail ? SPARSE_COST : isShort ? SHORT_COST : DENSE_COST;
        return new BinaryModulus(clmul.modulo(f.data(), degree), control, degree, cost, isShort);
    }

    @Override
    public boolean isShort() {
        return isShort;
    }

    @Override
    public double reduceCost() {
        return reduceCost;
    }

    @Override
    public long[] load(Poly<long[]> a) {
        return Arrays.copyOf(a.data(), words);
    }

    @Override
    public Poly<long[]> unload(long[] register) {
        return PackedBits.wrap(register.clone());
    }

    @Override
    public void multiply(long[] dst, long[] a, long[] b) {
        if (a == b) {
            reducer.square(dst, a, words, 1);
        } else {
            reducer.multiply(dst, a, b);
        }
    }

    @Override
    public @Nullable Poly<long[]> reduce(Poly<long[]> a) {
        if (a.length() > 2 * degree) {
            return null;
        }
        long[] residue = new long[words];
        reducer.square(residue, a.data(), Bits.words(a.length()), 0);
        return PackedBits.wrap(residue);
    }

    @Override
    public Poly<long[]> squareRepeatedly(Poly<long[]> a, int times) {
        long[] register = load(a);
        for (int left = times; left > 0; left -= longestRun()) {
            control.check();
            reducer.square(register, register, words, Math.min(left, longestRun()));
        }
        return PackedBits.wrap(register);
    }

    private int longestRun() {
        return ClmulKernel.MOST_SQUARED_WORDS / words;
    }

    @Override
    public Run<long[]> frobeniusRun(Poly<long[]> power, int most) {
        int count = Math.min(most, longestRun());
        long[] table = reducer.differences(power.data(), Bits.words(power.length()), count);
        return new Run<>(entry(table, count + 1), entry(table, count), new AbstractList<>() {
            @Override
            public Poly<long[]> get(int index) {
                return entry(table, index);
            }

            @Override
            public int size() {
                return count;
            }
        });
    }

    private Poly<long[]> entry(long[] table, int index) {
        return PackedBits.copyOf(table, index * words, words);
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.NttKernel;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.Gate;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.reference.ScalarWordKernel;
import org.polyfield.internal.kernel.vector.loops.ComplexConversions;
import org.polyfield.internal.kernel.vector.loops.Conversions;
import org.polyfield.internal.kernel.vector.loops.NarrowCombinations;
import org.polyfield.internal.kernel.vector.loops.NarrowProducts;
import org.polyfield.internal.kernel.vector.loops.Tile;
import org.polyfield.internal.kernel.vector.loops.WideCombinations;
import org.polyfield.internal.kernel.vector.loops.WideProducts;
import org.polyfield.internal.kernel.vector.loops.WordSums;

/** Runs whole vectors of words through the vector loops, and the few that are left through the scalar ones. */
final class VectorWordKernel implements WordKernel {
    private static final ScalarWordKernel TAIL = ScalarWordKernel.INSTANCE;

    private final KernelSet set;
    private final VectorNttKernel ntt;
    private final VectorFftKernel fft;

    /** The split that was used last. It is immutable, so a race only makes another. */
    private @Nullable LimbSplit lastSplit;

    /** The same for combinations modulo a wide word. */
    private @Nullable WideCombinationKernel lastCombinations;

    VectorWordKernel(KernelSet set) {
        this.set = set;
        ntt = new VectorNttKernel(set);
        fft = new VectorFftKernel(set, ntt);
    }

    KernelSet set() {
        return set;
    }

    @Override
    public void add(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        int whole = set.whole(WordSums.ADD, count, LANES);
        if (whole > 0) {
            WordSums.add(m.value(), dst, dstPos, a, aPos, b, bPos, whole);
        }
        TAIL.add(m, dst, dstPos + whole, a, aPos + whole, b, bPos + whole, count - whole);
    }

    @Override
    public void subtract(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        int whole = set.whole(WordSums.SUBTRACT, count, LANES);
        if (whole > 0) {
            WordSums.subtract(m.value(), dst, dstPos, a, aPos, b, bPos, whole);
        }
        TAIL.subtract(m, dst, dstPos + whole, a, aPos + whole, b, bPos + whole, count - whole);
    }

    @Override
    public void negate(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count) {
        int whole = set.whole(WordSums.NEGATE, count, LANES);
        if (whole > 0) {
            WordSums.negate(m.value(), dst, dstPos, a, aPos, whole);
        }
        TAIL.negate(m, dst, dstPos + whole, a, aPos + whole, count - whole);
    }

    @Override
    public void multiplyEach(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        boolean narrow = m.bits() <= NarrowProducts.BITS;
        int whole = set.whole(narrow ? NarrowProducts.MULTIPLY_EACH : WideProducts.MULTIPLY_EACH, count, LANES);
        if (whole > 0 && narrow) {
            NarrowProducts.multiplyEach(m, dst, dstPos, a, aPos, b, bPos, whole);
        } else if (whole > 0) {
            WideProducts.multiplyEach(m, dst, dstPos, a, aPos, b, bPos, whole);
        }
        TAIL.multiplyEach(m, dst, dstPos + whole, a, aPos + whole, b, bPos + whole, count - whole);
    }

    @Override
    public int shortestScale(WordModulus m) {
        // Only AVX-512 multiplies words in one instruction, and the scalar kernel has no quick way with 64 bits.
        boolean emulated = LANES < 8 && m.bits() > NarrowProducts.BITS && m.bits() < Long.SIZE;
        return emulated ? Crossover.EMULATED_SCALE.value() : Crossover.VECTOR_SCALE.value();
    }

    @Override
    public void scale(
            WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count, long c, boolean accumulate) {
        boolean narrow = m.bits() <= NarrowProducts.BITS;
        int whole = count < shortestScale(m)
                ? 0
                : set.whole(narrow ? NarrowProducts.SCALE : WideProducts.SCALE, count, LANES);
        if (whole > 0) {
            if (narrow) {
                NarrowProducts.scale(m, dst, dstPos, a, aPos, whole, c, accumulate ? -1 : 0);
            } else {
                WideProducts.scale(m, dst, dstPos, a, aPos, whole, c, accumulate ? -1 : 0);
            }
        }
        if (whole < count) {
            TAIL.scale(m, dst, dstPos + whole, a, aPos + whole, count - whole, c, accumulate);
        }
    }

    @Override
    public long dot(WordModulus m, long[] a, int aPos, long[] b, int bPos, int count) {
        int whole = set.repays(count, Crossover.VECTOR_DOT) ? set.whole(WideProducts.DOT, count, LANES) : 0;
        long sum = TAIL.dot(m, a, aPos + whole, b, bPos + whole, count - whole);
        for (int done = 0; done < whole; done += WideProducts.DOT_RUN) {
            int run = Math.min(WideProducts.DOT_RUN, whole - done);
            sum = m.add(sum, WideProducts.dotHalf(m, a, aPos + done, b, bPos + done, run, 0));
            if (m.bits() > 32) {
                long upper = WideProducts.dotHalf(m, a, aPos + done, b, bPos + done, run, 32);
                sum = m.add(sum, m.reduce(upper >>> 32, upper << 32));
            }
        }
        return sum;
    }

    @Override
    public long[] convolve(WordModulus m, long[] a, int lengthA, long[] b, int lengthB, int from, int to) {
        return set.admits(Tile.CONVOLVE, WeightedRows.gate(m, true), to - from)
                ? ShortProduct.multiply(split(m), a, lengthA, b, lengthB, from, to)
                : TAIL.convolve(m, a, lengthA, b, lengthB, from, to);
    }

    @Override
    public Rows prepareRows(WordModulus m, List<long[]> rows, int from, int columns, Control control) {
        return new PackedRows(split(m).forDepth(rows.size()), rows, from, columns, control);
    }

    @Override
    public CombinationKernel<?> combinations(WordModulus m) {
        if (ScalarWordKernel.isTiny(m)) {
            return TAIL.combinations(m);
        }
        if (m.bits() <= NarrowCombinations.BITS) {
            return new NarrowCombinationKernel(set, m);
        }
        WideCombinationKernel wide = lastCombinations;
        if (wide == null || wide.radix().powers().modulus().value() != m.value()) {
            wide = new WideCombinationKernel(set, new WideCombinations.Radix(m));
            lastCombinations = wide;
        }
        return wide;
    }

    @Override
    public int narrowCombinationBits() {
        return NarrowCombinations.BITS;
    }

    @Override
    public long[] gcd(WordModulus m, long[] a, int lengthA, long[] b, int lengthB) {
        return TAIL.gcd(m, a, lengthA, b, lengthB);
    }

    private LimbSplit split(WordModulus m) {
        LimbSplit split = lastSplit;
        if (split == null || split.weights().modulus().value() != m.value()) {
            split = LimbSplit.of(this, m);
            lastSplit = split;
        }
        return split;
    }

    @Override
    public boolean isReady(WordModulus m, Route route) {
        List<Gate> conversions =
                switch (route) {
                    case NTT -> List.of();
                    case FFT_OF_PAIRS -> List.of(ComplexConversions.LOAD_PART, ComplexConversions.RECOVER_PART);
                    case FFT_OF_POINTS -> List.of(ComplexConversions.LOAD_POINTS, ComplexConversions.RECOVER_POINTS);
                    case NTT_GUIDED_BY_FFT -> List.of(ComplexConversions.LOAD_ROUGH, ComplexConversions.GATHER);
                };
        boolean ready = set.admitsAll(conversions);
        if (route != Route.NTT) {
            ready &= fft.isReady();
        }
        if (route == Route.NTT || route == Route.NTT_GUIDED_BY_FFT) {
            ready &= set.admitsAll(
                    List.of(VectorNttKernel.loader(m.bits()), Conversions.SCALE_ROW, WeightedRows.gate(m, false)));
            ready &= ntt.isReady();
        }
        return ready;
    }

    @Override
    public FftKernel fourierKernel() {
        return fft;
    }

    @Override
    public NttKernel<double[]> transformKernel() {
        return ntt;
    }
}

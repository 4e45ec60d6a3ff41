package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.standby.StandbyCombinations;
import org.polyfield.internal.kernel.vector.loops.Lanes;
import org.polyfield.internal.kernel.vector.loops.NarrowCombinations;

/** Keeps a residue as one signed double. */
record NarrowCombinationKernel(KernelSet set, WordModulus modulus) implements CombinationKernel<double[]> {
    @Override
    public int width() {
        return 2 * LANES;
    }

    @Override
    public double[] allocate(int count) {
        return new double[count];
    }

    @Override
    public void load(double[] dst, int dstPos, long[] words, int count) {
        long n = modulus.value();
        long half = n >> 1;
        int whole = set.whole(NarrowCombinations.LOAD, count, LANES);
        if (whole > 0) {
            NarrowCombinations.load(modulus, dst, dstPos, words, whole);
        }
        for (int i = whole; i < count; i++) {
            dst[dstPos + i] = Lanes.toDouble(words[i] - (n & ((half - words[i]) >> 63)));
        }
    }

    @Override
    public long[] unload(double[] source, int pos, int count) {
        int padded = Lanes.padded(count);
        if (count >= LANES && set.admits(NarrowCombinations.UNLOAD, count)) {
            long[] words = new long[padded];
            NarrowCombinations.unload(modulus, words, source, pos, padded);
            for (int i = count; i < padded; i++) {
                words[i] = 0;
            }
            return words;
        }
        long[] words = new long[count];
        for (int i = 0; i < count; i++) {
            long residue = Lanes.toLong(source[pos + i]);
            words[i] = residue + (modulus.value() & (residue >> 63));
        }
        return words;
    }

    @Override
    public void combine(
            double[] dst,
            int dstPos,
            int addendPos,
            double[] weights,
            int weightPos,
            int count,
            double[] rows,
            int rowPos,
            int stride) {
        if (set.admits(NarrowCombinations.COMBINE, count)) {
            NarrowCombinations.combine(
                    modulus, dst, dstPos, addendPos, weights, weightPos, count, rows, rowPos, stride);
        } else {
            StandbyCombinations.narrow(
                    modulus, width(), dst, dstPos, addendPos, weights, weightPos, count, rows, rowPos, stride);
        }
    }
}

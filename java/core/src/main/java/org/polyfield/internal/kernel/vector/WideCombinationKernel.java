package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.loops.WideCombinations.LIMBS;

import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.standby.StandbyCombinations;
import org.polyfield.internal.kernel.vector.loops.Lanes;
import org.polyfield.internal.kernel.vector.loops.WideCombinations;

/** Keeps a residue as three signed limbs, one in each third of a buffer. */
record WideCombinationKernel(KernelSet set, WideCombinations.Radix radix) implements CombinationKernel<double[]> {
    @Override
    public int width() {
        return LANES;
    }

    @Override
    public double[] allocate(int count) {
        return new double[LIMBS * (count + LANES)];
    }

    @Override
    public void load(double[] dst, int dstPos, long[] words, int count) {
        WordModulus m = radix.powers().modulus();
        for (int i = 0; i < count; i++) {
            StandbyCombinations.cut(dst, dstPos + i, m.balance(words[i]), radix.bits());
        }
    }

    @Override
    public long[] unload(double[] source, int pos, int count) {
        WordModulus m = radix.powers().modulus();
        int bits = radix.bits();
        int plane = source.length / LIMBS;
        long[] words = new long[count];
        for (int i = 0; i < count; i++) {
            long lower = Lanes.toLong(source[pos + i]) + (Lanes.toLong(source[pos + plane + i]) << bits);
            long top = Lanes.toLong(source[pos + 2 * plane + i]);
            // The word may wrap, but the sign shows without its low bits.
            long sign = top + (lower >> (2 * bits));
            words[i] = lower + (top << (2 * bits)) + (m.value() & (sign >> 63));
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
        if (set.admits(WideCombinations.SUM, WideCombinations.REDUCE, count)) {
            WideCombinations.sum(dst, dstPos, addendPos, weights, weightPos, count, rows, rowPos, stride);
            WideCombinations.reduce(radix, dst, dstPos);
        } else {
            StandbyCombinations.wide(
                    radix.powers(),
                    radix.bits(),
                    LANES,
                    dst,
                    dstPos,
                    addendPos,
                    weights,
                    weightPos,
                    count,
                    rows,
                    rowPos,
                    stride);
        }
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.loops.Lanes.LANES;

import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.vector.loops.Conversions;
import org.polyfield.internal.kernel.vector.loops.WeightedSums;

/**
 * Cuts residues into signed limbs so short that a sum of many limb products is exact in a double. A modular product
 * then costs {@code leftLimbs * rightLimbs} FMAs and no reduction.
 *
 * <p>With b = b0 + b1 2^r, a b = a b0 + (a 2^r mod n) b1: the limbs of the right factor lengthen the sum. The limbs of
 * the left factor give separate sums, which {@link WeightedSums} joins.
 *
 * @param run how many limb products a sum may have and stay within {@link WeightedSums#entryBits}; at least 32
 * @param weights the powers of two that the left limbs stand for
 */
record LimbSplit(
        VectorWordKernel kernel, int leftLimbs, int leftBits, int rightLimbs, int rightBits, int run, Weights weights) {
    /** Longer sums gain nothing, and would make the estimate in {@link WeightedSums} too large for tiny moduli. */
    private static final int LONGEST_RUN_BITS = 12;

    /** The split for short products, whose tiles take one, two or four left limbs. */
    static LimbSplit of(VectorWordKernel kernel, WordModulus m) {
        int bits = m.bits();
        return of(kernel, m, bits <= 24 ? 1 : bits <= 48 ? 2 : 4, bits <= 32 ? 1 : 2);
    }

    /** The split for a matrix product of this depth. Where three left limbs leave runs of 256, they save a quarter. */
    LimbSplit forDepth(int rows) {
        WordModulus m = weights.modulus();
        if (rows < Crossover.THREE_LIMB_DEPTH.value()) {
            return this;
        }
        boolean fits = (m.bits() > 32 && m.bits() <= 35) || (m.bits() > 48 && m.bits() <= 54);
        return fits ? of(kernel, m, 3, m.bits() <= 35 ? 1 : 2) : this;
    }

    private static LimbSplit of(VectorWordKernel kernel, WordModulus m, int leftLimbs, int rightLimbs) {
        int bits = m.bits();
        int leftBits = (bits + leftLimbs - 1) / leftLimbs;
        int rightBits = (bits + rightLimbs - 1) / rightLimbs;
        int run = 1 << Math.min(LONGEST_RUN_BITS, WeightedSums.entryBits(m) - (leftBits - 1) - (rightBits - 1));
        return new LimbSplit(
                kernel, leftLimbs, leftBits, rightLimbs, rightBits, run, Weights.powers(m, leftBits, leftLimbs));
    }

    /** Writes limb j of the left factor's word i to {@code dst[pos + j * stride + i]}. */
    void cutLeft(double[] dst, int pos, int stride, long[] words, int count) {
        cut(dst, pos, stride, words, count, leftLimbs, leftBits);
    }

    /** Writes limb j of the right factor's word i to {@code dst[pos + j * stride + i]}. */
    void cutRight(double[] dst, int pos, int stride, long[] words, int count) {
        cut(dst, pos, stride, words, count, rightLimbs, rightBits);
    }

    /** The words that meet limb {@code limb} of the right factor. */
    long[] shifted(long[] words, int count, int limb) {
        if (limb == 0) {
            return words;
        }
        long[] shifted = new long[count];
        kernel.scale(weights.modulus(), shifted, 0, words, 0, count, 1L << rightBits, false);
        return shifted;
    }

    /**
     * Each limb is a digit less 2^(bits - 1). Such limbs reach a range of at least n integers around zero, so a residue
     * above that range comes into it when n is taken off.
     */
    private void cut(double[] dst, int pos, int stride, long[] words, int count, int limbs, int bits) {
        long n = weights.modulus().value();
        long half = 1L << (bits - 1);
        long bias = 0;
        for (int j = 0; j < limbs; j++) {
            bias += half << (j * bits);
        }
        long greatest = (-1L >>> (Long.SIZE - limbs * bits)) - bias;
        int whole = kernel.set().whole(Conversions.CUT, count, LANES);
        for (int j = 0; whole > 0 && j < limbs; j += 2) {
            Conversions.cutVectors(
                    dst,
                    pos + j * stride,
                    j + 1 == limbs ? 0 : stride,
                    words,
                    whole,
                    n,
                    greatest,
                    bias,
                    j * bits,
                    bits);
        }
        for (int j = 0; j < limbs; j++) {
            for (int i = whole; i < count; i++) {
                long digits = words[i] + bias - (n & -WordModulus.below(greatest, words[i]));
                dst[pos + j * stride + i] = (double) ((digits >>> (j * bits) & (2 * half - 1)) - half);
            }
        }
    }
}

package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND;
import static org.polyfield.internal.kernel.vector.Lanes.ROUND_BITS;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.polyfield.internal.kernel.Weights;
import org.polyfield.internal.kernel.WordModulus;

/**
 * Cuts residues into signed limbs so short that a sum of many limb products is exact in a double. A modular product
 * then costs {@code leftLimbs * rightLimbs} FMAs and no reduction.
 *
 * <p>With b = b0 + b1 2^r, a b = a b0 + (a 2^r mod n) b1: the limbs of the right factor lengthen the sum. The limbs of
 * the left factor give separate sums, which {@link WeightedSums} joins.
 *
 * @param run how many limb products a sum may have and stay within 2^51; at least 32
 * @param weights the powers of two that the left limbs stand for
 */
record LimbSplit(int leftLimbs, int leftBits, int rightLimbs, int rightBits, int run, Weights weights) {
    /** Longer sums gain nothing, and would make the estimate in {@link WeightedSums} too large for tiny moduli. */
    private static final int LONGEST_RUN_BITS = 12;

    static LimbSplit of(WordModulus m) {
        int bits = m.bits();
        int leftLimbs = bits <= 24 ? 1 : bits <= 48 ? 2 : 4;
        int rightLimbs = bits <= 32 ? 1 : 2;
        int leftBits = (bits + leftLimbs - 1) / leftLimbs;
        int rightBits = (bits + rightLimbs - 1) / rightLimbs;
        long[] powers = new long[leftLimbs];
        for (int i = 0; i < leftLimbs; i++) {
            powers[i] = 1L << (i * leftBits);
        }
        int run = 1 << Math.min(LONGEST_RUN_BITS, 51 - (leftBits - 1) - (rightBits - 1));
        return new LimbSplit(leftLimbs, leftBits, rightLimbs, rightBits, run, new Weights(m, powers));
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
        VectorWordKernel.scaleRange(weights.modulus(), shifted, 0, words, 0, count, 1L << rightBits, false);
        return shifted;
    }

    /** Each limb is at most 2^(bits - 1) in size. What is left after one is the value over 2^bits, rounded. */
    private void cut(double[] dst, int pos, int stride, long[] words, int count, int limbs, int bits) {
        WordModulus m = weights.modulus();
        long n = m.value();
        int whole = count & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            LongVector rest = LongVector.fromArray(LONGS, words, i);
            LongVector upperHalf =
                    LongVector.broadcast(LONGS, n >>> 1).sub(rest).or(rest);
            rest = rest.sub(upperHalf.lanewise(VectorOperators.ASHR, 63).and(n));
            for (int j = 0; j < limbs - 1; j++) {
                LongVector next =
                        rest.lanewise(VectorOperators.ASHR, bits - 1).add(1).lanewise(VectorOperators.ASHR, 1);
                rest.sub(next.lanewise(VectorOperators.LSHL, bits))
                        .add(ROUND_BITS)
                        .reinterpretAsDoubles()
                        .sub(ROUND)
                        .intoArray(dst, pos + j * stride + i);
                rest = next;
            }
            rest.add(ROUND_BITS).reinterpretAsDoubles().sub(ROUND).intoArray(dst, pos + (limbs - 1) * stride + i);
        }
        for (int i = whole; i < count; i++) {
            long rest = m.balance(words[i]);
            for (int j = 0; j < limbs; j++) {
                long next = j == limbs - 1 ? 0 : ((rest >> (bits - 1)) + 1) >> 1;
                dst[pos + j * stride + i] = (double) (rest - (next << bits));
                rest = next;
            }
        }
    }
}

package org.polyfield.internal.multivariate;

import static org.polyfield.internal.galois.Scalars.geometric;

import java.util.SplittableRandom;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.internal.storage.word.WordStorage;

/** Bulk operations on arrays of coefficients that are built from those of the storage. */
public final class CoefficientArrays {
    private CoefficientArrays() {}

    /** The powers 0 to {@code count - 1} of the scalar {@code base[pos]}. */
    public static <A> A powers(Arithmetic<A> arithmetic, A base, int pos, int count) {
        PolyRing<A> ring = new PolyRing<>(arithmetic);
        return geometric(ring, ring.one(), ring.copyOf(base, pos, 1), Math.max(1, count));
    }

    /** The array of {@code values[indices[i]]}. */
    public static <A> A gather(Arithmetic<A> arithmetic, A values, int[] indices) {
        A result = arithmetic.allocate(indices.length);
        if (arithmetic instanceof WordStorage && result instanceof long[] to && values instanceof long[] from) {
            for (int i = 0; i < indices.length; i++) {
                to[i] = from[indices[i]];
            }
        } else {
            for (int i = 0; i < indices.length; i++) {
                arithmetic.copy(result, i, values, indices[i], 1);
            }
        }
        return result;
    }

    /** The array of this length to whose entry {@code indices[i]} each {@code values[i]} has been added. */
    public static <A> A scatter(Arithmetic<A> arithmetic, A values, int[] indices, int length) {
        A sums = arithmetic.allocate(length);
        if (arithmetic instanceof WordArithmetic words && sums instanceof long[] to && values instanceof long[] from) {
            scatter(words.modulus(), to, from, indices);
        } else {
            for (int i = 0; i < indices.length; i++) {
                arithmetic.add(sums, indices[i], sums, indices[i], values, i, 1);
            }
        }
        return sums;
    }

    private static void scatter(WordModulus modulus, long[] sums, long[] values, int[] indices) {
        if (modulus.bits() + Lengths.bits(indices.length) < Long.SIZE - 1 && 2L * sums.length < indices.length) {
            for (int i = 0; i < indices.length; i++) {
                sums[indices[i]] += values[i];
            }
            for (int i = 0; i < sums.length; i++) {
                sums[i] = modulus.reduceShort(sums[i]);
            }
        } else {
            for (int i = 0; i < indices.length; i++) {
                sums[indices[i]] = modulus.add(sums[indices[i]], values[i]);
            }
        }
    }

    /** Random non-zero elements of a finite ring. */
    public static <A> A randomNonZero(Arithmetic<A> arithmetic, int count, SplittableRandom random) {
        A values = arithmetic.allocate(count);
        for (int i = 0; i < count; i++) {
            do {
                arithmetic.randomize(values, i, 1, random);
            } while (arithmetic.isZero(values, i));
        }
        return values;
    }
}

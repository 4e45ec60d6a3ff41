package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.polyfield.internal.field.Arithmetic;

/** Bulk operations on arrays of coefficients that are built from those of the storage. */
public final class Scalars {
    private Scalars() {}

    /** An array of ones. */
    public static <A> A ones(Arithmetic<A> arithmetic, int count) {
        A ones = arithmetic.allocate(count);
        arithmetic.setWordCode(ones, 0, 1);
        for (int filled = 1; filled < count; filled *= 2) {
            arithmetic.copy(ones, filled, ones, 0, Math.min(filled, count - filled));
        }
        return ones;
    }

    /** The powers 0 to {@code count - 1} of the scalar {@code base[pos]}. */
    public static <A> A powers(Arithmetic<A> arithmetic, A base, int pos, int count) {
        A powers = arithmetic.allocate(count);
        A step = arithmetic.allocate(1);
        arithmetic.setWordCode(powers, 0, 1);
        for (int filled = 1; filled < count; filled *= 2) {
            arithmetic.multiplyEach(step, 0, powers, filled - 1, base, pos, 1);
            arithmetic.scale(powers, filled, powers, 0, Math.min(filled, count - filled), step, 0);
        }
        return powers;
    }

    /** Each of the first {@code count} values to a positive power. */
    public static <A> A powerEach(Arithmetic<A> arithmetic, A values, int count, BigInteger exponent) {
        A result = arithmetic.allocate(count);
        arithmetic.copy(result, 0, values, 0, count);
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            arithmetic.context().control().check();
            arithmetic.multiplyEach(result, 0, result, 0, result, 0, count);
            if (exponent.testBit(bit)) {
                arithmetic.multiplyEach(result, 0, result, 0, values, 0, count);
            }
        }
        return result;
    }

    /** The array of {@code values[indices[i]]}. */
    public static <A> A gather(Arithmetic<A> arithmetic, A values, int[] indices) {
        A result = arithmetic.allocate(indices.length);
        for (int i = 0; i < indices.length; i++) {
            arithmetic.copy(result, i, values, indices[i], 1);
        }
        return result;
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

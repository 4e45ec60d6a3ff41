package org.polyfield.internal.kernel.vector;

import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;

import jdk.incubator.vector.LongVector;

/** Sums and differences of whole vectors of unsigned residues. Flipping the sign bit makes a comparison unsigned. */
final class WordSums {
    private WordSums() {}

    static void add(long n, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        LongVector flippedN = LongVector.broadcast(LONGS, n ^ Long.MIN_VALUE);
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i);
            LongVector y = LongVector.fromArray(LONGS, b, bPos + i);
            LongVector sum = x.add(y);
            sum.sub(n).blend(sum, x.add(Long.MIN_VALUE).lt(flippedN.sub(y))).intoArray(dst, dstPos + i);
        }
    }

    static void subtract(long n, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i).add(Long.MIN_VALUE);
            LongVector y = LongVector.fromArray(LONGS, b, bPos + i).add(Long.MIN_VALUE);
            LongVector difference = x.sub(y);
            difference.blend(difference.add(n), x.lt(y)).intoArray(dst, dstPos + i);
        }
    }

    static void negate(long n, long[] dst, int dstPos, long[] a, int aPos, int count) {
        LongVector modulus = LongVector.broadcast(LONGS, n);
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i);
            modulus.sub(x).blend(x, x.eq(0)).intoArray(dst, dstPos + i);
        }
    }
}

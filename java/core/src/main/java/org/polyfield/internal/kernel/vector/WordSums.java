package org.polyfield.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polyfield.internal.kernel.vector.Lanes.LANES;
import static org.polyfield.internal.kernel.vector.Lanes.LONGS;
import static org.polyfield.internal.kernel.vector.Lanes.LONG_VECTOR;

import jdk.incubator.vector.LongVector;

/**
 * Sums and differences of whole vectors of unsigned residues. The borrow of x - y is the top bit of y where their top
 * bits differ, and that of the difference elsewhere. Bit operations find it faster than Java 17's masks do.
 */
@SuppressWarnings("serial")
final class WordSums extends Loops {
    private WordSums() {}

    /** Subtracts n - b. */
    static void add(long n, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        LongVector modulus = LongVector.broadcast(LONGS, n);
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i);
            LongVector y = modulus.sub(LongVector.fromArray(LONGS, b, bPos + i));
            LongVector rest = x.sub(y);
            LongVector borrow = rest.lanewise(XOR, rest.lanewise(XOR, y).and(x.lanewise(XOR, y)));
            LONG_VECTOR.cast(rest.add(borrow.lanewise(ASHR, 63).and(modulus))).intoArray(dst, dstPos + i);
        }
    }

    static void subtract(long n, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i);
            LongVector y = LongVector.fromArray(LONGS, b, bPos + i);
            LongVector rest = x.sub(y);
            LongVector borrow = rest.lanewise(XOR, rest.lanewise(XOR, y).and(x.lanewise(XOR, y)));
            LONG_VECTOR.cast(rest.add(borrow.lanewise(ASHR, 63).and(n))).intoArray(dst, dstPos + i);
        }
    }

    static void negate(long n, long[] dst, int dstPos, long[] a, int aPos, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector x = LongVector.fromArray(LONGS, a, aPos + i);
            LongVector rest = LongVector.zero(LONGS).sub(x);
            LONG_VECTOR.cast(rest.add(rest.or(x).lanewise(ASHR, 63).and(n))).intoArray(dst, dstPos + i);
        }
    }
}

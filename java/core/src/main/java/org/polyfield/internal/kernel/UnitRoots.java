package org.polyfield.internal.kernel;

import java.lang.ref.SoftReference;
import java.math.BigInteger;

/**
 * The twiddle factors of the complex transform. Node k has the entries r, r^2 and r^3, each as a real and an imaginary
 * part, where r^2 = w[k] and r = w[2k] in the terms of {@link TreeWalk}.
 *
 * <p>They are computed in fixed point with 62 bits, as products of at most 24 roots. Each product is off by less than
 * 3 * 2^-62, so with the rounding to doubles an entry is within 0.85 * 2^-53 of its root, as a complex number.
 */
public final class UnitRoots {
    /** The doubles that one node takes. */
    public static final int ENTRY = 6;

    private static final int FRACTION = 62;
    private static final int GUARDED = 160;
    private static final int SMALLEST = 64;

    /** The largest table made so far, held softly so that it pins no memory. */
    private static volatile SoftReference<double[]> held = new SoftReference<>(new double[0]);

    private UnitRoots() {}

    /** A table for at least this many nodes, of which there are at most 2^24. */
    public static double[] table(int nodes) {
        double[] table = held.get();
        if (table == null || table.length < ENTRY * nodes) {
            table = compute(Integer.highestOneBit(Math.max(SMALLEST, nodes) - 1) << 1);
            held = new SoftReference<>(table);
        }
        return table;
    }

    /** Setting bit b of a node turns its r by pi / 2^(b + 2). */
    private static double[] compute(int nodes) {
        long[] fixed = new long[ENTRY * nodes];
        for (int part = 0; part < ENTRY; part += 2) {
            fixed[part] = 1L << FRACTION;
        }
        Root doubled = new Root(BigInteger.ZERO, BigInteger.ONE.shiftLeft(GUARDED));
        for (int filled = 1; filled < nodes; filled *= 2) {
            Root step = doubled.half();
            turn(fixed, filled, 0, step);
            turn(fixed, filled, 2, doubled);
            turn(fixed, filled, 4, step.times(doubled));
            doubled = step;
        }
        double[] table = new double[fixed.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = Math.scalb((double) fixed[i], -FRACTION);
        }
        return table;
    }

    /** Sets one root of the next {@code filled} nodes to that of the first ones, times a step. */
    private static void turn(long[] fixed, int filled, int part, Root step) {
        long cos = step.cos.shiftRight(GUARDED - FRACTION).longValueExact();
        long sin = step.sin.shiftRight(GUARDED - FRACTION).longValueExact();
        for (int i = part; i < ENTRY * filled; i += ENTRY) {
            fixed[ENTRY * filled + i] = multiply(fixed[i], cos) - multiply(fixed[i + 1], sin);
            fixed[ENTRY * filled + i + 1] = multiply(fixed[i], sin) + multiply(fixed[i + 1], cos);
        }
    }

    /** Rounds to nearest. */
    private static long multiply(long a, long b) {
        return (Math.multiplyHigh(a, b) << (Long.SIZE - FRACTION)) + ((((a * b) >>> (FRACTION - 1)) + 1) >>> 1);
    }

    /** A point of the unit circle with {@link #GUARDED} bits. */
    private record Root(BigInteger cos, BigInteger sin) {
        /** Half the angle, in the first quadrant. */
        Root half() {
            BigInteger c = cos.setBit(GUARDED).shiftLeft(GUARDED - 1).sqrt();
            return new Root(c, sin.shiftLeft(GUARDED - 1).divide(c));
        }

        Root times(Root other) {
            return new Root(
                    cos.multiply(other.cos).subtract(sin.multiply(other.sin)).shiftRight(GUARDED),
                    cos.multiply(other.sin).add(sin.multiply(other.cos)).shiftRight(GUARDED));
        }
    }
}

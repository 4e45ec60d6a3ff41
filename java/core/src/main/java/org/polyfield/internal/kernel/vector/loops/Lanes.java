package org.polyfield.internal.kernel.vector.loops;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The species and constants that the kernels on doubles and words share.
 *
 * <p>The kernels spell out their modular products instead of calling a method for them: a vector that crosses a call
 * which is not inlined gets boxed, and the compiler gives no promise to inline.
 */
public final class Lanes {
    /** At most eight lanes, for which the bounds of the transform are proven. */
    static final VectorSpecies<Long> LONGS =
            LongVector.SPECIES_PREFERRED.length() > 8 ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;

    static final VectorSpecies<Double> DOUBLES = LONGS.withLanes(double.class);
    public static final int LANES = LONGS.length();

    /**
     * A vector is cast to its exact class when it is loaded, broadcast or reinterpreted, and before it is stored. Without that,
     * Java 17 takes the class from a profile that the whole program shares, and boxes the vector if the profile is young or has
     * seen another species. The same goes for the receiver of a call, if it is carried round a loop or comes late in a long
     * method: once the Vector API's own code has been deoptimized a few times, the compiler keeps a virtual call there.
     */
    static final Class<? extends LongVector> LONG_VECTOR = LONGS.vectorType().asSubclass(LongVector.class);

    static final Class<? extends DoubleVector> DOUBLE_VECTOR =
            DOUBLES.vectorType().asSubclass(DoubleVector.class);

    /**
     * Adding this to a number of size at most 2^51 rounds it to an integer, which then also stands in the low bits of
     * the sum. That converts both ways without the instructions that only AVX-512 has.
     */
    public static final double ROUND = 0x1.8p52;

    public static final long ROUND_BITS = Double.doubleToRawLongBits(ROUND);
    static final long QUARTER_BITS = Double.doubleToRawLongBits(0.25);
    static final long LOW_HALF = 0xFFFF_FFFFL;

    private Lanes() {}

    /** An integer of size below 2^51, without the conversion's check for overflow. */
    public static long toLong(double integer) {
        return Double.doubleToRawLongBits(integer + ROUND) - ROUND_BITS;
    }

    /** The other way. */
    public static double toDouble(long integer) {
        return Double.longBitsToDouble(integer + ROUND_BITS) - ROUND;
    }

    /** Rounds up to whole vectors. */
    public static int padded(int count) {
        return (count + LANES - 1) & -LANES;
    }
}

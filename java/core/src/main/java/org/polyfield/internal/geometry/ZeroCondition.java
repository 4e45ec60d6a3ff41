package org.polyfield.internal.geometry;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** What is asked of the coordinates of a zero. */
public record ZeroCondition(boolean nonZero, boolean distinct) {
    /** No condition. */
    public static final ZeroCondition ANY = new ZeroCondition(false, false);

    boolean areFree() {
        return !nonZero && !distinct;
    }

    /** How many values a coordinate may take after this many others. */
    BigInteger choices(BigInteger size, int earlier) {
        return size.subtract(BigInteger.valueOf((nonZero ? 1 : 0) + (distinct ? earlier : 0)))
                .max(BigInteger.ZERO);
    }

    /** How many points of this dimension meet the condition. */
    BigInteger points(BigInteger size, int dimension) {
        return IntStream.range(0, dimension)
                .mapToObj(i -> choices(size, i))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** Whether a coordinate with this code may follow the earlier ones. */
    boolean allow(List<BigInteger> earlier, BigInteger code) {
        return !(nonZero && code.signum() == 0) && !(distinct && earlier.contains(code));
    }
}

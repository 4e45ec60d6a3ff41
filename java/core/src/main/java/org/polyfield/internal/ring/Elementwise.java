package org.polyfield.internal.ring;

import java.math.BigInteger;

/** Arrays of coefficients that are made with a few bulk operations of their storage. */
public final class Elementwise {
    private Elementwise() {}

    /** An array of ones. */
    public static <A> A ones(Arithmetic<A> arithmetic, int count) {
        A ones = arithmetic.allocate(count);
        arithmetic.setWordCode(ones, 0, 1);
        for (int filled = 1; filled < count; filled *= 2) {
            arithmetic.copy(ones, filled, ones, 0, Math.min(filled, count - filled));
        }
        return ones;
    }

    /** The {@code count} terms first, first ratio, first ratio^2 and so on, by doubling the run. */
    public static <A> A geometric(PolyRing<A> ring, Poly<A> first, Poly<A> ratio, int count) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        A terms = ring.mutableCopy(first, count);
        Poly<A> jump = ratio;
        for (int filled = 1; filled < count; filled *= 2) {
            ring.control().check();
            arithmetic.scale(terms, filled, terms, 0, Math.min(filled, count - filled), jump.data(), 0);
            jump = ring.multiply(jump, jump);
        }
        return terms;
    }

    /** Inverts in place with a single inversion: 1/a = b/(ab), for the two halves at once. */
    public static <A> void invertAll(Arithmetic<A> arithmetic, A values, int length) {
        int half = length / 2;
        if (half > 0) {
            arithmetic.context().control().check();
            A products = arithmetic.allocate(half);
            arithmetic.multiplyEach(products, 0, values, 0, values, half, half);
            invertAll(arithmetic, products, half);
            A first = arithmetic.allocate(half);
            arithmetic.multiplyEach(first, 0, products, 0, values, half, half);
            arithmetic.multiplyEach(values, half, products, 0, values, 0, half);
            arithmetic.copy(values, 0, first, 0, half);
        }
        if (length % 2 == 1) {
            arithmetic.invert(values, length - 1, values, length - 1);
        }
    }

    /** The powers of the first {@code count} elements by one exponent that is not negative. */
    public static <A> A power(Arithmetic<A> arithmetic, A elements, int count, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return ones(arithmetic, count);
        }
        A result = arithmetic.allocate(count);
        arithmetic.copy(result, 0, elements, 0, count);
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            arithmetic.context().control().check();
            arithmetic.multiplyEach(result, 0, result, 0, result, 0, count);
            if (exponent.testBit(bit)) {
                arithmetic.multiplyEach(result, 0, result, 0, elements, 0, count);
            }
        }
        return result;
    }
}

package org.polyfield.internal.text;

import java.math.BigInteger;

/**
 * What the operations of an expression mean. The parser uses each value once, so an operation may change or return an
 * argument. An {@link ArithmeticException} is reported with the place of the operator in the text.
 *
 * @param <V> the value of a subexpression
 */
public interface Algebra<V> {
    /** The image of an integer that is not negative. */
    V integer(BigInteger value);

    /** The element of a finite ring that has this code. */
    default V code(BigInteger code) {
        return integer(code);
    }

    /** The value of a name that the {@link Vocabulary} admits. */
    V variable(String name);

    V add(V a, V b);

    V negate(V a);

    V multiply(V a, V b);

    /** The exact quotient. */
    V divide(V a, V b);

    /** The power by an exponent of any size and sign. */
    V power(V base, BigInteger exponent);

    /** Whether a value is known to hold a variable. Only a rehearsal and rational functions tell. */
    default boolean hasVariable(V a) {
        return false;
    }

    /** Whether a value may have a variable in its denominator. */
    default boolean allowsPoles() {
        return false;
    }
}

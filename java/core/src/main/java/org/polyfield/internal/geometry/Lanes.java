package org.polyfield.internal.geometry;

import java.math.BigInteger;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;

/** Arithmetic on vectors of field elements, one lane for each of many fibres. Only {@link #addTo} changes an argument. */
record Lanes<A>(Arithmetic<A> field, int count) {
    A zeros() {
        return field.allocate(count);
    }

    A ones() {
        return Elementwise.ones(field, count);
    }

    /** The scalar {@code a[pos]} in every lane. */
    A repeat(A a, int pos) {
        A values = ones();
        field.scale(values, 0, values, 0, count, a, pos);
        return values;
    }

    A copy(A a) {
        A copy = zeros();
        field.copy(copy, 0, a, 0, count);
        return copy;
    }

    A multiply(A a, A b) {
        A product = zeros();
        multiply(product, a, b);
        return product;
    }

    void multiply(A product, A a, A b) {
        field.multiplyEach(product, 0, a, 0, b, 0, count);
    }

    A power(A a, int exponent) {
        return exponent == 1 ? a : Elementwise.power(field, a, count, BigInteger.valueOf(exponent));
    }

    void addTo(A sum, A a) {
        field.add(sum, 0, sum, 0, a, 0, count);
    }

    /** The inverses, with 1 for a zero. */
    A invert(A a) {
        A units = copy(a);
        for (int lane = 0; lane < count; lane++) {
            if (field.isZero(units, lane)) {
                field.setWordCode(units, lane, 1);
            }
        }
        Elementwise.invertAll(field, units, count);
        return units;
    }
}

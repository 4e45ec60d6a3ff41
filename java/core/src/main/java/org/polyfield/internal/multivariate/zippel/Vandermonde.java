package org.polyfield.internal.multivariate.zippel;

import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Multipoint;

/**
 * Finds the coefficients c from the power sums v(k) = sum of c(i) r(i)^k, for k = 1 to n and n known nodes r.
 *
 * <p>The series of the v(k) z^-k is the sum of c(i) r(i) / (z - r(i)), a fraction N / M whose denominator has the nodes
 * as roots. So one product gives N, and c(i) = N(r(i)) / (r(i) M'(r(i))): quasi-linear time. Kaltofen and Lakshman,
 * "Improved sparse multivariate polynomial interpolation algorithms", 1988.
 */
final class Vandermonde<A> {
    private final PolyRing<A> ring;
    private final int size;
    private final Multipoint<A> nodes;
    private final A inverses;

    private Vandermonde(PolyRing<A> ring, int size, Multipoint<A> nodes, A inverses) {
        this.ring = ring;
        this.size = size;
        this.nodes = nodes;
        this.inverses = inverses;
    }

    /** The system for {@code size} non-zero nodes, or null if two of them are equal. */
    static <A> @Nullable Vandermonde<A> of(PolyRing<A> ring, A values, int size) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        Multipoint<A> nodes = new Multipoint<>(ring, values, size);
        A inverses = nodes.evaluate(ring.shiftUp(ring.derivative(nodes.vanishing()), 1));
        for (int i = 0; i < size; i++) {
            if (arithmetic.isZero(inverses, i)) {
                return null;
            }
        }
        Elementwise.invertAll(arithmetic, inverses, size);
        return new Vandermonde<>(ring, size, nodes, inverses);
    }

    int size() {
        return size;
    }

    /** The coefficients, given the polynomial whose coefficient of z^(n - k) is v(k). */
    A solve(Poly<A> sums) {
        A values = nodes.evaluate(ring.multiplySlice(nodes.vanishing(), sums, size, 2 * size));
        ring.arithmetic().multiplyEach(values, 0, values, 0, inverses, 0, size);
        return values;
    }
}

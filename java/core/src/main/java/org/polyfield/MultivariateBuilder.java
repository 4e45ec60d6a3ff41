package org.polyfield;

import org.polyfield.internal.engine.TermSum;

/**
 * A sum to which terms and polynomials are added one by one, from {@link MultivariateRing#builder}. They may come in any
 * order and repeat a monomial. Adding n terms takes O(n log n), where {@link MultivariatePolynomial#add} would copy the
 * sum each time. A builder is not thread-safe. A call that throws has added nothing.
 */
public final class MultivariateBuilder {
    private final MultivariateRing ring;
    private final TermSum<?> sum;

    MultivariateBuilder(MultivariateRing ring, Options options) {
        this.ring = ring;
        this.sum = new TermSum<>(ring.engine(options).ring());
    }

    /**
     * Adds a term whose coefficient is the image of an integer. The array is not kept, so one can serve all terms.
     *
     * @throws IllegalArgumentException unless there is one exponent for each variable, and none is negative
     */
    public MultivariateBuilder add(long coefficient, int... exponents) {
        sum.add(coefficient, checked(exponents));
        return this;
    }

    /**
     * Adds a term.
     *
     * @throws IllegalArgumentException if the coefficient belongs to another ring, or as for {@link #add(long, int...)}
     */
    public MultivariateBuilder add(Element coefficient, int... exponents) {
        sum.add(ring.coefficientRing().unwrap(coefficient), checked(exponents));
        return this;
    }

    /**
     * Adds a polynomial.
     *
     * @throws IllegalArgumentException if it belongs to another ring
     */
    public MultivariateBuilder add(MultivariatePolynomial polynomial) {
        sum.add(ring.unwrap(polynomial));
        return this;
    }

    /** Returns the sum so far. More may be added afterwards. */
    public MultivariatePolynomial build() {
        return ring.wrap(sum.sum());
    }

    private int[] checked(int[] exponents) {
        ring.requireOneEach("exponents", exponents.length);
        for (int exponent : exponents) {
            MultivariateRing.requireExponent(exponent);
        }
        return exponents;
    }
}

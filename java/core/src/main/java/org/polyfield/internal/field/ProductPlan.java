package org.polyfield.internal.field;

/** Products of one shape, taken modulo x^period - 1, whose operands can be transformed once and reused. Immutable. */
public interface ProductPlan<A> {
    /** The period of a plan whose products never wrap around. */
    int NO_WRAP = Integer.MAX_VALUE;

    /** The N of x^N - 1, or {@link #NO_WRAP}. */
    int period();

    /** A new, empty register of this plan. */
    Image<A> image();

    /** A new register that holds {@code a}. */
    default Image<A> image(Poly<A> a) {
        return image().load(a);
    }
}

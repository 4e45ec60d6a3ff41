package org.polyfield.internal.ring;

/** Products of one shape, taken modulo x^period -+ 1, whose operands can be transformed once and reused. Immutable. */
public interface ProductPlan<A> {
    /** The period of a plan whose products never wrap around. */
    int NO_WRAP = Integer.MAX_VALUE;

    /** The N of x^N - 1, or {@link #NO_WRAP} if the products do not wrap around in that way. */
    int period();

    /** Whether the modulus is x^N + 1 instead, so that terms change sign as they wrap around. */
    default boolean alternates() {
        return false;
    }

    /** Whether it takes just three quarters of a transform, at little further cost. */
    default boolean isTruncated() {
        return false;
    }

    /** Adds to {@code dst} the first {@code count} coefficients of a, wrapped around as the products are. */
    default void addResidue(PolyRing<A> ring, A dst, int count, Poly<A> a) {
        ring.addFolded(dst, count, a, period(), alternates(), false);
    }

    /** A new, empty register of this plan. */
    Image<A> image();

    /** A new register that holds {@code a}. */
    default Image<A> image(Poly<A> a) {
        return image().load(a);
    }

    /** Coefficients {@code from} to {@code to - 1} of one product. */
    default Poly<A> multiply(Poly<A> a, Poly<A> b, int from, int to) {
        try (Image<A> left = image(a)) {
            if (a.equals(b)) {
                return left.product(left, left).extract(from, to);
            }
            try (Image<A> right = image(b)) {
                return left.product(left, right).extract(from, to);
            }
        }
    }

    /** The same, given the plans for these factors, cut off at {@code to}. */
    static <A> Poly<A> multiplyOnce(PolyRing<A> ring, Poly<A> a, Poly<A> b, int from, int to, Planner<A> planner) {
        int length = Math.min(a.length(), to) + Math.min(b.length(), to) - 1;
        int least = Math.max(to, length - from);
        ProductPlan<A> plan = least < length ? planner.wrapping(least) : OverhangPlan.of(ring, length, 1, planner);
        Poly<A> left = ring.slice(a, 0, to);
        return plan.multiply(left, a.equals(b) ? left : ring.slice(b, 0, to), from, to);
    }
}

package org.polyfield.internal.ring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A storage whose Euclidean steps cost less than the calls that would make them one bulk operation at a time. */
public interface PackedSteps<A> extends Arithmetic<A> {
    /** The last remainder that is not zero, for a no shorter than b. */
    Poly<A> lastRemainder(Poly<A> a, Poly<A> b);

    /**
     * The s0, t0, s1 and t1 for which s0 a + t0 b and s1 a + t1 b are the first consecutive remainders whose second has
     * a degree below {@code bound}, for a no shorter than b.
     */
    List<Poly<A>> cofactors(Poly<A> a, Poly<A> b, int bound);

    /** The quotient and the remainder, for a no shorter than b of degree 1 or more, or null to leave them to a reciprocal. */
    @Nullable
    List<Poly<A>> divide(Poly<A> a, Poly<A> b);
}

package org.polyfield.internal.univariate;

import java.util.List;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** What one row from the middle of Euclid's table gives over a field, in O(M(n) log n). */
public final class PartialEuclid {
    private PartialEuclid() {}

    /** The monic t of least degree that takes a reduced {@code a} below degree {@code bound} modulo m. */
    public static <A> Poly<A> cofactor(PolyRing<A> ring, Poly<A> m, Poly<A> a, int bound) {
        return ring.monic(HalfGcd.reduce(ring, m, a, bound).t1());
    }

    /**
     * What {@link Recurrence#minimal} is, for terms that are all known. They are the {@code count} coefficients of
     * {@code reversed}, from the top down.
     *
     * <p>A polynomial t is a recurrence exactly when t times that series, modulo x^count, has a lower degree than t. The
     * first such row of the table is the one that crosses the middle. If the terms are fewer than twice its degree, it is
     * the next one, and is not the only answer.
     */
    public static <A> Poly<A> shortestRecurrence(PolyRing<A> ring, Poly<A> reversed, int count) {
        Poly<A> power = ring.monomial(count);
        int middle = (count + 1) / 2;
        Cofactors<A> steps = HalfGcd.reduce(ring, power, reversed, middle);
        if (ring.multiplySlice(steps.t1(), reversed, steps.degree(), middle).isZero()) {
            return ring.monic(steps.t1());
        }
        List<Poly<A>> pair = HalfGcd.apply(ring, steps, power, reversed);
        Poly<A> quotient = Division.quotient(ring, pair.get(0), pair.get(1));
        return ring.monic(ring.subtract(steps.t0(), ring.multiply(quotient, steps.t1())));
    }
}

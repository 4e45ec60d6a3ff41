package org.polyfield.internal.engine;

import java.math.BigInteger;
import org.polyfield.internal.integer.RationalEuclid;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/** Takes a problem from Z, which is no field, to Q, and brings the answer back. */
record Lift<A>(PolyRing<A> ring) {
    PolyRing<RationalArray> rationals() {
        return RationalArithmetic.ring(ring.arithmetic().context());
    }

    Poly<RationalArray> up(Poly<A> a) {
        return a.data() instanceof IntegerArray integers
                ? new RationalArithmetic(ring.arithmetic().context())
                        .overCoprime(new Poly<>(integers, a.length()), BigInteger.ONE)
                : Conversions.map(ring, a, rationals());
    }

    /** Throws an {@link ArithmeticException} with this message if a denominator is no unit of the ring. */
    Poly<A> down(Poly<RationalArray> a, String problem) {
        try {
            return Conversions.map(rationals(), a, ring);
        } catch (ArithmeticException cause) {
            ArithmeticException e = new ArithmeticException(problem);
            e.initCause(cause);
            throw e;
        }
    }

    /**
     * The inverse modulo a monic f. It exists exactly when the resultant is a unit, and the denominators of the inverse
     * over Q divide the resultant, so no zero divisor gets in the way.
     */
    Poly<A> inverseMod(Poly<A> a, Poly<A> f) {
        return down(
                RationalEuclid.inverse(rationals(), up(a), up(f)),
                "the residue has no inverse: its resultant with the modulus is not a unit");
    }
}

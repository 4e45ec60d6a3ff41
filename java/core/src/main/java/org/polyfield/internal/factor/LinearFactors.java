package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Evaluation;
import org.polyfield.internal.univariate.Multipoint;

/** The linear factors of a square-free polynomial: by {@link TangentGraeffe} while that suits, then by {@link Splitter}. */
final class LinearFactors {
    private LinearFactors() {}

    /** The monic ones of a monic f, in any order. The caller tells if it knows that f {@code splits} into them. */
    static <A> List<Poly<A>> of(PolyRing<A> ring, Poly<A> f, boolean splits, SplittableRandom random) {
        if (Quadratics.solves(ring, f)) {
            return Quadratics.linearFactors(ring, f);
        }
        List<Poly<A>> factors = new ArrayList<>();
        Poly<A> x = ring.monomial(1);
        // The rest is what is left of f(x + offset).
        Poly<A> rest = f;
        Poly<A> offset = ring.zero();
        while (TangentGraeffe.suits(ring, rest.degree())) {
            Poly<A> origin = ring.subtract(x, offset);
            if (ring.arithmetic().isZero(rest.data(), 0)) {
                factors.add(origin);
                rest = ring.shiftDown(rest, 1);
            }
            TangentGraeffe.Round<A> round = TangentGraeffe.round(ring, rest, random);
            for (int i = 0; i < round.count(); i++) {
                factors.add(ring.subtract(origin, ring.copyOf(round.roots(), i, 1)));
            }
            if (round.complete()) {
                return factors;
            }
            Poly<A> shift = ring.random(1, random);
            rest = Division.quotient(ring, rest, new Multipoint<>(ring, round.roots(), round.count()).vanishing());
            rest = Evaluation.taylorShift(ring, rest, shift);
            offset = ring.add(offset, shift);
        }
        for (Poly<A> factor :
                splits ? Splitter.separate(ring, rest, x, 1, random) : Splitter.linearFactors(ring, rest, random)) {
            factors.add(ring.subtract(factor, offset));
        }
        return factors;
    }
}

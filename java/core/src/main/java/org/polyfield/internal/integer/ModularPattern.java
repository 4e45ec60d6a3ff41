package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polyfield.internal.factor.DistinctDegree;
import org.polyfield.internal.factor.EqualDegree;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** The distinct-degree factorization of a polynomial modulo a good prime: its factor degrees, at the least cost. */
record ModularPattern(long prime, PolyRing<long[]> ring, List<DistinctDegree.Group<long[]>> parts) {
    static ModularPattern of(GoodPrimes.Good good) {
        return new ModularPattern(good.prime(), good.ring(), DistinctDegree.split(good.ring(), good.image()));
    }

    /** The degree of each irreducible factor, ascending. */
    List<Integer> degrees() {
        List<Integer> degrees = new ArrayList<>();
        for (DistinctDegree.Group<long[]> part : parts) {
            degrees.addAll(Collections.nCopies(part.product().degree() / part.degree(), part.degree()));
        }
        Collections.sort(degrees);
        return degrees;
    }

    /** Bit d tells whether some factors have the total degree d, as those of a factor over Z must. */
    BigInteger sums() {
        BigInteger sums = BigInteger.ONE;
        for (int degree : degrees()) {
            ring.control().check();
            sums = sums.or(sums.shiftLeft(degree));
        }
        return sums;
    }

    /** The monic irreducible factors in the canonical order, as polynomials over Z. */
    List<Poly<IntegerArray>> factors() {
        List<Poly<long[]>> factors = new ArrayList<>();
        for (DistinctDegree.Group<long[]> part : parts) {
            factors.addAll(EqualDegree.split(ring, part.product(), part.degree()));
        }
        return factors.stream()
                .sorted(ring::compare)
                .map(factor -> Reductions.lift(ring, factor))
                .toList();
    }
}

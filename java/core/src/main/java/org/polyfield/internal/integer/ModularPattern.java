package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polyfield.internal.factor.DistinctDegree;
import org.polyfield.internal.factor.EqualDegree;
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
            degrees.addAll(Collections.nCopies(count(part), part.degree()));
        }
        Collections.sort(degrees);
        return degrees;
    }

    private static int count(DistinctDegree.Group<long[]> part) {
        return part.product().degree() / part.degree();
    }

    /** The number of irreducible factors. */
    int count() {
        int count = 0;
        for (DistinctDegree.Group<long[]> part : parts) {
            count += count(part);
        }
        return count;
    }

    /** Bit d tells whether some factors have the total degree d, as those of a factor over Z must. */
    BigInteger sums() {
        BigInteger sums = BigInteger.ONE;
        for (DistinctDegree.Group<long[]> part : parts) {
            for (int i = count(part); i > 0; i--) {
                ring.control().check();
                sums = sums.or(sums.shiftLeft(part.degree()));
            }
        }
        return sums;
    }

    /** The monic irreducible factors in the canonical order. */
    List<Poly<long[]>> factors() {
        List<Poly<long[]>> factors = new ArrayList<>();
        for (DistinctDegree.Group<long[]> part : parts) {
            if (count(part) == 1) {
                factors.add(part.product());
            } else {
                factors.addAll(EqualDegree.split(ring, part.product(), part.degree()));
            }
        }
        return factors;
    }
}

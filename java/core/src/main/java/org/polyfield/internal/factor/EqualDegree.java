package org.polyfield.internal.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Modulus;

/**
 * Factors a product of distinct irreducibles of one degree d. The trace of a random residue from GF(q^d) to GF(q) is
 * an independent random constant modulo each factor, which {@link Splitter} needs. It takes O(log d) compositions.
 */
public final class EqualDegree {
    private EqualDegree() {}

    /** The factors of a monic f, sorted. The caller guarantees that they are distinct and of degree d. */
    public static <A> List<Poly<A>> split(PolyRing<A> ring, Poly<A> f, int d) {
        return split(ring, f, d, null);
    }

    /** As above; {@code image} is x^q modulo a multiple of f, if that is known. */
    static <A> List<Poly<A>> split(PolyRing<A> ring, Poly<A> f, int d, @Nullable Poly<A> image) {
        List<Poly<A>> factors = new ArrayList<>();
        SplittableRandom random = ring.control().random();
        if (d == 1 && f.degree() > 0) {
            factors.addAll(LinearFactors.of(ring, f, true, random));
        } else if (f.degree() > 0) {
            collect(ring, f, d, image, random, factors);
        }
        factors.sort(ring::compare);
        return factors;
    }

    private static <A> void collect(
            PolyRing<A> ring, Poly<A> f, int d, @Nullable Poly<A> image, SplittableRandom random, List<Poly<A>> out) {
        if (f.degree() <= d) {
            out.add(f);
            return;
        }
        Modulus<A> modulus = new Modulus<>(ring, f);
        Poly<A> reduced = image == null ? Frobenius.ofX(modulus) : modulus.reduce(image);
        List<Poly<A>> parts;
        do {
            Poly<A> trace = Frobenius.trace(modulus, reduced, ring.random(f.degree(), random), d);
            parts = Splitter.separate(ring, f, trace, d, random);
        } while (parts.size() == 1);
        for (Poly<A> part : parts) {
            collect(ring, part, d, reduced, random, out);
        }
    }
}

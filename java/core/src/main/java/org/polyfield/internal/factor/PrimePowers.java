package org.polyfield.internal.factor;

import java.math.BigInteger;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Composition;
import org.polyfield.internal.univariate.Modulus;

/**
 * The residue of x^q over GF(q) with q = p^k, from that of x^p. If h_i is x^(p^i), then h_(i+j) is h_j with each
 * coefficient raised to p^i, composed with h_i. So log k compositions replace all but 1 / k of the squares (Kaltofen and
 * Shoup, "Fast polynomial factorization over high algebraic extensions of finite fields", 1997).
 */
final class PrimePowers {
    /** Below this many bits of p, raising the coefficients costs too much beside the squares. A term of a cost model. */
    private static final int LEAST_BITS = 16;

    private PrimePowers() {}

    static <A> Poly<A> ofX(Modulus<A> modulus) {
        PolyRing<A> ring = modulus.ring();
        BigInteger p = ring.arithmetic().characteristic();
        int k = ring.arithmetic().extensionDegree();
        if (k == 1 || p.bitLength() < LEAST_BITS) {
            return modulus.powerOfX(ring.arithmetic().size());
        }
        // The powers up to this one take fewer products than a composition.
        double cheap = Composition.cost(modulus, 1) / (p.bitLength() * modulus.squareCost());
        int bit = 0;
        while ((k >> (bit + 1)) > cheap) {
            bit++;
        }
        Poly<A> first = modulus.powerOfX(p.pow(k >> bit));
        boolean startsAtP = (k >> bit) == 1;
        Poly<A> power = first;
        for (; bit > 0; bit--) {
            power = raise(modulus, power, p.pow(k >> bit), power);
            if (((k >> (bit - 1)) & 1) == 1) {
                power = startsAtP ? raise(modulus, power, p, first) : modulus.power(power, p);
            }
        }
        return power;
    }

    /** The residue of g^e for a power e of p, given {@code image} = x^e. */
    private static <A> Poly<A> raise(Modulus<A> modulus, Poly<A> g, BigInteger e, Poly<A> image) {
        PolyRing<A> ring = modulus.ring();
        Arithmetic<A> field = ring.arithmetic();
        BigInteger p = field.characteristic();
        // The coordinates of a coefficient are fixed, so only the generator needs the power.
        Poly<A> conjugate = ring.power(ring.fromCodes(p), e);
        BigInteger[] codes = ring.codes(g);
        A coordinates = field.allocate(codes.length);
        A raised = field.allocate(codes.length);
        Poly<A> weight = ring.one();
        for (int place = 0; place < field.extensionDegree(); place++) {
            ring.control().check();
            for (int i = 0; i < codes.length; i++) {
                BigInteger[] division = codes[i].divideAndRemainder(p);
                codes[i] = division[0];
                field.setCode(coordinates, i, division[1]);
            }
            field.addScaled(raised, 0, coordinates, 0, codes.length, weight.data(), 0);
            weight = ring.scale(weight, conjugate);
        }
        return new Composition<>(modulus, image, 1).apply(field.wrap(raised, codes.length));
    }
}

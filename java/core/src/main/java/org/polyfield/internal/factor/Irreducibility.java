package org.polyfield.internal.factor;

import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * Rabin's test ("Probabilistic algorithms in finite fields", 1980): f of degree n is irreducible exactly when it
 * divides x^(q^n) - x and is coprime to x^(q^(n/r)) - x for each prime r of n. That takes O(log^2 n) compositions.
 * Most polynomials have a small factor, so the first few degrees are tried directly (Ben-Or).
 */
public final class Irreducibility {
    private Irreducibility() {}

    /** Whether f is irreducible over its finite field; constants are not. */
    public static <A> boolean test(PolyRing<A> ring, Poly<A> f) {
        int n = f.degree();
        if (n <= 1 || ring.arithmetic().isZero(f.data(), 0)) {
            return n == 1;
        }
        if (Quadratics.solves(ring, f)) {
            return !Quadratics.isReducible(ring, f);
        }
        Modulus<A> modulus = new Modulus<>(ring, f);
        Poly<A> image = Frobenius.ofX(modulus);
        int tried = Math.min(n / 2, 2 * Lengths.bits(n));
        if (hasFactorUpTo(modulus, image, tried)) {
            return false;
        }
        if (tried == n / 2) {
            return true;
        }
        if (!ring.equal(Frobenius.ofX(modulus, image, n), modulus.x())) {
            return false;
        }
        int unfactored = n;
        for (int r = 2; n / r > tried; r++) {
            if (unfactored % r == 0
                    && sharesFactor(modulus, ring.subtract(Frobenius.ofX(modulus, image, n / r), modulus.x()))) {
                return false;
            }
            while (unfactored % r == 0) {
                unfactored /= r;
            }
        }
        return true;
    }

    private static <A> boolean hasFactorUpTo(Modulus<A> modulus, Poly<A> image, int limit) {
        PolyRing<A> ring = modulus.ring();
        if (sharesFactor(modulus, ring.subtract(image, modulus.x()))) {
            return true;
        }
        Frobenius<A> step = new Frobenius<>(modulus, image, 1, limit / 2);
        Poly<A> power = image;
        Poly<A> product = ring.one();
        for (int degree = 2; degree <= limit; degree++) {
            power = step.apply(power);
            product = modulus.multiply(product, ring.subtract(power, modulus.x()));
            if (Integer.bitCount(degree) == 1 || degree == limit) {
                if (sharesFactor(modulus, product)) {
                    return true;
                }
                product = ring.one();
            }
        }
        return false;
    }

    private static <A> boolean sharesFactor(Modulus<A> modulus, Poly<A> a) {
        return Euclid.gcd(modulus.ring(), modulus.polynomial(), a).degree() > 0;
    }
}

package org.polyfield.internal.factor;

import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * Rabin's test ("Probabilistic algorithms in finite fields", 1980): f of degree n is irreducible exactly when it
 * divides x^(q^n) - x and is coprime to x^(q^(n/r)) - x for each prime r of n. That takes O(log^2 n) compositions.
 * Most polynomials have a small factor, so the first few degrees are tried directly (Ben-Or), and all of
 * them where the Frobenius map is a matrix.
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
        if (sharesFactor(modulus, ring.subtract(image, modulus.x()))) {
            return false;
        }
        if (n < 4) {
            return true;
        }
        int few = Math.min(n / 2, 2 * Lengths.bits(n));
        Frobenius<A> step = new Frobenius<>(modulus, image, 1, few / 2);
        int tried = step.isMatrix() ? n / 2 : few;
        if (hasFactorUpTo(modulus, step, image, tried)) {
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

    private static <A> boolean hasFactorUpTo(Modulus<A> modulus, Frobenius<A> step, Poly<A> image, int limit) {
        PolyRing<A> ring = modulus.ring();
        Poly<A> power = image;
        Poly<A> product = ring.one();
        for (int degree = 2; degree <= limit; degree++) {
            ring.control().check();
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

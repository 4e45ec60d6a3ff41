package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * The small primes, ascending, modulo which a square-free polynomial keeps its degree and stays square-free. Only
 * the divisors of its leading coefficient and its discriminant fail. Those can be all primes up to a large bound, as
 * with many integer roots, so after each failure the search skips ahead by a fixed share.
 */
final class GoodPrimes {
    /** The monic image of the polynomial in GF(prime)[x]. */
    record Good(long prime, PolyRing<long[]> ring, Poly<long[]> image) {}

    /** A bad prime skips this part of itself, up to that part of the next number. */
    private static final int SKIP_SHARE = 8;

    private static final long LAST_SKIP = 1L << 30;

    private final PolyRing<IntegerArray> z;
    private final Poly<IntegerArray> f;
    private final boolean keepConstant;
    private long candidate = 2;

    /** With {@code keepConstant}, the primes must not divide f(0) either, which then is not zero. */
    GoodPrimes(PolyRing<IntegerArray> z, Poly<IntegerArray> f, boolean keepConstant) {
        this.z = z;
        this.f = f;
        this.keepConstant = keepConstant;
    }

    Good next() {
        while (true) {
            long prime = candidate++;
            if (!Primality.isPrime(prime)) {
                continue;
            }
            z.control().check();
            BigInteger p = BigInteger.valueOf(prime);
            if (ExactDivision.divides(z, p, Content.lead(f))
                    || (keepConstant && ExactDivision.divides(z, p, f.data().get(0)))) {
                continue;
            }
            PolyRing<long[]> ring = Reductions.primeField(z, prime);
            Poly<long[]> image = ring.monic(Reductions.reduce(ring, f));
            if (Euclid.gcd(ring, image, ring.derivative(image)).degree() == 0) {
                return new Good(prime, ring, image);
            }
            candidate += Math.min(prime, LAST_SKIP) / SKIP_SHARE;
        }
    }
}

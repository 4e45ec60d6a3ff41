package org.polyfield.internal.integer;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.binary.BinaryArithmetic;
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
    private long candidate = 1;
    private @Nullable Good waiting;

    /** With {@code keepConstant}, the primes must not divide f(0) either, which then is not zero. */
    GoodPrimes(PolyRing<IntegerArray> z, Poly<IntegerArray> f, boolean keepConstant) {
        this.z = z;
        this.f = f;
        this.keepConstant = keepConstant;
    }

    Poly<IntegerArray> polynomial() {
        return f;
    }

    Good next() {
        Good good = waiting;
        waiting = null;
        while (good == null) {
            good = attempt();
        }
        return good;
    }

    /** Whether so many gcds find the {@link #next} one. The polynomial may be any, and is then square-free. */
    boolean hasNextWithin(int attempts) {
        for (int i = 0; i < attempts && waiting == null; i++) {
            waiting = attempt();
        }
        return waiting != null;
    }

    private @Nullable Good attempt() {
        do {
            z.control().check();
            candidate++;
        } while (!Primality.isPrime(candidate) || divides(f.degree()) || (keepConstant && divides(0)));
        PolyRing<long[]> ring = candidate == 2 && f.degree() >= Crossover.PACKED_IMAGE.value()
                ? new PolyRing<>(BinaryArithmetic.of(z.arithmetic().context()))
                : Reductions.primeField(z, candidate);
        Poly<long[]> image = ring.monic(Reductions.reduce(ring, f));
        if (Euclid.gcd(ring, image, ring.derivative(image)).degree() == 0) {
            return new Good(candidate, ring, image);
        }
        candidate += Math.min(candidate, LAST_SKIP) / SKIP_SHARE;
        return null;
    }

    private boolean divides(int index) {
        return f.data().isWord(index)
                ? f.data().word(index) % candidate == 0
                : ExactDivision.divides(
                        z, BigInteger.valueOf(candidate), f.data().get(index));
    }
}

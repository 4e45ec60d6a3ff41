package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.Garner;

/**
 * Recovers the factors of a square-free polynomial over Z from its factors modulo random word-size primes.
 *
 * <p>No prime divides the leading coefficient, so a divisor over Z that is irreducible modulo one is irreducible. The
 * images are scaled to that coefficient and combined until all but one have settled and divide the polynomial.
 */
final class ModularFactors {
    /** Factors modulo one prime. */
    interface Images {
        /** Factors that each divide a true factor, in an order that does not depend on the prime; null to give up. */
        @Nullable
        List<Sparse<long[]>> modulo(SparseRing<long[]> field);
    }

    private ModularFactors() {}

    /** The irreducible factors, or null if the images do not fit together. No prime divides {@code avoided}. */
    static @Nullable List<Sparse<BigInteger[]>> recover(
            SparseRing<BigInteger[]> ring,
            Sparse<BigInteger[]> f,
            BigInteger avoided,
            Images source,
            SplittableRandom random) {
        BigInteger lead = f.coefficients()[0];
        List<Garner> known = List.of(Garner.start(ring));
        for (boolean first = true; !known.get(0).coversDivisorsOf(f); first = false) {

            SparseRing<long[]> field =
                    Garner.randomPrime(ring, random, lead, avoided, known.get(0).modulus());
            List<Sparse<long[]>> images = source.modulo(field);
            if (images != null && images.size() == 1) {
                return List.of(f);
            }
            if (images == null || (!first && images.size() != known.size())) {
                return null;
            }
            List<Garner> before = first ? Collections.nCopies(images.size(), known.get(0)) : known;
            known = IntStream.range(0, images.size())
                    .mapToObj(i -> before.get(i).with(field, images.get(i), lead))
                    .toList();
            List<Sparse<BigInteger[]>> factors = verify(ring, f, known);
            if (factors != null) {
                return factors;
            }
        }
        return null;
    }

    private static @Nullable List<Sparse<BigInteger[]>> verify(
            SparseRing<BigInteger[]> ring, Sparse<BigInteger[]> f, List<Garner> known) {
        List<Sparse<BigInteger[]>> factors = new ArrayList<>(known.stream()
                .filter(Garner::isSettled)
                .limit(known.size() - 1L)
                .map(settled -> Normal.form(ring, settled.value()))
                .toList());
        Sparse<BigInteger[]> last = factors.size() < known.size() - 1 ? null : ring.divide(f, ring.product(factors));
        if (last == null) {
            return null;
        }
        factors.add(last);
        return factors;
    }
}

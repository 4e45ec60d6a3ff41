package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseImages;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.numbers.IntegerArray;

/**
 * Recovers the factors of a square-free polynomial over Z from its factors modulo random word-size primes.
 *
 * <p>No prime divides the leading coefficient. The images of all factors but one are scaled to it, and combined until they
 * have settled and divide the polynomial. That division is the only check on them, and gives the last factor.
 */
final class ModularFactors {
    /** Factors modulo one prime. */
    interface Images {
        /** All the factors but one, in an order that does not depend on the prime; null to give up. */
        @Nullable
        List<Sparse<long[]>> modulo(SparseRing<long[]> field);
    }

    private final SparseRing<IntegerArray> ring;
    private final Sparse<IntegerArray> f;
    private final Images source;
    private final SparseImages images;

    /** The number of images modulo the first prime, or 0 before it. */
    private int count;

    private ModularFactors(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f, Images source) {
        this.ring = ring;
        this.f = f;
        this.source = source;
        images = new SparseImages(ring);
    }

    /** The irreducible factors, or null if the images do not fit together. No prime divides {@code avoided}. */
    static @Nullable List<Sparse<IntegerArray>> recover(
            SparseRing<IntegerArray> ring,
            Sparse<IntegerArray> f,
            BigInteger avoided,
            Images source,
            SplittableRandom random) {
        // Mahler's bound on a divisor that is scaled to the leading coefficient of f, which has below 2^32 terms.
        long bound = (long) f.coefficients().bits(0, f.size())
                + Integer.SIZE
                + Arrays.stream(f.degrees()).asLongStream().sum();
        ModularFactors search = new ModularFactors(ring, f, source);
        return Multimodular.search(
                search.images.primes(random, f.coefficients().get(0), avoided),
                EarlyExit.OFTEN,
                bound,
                search::modulo,
                search::confirm);
    }

    private Outcome<List<Sparse<IntegerArray>>> modulo(ModularImages.Images prime) {
        SparseRing<long[]> field = images.field(prime);
        List<Sparse<long[]>> factors = source.modulo(field);
        if (factors != null && factors.isEmpty()) {
            return new Outcome.Decided<>(List.of(f));
        }
        if (factors == null || (count > 0 && factors.size() != count)) {
            return new Outcome.Decided<>(null);
        }
        count = factors.size();
        return Outcome.of(images.vectors(field, factors));
    }

    private @Nullable List<Sparse<IntegerArray>> confirm(Reconstruction known) {
        List<Sparse<IntegerArray>> factors = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            Sparse<IntegerArray> factor =
                    images.primitive(known, part, f.coefficients().get(0));
            if (factor == null) {
                return null;
            }
            factors.add(factor);
        }
        Sparse<IntegerArray> last = ring.divide(f, ring.product(factors));
        if (last == null) {
            return null;
        }
        factors.add(last);
        return factors;
    }
}

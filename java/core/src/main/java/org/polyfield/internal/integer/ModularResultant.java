package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.modular.LaneResultants;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Resultants and discriminants over Z from their images modulo word primes (Collins, 1971). The number of primes comes
 * from Hadamard's bound on Sylvester's determinant, so the result is proven; a zero is proven by a common factor.
 * Low degrees go to {@link Subresultants}, and middling ones to {@link LaneResultants}.
 */
public final class ModularResultant {
    /** The primes that go side by side: enough to fill the loops, and few enough for the cache. */
    private static final int MOST_LANES = 256;

    private static final int FEWEST_LANES = 32;

    /** The residues of all of them: a limit on space. */
    private static final int LANE_WORDS = 1 << 19;

    /** The longest resultant for short primes, ... */
    private static final long SHORT_PRIMES_BITS = 1 << 22;

    /** ... up to which the binary logarithm of each is above this. */
    private static final double SHORT_PRIME_LOG = LaneResultants.PRIME_BITS - 0.1;

    private ModularResultant() {}

    /** The determinant of Sylvester's matrix; 0 if a polynomial is zero, and 1 for two other constants. */
    public static BigInteger resultant(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        if (a.isZero() || b.isZero()) {
            return BigInteger.ZERO;
        }
        if ((long) Math.max(1, a.degree()) * Math.max(1, b.degree()) <= Crossover.SUBRESULTANT_DEGREES.value()) {
            requireHadamard(z, a, b);
            return Subresultants.resultant(z, a, b);
        }
        if (ModularGcd.gcd(z, a, b).degree() > 0) {
            return BigInteger.ZERO;
        }
        long bound = requireHadamard(z, a, b);
        if (Math.min(a.degree(), b.degree()) > Crossover.LANE_RESULTANT_DEGREE.value()
                || Math.max(Heights.bits(a), Heights.bits(b)) > Crossover.LANE_RESULTANT_BITS.value()
                || (long) (a.length() + b.length()) * FEWEST_LANES > LANE_WORDS
                || bound > SHORT_PRIMES_BITS) {
            return combine(
                    new ModularImages(z, List.of(a, b)),
                    bound,
                    images -> Outcome.of(List.of(Euclid.resultant(images.ring(), images.get(0), images.get(1)))));
        }
        if (a.degree() >= b.degree()) {
            return inLanes(z, a, b, bound);
        }
        return (a.degree() & b.degree() & 1) == 0
                ? inLanes(z, b, a, bound)
                : inLanes(z, b, a, bound).negate();
    }

    private static BigInteger inLanes(
            PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b, long bound) {
        ModularImages source = new ModularImages(z, List.of(a, b), Primes.below(LaneResultants.PRIME_BITS));
        long primes = (long) ((double) bound / SHORT_PRIME_LOG) + 2;
        long batches = (primes - 1) / Math.min(MOST_LANES, LANE_WORDS / (a.length() + b.length())) + 1;
        int lanes = (int) ((primes - 1) / batches + 1);
        Deque<Long> known = new ArrayDeque<>();
        return combine(source, bound, images -> {
            if (known.isEmpty()) {
                List<ModularImages.Images> batch = new ArrayList<>(List.of(images));
                batch.addAll(source.upcoming(lanes - 1));
                for (long value : LaneResultants.of(batch, z.control())) {
                    known.add(value);
                }
            }
            long value = known.remove();
            return value == LaneResultants.NONE
                    ? new Outcome.Unlucky<>()
                    : Outcome.of(List.of(images.ring().arithmetic().wrap(new long[] {value}, 1)));
        });
    }

    private static BigInteger combine(
            ModularImages source, long bound, Multimodular.Solver<Poly<IntegerArray>> solver) {
        return Objects.requireNonNull(
                        Multimodular.search(source, EarlyExit.NEVER, bound, solver, known -> known.integers(0)))
                .data()
                .get(0);
    }

    /** The discriminant; 0 for a constant. */
    public static BigInteger discriminant(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.degree() < 1) {
            return BigInteger.ZERO;
        }
        BigInteger value = IntegerProducts.numbers(z).divide(resultant(z, f, z.derivative(f)), Content.lead(f));
        return f.degree() % 4 < 2 ? value : value.negate();
    }

    /** Hadamard's bound in bits, which must be within the limit on digits. */
    private static long requireHadamard(PolyRing<IntegerArray> z, Poly<IntegerArray> a, Poly<IntegerArray> b) {
        double bits = b.degree() * Heights.logNorm(a) + a.degree() * Heights.logNorm(b);
        Growth.requireDigits(z.control(), "the digits of the resultant", bits);
        return (long) bits + 2;
    }
}

package org.polyfield.internal.field;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.FourierKernel;
import org.polyfield.internal.kernel.QuadraticLattice;
import org.polyfield.internal.kernel.TransformPrime;
import org.polyfield.internal.kernel.WordCrt;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.WordModulus;

/** Picks the cheapest transform that is exact for a product of words, and keeps the constants of one modulus. */
final class WordTransforms {
    /** Enough for sums of 2^60 products of two words. */
    private static final int MOST_PRIMES = 4;

    /** The lengths of two random operands add up to 2 / sqrt(3) of the worst; their difference should fit. */
    private static final double DIFFERENCE_ROOM = 1.2;

    private final WordModulus modulus;
    private final AtomicReferenceArray<WordCrt> crts = new AtomicReferenceArray<>(MOST_PRIMES);
    private final Lazy<Optional<QuadraticLattice>> lattice;

    WordTransforms(WordModulus modulus, boolean prime) {
        this.modulus = modulus;
        lattice = new Lazy<>(() -> prime && modulus.value() != 2 ? QuadraticLattice.of(modulus) : Optional.empty());
    }

    /** As {@link Arithmetic#planner}; {@code terms} is 0 for one product, neither of whose factors is a difference. */
    Planner<long[]> planner(PolyRing<long[]> ring, WordKernel kernel, int lengthA, int lengthB, int terms) {
        return new Planner<>() {
            @Override
            public ProductPlan<long[]> wrapping(int period) {
                return plan(new Shape(ring, lengthA, lengthB, period, false), kernel, terms);
            }

            @Override
            public ProductPlan<long[]> alternating(int period) {
                return plan(new Shape(ring, lengthA, lengthB, period, true), kernel, terms);
            }
        };
    }

    private ProductPlan<long[]> plan(Shape shape, WordKernel kernel, int terms) {
        long summands = (long) Math.min(shape.lengthA, shape.lengthB) * Math.max(1, terms);
        int primes = TransformPrime.needed(2 * modulus.bits() + Long.SIZE - Long.numberOfLeadingZeros(summands - 1));
        FourierKernel fourier = kernel.fourierKernel();
        ProductPlan<long[]> plan = null;
        if (fourier != null && modulus.bits() <= QuadraticLattice.BITS) {
            plan = rounded(shape, fourier, terms);
        }
        if (plan == null && fourier != null && primes > 1) {
            plan = guided(shape, kernel, fourier, primes - 1, Math.max(1, 2 * terms));
        }
        return plan == null ? modular(shape, kernel, primes, false) : plan;
    }

    private @Nullable FourierPlan rounded(Shape shape, FourierKernel fourier, int terms) {
        double room = terms == 0 ? 1 : DIFFERENCE_ROOM;
        FourierPlan plan = shape.fourier(new FourierCodec.Small(fourier, (double) modulus.value()), room, terms + 1);
        if (plan != null || lattice.get().isEmpty()) {
            return plan;
        }
        return shape.fourier(
                new FourierCodec.Points(fourier, lattice.get().orElseThrow(), shape.alternates ? 1 : 0),
                room,
                terms + 1);
    }

    private @Nullable GuidedPlan guided(Shape shape, WordKernel kernel, FourierKernel fourier, int primes, int room) {
        double range = 1;
        for (int i = 0; i < primes; i++) {
            range *= (double) TransformPrime.get(i).value();
        }
        FourierCodec.Rough codec = new FourierCodec.Rough(fourier, 1 / modulus.inverse(), range, null);
        FourierPlan rough =
                Math.min(shape.length(), shape.period) > FourierPlan.SMALLEST ? shape.fourier(codec, room, room) : null;
        return rough == null
                ? null
                : new GuidedPlan(
                        shape.ring.arithmetic(), modular(shape, kernel, primes, true), rough, codec, crt(primes));
    }

    private TransformPlan<long[], ?> modular(Shape shape, WordKernel kernel, int primes, boolean alternates) {
        WordCodec<?> codec = new WordCodec<>(shape.ring.arithmetic(), kernel.transformKernel(), crt(primes));
        return new TransformPlan<>(shape.ring, codec, shape.length(), shape.period, alternates);
    }

    private WordCrt crt(int primes) {
        WordCrt crt = crts.get(primes - 1);
        if (crt == null) {
            crt = new WordCrt(modulus, primes);
            crts.set(primes - 1, crt);
        }
        return crt;
    }

    /** Only the points of a lattice heed {@code alternates}: a cyclic transform of theirs also serves for half the length. */
    private record Shape(PolyRing<long[]> ring, int lengthA, int lengthB, int period, boolean alternates) {
        int length() {
            return lengthA + lengthB - 1;
        }

        @Nullable
        FourierPlan fourier(FourierCodec codec, double room, int wanted) {
            return FourierPlan.of(ring, codec, lengthA, lengthB, period, room, wanted);
        }
    }
}

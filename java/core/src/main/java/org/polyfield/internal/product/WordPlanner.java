package org.polyfield.internal.product;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Lazy;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.kernel.QuadraticLattice;
import org.polyfield.internal.kernel.WordCrt;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.WordKernel.Route;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.product.fft.FftCodec;
import org.polyfield.internal.product.fft.FftPlan;
import org.polyfield.internal.product.fft.GuidedPlan;
import org.polyfield.internal.product.ntt.NttPlan;
import org.polyfield.internal.product.ntt.WordCodec;
import org.polyfield.internal.ring.Planner;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/** Picks the cheapest transform that is exact for a product of words, and keeps the constants of one modulus. */
public final class WordPlanner {
    /** Enough for sums of 2^60 products of two words. */
    private static final int MOST_PRIMES = 4;

    /** The lengths of two random operands add up to 2 / sqrt(3) of the worst; their difference should fit. */
    private static final double DIFFERENCE_ROOM = 1.2;

    private final WordModulus modulus;
    private final AtomicReferenceArray<WordCrt> crts = new AtomicReferenceArray<>(MOST_PRIMES);
    private final Lazy<Optional<QuadraticLattice>> lattice;

    /** For the one transform modulo the field's own prime, if it is made for that. */
    private final Lazy<Optional<WordCrt>> own;

    public WordPlanner(WordModulus modulus, boolean prime) {
        this.modulus = modulus;
        lattice = new Lazy<>(() -> prime && modulus.value() != 2 ? QuadraticLattice.of(modulus) : Optional.empty());
        own = new Lazy<>(() -> prime ? NttPrime.ofField(modulus).map(p -> new WordCrt(modulus, p)) : Optional.empty());
    }

    /** As {@code Arithmetic#planner}; {@code terms} is 0 for one product, neither of whose factors is a difference. */
    public Planner<long[]> planner(PolyRing<long[]> ring, WordKernel kernel, int lengthA, int lengthB, int terms) {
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

    /** Whether the loops that one whole product of these lengths takes run at full speed now. */
    public boolean isReady(PolyRing<long[]> ring, WordKernel kernel, int lengthA, int lengthB) {
        ProductPlan<long[]> plan = plan(new Shape(ring, lengthA, lengthB, ProductPlan.NO_WRAP, false), kernel, 0);
        if (plan instanceof FftPlan rounded) {
            return kernel.isReady(modulus, rounded.takesPoints() ? Route.FFT_OF_POINTS : Route.FFT_OF_PAIRS);
        }
        return kernel.isReady(modulus, plan instanceof GuidedPlan ? Route.NTT_GUIDED_BY_FFT : Route.NTT);
    }

    private ProductPlan<long[]> plan(Shape shape, WordKernel kernel, int terms) {
        long summands = (long) Math.min(shape.lengthA, shape.lengthB) * Math.max(1, terms);
        int primes = NttPrime.needed(2 * modulus.bits() + Lengths.log2(summands));
        FftKernel fourier = kernel.fourierKernel();
        WordCrt field = primes > 1 ? ownPrime(shape, kernel) : null;
        ProductPlan<long[]> plan = null;
        if (fourier != null && modulus.bits() <= QuadraticLattice.BITS) {
            plan = rounded(shape, fourier, terms, field == null || shape.reach() < Crossover.FIELD_TRANSFORM.value());
        }
        if (plan == null && field != null) {
            return modular(shape, kernel, field, shape.alternates);
        }
        if (plan == null && fourier != null && primes > 1) {
            plan = guided(shape, kernel, fourier, primes - 1, Math.max(1, 2 * terms));
        }
        return plan == null ? modular(shape, kernel, crt(primes), shape.alternates) : plan;
    }

    /** The field's own prime, if it has the roots of unity for this shape. */
    private @Nullable WordCrt ownPrime(Shape shape, WordKernel kernel) {
        WordCrt crt = own.get().orElse(null);
        long reach = (long) shape.reach() << (shape.alternates ? 1 : 0);
        return crt != null
                        && reach
                                <= (long) crt.prime(0).order()
                                        * kernel.transformKernel().lanes()
                ? crt
                : null;
    }

    private @Nullable FftPlan rounded(Shape shape, FftKernel fourier, int terms, boolean triesPoints) {
        double room = terms == 0 ? 1 : DIFFERENCE_ROOM;
        FftPlan plan = shape.fourier(new FftCodec.Small(fourier, (double) modulus.value()), room, terms + 1);
        if (plan != null || !triesPoints || lattice.get().isEmpty()) {
            return plan;
        }
        return shape.fourier(
                new FftCodec.Points(fourier, lattice.get().orElseThrow(), shape.alternates ? 1 : 0), room, terms + 1);
    }

    private @Nullable GuidedPlan guided(Shape shape, WordKernel kernel, FftKernel fourier, int primes, int room) {
        double range = 1;
        for (int i = 0; i < primes; i++) {
            range *= (double) NttPrime.get(i).value();
        }
        FftCodec.Rough codec = new FftCodec.Rough(fourier, 1 / modulus.inverse(), range, null);
        FftPlan rough = shape.reach() > FftPlan.SMALLEST ? shape.fourier(codec, room, room) : null;
        return rough == null
                ? null
                : new GuidedPlan(
                        shape.ring.arithmetic(), modular(shape, kernel, crt(primes), true), rough, codec, crt(primes));
    }

    private NttPlan<long[], ?> modular(Shape shape, WordKernel kernel, WordCrt crt, boolean alternates) {
        WordCodec<?> codec = new WordCodec<>(shape.ring.arithmetic(), kernel.transformKernel(), crt);
        return new NttPlan<>(shape.ring, codec, shape.length(), shape.period, alternates);
    }

    private WordCrt crt(int primes) {
        WordCrt crt = crts.get(primes - 1);
        if (crt == null) {
            NttPrime[] first = new NttPrime[primes];
            for (int i = 0; i < primes; i++) {
                first[i] = NttPrime.get(i);
            }
            crt = new WordCrt(modulus, first);
            crts.set(primes - 1, crt);
        }
        return crt;
    }

    /** Only the points of a lattice and the NTT heed {@code alternates}; the other transforms always alternate. */
    private record Shape(PolyRing<long[]> ring, int lengthA, int lengthB, int period, boolean alternates) {
        int length() {
            return lengthA + lengthB - 1;
        }

        /** The coefficients that a transform has to hold. */
        int reach() {
            return Math.min(length(), period);
        }

        @Nullable
        FftPlan fourier(FftCodec codec, double room, int wanted) {
            return FftPlan.of(ring, codec, lengthA, lengthB, period, room, wanted);
        }
    }
}

package org.polyfield;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.provider.Startup;

/**
 * The sample work of {@link Ring#warmUp}. Each operation climbs a ladder of degrees for as long as a call stays short, and
 * the passes repeat until the time is up. Like real work, they get the vector loops that they need trained.
 */
final class WarmUp {
    private static final long TOTAL_NANOS = 2_750_000_000L;

    /** The time that a rung of a ladder gets in a pass. */
    private static final long RUNG_NANOS = 4_000_000;

    /** A ladder ends with the first call that takes this long. The next could take seven times as long. */
    private static final long LONG_CALL_NANOS = 25_000_000;

    private static final int LEAST_DEGREE = 8;
    private static final int GREATEST_DEGREE = 1 << 18;

    private final PolynomialRing ring;
    private final Options options;
    private final Control control;
    private final long end = System.nanoTime() + TOTAL_NANOS;
    private final SplittableRandom random = new SplittableRandom(1);

    WarmUp(Ring coefficients, Options options) {
        this.ring = coefficients.polynomials("x");
        this.options = options;
        control = options.context().control();
    }

    void run() {
        if (options.backend() == Backend.AUTO) {
            Startup.finish();
        }
        List<Ladder> ladders = new ArrayList<>();
        ladders.add(new Ladder((pair, how) -> pair.a.multiply(pair.b, how), 1));
        boolean factors =
                switch (ring.coefficientRing().plain().ring().arithmetic().kind()) {
                    case FINITE_FIELD, INTEGERS, RATIONALS -> true;
                    case RESIDUES -> false;
                };
        if (factors) {
            ladders.add(new Ladder((pair, how) -> pair.a.factor(how), 1));
            ladders.add(new Ladder((pair, how) -> pair.a.gcd(pair.b, how), 8));
        }
        while (left() > 0) {
            for (Ladder ladder : ladders) {
                ladder.climb();
            }
        }
        control.check();
    }

    private long left() {
        return Math.min(end - System.nanoTime(), control.nanosLeft());
    }

    private Polynomial sample(int degree) {
        if (ring.coefficientRing().isFinite()) {
            return ring.random(degree, random.nextLong());
        }
        long[] coefficients = random.longs(degree + 1L, -1L << 40, 1L << 40).toArray();
        coefficients[degree] = 1;
        return ring.of(coefficients);
    }

    private record Pair(Polynomial a, Polynomial b) {}

    private final class Ladder {
        private final BiConsumer<Pair, Options> operation;
        private final long longCall;

        /** The greatest degree that has been seen to end in good time. */
        private int tried;

        /** An operation that matters less gets a fraction of the time. */
        Ladder(BiConsumer<Pair, Options> operation, int fraction) {
            this.operation = operation;
            longCall = LONG_CALL_NANOS / fraction;
        }

        void climb() {
            long nanos = 0;
            try {
                for (int degree = LEAST_DEGREE;
                        degree <= GREATEST_DEGREE && nanos < longCall && left() > 0;
                        degree = degree * 5 / 2) {
                    nanos = rung(degree + random.nextInt(degree / 2));
                }
            } catch (DeadlineExceededException | LimitExceededException beyondReach) {
                control.check();
            }
        }

        /** The time of the last call. Calls go without a timeout where that is safe, since most real ones have none. */
        private long rung(int degree) {
            // Before the samples are made, which only the default limits would stop.
            control.require("the degree", 2L * degree, control.bounds().degree());
            Pair pair = new Pair(sample(degree), sample(degree));
            long start = System.nanoTime();
            long nanos;
            do {
                control.check();
                boolean safe = degree <= tried && left() > 16 * LONG_CALL_NANOS;
                long before = System.nanoTime();
                operation.accept(pair, safe ? options : options.withTimeout(Duration.ofNanos(Math.max(0, left()))));
                nanos = System.nanoTime() - before;
                tried = nanos < 4 * LONG_CALL_NANOS ? Math.max(tried, degree) : tried;
            } while (System.nanoTime() - start < RUNG_NANOS);
            return nanos;
        }
    }
}

package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.codes.ReedSolomonCode;
import org.polyfield.geometry.Zeros;
import org.polyfield.real.ComplexRoots;
import org.polyfield.real.RealRoots;
import org.polyfield.real.SturmSequence;

/** Each job here would run for minutes or for ever, so it ends only if it heeds its deadline or the interrupt. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final Duration SHORT = Duration.ofMillis(25);
    private static final BigInteger LONG_EXPONENT = new BigInteger(4_000_000, new Random(1));

    static List<Named<Consumer<Options>>> jobs() {
        List<Named<Consumer<Options>>> jobs = new ArrayList<>();
        for (String name : List.of("GF(2)", "GF(2^61-1)", "GF(256)", "GF(3^5)", "GF(2^127-1)", "Z/10^30")) {
            PolynomialRing ring = Ring.parse(name).polynomials("x");
            Polynomial f = ring.random(name.equals("GF(2)") ? 1_000_000 : 50_000, 1);
            Polynomial g = ring.random(2000, 2);
            jobs.add(Named.of("power over " + name, o -> QuotientRing.of(g, o).pow(ring.monomial(1), LONG_EXPONENT)));
            if (ring.coefficientRing().isField()) {
                jobs.add(Named.of("factor over " + name, f::factor));
                jobs.add(Named.of("list over " + name, o -> PolynomialFamily.irreducible(ring, 200, o).stream()
                        .count()));
            }
        }
        Polynomial overQ =
                Ring.rationals().polynomials("x").of(new Random(2).longs(30_000).toArray());
        jobs.add(Named.of("factor over Q", overQ::factor));
        jobs.add(Named.of("discriminant over Q", overQ::discriminant));
        jobs.add(Named.of(
                "complex roots", o -> ComplexRoots.approximate(overQ.ring().parse("x^900 - x - 1"), 20_000, o)));

        Polynomial longTerms = Ring.rationals().polynomials("x").of(new BigInteger[] {
            LONG_EXPONENT.shiftLeft(9).negate(), LONG_EXPONENT.shiftRight(9), LONG_EXPONENT.setBit(0)
        });
        jobs.add(Named.of("solve with long coefficients", o -> ComplexRoots.solve(longTerms, 5, o)));
        jobs.add(Named.of("real roots", o -> RealRoots.isolate(overQ, o)));
        jobs.add(Named.of("Sturm sequence", o -> SturmSequence.of(overQ, o)));

        BigInteger semiprime =
                BigInteger.probablePrime(256, new Random(3)).multiply(BigInteger.probablePrime(256, new Random(4)));
        jobs.add(Named.of("factor an integer", o -> Integers.factor(semiprime, o)));
        jobs.add(Named.of("build a field", o -> Ring.parse("GF(3^30000)", o)));
        FiniteField safe = FiniteField.of(new BigInteger("170141183460469231731687303715884114527"));
        jobs.add(Named.of("logarithm", o -> Units.of(safe, o).log(safe.element(4), safe.element(9))));
        MultivariatePolynomial surface =
                MultivariateRing.of(FiniteField.of(65537), "x", "y", "z").parse("x^5 y + y^5 z + z^5 x + x y + 1");
        jobs.add(Named.of("count zeros", o -> Zeros.of(surface).count(o)));
        ReedSolomonCode code = ReedSolomonCode.of(
                safe, 30, LongStream.range(0, 60).mapToObj(safe::element).toList());
        List<Element> word = code.symbols(new Random(5).longs(60, 0, 1L << 62).toArray());
        jobs.add(Named.of("distance to a code", o -> code.distance(word, Long.MAX_VALUE, o)));
        return jobs;
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void stopsAtItsDeadlineAndAtAnInterrupt(Consumer<Options> job) {
        assertThatExceptionOfType(DeadlineExceededException.class)
                .isThrownBy(() -> job.accept(Options.defaults().withTimeout(SHORT)));

        CompletableFuture.delayedExecutor(SHORT.toMillis(), TimeUnit.MILLISECONDS)
                .execute(Thread.currentThread()::interrupt);
        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> job.accept(Options.defaults()));
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#fields")
    void aNewRingServesManyThreadsWhileSomeAreCutOff(Ring sample) throws Exception {
        Ring ring = Ring.parse(sample.toString());
        Random random = new Random(7);
        Polynomial g = SampleRings.monic(sample.polynomials("x"), 4, random);
        Polynomial f = g.multiply(SampleRings.monic(g.ring(), 3, random));
        Callable<Factorization<Polynomial>> job = () -> {
            Polynomial own = ring.polynomials("x").parse(f.toString());
            catchThrowable(() -> own.factor(Options.defaults().withTimeout(Duration.ofNanos(200_000))));
            return own.factor();
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Future<Factorization<Polynomial>> answer : pool.invokeAll(Collections.nCopies(4, job))) {
                assertThat(answer.get()).isEqualTo(f.factor());
            }
        } finally {
            pool.shutdown();
        }
    }
}

package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.Backend;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.QuotientRing;
import org.polyfield.Ring;

/** Every bridged operation gives the same canonical result on all three backends, and FLINT really computes its own. */
class AgreementTest {
    private static final Options REFERENCE = Options.defaults().withBackend(Backend.REFERENCE);
    private static final Options VECTOR = Options.defaults().withBackend(Backend.VECTOR);
    private static final Options FLINT = Options.defaults().withBackend(Backend.FLINT);

    private final SplittableRandom random = new SplittableRandom(1);

    @BeforeAll
    static void requireBackends() {
        System.out.println(
                "The agreement suite runs on FLINT " + TestFlint.get().version());
        assertThat(Backend.VECTOR.isAvailable() || !TestFlint.isRequired("vector"))
                .as(Backend.VECTOR.status())
                .isTrue();
    }

    /** Packed GF(2), small primes, and primes on each side of 32, 63 and 64 bits, where FLINT changes its loops. */
    static Stream<PolynomialRing> fields() {
        return Stream.of("2", "3", "17", "65537", "2^31-1", "2^32+15", "2^60-93", "2^63-25", "2^63+29", "2^64-59")
                .map(p -> Ring.parse("GF(" + p + ")").polynomials("x"));
    }

    /** Compares the backends, and gives the number of native calls that {@code flint} made. */
    private static long compare(Work work, Function<Options, ?> operation) {
        long before = work.calls().sum();
        Object expected = operation.apply(REFERENCE);
        if (Backend.VECTOR.isAvailable()) {
            assertThat(operation.apply(VECTOR)).as("%s on vector", work).isEqualTo(expected);
        }
        assertThat(work.calls().sum()).as("native calls by the Java backends").isEqualTo(before);
        assertThat(operation.apply(FLINT)).as("%s on flint", work).isEqualTo(expected);
        return work.calls().sum() - before;
    }

    private static void agree(Work work, Function<Options, ?> operation) {
        assertThat(compare(work, operation)).as("native calls of %s", work).isOne();
    }

    /** Of exactly this degree, and seldom monic. */
    private Polynomial random(PolynomialRing ring, int degree) {
        long p = ring.coefficientRing().size().longValue();
        long[] codes = random.longs(degree + 1L)
                .map(word -> Long.remainderUnsigned(word, p))
                .toArray();
        codes[degree] = codes[degree] == 0 ? 1 : codes[degree];
        return ring.fromCodes(codes);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void productsDivisionAndGcd(PolynomialRing ring) {
        for (int degree : new int[] {1, 2, 7, 63, 64, 65, 400, 1500}) {
            Polynomial common = random(ring, random.nextInt(degree));
            Polynomial a = random(ring, degree + random.nextInt(degree)).multiply(common, REFERENCE);
            Polynomial b = random(ring, degree).multiply(common, REFERENCE);
            Polynomial multiple = a.multiply(b, REFERENCE);
            agree(Work.MULTIPLY, options -> a.multiply(b, options));
            agree(Work.MULTIPLY, options -> a.multiply(a, options));
            agree(Work.DIVIDE, options -> a.divide(b, options));
            agree(Work.DIVIDE, options -> multiple.divide(b, options));
            for (Polynomial other : List.of(a, multiple, b.negate())) {
                agree(Work.GCD, options -> other.gcd(b, options));
                agree(Work.BEZOUT, options -> other.bezout(b, options));
                agree(Work.BEZOUT, options -> b.bezout(other, options));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fields")
    void powersAndCompositionModuloAPolynomial(PolynomialRing ring) {
        for (int degree : new int[] {1, 2, 7, 8, 65, 200}) {
            Polynomial f = random(ring, degree);
            Polynomial outer = random(ring, degree - 1);
            for (Polynomial a : List.of(random(ring, 2 * degree), ring.zero(), ring.one())) {
                for (String exponent : List.of("1", "2", "4611686018427387904", "18446744073709551629")) {
                    agree(Work.POWER, options -> QuotientRing.of(f, options).pow(a, new BigInteger(exponent)));
                }
                agree(Work.COMPOSE, options -> QuotientRing.of(f, options).compose(outer, a));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fields")
    void factorsRootsAndIrreducibility(PolynomialRing ring) {
        for (int degree : new int[] {1, 2, 5, 20, 90}) {
            // The sixth and seventeenth powers are p-th powers in the smallest fields.
            Polynomial f = random(ring, degree)
                    .multiply(random(ring, 1).pow(17))
                    .multiply(random(ring, 2).pow(6))
                    .multiply(ring.monomial(random.nextInt(3)));
            Polynomial plain = random(ring, degree);
            Polynomial largest = plain.factor(REFERENCE).factors().stream()
                    .reduce((a, b) -> b)
                    .orElseThrow()
                    .base();
            assertThat(largest.isIrreducible(FLINT)).isTrue();
            for (Polynomial g : List.of(f, plain, largest.negate())) {
                agree(Work.FACTOR, g::factor);
                agree(Work.ROOTS, g::roots);
                agree(Work.IRREDUCIBLE, g::isIrreducible);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z", "Q"})
    void factorsOverIntegersAndRationals(String name) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        List<Polynomial> inputs = new ArrayList<>(Stream.of(
                        "-6x",
                        "x^60 - 1",
                        "-12 x^3 (2x - 3)^2 (x^2 + 1)^3 (x - 2)(x + 2)(3x + 1)",
                        "x^8 - 40x^6 + 352x^4 - 960x^2 + 576",
                        name.equals("Q") ? "-(x/6 - 1/4)^2 (x^2/10 + 7/15)" : "30x^2 - 30")
                .map(ring::parse)
                .toList());
        // FLINT stores an integer in place below 2^62, and in whole words above.
        for (int bits : new int[] {61, 62, 63, 64, 128}) {
            inputs.add(ring.parse("(x - 2^B)(x + 2^B)(x - 2^B + 1)(x + 2^B - 1)(x + 2^B + 1)".replace("B", "" + bits)));
            inputs.add(ring.parse("-2^B x^2 + 2^B - 1".replace("B", "" + bits)));
        }
        for (int degree : new int[] {1, 3, 12}) {
            Polynomial repeated = ring.of(random.longs(degree + 1L).toArray());
            inputs.add(repeated.pow(2)
                    .multiply(ring.of(random.longs(2L * degree, -9, 10).toArray()))
                    .multiply(ring.parse("x-1")));
        }
        inputs.forEach(f -> agree(Work.FACTOR_INTEGERS, f::factor));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void constantsAndZeroAgreeToo(PolynomialRing ring) {
        List<Polynomial> small = List.of(ring.zero(), ring.of(-1), ring.of(1, -1));
        for (Polynomial a : small) {
            compare(Work.IRREDUCIBLE, a::isIrreducible);
            for (Polynomial b : small) {
                compare(Work.MULTIPLY, options -> a.multiply(b, options));
                compare(Work.BEZOUT, options -> a.bezout(b, options));
                compare(Work.GCD, options -> a.gcd(b, options));
            }
            assertThatThrownBy(() -> a.divide(ring.zero(), FLINT)).isInstanceOf(ArithmeticException.class);
        }
        compare(Work.FACTOR, ring.of(-1)::factor);
        assertThatThrownBy(() -> ring.zero().factor(FLINT)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z/12", "GF(2^8)", "GF(3^5)", "GF(2^89-1)", "Z"})
    void otherRingsStayInJava(String name) {
        Polynomial f = Ring.parse(name).polynomials("x").parse("x^5 + 2x + 3");
        assertThat(compare(Work.MULTIPLY, options -> f.multiply(f, options))).isZero();
    }

    @Test
    void aDeadlineKeepsTheWorkInJava() {
        Polynomial f = random(FiniteField.of(17).polynomials("x"), 40);
        assertThat(compare(Work.FACTOR, options -> f.factor(options.withTimeout(Duration.ofHours(1)))))
                .isZero();
    }

    @Test
    void anInterruptedThreadMakesNoNativeCall() {
        Polynomial f = random(FiniteField.of(17).polynomials("x"), 40);
        long before = Work.GCD.calls().sum();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> f.gcd(f, FLINT)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Work.GCD.calls().sum()).isEqualTo(before);
    }

    @Test
    void manyThreadsAgree() throws InterruptedException, ExecutionException {
        List<Polynomial> inputs = fields().map(ring -> random(ring, 50)).toList();
        long before = Work.FACTOR.calls().sum();
        List<FutureTask<?>> tasks = new ArrayList<>();
        for (int thread = 0; thread < 8; thread++) {
            tasks.add(new FutureTask<>(
                    () -> inputs.stream().map(f -> f.factor(FLINT)).toList()));
        }
        tasks.forEach(task -> new Thread(task).start());
        Object expected = inputs.stream().map(f -> f.factor(REFERENCE)).toList();
        for (FutureTask<?> task : tasks) {
            assertThat(task.get()).isEqualTo(expected);
        }
        assertThat(Work.FACTOR.calls().sum() - before).isEqualTo((long) tasks.size() * inputs.size());
    }
}

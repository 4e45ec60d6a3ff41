package org.polyfield.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.DeadlineExceededException;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.LimitExceededException;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;

class ZerosTest {
    private static final List<String> NAMES = List.of("x", "y", "z", "u");

    private static MultivariatePolynomial parse(String field, int variables, String text) {
        return MultivariateRing.of(Ring.parse(field), NAMES.subList(0, variables))
                .parse(text);
    }

    private static MultivariatePolynomial random(MultivariateRing ring, SplittableRandom random) {
        long q = ring.coefficientRing().size().longValueExact();
        int degree = new int[] {1, 2, 3, 5, 40}[random.nextInt(5)];
        MultivariatePolynomial f = ring.zero();
        for (int terms = 1 + random.nextInt(6); terms > 0; terms--) {
            MultivariatePolynomial term = ring.constant(ring.coefficientRing().fromCode(random.nextLong(q)));
            for (String name : ring.variables()) {
                term = term.multiply(ring.variable(name).pow(random.nextInt(3) == 0 ? 0 : random.nextInt(degree + 1)));
            }
            f = f.add(term);
        }
        return f;
    }

    private static List<List<Element>> bruteForce(MultivariatePolynomial f) {
        Ring field = f.ring().coefficientRing();
        Stream<List<Element>> points = Stream.of(List.of());
        for (int v = 0; v < f.ring().variables().size(); v++) {
            points = points.flatMap(start -> LongStream.range(0, field.size().longValueExact())
                    .mapToObj(code -> Stream.concat(start.stream(), Stream.of(field.fromCode(code)))
                            .toList()));
        }
        return points.filter(point -> f.evaluate(point).isZero()).toList();
    }

    private static void assertZeros(Zeros zeros, List<List<Element>> expected) {
        BigInteger count = BigInteger.valueOf(expected.size());
        assertThat(zeros.count()).as("%s", zeros).isEqualTo(count);
        assertThat(zeros.stream().toList()).as("%s", zeros).isEqualTo(expected);
        BigInteger cut = zeros.fibreCount().divide(BigInteger.valueOf(3));
        assertThat(zeros.countInFibres(BigInteger.ZERO, cut).add(zeros.countInFibres(cut, zeros.fibreCount())))
                .as("%s", zeros)
                .isEqualTo(count);
        assertThat(zeros.find().map(expected::contains))
                .as("%s", zeros)
                .isEqualTo(expected.stream().findAny().map(any -> true));
        ZeroEstimate estimate = zeros.estimate();
        assertThat(count).as("%s", zeros).isBetween(estimate.lower(), estimate.upper());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 4", "3 4", "4 3", "7 3", "9 2", "53 2", "64 2", "101 1"})
    void agreesWithBruteForce(String shape) {
        String[] parts = shape.split(" ", -1);
        MultivariateRing ring = MultivariateRing.of(
                FiniteField.of(Long.parseLong(parts[0])), NAMES.subList(0, Integer.parseInt(parts[1])));
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 12; round++) {
            MultivariatePolynomial f = random(ring, random);
            List<List<Element>> all = bruteForce(f);
            List<List<Element>> nonZero = all.stream()
                    .filter(point -> point.stream().noneMatch(Element::isZero))
                    .toList();
            Predicate<List<Element>> differ = point -> Set.copyOf(point).size() == point.size();
            assertZeros(Zeros.of(f), all);
            assertZeros(Zeros.of(f).nonZero(), nonZero);
            assertZeros(Zeros.of(f).distinct(), all.stream().filter(differ).toList());
            assertZeros(
                    Zeros.of(f).nonZero().distinct(),
                    nonZero.stream().filter(differ).toList());
        }
    }

    @Test
    void countsCurvesWithKnownNumbersOfPoints() {
        // A supersingular curve has p affine points, and the Hermitian curve over GF(r^2) has r^3.
        assertThat(Zeros.of(parse("GF(10007)", 2, "(y + x)^2 - x^3 - x")).count())
                .isEqualTo(10007);
        assertThat(Zeros.of(parse("GF(10007)", 2, "x^2 - y^3 - y"))
                        .countInFibres(BigInteger.ZERO, BigInteger.valueOf(10007)))
                .isEqualTo(10007);
        assertThat(Zeros.of(parse("GF(2^10)", 2, "y^32 + y + x^33"))
                        .countInFibres(BigInteger.ZERO, BigInteger.valueOf(1024)))
                .isEqualTo(32768);
        assertThat(Zeros.of(parse("GF(3^6)", 2, "y^27 + y - x^28")).count()).isEqualTo(19683);
    }

    @Test
    void sharesTheCountWithAnExecutor() {
        Zeros zeros = Zeros.of(parse("GF(101)", 3, "x y + y z + z x + (x + y + z)^3 + 1"));
        ExecutorService pool = Executors.newFixedThreadPool(2);
        AtomicInteger tasks = new AtomicInteger();
        try {
            Executor counting = task -> {
                tasks.incrementAndGet();
                pool.execute(task);
            };
            assertThat(zeros.count(Options.defaults().withExecutor(counting)))
                    .isEqualTo(zeros.stream().count());
            assertThat(tasks).hasPositiveValue();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void worksLazilyOverHugeFields() {
        MultivariatePolynomial f = parse("GF(2^255-19)", 3, "x^3 + y^3 + z^3 + x y z + 5");
        Zeros zeros = Zeros.of(f).nonZero().distinct();
        assertThat(zeros.stream().limit(3).toList()).hasSize(3).allMatch(point -> f.evaluate(point)
                .isZero());
        assertThat(f.evaluate(zeros.find().orElseThrow()).isZero()).isTrue();
        assertThatThrownBy(zeros::count).isInstanceOf(LimitExceededException.class);
        assertThat(Zeros.of(parse("GF(2^61-1)", 2, "x^2 + y^2")).find().orElseThrow())
                .allMatch(Element::isZero);
        assertThatThrownBy(Zeros.of(parse("GF(2^61-1)", 2, "x^2 + y^2")).nonZero()::find)
                .isInstanceOf(LimitExceededException.class);
    }

    @ParameterizedTest
    @CsvSource({"GF(7), x^3 + 2y^3 + x y z", "GF(4), x^2 y + a y^2 z + z^3", "GF(5), x y + y^2", "GF(2), x y + y z"})
    void countsConesThroughTheirSections(String field, String text) {
        MultivariatePolynomial f = parse(field, 3, text);
        List<List<Element>> all = bruteForce(f);
        assertZeros(Zeros.of(f), all);
        assertZeros(
                Zeros.of(f).nonZero(),
                all.stream()
                        .filter(point -> point.stream().noneMatch(Element::isZero))
                        .toList());
    }

    @Test
    void eliminatesAVariableOfDegreeOne() {
        Zeros zeros = Zeros.of(parse("GF(65537)", 2, "(x^3 - x)(x - 5) y + (x^2 - 1)(x - 7)"));
        assertThat(zeros.count())
                .isEqualTo(zeros.countInFibres(BigInteger.ZERO, zeros.fibreCount()))
                .isEqualTo(3 * 65537 - 4);
        assertThat(Zeros.of(parse("GF(2^61-1)", 2, "x y - 1")).count()).isEqualTo((1L << 61) - 2);
    }

    @Test
    void fibresOfHugeDegreeAreCountedOrRefused() {
        // The non-zero roots are the 4096th roots of unity.
        assertThat(Zeros.of(parse("GF(65537)", 1, "(x^4096 - 1)(x - 1) x^40000"))
                        .nonZero()
                        .count())
                .isEqualTo(4096);
        Zeros huge = Zeros.of(parse("GF(2^31-1)", 1, "x^20000000 + x + 1"));
        assertThatThrownBy(huge::count).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(huge::find).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(Zeros.of(parse("GF(2^31-1)", 2, "x^9999 + y^9999 + x y + 1"))::count)
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void listingJumpsOverEmptyFibresOrGivesUp() {
        assertThat(Zeros.of(parse("GF(2^61-1)", 3, "y - 10^15")).stream()
                        .limit(2)
                        .toList())
                .hasToString("[[0, 1000000000000000, 0], [0, 1000000000000000, 1]]");
        List<String> names = IntStream.range(0, 80).mapToObj(i -> "x" + i).toList();
        MultivariatePolynomial product =
                MultivariateRing.of(FiniteField.of(2), names).parse(String.join("*", names) + " + 1");
        assertThat(Zeros.of(product).stream().toList())
                .containsExactly(Collections.nCopies(80, FiniteField.of(2).one()));
        assertThatThrownBy(() ->
                        Zeros.of(parse("GF(2^61-1)", 2, "x^2 + y^2")).stream().toList())
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    @Timeout(60)
    void aLongCountStopsAtItsDeadline() {
        Zeros zeros = Zeros.of(parse("GF(2^31-1)", 2, "x^3 + y^3 + x y + 1"));
        assertThatThrownBy(() -> zeros.count(Options.defaults().withTimeout(Duration.ofMillis(50))))
                .isInstanceOf(DeadlineExceededException.class);
    }

    private static void assertEstimate(
            MultivariatePolynomial f, long centre, long distance, ZeroEstimate.Theorem theorem) {
        assertThat(Zeros.of(f).estimate())
                .isEqualTo(new ZeroEstimate(
                        BigInteger.valueOf(centre - distance), BigInteger.valueOf(centre + distance), theorem));
    }

    @Test
    void picksTheBestTheoremAndRoundsOutward() {
        assertEstimate(parse("GF(101)", 2, "y^2 - x^3 - 1"), 101, 25, ZeroEstimate.Theorem.WEIL);
        assertEstimate(parse("GF(121)", 2, "y^2 - x^3 - 1"), 121, 26, ZeroEstimate.Theorem.WEIL);
        assertEstimate(parse("GF(101)", 3, "y^2 - x^3 - 1"), 101 * 101, 25 * 101, ZeroEstimate.Theorem.WEIL);
        assertEstimate(parse("GF(251)", 3, "x y - z^2 - 1"), 251 * 251, 48 * 251, ZeroEstimate.Theorem.PRIVITELLI);
        assertEstimate(
                parse("GF(257)", 3, "x y - z^2 - 1"), 257 * 257, 23 * 257, ZeroEstimate.Theorem.PRIVITELLI_LARGE_FIELD);
        assertEstimate(parse("GF(256)", 3, "x y - z^2 - 1"), 256 * 256, 25804, ZeroEstimate.Theorem.CAFURE_MATERA);
        assertEstimate(
                parse("GF(512)", 3, "x y - z^2 - 1"),
                512 * 512,
                23 * 512,
                ZeroEstimate.Theorem.CAFURE_MATERA_LARGE_FIELD);
    }

    @Test
    void offersOnlyTheDegreeBoundWithoutAbsoluteIrreducibility() {
        Zeros zeros = Zeros.of(parse("GF(1013)", 2, "x^2 - 2(x y + 1)^2"));
        assertThat(zeros.count()).isZero();
        assertThat(zeros.estimate())
                .isEqualTo(
                        new ZeroEstimate(BigInteger.ZERO, BigInteger.valueOf(4 * 1013), ZeroEstimate.Theorem.DEGREE));
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> Zeros.of(parse("GF(5)", 0, "1"))).hasMessageContaining("variable");
        assertThatThrownBy(() -> Zeros.of(parse("Z/12", 2, "x y"))).hasMessageContaining("finite field");
        assertThatThrownBy(() -> Zeros.of(parse("GF(5)", 2, "x y")).countInFibres(BigInteger.ONE, BigInteger.TEN))
                .hasMessageContaining("within 0 to 5");
    }
}

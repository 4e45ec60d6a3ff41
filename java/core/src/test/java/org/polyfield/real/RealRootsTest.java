package org.polyfield.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.polyfield.real.Samples.Q;
import static org.polyfield.real.Samples.QX;
import static org.polyfield.real.Samples.exact;
import static org.polyfield.real.Samples.fraction;
import static org.polyfield.real.Samples.parse;
import static org.polyfield.real.Samples.sign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.Backend;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.Ring;

@Timeout(120)
class RealRootsTest {
    private final Random random = new Random(5);

    private static List<String> decimals(List<RealRoot> roots, int places) {
        return roots.stream().map(root -> root.decimal(places).toPlainString()).toList();
    }

    /** Sturm's theorem must find each root alone in its interval and within half a last place of its decimal. */
    private static List<RealRoot> isolateAndCheck(Polynomial f, int places) {
        SturmSequence sturm = SturmSequence.of(f);
        List<RealRoot> roots = RealRoots.isolate(f);
        assertThat(roots).as("%s", f).hasSize(sturm.count());
        Element half = fraction(1, 10).pow(places).multiply(fraction(1, 2));
        for (int i = 0; i < roots.size(); i++) {
            RealRoot root = roots.get(i);
            assertThat(sturm.count(root.lower(), root.upper())).isOne();
            if (i > 0) {
                assertThat(roots.get(i - 1).upper()).isLessThan(root.lower());
            }
            Element decimal = exact(root.decimal(places));
            Element from = Collections.max(List.of(decimal.subtract(half), root.lower()));
            Element to = Collections.min(List.of(decimal.add(half), root.upper()));
            assertThat(sturm.count(from, to)).isOne();
        }
        return roots;
    }

    @Test
    void findsPlantedRootsWithTheirMultiplicities() {
        MathContext precise = new MathContext(60);
        for (int trial = 0; trial < 60; trial++) {
            SortedMap<BigDecimal, Integer> planted = new TreeMap<>();
            Polynomial f = parse("-(x^2 + x + 1)/7");
            for (int i = random.nextInt(1, 6); i > 0; i--) {
                int multiplicity = random.nextInt(1, 4);
                BigDecimal center = BigDecimal.valueOf(random.nextInt(-40, 40), 1);
                Polynomial factor = QX.monomial(1).subtract(QX.constant(exact(center)));
                if (random.nextBoolean()) {
                    planted.merge(center, multiplicity, Integer::sum);
                } else {
                    int square = 4 * random.nextInt(20) + 2;
                    factor = factor.pow(2).subtract(QX.of(square));
                    BigDecimal spread = BigDecimal.valueOf(square).sqrt(precise);
                    planted.merge(center.add(spread), multiplicity, Integer::sum);
                    planted.merge(center.subtract(spread), multiplicity, Integer::sum);
                }
                f = f.multiply(factor.pow(multiplicity));
            }
            List<RealRoot> roots = RealRoots.isolate(f);
            assertThat(roots).extracting(RealRoot::multiplicity).containsExactlyElementsOf(planted.values());
            assertThat(roots.stream().map(root -> root.decimal(40)))
                    .containsExactlyElementsOf(planted.keySet().stream()
                            .map(x -> x.setScale(40, RoundingMode.HALF_UP))
                            .toList());
            assertThat(roots.stream().map(RealRoot::isRational))
                    .containsExactlyElementsOf(
                            planted.keySet().stream().map(x -> x.scale() == 1).toList());
        }
    }

    @Test
    void agreesWithSturmOnRandomPolynomialsAndIntervals() {
        for (int trial = 0; trial < 150; trial++) {
            Polynomial f = Samples.random(random.nextInt(1, 9), trial % 5 == 0 ? 70 : 3, random)
                    .compose(QX.monomial(random.nextInt(1, 4)))
                    .multiply(Samples.random(random.nextInt(4), 2, random).pow(random.nextInt(1, 3)));
            isolateAndCheck(f, random.nextInt(30));
            Element lower = fraction(random.nextInt(-6, 4), 2);
            Element upper = lower.add(fraction(random.nextInt(9), 2));
            assertThat(RealRoots.isolate(f, lower, upper))
                    .hasSize(SturmSequence.of(f).count(lower, upper))
                    .allMatch(root ->
                            root.lower().compareTo(lower) >= 0 && root.upper().compareTo(upper) <= 0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^20 - 2(2^20 x - 1)^2",
                "x^20 + 2(2^20 x - 1)^2",
                "x^15 - (1000x - 1)^5",
                "(x^2 - 2)(10^80 x^2 - 2*10^80 - 1)^2",
                "(x^2 - 2*10^300)(10^300 x^3 - 3x + 1/10^200)",
                "(x - 10^40)(x - 10^80)(x + 10^120)(10^60 x - 1) + 1",
                "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)(x-8)(x-9)(x-10)(x-11)(x-12) - x^11/2^23",
                "x(x^6 - 64)(x^6 - 2)(x^6 + 3)",
                "(27x^3 + 8)(x^3 + 2)",
                "x^140 - 2(50x - 1)^2",
                "x^201 - 7x^3 + 5x^2 - x + 1",
                "x^150 - 4x^2 + 3x",
                "x^131 - 131x + 129",
                "x^300 - 8x^150 + 12x + 1"
            })
    void agreesWithSturmOnClustersScalesAndSparsePolynomials(String text) {
        isolateAndCheck(parse(text), 12);
    }

    @Test
    void separatesRootsThatAre2ToTheMinus224Apart() {
        List<RealRoot> roots = isolateAndCheck(parse("(x^2 - 2)((x - 1/2^224)^2 - 2)"), 80);
        Element gap = exact(roots.get(3).decimal(100).subtract(roots.get(2).decimal(100)));
        assertThat(gap.multiply(Q.element(2).pow(224)))
                .isBetween(fraction(999_999, 1_000_000), fraction(1_000_001, 1_000_000));
    }

    @Test
    void chebyshevRootsAreCosines() {
        List<RealRoot> roots = RealRoots.isolate(Samples.chebyshev(151).compose(parse("x + 1/3")));
        assertThat(roots).hasSize(151);
        for (int i = 0; i < 151; i++) {
            assertThat(roots.get(i).decimal(15).doubleValue())
                    .isCloseTo(-Math.cos(Math.PI * (i + 0.5) / 151) - 1.0 / 3, within(1e-14));
        }
    }

    @Test
    void fewTermsAllowAnyDegree() {
        // Below 1 the roots are those of the low terms, and above it the one root is near 6^(1/30000).
        List<RealRoot> roots = RealRoots.isolate(parse("x^30001 - (2x - 1)(3x + 1)(x^2 + 1/2)"));
        assertThat(decimals(roots, 6)).containsExactly("-0.333333", "0.500000", "1.000060");
        assertThat(roots).noneMatch(RealRoot::isRational);
    }

    @Test
    void manyDigitsBracketAChangeOfSign() {
        for (Polynomial f : List.of(parse("x^5 - 4x - 2"), Samples.chebyshev(18), Samples.random(25, 8, random))) {
            Element half = fraction(1, 10).pow(700).multiply(fraction(1, 2));
            assertThat(RealRoots.isolate(f)).isNotEmpty().allSatisfy(root -> {
                Element x = exact(root.decimal(700));
                assertThat(sign(f, x.subtract(half)) * sign(f, x.add(half))).isEqualTo(-1);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "8x - 1, 2, 0.13",
        "8x + 1, 2, -0.13",
        "2x - 5, 0, 3",
        "2x + 1, 0, -1",
        "1000x + 1, 2, 0.00",
        "x - 0.9995, 3, 1.000",
        "x^3 - 1/8 - 1/10^90, 0, 1",
        "x^3 - 1/8 + 1/10^90, 0, 0",
        "x^3 + 0.15^3 + 1/10^90, 1, -0.2",
        "x^3 + 0.15^3 - 1/10^90, 1, -0.1"
    })
    void roundsToNearestAndTiesAwayFromZero(String text, int places, String expected) {
        assertThat(decimals(RealRoots.isolate(parse(text)), places)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 2, 4",
        "0, 0, 1",
        "2, 2, 1",
        "-1, 0, 2",
        "0, 1, 1",
        "1, 1, 0",
        "1.4142135623, 1.4142135624, 1",
        "3, 9, 0"
    })
    void bothEndsOfAnIntervalCount(String from, String to, int count) {
        Polynomial f = parse("-x^2 (x + 1)^3 (x - 2)(x^2 - 2)");
        assertThat(RealRoots.isolate(f, Q.element(from), Q.element(to))).hasSize(count);
        assertThat(SturmSequence.of(f).count(Q.element(from), Q.element(to))).isEqualTo(count);
    }

    @Test
    void refinesAndComparesExactly() {
        RealRoot root = RealRoots.isolate(Ring.integers().polynomials("t").parse("t^2 - 2"))
                .get(1);
        RealRoot fine = root.refine(50);
        assertThat(fine.upper().subtract(fine.lower()))
                .isLessThanOrEqualTo(fraction(1, 10).pow(50));
        assertThat(fine.lower().pow(2)).isLessThan(Q.element(2));
        assertThat(fine.upper().pow(2)).isGreaterThan(Q.element(2));
        assertThat(root.compareWith(fine.lower())).isEqualTo(1);
        assertThat(root.compareWith(fine.upper())).isEqualTo(-1);
        assertThat(root).isNotEqualTo(fine).hasToString("[" + root.lower() + ", " + root.upper() + "]");
        RealRoot rational = RealRoots.isolate(parse("2x - 3")).get(0);
        assertThat(rational.compareWith(fraction(3, 2))).isZero();
        assertThat(rational.refine(9))
                .isEqualTo(rational)
                .hasSameHashCodeAs(rational)
                .hasToString("3/2");
    }

    @Test
    void intervalsDoNotDependOnBackendOrSeed() {
        Polynomial f = Samples.chebyshev(40).add(parse("x/3")).multiply(parse("3x - 1"));
        assertThat(RealRoots.isolate(
                        f, Options.defaults().withBackend(Backend.REFERENCE).withSeed(7)))
                .isEqualTo(RealRoots.isolate(f));
    }

    @Test
    void sturmSequenceIsTheTextbookOne() {
        SturmSequence sturm = SturmSequence.of(parse("x^4 + x^3 - x - 1"));
        assertThat(sturm).hasToString("[x^4 + x^3 - x - 1, 4*x^3 + 3*x^2 - 1, x^2 + 4*x + 5, -x - 2, -1]");
        assertThat(sturm.variationsAtNegativeInfinity()).isEqualTo(3);
        assertThat(sturm.variationsAt(Q.zero())).isEqualTo(2);
        assertThat(sturm.variationsAtPositiveInfinity()).isEqualTo(1);
        assertThat(SturmSequence.of(parse("(x^4 + x^3 - x - 1)(x - 1)/2")))
                .isEqualTo(sturm)
                .hasSameHashCodeAs(sturm);
    }

    @Test
    void boundsHoldForEveryRoot() {
        Polynomial known = parse("-2x^5 + 3x^4 - x + 8");
        assertThat(RealRoots.maxPositiveRoots(known)).isEqualTo(3);
        assertThat(RealRoots.maxNegativeRoots(known)).isZero();
        assertThat(RealRoots.maclaurinBound(known)).isEqualTo(Q.element(6));
        assertThat(RealRoots.maclaurinBound(parse("9x^2 - 1"))).isEqualTo(Q.one());
        for (int trial = 0; trial < 100; trial++) {
            Polynomial f = Samples.random(random.nextInt(1, 9), 4, random).compose(QX.of(0, random.nextInt(1, 99)));
            List<RealRoot> roots = RealRoots.isolate(f);
            int positive = roots.stream()
                    .filter(root -> root.compareWith(Q.zero()) > 0)
                    .mapToInt(RealRoot::multiplicity)
                    .sum();
            assertThat(RealRoots.maxPositiveRoots(f) - positive).isNotNegative().isEven();
            for (Element bound : List.of(RealRoots.maclaurinBound(f), RealRoots.rootBound(f))) {
                assertThat(roots)
                        .allMatch(root -> root.compareWith(bound) <= 0 && root.compareWith(bound.negate()) >= 0);
            }
        }
    }

    @Test
    void aConstantHasNoRoots() {
        assertThat(RealRoots.isolate(parse("-5"))).isEmpty();
        assertThat(SturmSequence.of(parse("-5")).count()).isZero();
    }

    @Test
    void namesWhatIsWrongWithTheInput() {
        Polynomial f = parse("x^2 - 2");
        RealRoot root = RealRoots.isolate(f).get(0);
        assertThatThrownBy(() -> RealRoots.isolate(QX.zero()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("zero polynomial");
        assertThatThrownBy(() -> SturmSequence.of(QX.zero())).hasMessageContaining("zero polynomial");
        assertThatThrownBy(() -> RealRoots.isolate(f, Q.one(), Q.zero()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("reversed");
        assertThatThrownBy(() -> SturmSequence.of(f).count(Q.one(), Q.zero())).hasMessageContaining("reversed");
        assertThatThrownBy(() ->
                        RealRoots.isolate(FiniteField.of(7).polynomials("x").monomial(1)))
                .hasMessageContaining("GF(7)");
        assertThatThrownBy(() -> root.compareWith(FiniteField.of(7).one())).hasMessageContaining("GF(7)");
        assertThatThrownBy(() -> root.decimal(-1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> root.decimal(Integer.MAX_VALUE))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("digits");
        assertThatThrownBy(() -> root.refine(Integer.MAX_VALUE)).isInstanceOf(LimitExceededException.class);
    }
}

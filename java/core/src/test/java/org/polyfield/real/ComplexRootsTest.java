package org.polyfield.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.polyfield.real.Samples.QX;
import static org.polyfield.real.Samples.exact;
import static org.polyfield.real.Samples.parse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.Factor;
import org.polyfield.LimitExceededException;
import org.polyfield.Options;
import org.polyfield.Polynomial;

@Timeout(120)
class ComplexRootsTest {
    private final Random random = new Random(6);

    /** The monic polynomial of least degree over Q with this root. */
    private static Polynomial withRoot(DecimalComplex root) {
        Polynomial linear = QX.monomial(1).subtract(QX.constant(exact(root.re())));
        return root.im().signum() == 0
                ? linear
                : linear.pow(2).add(QX.constant(exact(root.im()).pow(2)));
    }

    /** Each planted root, given without its conjugate, lies in one disk, and each disk holds one. */
    private static void assertFinds(Map<DecimalComplex, Integer> planted, int places) {
        Polynomial f = parse("-3/7");
        Map<DecimalComplex, Integer> all = new HashMap<>(planted);
        for (Map.Entry<DecimalComplex, Integer> root : planted.entrySet()) {
            f = f.multiply(withRoot(root.getKey()).pow(root.getValue()));
            all.put(new DecimalComplex(root.getKey().re(), root.getKey().im().negate()), root.getValue());
        }
        assertThat(ComplexRoots.approximate(f, places)).hasSize(all.size()).allSatisfy(root -> {
            List<DecimalComplex> inside =
                    all.keySet().stream().filter(z -> z.isIn(root.disk())).toList();
            assertThat(inside).hasSize(1);
            assertThat(root.multiplicity()).isEqualTo(all.get(inside.get(0)));
            assertThat(root.isReal()).isEqualTo(inside.get(0).im().signum() == 0);
            assertThat(root.disk().radius()).isLessThanOrEqualTo(BigDecimal.valueOf(1, places));
        });
    }

    private DecimalComplex point(int scale) {
        return new DecimalComplex(
                BigDecimal.valueOf(random.nextInt(-9999, 9999), scale),
                BigDecimal.valueOf(random.nextInt(4) == 0 ? 0 : random.nextInt(9999), scale));
    }

    @Test
    void disksHoldOnePlantedRootEach() {
        for (int trial = 0; trial < 60; trial++) {
            Map<DecimalComplex, Integer> planted = new HashMap<>();
            for (int i = random.nextInt(1, 9); i > 0; i--) {
                planted.put(point(trial % 3 == 0 ? 20 * random.nextInt(-3, 4) : 3), random.nextInt(4) == 0 ? 2 : 1);
            }
            assertFinds(planted, trial % 10 == 0 ? 200 : random.nextInt(6));
        }
    }

    @Test
    void disksSeparateNestedClustersOnAndOffTheAxis() {
        for (int trial = 0; trial < 16; trial++) {
            Map<DecimalComplex, Integer> planted = new HashMap<>(Map.of(point(3), 1));
            DecimalComplex center = new DecimalComplex(BigDecimal.valueOf(13, 1), BigDecimal.valueOf(trial % 2));
            for (int depth : new int[] {30 + trial, 100}) {
                for (int i = random.nextInt(4); i > 0; i--) {
                    planted.put(center.add(point(depth)), 1);
                }
            }
            assertFinds(planted, 4);
        }
    }

    @Test
    void aDeepClusterTakesFewSteps() {
        int[] sweeps = {0};
        Options counting = Options.defaults().withProgress((stage, done, total) -> sweeps[0]++);
        List<ComplexRoot> roots = ComplexRoots.approximate(parse("10^3000 (x^2 + 1)^3 + x"), 3, counting);
        assertThat(roots).hasSize(6).allMatch(root -> root.disk().radius().scale() >= 1000);
        assertThat(sweeps[0]).isBetween(1, 300);
    }

    @Test
    void rootsOfABinomialLieOnACircle() {
        List<ComplexRoot> roots = ComplexRoots.approximate(parse("x^101 - 3"), 14);
        assertThat(roots.stream().map(root -> {
                    double re = root.disk().real().doubleValue();
                    double im = root.disk().imaginary().doubleValue();
                    double turn = Math.atan2(im, re) * 101 / (2 * Math.PI);
                    assertThat(Math.hypot(re, im)).isCloseTo(Math.pow(3, 1.0 / 101), within(2e-14));
                    assertThat(turn).isCloseTo(Math.rint(turn), within(1e-11));
                    return Math.round(turn);
                }))
                .hasSize(101)
                .doesNotHaveDuplicates();
    }

    /** The printed text, read by other code, and the library's own value both meet the roots found numerically. */
    private static void assertRadicalsMatchNumericalRoots(Polynomial f) {
        List<ComplexRoot> numerical = ComplexRoots.approximate(f, 50);
        List<ComplexRoot> solved = ComplexRoots.solve(f, 50);
        assertThat(solved).hasSameSizeAs(numerical);
        for (int i = 0; i < solved.size(); i++) {
            Radical radical = solved.get(i).radical().orElseThrow();
            DecimalComplex value = DecimalComplex.parse(radical.toString());
            assertThat(value.isIn(numerical.get(i).disk()))
                    .as("%s for %s", radical, f)
                    .isTrue();
            assertThat(value.isIn(solved.get(i).disk())).isTrue();
            assertThat(value.isIn(radical.evaluate(80))).isTrue();
            assertThat(solved.get(i).isReal()).isEqualTo(numerical.get(i).isReal());
            assertThat(solved.get(i).multiplicity()).isEqualTo(numerical.get(i).multiplicity());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^3 - 3x + 1",
                "x^3 - 7x - 7",
                "x^3 - 2",
                "x^3 + 2",
                "x^3 + x + 1",
                "x^3 - x - 1",
                "x^3 - 6x - 6",
                "x^3 + 6x - 2",
                "x^4 + 1",
                "x^4 - 2",
                "x^4 + 2",
                "x^4 - 10x^2 + 1",
                "x^4 + 4x^2 + 2",
                "x^4 + x^3 + x^2 + x + 1",
                "x^4 - x - 1",
                "x^4 + x + 1",
                "x^4 + 8x + 12",
                "x^4 - 4x^2 + x + 1",
                "x^4 + 3x + 3",
                "x^4 + x^3 - 6x^2 - x + 1",
                "x^3 - 2(1000x - 1)^2",
                "x^4 + 2(1000x - 1)^2",
                "x^2 (2x - 3)(x^2 + 12)^3 (x^3 - 5)"
            })
    void solvesEachKindOfCubicAndQuartic(String text) {
        assertRadicalsMatchNumericalRoots(parse(text));
    }

    @Test
    void solvesRandomPolynomialsByRadicals() {
        for (int trial = 0; trial < 120; trial++) {
            assertRadicalsMatchNumericalRoots(Samples.random(2 + trial % 3, random.nextInt(1, 6), random));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3x + 2, -2/3",
        "x^2 - 72, 6*sqrt(2)",
        "x^2 + x + 1, -1/2 + sqrt(3)*I/2",
        "x^2 + 1009^2, 1009*I",
        "4x^2 - 4x - 1, 1/2 + sqrt(2)/2"
    })
    void writesRadicalsInLowestTerms(String text, String last) {
        List<ComplexRoot> roots = ComplexRoots.solve(parse(text), 3);
        assertThat(roots.get(roots.size() - 1).radical().orElseThrow()).hasToString(last);
        assertThat(roots).isEqualTo(ComplexRoots.solve(parse(text).negate(), 3));
    }

    @Test
    void higherFactorsHaveDisksOnly() {
        assertThat(ComplexRoots.solve(parse("(x^5 - x - 1)(x^2 - 3)"), 4))
                .extracting(root -> root.disk() + " " + root.factor().degree() + " "
                        + root.radical().isPresent())
                .containsExactly(
                        "-1.7321 2 true",
                        "1.1673 5 false",
                        "1.7321 2 true",
                        "-0.7649 - 0.3525*I 5 false",
                        "-0.7649 + 0.3525*I 5 false",
                        "0.1812 - 1.0840*I 5 false",
                        "0.1812 + 1.0840*I 5 false");
    }

    @Test
    void splitsIntoLinearAndQuadraticFactorsOverTheReals() {
        assertThat(ComplexRoots.splitOverReals(parse("-2(x^4 + 1)^2 (x^2 - 3)(x^2 + 10^9)"), 3))
                .extracting(factor -> factor.base() + " ^" + factor.multiplicity())
                .containsExactly(
                        "x + 1.732 ^1",
                        "x - 1.732 ^1",
                        "x^2 + 1.414*x + 1.000 ^2",
                        "x^2 + 0.000*x + 1000000000.000 ^1",
                        "x^2 - 1.414*x + 1.000 ^2");
        assertThat(ComplexRoots.splitOverReals(parse("x^7 - x - 1"), 3).stream()
                        .map(Factor::base)
                        .map(RealFactor::degree))
                .containsExactly(1, 2, 2, 2);
    }

    @Test
    void namesWhatIsWrongWithTheInput() {
        assertThat(ComplexRoots.solve(QX.one(), 5)).isEmpty();
        assertThatThrownBy(() -> ComplexRoots.solve(QX.zero(), 5)).hasMessageContaining("zero polynomial");
        assertThatThrownBy(() -> ComplexRoots.approximate(parse("x"), -1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ComplexRoots.solve(parse("x"), Integer.MAX_VALUE))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> ComplexRoots.approximate(parse("x^900000 - 2"), 9_000_000))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("heap");
        assertThatThrownBy(() -> new RealFactor(List.of())).hasMessageContaining("degree 1 or 2");
    }
}

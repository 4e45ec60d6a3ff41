package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a computer algebra system asks of polynomials in several variables, against definitions and planted factors. */
class EverydayOperationsTest {
    private static final MultivariateRing Z = MultivariateRing.of(Ring.integers(), "x", "y", "z");

    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void coefficientsGoBackAndPseudoDivisionMeetsItsDefinition(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "x", "y", "z");
        for (int round = 0; round < 9; round++) {
            String v = ring.variables().get(round % 3);
            MultivariatePolynomial huge = SampleRings.polynomial(ring, 9, random);
            assertThat(huge.in(v).coefficients().values()).allMatch(c -> c.degree(v) == 0);
            assertThat(ring.fromCoefficients(v, huge.in(v).coefficients())).isEqualTo(huge);

            MultivariatePolynomial f = SampleRings.small(ring, 6, 8, random);
            MultivariatePolynomial g = SampleRings.small(ring, 3, 3, random);
            QuotientAndRemainder<MultivariatePolynomial> division = f.in(v).pseudoDivide(g);
            MultivariatePolynomial scale = g.in(v).leadingCoefficient().pow(Math.max(0, f.degree(v) - g.degree(v) + 1));
            assertThat(division.quotient().multiply(g).add(division.remainder()))
                    .isEqualTo(f.multiply(scale));
            assertThat(division.remainder().degree(v)).isLessThan(g.degree(v));
        }
    }

    @Test
    void gapsCostNothing() {
        assertThat(Z.parse("x^2000000001 + z").in("x").pseudoDivide(Z.parse("x^1000000000 - y")))
                .isEqualTo(new QuotientAndRemainder<>(Z.parse("x^1000000001 + x y"), Z.parse("x y^2 + z")));
        assertThat(Z.parse("x^1000001 - y").in("x").resultant(Z.parse("x^1000000 - z")))
                .isEqualTo(Z.parse("y^1000000 - z^1000001"));
        assertThat(Z.parse("x^2000000001 + z").in("x").resultant(Z.parse("x - y")))
                .isEqualTo(Z.parse("-y^2000000001 - z"));
        assertThat(Z.parse("x^1000000000 + y").in("x").resultant(Z.parse("x^1000000000 + x")))
                .isEqualTo(Z.parse("y^1000000000 + y"));
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void substitutionIsSimultaneous(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "x", "y", "z");
        for (int round = 0; round < 6; round++) {
            MultivariatePolynomial f = SampleRings.small(ring, 5, 3, random);
            MultivariatePolynomial x = SampleRings.small(ring, 1 + round % 3, 2, random);
            MultivariatePolynomial z = round == 0 ? ring.zero() : SampleRings.small(ring, 1 + round % 2, 2, random);
            List<Element> point = SampleRings.elements(base, 3, random);
            assertThat(f.substitute(Map.of("x", x, "z", z)).evaluate(point))
                    .isEqualTo(f.evaluate(List.of(x.evaluate(point), point.get(1), z.evaluate(point))));
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#domains")
    void plantedDivisorsAreFound(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "x", "y", "z");
        MultivariatePolynomial common = ring.parse("y^2 + 5 y z + 1");
        MultivariatePolynomial f = ring.parse("-5 x^2 + 11 y");
        MultivariatePolynomial g = ring.parse("13 x + z");
        MultivariatePolynomial a = common.multiply(f);
        MultivariatePolynomial b = common.multiply(g);
        assertThat(a.gcdAndCofactors(b)).isEqualTo(new GcdAndCofactors<>(common, f, g));
        assertThat(a.lcm(b)).isEqualTo(a.multiply(g).gcd(ring.zero()));
        assertThat(ring.gcd(List.of(a.multiply(g), ring.zero(), a, b))).isEqualTo(common);
        assertThat(a.in("x").content()).isEqualTo(common);
        assertThat(a.in("x").primitivePart()).isEqualTo(f);

        MultivariatePolynomial zero = ring.zero();
        assertThat(zero.gcdAndCofactors(common)).isEqualTo(new GcdAndCofactors<>(common, zero, ring.one()));
        assertThat(zero.gcdAndCofactors(zero)).isEqualTo(new GcdAndCofactors<>(zero, zero, zero));
        assertThat(List.of(ring.gcd(List.of()), a.lcm(zero), zero.in("x").primitivePart()))
                .containsOnly(zero);
    }

    @Test
    void integerFactorsCountOverZ() {
        assertThat(Z.parse("-6x^2 + 6").gcdAndCofactors(Z.parse("4x + 4")))
                .isEqualTo(new GcdAndCofactors<>(Z.parse("2x + 2"), Z.parse("3 - 3x"), Z.parse("2")));
        assertThat(Z.parse("-6x").lcm(Z.parse("4y"))).isEqualTo(Z.parse("12 x y"));
        assertThat(Z.parse("-6 x y + 4 y^2").in("x").content()).isEqualTo(Z.parse("2y"));
    }

    @Test
    void renamingAndGradedOrder() {
        MultivariatePolynomial f = Z.parse("x + 2 y^2 + 3 x z + 4 z^3");
        assertThat(f.rename(Map.of("x", "y", "y", "x")))
                .isEqualTo(MultivariateRing.of(Ring.integers(), "y", "x", "z").parse("y + 2 x^2 + 3 y z + 4 z^3"));
        assertThat(f.gradedTerms()).map(term -> term.coefficient().toString()).containsExactly("4", "3", "2", "1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.rename(Map.of("x", "y")))
                .withMessageContaining("named twice");
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void aBuilderSumsAcrossItsBatches(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "x", "y");
        MultivariateBuilder builder =
                ring.builder(Options.defaults().withLimits(Limits.defaults().withTerms(60)));
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            long value = i == 0 ? Long.MIN_VALUE : random.nextLong();
            Term term = new Term(base.element(value), List.of(random.nextInt(5), random.nextInt(5) << 20));
            int[] exponents = {term.exponents().get(0), term.exponents().get(1)};
            terms.add(term);
            switch (i % 3) {
                case 0 -> builder.add(value, exponents);
                case 1 -> builder.add(term.coefficient(), exponents);
                default -> builder.add(ring.fromTerms(List.of(term)));
            }
            if (i % 99 == 1) {
                assertThat(builder.build()).isEqualTo(ring.fromTerms(terms));
            }
        }
    }

    @Test
    void termsTravelAsArrays() {
        MultivariatePolynomial f =
                Z.fromCodes(new long[] {-3, 5, 1, 0}, new int[] {0, 1, 0, 2, 0, 7, 0, 1, 0, 9, 9, 9});
        assertThat(f).isEqualTo(Z.parse("5 x^2 z^7 - 2y"));
        assertThat(f.toCodes()).containsExactly(5, -2);
        assertThat(f.toExponents()).containsExactly(2, 0, 7, 0, 1, 0);
        assertThat(f.termCoefficient(1)).isEqualTo(Ring.integers().element(-2));
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> f.termCoefficient(2));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(Z.parse("2^63 x")::toCodes);
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "AUTO"})
    void aDenseResultantWithThreadsHasTheValuesOfTheUnivariateOnes(Backend backend) {
        MultivariatePolynomial f = Z.parse("(3x - 7y + 11z + 1000)^5 + x^4 y - 9");
        MultivariatePolynomial g = Z.parse("(5x + 2y - 13z - 777)^5 + x z^4 + 2");
        MultivariatePolynomial resultant =
                f.in("x").resultant(g, Options.defaults().withBackend(backend).withExecutor(ForkJoinPool.commonPool()));
        Map<String, MultivariatePolynomial> point = Map.of("y", Z.parse("10^9 + 7"), "z", Z.parse("-3^30"));
        Polynomial first = f.substitute(point).toUnivariate("x");
        assertThat(resultant.substitute(point))
                .isEqualTo(Z.constant(first.resultant(g.substitute(point).toUnivariate("x"))));
    }

    @Test
    void mistakesAreNamed() {
        UnivariateView view = Z.parse("x^2 + y").in("x");
        MultivariatePolynomial foreign =
                MultivariateRing.of(Ring.rationals(), "x").one();
        MultivariatePolynomial residue =
                MultivariateRing.of(Ring.integersModulo(6), "x").one();
        Map<String, Runnable> mistakes = Map.of(
                "cannot mix the rings Z[x, y, z] and Q[x]", () -> view.resultant(foreign),
                "'t' is not a variable", () -> Z.one().in("t"),
                "constant in z", () -> Z.parse("x + y").in("z").discriminant(),
                "an lcm needs a field or Z", () -> residue.lcm(residue),
                "a content needs a field or Z", () -> residue.in("x").content(),
                "negative: -1", () -> Z.builder().add(1, 0, -1, 0),
                "needs 3 exponents, not 2", () -> Z.builder().add(1, 0, 0),
                "need 3 exponents, not 1", () -> Z.fromCodes(new long[1], new int[1]));
        mistakes.forEach((message, mistake) ->
                assertThatIllegalArgumentException().isThrownBy(mistake::run).withMessageContaining(message));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> view.pseudoDivide(Z.zero()));
        Options few = Options.defaults().withLimits(Limits.defaults().withTerms(20));
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> Z.parse("(x + y + z + 1)^4 + x").in("x").discriminant(few));
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> view.resultant(Z.parse("x + y^2000000000")));
    }
}

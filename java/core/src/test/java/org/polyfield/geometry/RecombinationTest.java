package org.polyfield.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.Element;
import org.polyfield.Factor;
import org.polyfield.FiniteField;
import org.polyfield.LimitExceededException;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;

class RecombinationTest {
    private static MultivariatePolynomial parse(String ring, String text) {
        return MultivariateRing.of(Ring.parse(ring), "x", "y").parse(text);
    }

    @Test
    void liftsASquareRoot() {
        MultivariatePolynomial f = parse("Q", "x^2 - 1 - y");
        PolynomialRing line = Ring.rationals().polynomials("x");
        assertThat(HenselLifting.lift(
                        f, Ring.rationals().zero(), List.of(line.parse("2x + 2"), line.parse("x - 1")), 4))
                .containsExactly(
                        parse("Q", "x + 1 + y/2 - y^2/8 + y^3/16"), parse("Q", "x - 1 - y/2 + y^2/8 - y^3/16"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 16, 17, 70})
    void liftsToACongruence(int precision) {
        MultivariatePolynomial f = parse("GF(17)", "x y^4 + (x - 2)^3 y^2 + x^9 y - x^9 y^2 - 2 + (x - 2)");
        Element point = f.ring().coefficientRing().element(2);
        MultivariatePolynomial fibre = f.substitute("x", f.ring().constant(point));
        List<Polynomial> factors = fibre.toUnivariate("y").factor().factors().stream()
                .map(Factor::base)
                .toList();
        MultivariatePolynomial product = HenselLifting.lift(f, point, factors, precision).stream()
                .reduce(f.ring().variable("x"), MultivariatePolynomial::multiply);
        MultivariatePolynomial error =
                product.subtract(f).substitute("x", f.ring().parse("x + 2"));
        assertThat(factors).hasSizeGreaterThan(1);
        assertThat(error.terms()).allMatch(term -> term.exponents().get(0) >= precision);
    }

    @Test
    void refusesFactorsThatCannotBeLifted() {
        MultivariatePolynomial f = parse("GF(7)", "x^2 - y");
        Ring field = f.ring().coefficientRing();
        Polynomial x = field.polynomials("x").parse("x");
        assertThatThrownBy(() -> HenselLifting.lift(f, field.zero(), List.of(x, x), 3))
                .hasMessageContaining("common factor");
        assertThatThrownBy(() -> HenselLifting.lift(f, field.one(), List.of(x, x), 3))
                .hasMessageContaining("product");
        assertThatThrownBy(() -> HenselLifting.lift(parse("GF(7)", "y x^2 + x"), field.zero(), List.of(x), 3))
                .hasMessageContaining("vanishes");
        assertThatThrownBy(
                        () -> HenselLifting.lift(parse("GF(7)", "x + y"), field.zero(), List.of(x), Integer.MAX_VALUE))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Recombination.of(parse("GF(2)", "x^2 + y"), "x"))
                .hasMessageContaining("derivative");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(101)", "Z", "Q"})
    void showsWhichLiftsBelongTogether(String ring) {
        Recombination steps = Recombination.of(parse(ring, "(x^2 - 1 - y)(x^2 - 4 - y^3)"), "x");
        assertThat(steps.point().isZero()).isTrue();
        assertThat(steps.liftedFactors()).hasSize(4);
        assertThat(steps.factors())
                .containsExactlyInAnyOrder(
                        parse(ring.replace('Z', 'Q'), "x^2 - 1 - y"), parse(ring.replace('Z', 'Q'), "x^2 - 4 - y^3"));
        for (int i = 0; i < 2; i++) {
            List<Integer> vector = steps.basis().get(i);
            MultivariatePolynomial product = IntStream.range(0, 4)
                    .mapToObj(j -> steps.liftedFactors().get(j).pow(vector.get(j)))
                    .reduce(MultivariatePolynomial::multiply)
                    .orElseThrow();
            assertThat(product.subtract(steps.factors().get(i)).terms())
                    .allMatch(term -> term.exponents().get(1) >= steps.precision());
        }
    }

    @Test
    void movesToAnExtensionWhenNoPointIsGood() {
        Recombination steps = Recombination.of(parse("GF(2)", "(x + y)(x + y^2)"), "x");
        assertThat(steps.point().ring()).isEqualTo(FiniteField.of(4));
        assertThat(steps.factors()).map(Object::toString).containsExactlyInAnyOrder("x + y", "x + y^2");
    }
}

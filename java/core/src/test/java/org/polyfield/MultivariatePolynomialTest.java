package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultivariatePolynomialTest {
    private static MultivariateRing over(String coefficients) {
        return MultivariateRing.of(Ring.parse(coefficients), "x", "y", "z");
    }

    @Test
    void printsTheNormalFormAndReadsItBack() {
        MultivariatePolynomial f = over("Q").parse("z - 0.5 + (y - xy)^2/3");
        assertThat(f).hasToString("1/3*x^2*y^2 - 2/3*x*y^2 + 1/3*y^2 + z - 1/2");
        assertThat(over("Q").parse(f.toString())).isEqualTo(f).hasSameHashCodeAs(f);
        assertThat(over("GF(4)").parse("(a*x + y)^2")).hasToString("(a + 1)*x^2 + y^2");
        assertThat(PolynomialFormat.LATEX.print(over("Z").parse("3x^2y - 1"))).isEqualTo("3 x^{2} y - 1");
    }

    @Test
    void equalValuesAgreeWhateverTheirHistory() {
        MultivariatePolynomial wide = over("Z").parse("x + y^2000000000 + z - y^2000000000");
        assertThat(wide)
                .isEqualTo(over("Z").parse("z + x"))
                .hasSameHashCodeAs(over("Z").parse("z + x"));
    }

    @Test
    void describesItsTerms() {
        MultivariateRing ring = over("GF(7)");
        MultivariatePolynomial f = ring.parse("3x*z^4 - x^2");
        assertThat(f.totalDegree()).isEqualTo(5);
        assertThat(f.degree("x")).isEqualTo(2);
        assertThat(ring.zero().degree("x")).isEqualTo(-1);
        assertThat(f.variables()).containsExactly("x", "z");
        assertThat(f.leadingCoefficient()).hasToString("6");
        assertThat(f.terms()).map(Term::exponents).containsExactly(List.of(2, 0, 0), List.of(1, 0, 4));
        assertThat(ring.fromTerms(f.terms())).isEqualTo(f);
    }

    @Test
    void computesWithZeroDivisors() {
        MultivariateRing ring = over("Z/12");
        assertThat(ring.parse("4x + 2y").multiply(ring.parse("3x + 6z"))).hasToString("6*x*y");
        assertThat(ring.parse("6x + y").pow(2)).hasToString("y^2");
        assertThat(ring.parse("6x*y").divideExact(ring.parse("x + 2y^9"))).hasToString("6*y");
        assertThatThrownBy(() -> ring.parse("x*y").factor()).hasMessageContaining("Z/12 is not a field");
    }

    @Test
    void substitutesEvaluatesAndChangesRings() {
        MultivariateRing ring = over("Z");
        Ring z = ring.coefficientRing();
        MultivariatePolynomial f = ring.parse("x^2*y - z");
        assertThat(f.evaluate(List.of(z.element(3), z.element(2), z.zero()))).hasToString("18");
        assertThat(f.derivative("x").subtract(ring.variable("y"))).hasToString("2*x*y - y");
        Polynomial line = f.substitute("x", ring.parse("y + 1"))
                .substitute("z", ring.one())
                .toUnivariate("y");
        assertThat(line).hasToString("y^3 + 2*y^2 + y - 1");
        assertThat(ring.from(line)).hasToString(line.toString());
        assertThat(f.mapTo(MultivariateRing.of(z, "z", "t", "y", "x"))).hasToString("-z + y*x^2");
    }

    @Test
    void mapsCoefficientsToOtherRings() {
        MultivariatePolynomial f = over("Q").parse("x^2*y/2 + 7z + 14");
        assertThat(f.mapTo(MultivariateRing.of(FiniteField.of(7), "z", "y", "x")))
                .hasToString("4*y*x^2");
        assertThat(over("Z").parse("5x + 1").mapTo(over("GF(25)")).isOne()).isTrue();
        assertThat(over("Z").zero().mapTo(over("Q")).isOne()).isFalse();
        assertThatThrownBy(() -> f.mapTo(over("GF(2)"))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> over("GF(4)").one().mapTo(over("Z"))).hasMessageContaining("no natural map");
    }

    @ParameterizedTest
    @CsvSource({
        "Q, x^2*y + x*y^2 + y^2, 2x*y - 2, 1/2*x + 1/2*y, x + y^2 + y",
        "Z, x^3 + z, x - y^1000, x^2 + x*y^1000 + y^2000, y^3000 + z",
        "Z/12, 6x*y + 1, 5x + 2z, 6*y, 1",
        "GF(2), y + z, x, 0, y + z",
        "Z, 0, 3x, 0, 0",
        "Z, 6x + 3, 3, 2*x + 1, 0"
    })
    void dividesWithRemainder(String coefficients, String f, String g, String quotient, String remainder) {
        MultivariateRing ring = over(coefficients);
        assertThat(ring.parse(f).divide(ring.parse(g)))
                .isEqualTo(new QuotientAndRemainder<>(ring.parse(quotient), ring.parse(remainder)));
    }

    @Test
    void refusesAQuotientThatTheRingCannotHold() {
        MultivariateRing ring = over("Z");
        assertThatThrownBy(() -> ring.parse("x*y").divide(ring.parse("2x + 1"))).hasMessageContaining("fraction");
        assertThatThrownBy(() -> ring.parse("x^3").divide(ring.parse("x - y^1000000000")))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void factorsInTheNormalForm() {
        assertThat(over("Q").parse("(z/2 - x*y)^2 (y + x/3) x").factor())
                .hasToString("1/12 * x * (x + 3*y) * (2*x*y - z)^2");
        assertThat(over("Z").parse("-6(x^2 - y^2) z^2").squareFreeDecomposition())
                .hasToString("-6 * z^2 * (x^2 - y^2)");
        assertThat(over("Q").parse("2x^2 - 2y^2").gcd(over("Q").parse("x/3 + y/3")))
                .hasToString("x + y");
        assertThat(over("GF(5)").parse("x^2 - 2y^2").isIrreducible()).isTrue();
        assertThat(over("GF(25)").parse("x^2 - 2y^2").isIrreducible()).isFalse();
        assertThat(over("Z").parse("5").isIrreducible()).isFalse();
    }

    @Test
    void namesTheCauseOfARefusal() {
        MultivariateRing ring = over("Z");
        assertThatThrownBy(() -> ring.one().add(over("Q").one())).hasMessageContaining("Z[x, y, z] and Q[x, y, z]");
        assertThatThrownBy(() -> ring.zero().factor()).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ring.parse("x/y")).isInstanceOf(SyntaxException.class);
        assertThatThrownBy(() -> ring.variable("t")).hasMessageContaining("'t' is not a variable");
        assertThatThrownBy(() -> ring.parse("x").divideExact(ring.zero())).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ring.parse("x^2").pow(1 << 30)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> MultivariateRing.of(Ring.integers(), "x", "x")).hasMessageContaining("twice");
        assertThatThrownBy(() -> ring.parse("x*y + z").factor(Options.defaults().withTimeout(Duration.ofNanos(1))))
                .isInstanceOf(DeadlineExceededException.class);
    }
}

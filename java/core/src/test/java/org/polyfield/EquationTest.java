package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationTest {
    private static final PolynomialRing RING = Ring.rationals().polynomials("x");

    /** Each would otherwise have the root 2, where it is not defined. */
    @ParameterizedTest
    @ValueSource(strings = {"(x^2-4)/(x-2) = 4", "4 = \\frac{x^2-4}{x-2}", "(x^2-4)/(x-2) = 0 + 4"})
    void anEquationWithAPoleIsNoPolynomial(String text) {
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> RING.parse(text))
                .withMessageContaining("denominator");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(x^2-4)/(x-2) = 4; 1",
                "4 = \\frac{x^2-4}{x-2}; -1",
                "(x^2-1)/(x-1) = 1/x; x^2 + x - 1",
                "(x-1)^9 (x+3)^2/(x^2-1); x^2 + 6x + 9",
                "x (x-5) + 1/x = 1/x; x - 5",
                "(x+1) (x-2)/(1/(x+1)) = 0; x - 2",
                "(x-1) (x-7)/(1 - 1/x); x - 7",
                "x (x-3) (x^-1)^0; x - 3",
                "x^-2 = 0.25; 1 - x^2/4",
                "f(x) = (x^2-1)/(2x-2); x/2 + 1/2",
                "x/(x - x + 2) = 1; x/2 - 1",
                "x^2/2 = x; x^2/2 - x",
            })
    void everyPoleAsWrittenIsLeftOut(String text, String expected) {
        assertThat(RING.parseEquation(text)).isEqualTo(RING.parse(expected));
    }

    @Test
    void polesDependOnTheRing() {
        String text = "(x + 1)(x + 2)/(x + 8) = 0";
        assertThat(Ring.integers().polynomials("x").parseEquation(text)).hasToString("x^2 + 3*x + 2");
        assertThat(FiniteField.of(7).polynomials("x").parseEquation(text)).hasToString("x + 2");
    }

    @Test
    void aHugeDegreeIsRefusedBeforeAnyWork() {
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> RING.parseEquation("(x + 3)^-100000000 = 1"));
    }

    @Test
    void constantDenominatorsAndATrailingZeroAreRead() {
        assertThat(RING.parse("x/2 = 3/4")).isEqualTo(RING.parse("0.5x - 0.75"));
        assertThat(RING.parse("(x^2-4)/(x-2) = 0;")).isEqualTo(RING.of(2, 1));
    }
}

package org.polyfield.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.FiniteField;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;
import org.polyfield.Root;

class AbsoluteFactorizationTest {
    private static MultivariatePolynomial parse(String ring, String text) {
        return MultivariateRing.of(Ring.parse(ring), "x", "y", "z").parse(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "GF(5); 3; false; CONSTANT",
                "Z; 6x + 4y; true; LINEAR",
                "Q; x^2 + 1; false; ONE_VARIABLE",
                "GF(2); y^5 + x^2 + 1; true; STEPANOV",
                "GF(2); y^6 + x^4 + x^2; false; STEPANOV",
                "Q; y^4 - x^2 (x + 1)^6; false; STEPANOV",
                "Q; y^1000000000 + x^999999999 + z; true; STEPANOV",
                "Q; 2y^3 - x y^2 + x^2 y + x^5; true; NEWTON_POLYGON",
                "Q; x^3 + y^3 + z^3 + x y + y z + z x; true; TOP_FORM",
                "GF(7); x^2 y^2 + x y z + z^2 x + y z; true; RESTRICTION",
                "GF(3); (x y + 1)(x y + z); false; FACTORIZATION",
                "GF(3); x^2 y + x y^2 + 1; true; NEWTON_POLYTOPE",
                "GF(7); x^2 y^2 + x^2 + y^2 + x + 3; true; SMOOTH_POINTS",
                "Q; x^2 y^2 + x^2 + y^2 + x + 3; true; REDUCTION",
                "GF(5); x^2 - 2(x y + 1)^2; false; EXTENSION",
                "Q; x^2 - 2(x y + 1)^2; false; EXTENSION"
            })
    void namesTheCriterion(String ring, String text, boolean irreducible, AbsoluteIrreducibility.Criterion criterion) {
        AbsoluteIrreducibility verdict = AbsoluteIrreducibility.of(parse(ring, text));
        assertThat(verdict.isIrreducible()).isEqualTo(irreducible);
        assertThat(verdict.criterion()).isEqualTo(criterion);
    }

    /** The norm of u + c v + c^2 w for a root c of c^3 = k, whose three conjugates are its absolute factors. */
    private static String cubicNorm(String k, String u, String v, String w) {
        return "(U^3 + K V^3 + K^2 W^3 - 3K U V W)"
                .replace("K", "(" + k + ")")
                .replace("U", "(" + u + ")")
                .replace("V", "(" + v + ")")
                .replace("W", "(" + w + ")");
    }

    static Stream<Arguments> planted() {
        String cubic = cubicNorm("2", "3x^2 y + z", "x z + 1", "y^2 - 5");
        return Stream.of(
                Arguments.of("GF(5)", "x^2 - 2y^2", 2),
                Arguments.of("GF(2)", "(x^4 + x + 1)^2 (x^2 + x y z + y^2 z^2) y", 7),
                Arguments.of("GF(2)", "(x^2 + y)^4 + (x^2 + y)(x y + z)^3 + (x y + z)^4", 4),
                Arguments.of("GF(4)", "(x + y^2)^2 + (x + y^2) z + a z^2", 2),
                Arguments.of("GF(2)", "x^35 + x^2 + 1", 35),
                Arguments.of("GF(7)", cubic, 3),
                Arguments.of("GF(2^61-1)", "(x^2 + (y + 1)^2 z^4)(x y + 1)", 3),
                Arguments.of("Q", cubic + "/7", 3),
                Arguments.of("Z", "6(x^3 - 2y^6)(2x + 1)^2", 4),
                Arguments.of("Q", "(x^2 + 2y^2 - 3z^2)^2 - 8x^2 y^2", 4),
                Arguments.of("Q", "(10^30 x y + 1)^2 - (10^40 + 1)(x + y)^2", 2),
                Arguments.of("Q", "(x y + 1)^5 - (x y + 1)(x + z)^4 - (x + z)^5", 5));
    }

    @ParameterizedTest
    @MethodSource("planted")
    void findsPlantedConjugates(String ring, String text, long count) {
        MultivariatePolynomial f = parse(ring, text);
        AbsoluteFactorization found = AbsoluteFactorization.of(f);
        assertThat(found.count()).isEqualTo(count).isEqualTo(AbsoluteFactorization.countOf(f));
        assertThat(AbsoluteFactorization.of(f, Options.defaults().withSeed(99))).isEqualTo(found);
        for (ConjugateFactors conjugates : found.classes()) {
            if (conjugates.minimalPolynomial().isPresent()) {
                assertDividesModuloAPrime(conjugates);
            } else if (!ring.equals("GF(4)")) {
                MultivariatePolynomial product = conjugates.factors().stream()
                        .reduce(MultivariatePolynomial::multiply)
                        .orElseThrow();
                MultivariatePolynomial norm =
                        product.ring().parse(conjugates.norm().toString());
                assertThat(product.multiply(norm.leadingCoefficient())).isEqualTo(norm);
            }
        }
    }

    /** Checks a factor over a number field at the first prime above 1000 modulo which its root exists. */
    private static void assertDividesModuloAPrime(ConjugateFactors conjugates) {
        for (BigInteger p = BigInteger.valueOf(1009); ; p = p.nextProbablePrime()) {
            FiniteField field = FiniteField.of(p);
            List<Root> roots = field.polynomials("a")
                    .parse(conjugates.minimalPolynomial().orElseThrow().toString())
                    .roots();
            if (!roots.isEmpty()) {
                MultivariateRing ring = MultivariateRing.of(field, "x", "y", "z", "a");
                MultivariatePolynomial factor = ring.parse(
                                conjugates.factors().get(0).toString())
                        .substitute("a", ring.constant(roots.get(0).value()));
                MultivariatePolynomial norm = ring.parse(conjugates.norm().toString());
                assertThat(norm.divideExact(factor).totalDegree())
                        .isEqualTo(norm.totalDegree() / conjugates.count() * (conjugates.count() - 1));
                return;
            }
        }
    }

    @Test
    void takesACoefficientAsTheRootAndAvoidsNamesInUse() {
        ConjugateFactors rational = AbsoluteFactorization.of(
                        MultivariateRing.of(Ring.rationals(), "a", "b").parse("(a + 1)^2 - 2b^2"))
                .classes()
                .get(0);
        assertThat(rational.factors()).map(Object::toString).containsExactly("a + b*a0 + 1");
        assertThat(rational.minimalPolynomial().orElseThrow()).hasToString("a0^2 - 2");
        ConjugateFactors finite = AbsoluteFactorization.of(
                        MultivariateRing.of(FiniteField.of(2), "a", "b").parse("a^2 + a b + b^2"))
                .classes()
                .get(0);
        assertThat(finite.field()).isEqualTo(FiniteField.of(4));
        assertThat(finite.factors()).map(Object::toString).containsExactly("a0 + a*b", "a0 + (a + 1)*b");
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> AbsoluteFactorization.of(parse("Q", "0")))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> AbsoluteIrreducibility.of(parse("Z/12", "x + y")))
                .hasMessageContaining("Z/12");
    }
}

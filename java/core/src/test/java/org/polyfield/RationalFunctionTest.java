package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fractions against the schoolbook formulas, compared by cross products, on operands that share many factors. */
class RationalFunctionTest {
    private static final MultivariateRing Q = MultivariateRing.of(Ring.rationals(), "x", "y");

    private final Random random = new Random(2);

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#domains")
    void arithmeticStaysInLowestTerms(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "x", "y");
        List<MultivariatePolynomial> pool = new ArrayList<>(List.of(ring.parse("-5"), ring.parse("y + 1")));
        while (pool.size() < 4) {
            pool.add(SampleRings.small(ring, 2, 2, random));
        }
        for (int round = 0; round < 4; round++) {
            MultivariatePolynomial a = product(pool);
            MultivariatePolynomial b = product(pool);
            MultivariatePolynomial c = product(pool);
            MultivariatePolynomial d = product(pool);
            RationalFunction f = RationalFunction.of(a, b);
            RationalFunction g = RationalFunction.of(c, d);
            assertIs(f.add(g), a.multiply(d).add(c.multiply(b)), b.multiply(d));
            assertIs(f.add(g).subtract(g), a, b);
            assertIs(f.subtract(f), ring.zero(), b);
            assertIs(f.multiply(g), a.multiply(c), b.multiply(d));
            assertIs(f.divide(g), a.multiply(d), b.multiply(c));
            assertIs(f.negate().pow(-3), b.pow(3).negate(), a.pow(3));
            assertIs(
                    f.derivative("x"), a.derivative("x").multiply(b).subtract(a.multiply(b.derivative("x"))), b.pow(2));
            assertThat(RationalFunction.parse(ring, PolynomialFormat.LATEX.print(f)))
                    .isEqualTo(f);
        }
    }

    private MultivariatePolynomial product(List<MultivariatePolynomial> pool) {
        MultivariatePolynomial product = pool.get(random.nextInt(pool.size()));
        return random.nextInt(3) == 0 ? product : product.multiply(pool.get(random.nextInt(pool.size())));
    }

    private static void assertIs(RationalFunction f, MultivariatePolynomial above, MultivariatePolynomial below) {
        assertThat(f.numerator().multiply(below)).isEqualTo(f.denominator().multiply(above));
        assertThat(f.numerator().gcd(f.denominator()).isOne()).isTrue();
        assertThat(RationalFunction.parse(f.ring(), f.toString()))
                .isEqualTo(f)
                .isEqualTo(RationalFunction.of(above, below))
                .hasSameHashCodeAs(f);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Q; 0.5/(1 - 3x); -1/2; 3*x - 1; -1/(6*x - 2)",
                "Z; 3/(-6x y); -1; 2*x*y; -1/(2*x*y)",
                "Q; x/2 + 1/3; 1/2*x + 1/3; 1; (3*x + 2)/6",
                "GF(7); (x + 1)/(2y^2); 4*x + 4; y^2; (4*x + 4)/y^2",
                "GF(4); 1/(a x); a + 1; x; (a + 1)/x",
                "GF(2); x^-2 + 1/(x^2 + x); 1; x^3 + x^2; 1/(x^3 + x^2)",
            })
    void normalForms(String base, String text, String numerator, String denominator, String printed) {
        RationalFunction f = RationalFunction.parse(MultivariateRing.of(Ring.parse(base), "x", "y"), text);
        assertThat(List.of(f.numerator(), f.denominator(), f))
                .map(Object::toString)
                .containsExactly(numerator, denominator, printed);
    }

    @Test
    void substitutionAndValues() {
        RationalFunction f = parse("(x^2 + y/2)/(x - y^3)");
        for (String x : List.of("1/y", "(x + 1)/(3y - 1)", "0", "2/3")) {
            assertThat(f.substitute(Map.of("x", parse(x), "y", parse("x/(x + y)"))))
                    .isEqualTo(parse("((" + x + ")^2 + x/(x + y)/2)/(" + x + " - (x/(x + y))^3)"));
        }
        Ring q = Ring.rationals();
        assertThat(f.evaluate(List.of(q.element(3), q.element(1)))).isEqualTo(q.element("19/4"));
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#fields")
    void partialFractionsAddUp(Ring base) {
        MultivariateRing ring = MultivariateRing.of(base, "t", "x");
        RationalFunction f = RationalFunction.parse(ring, "(x^17 + 3x^4 + 1)/(5 x^2 (5x + 1)^5 (x^2 + x + 3)^3)");
        PartialFractions parts = f.partialFractions("x");
        RationalFunction sum = RationalFunction.of(ring.from(parts.polynomial()));
        for (PartialFractions.Fraction part : parts.fractions()) {
            assertThat(part.numerator().degree()).isBetween(0, part.factor().degree() - 1);
            assertThat(part.factor().factor().factors()).containsExactly(new Factor<>(part.factor(), 1));
            sum = sum.add(RationalFunction.of(
                    ring.from(part.numerator()), ring.from(part.factor().pow(part.power()))));
        }
        assertThat(sum).isEqualTo(f);
        assertThat(parts.fractions())
                .map(part -> new Factor<>(part.factor(), part.power()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFactorAfterADenominatorGetsAWarning() {
        Options strict = Options.defaults().withStrictText(true);
        assertThatExceptionOfType(SyntaxException.class)
                .isThrownBy(() -> RationalFunction.parse(Q, "1/(x + 1)(x + 2)", strict))
                .withMessageContaining("whole denominator");
        assertThat(RationalFunction.parse(Q, "1/(x + 1)*(x + 2) + 1/2x + y/x + 2x y", strict))
                .isEqualTo(parse("(x + 2)/(x + 1) + x/2 + y/x + 2x*y"));
    }

    @Test
    void mistakesAreNamed() {
        RationalFunction f = parse("1/(x - y)");
        Element one = Ring.rationals().one();
        List<Runnable> poles =
                List.of(() -> f.evaluate(List.of(one, one)), () -> f.substitute(Map.of("x", parse("y"))));
        poles.forEach(pole -> assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(pole::run)
                .withMessageContaining("pole"));
        List<Runnable> zeros =
                List.of(() -> RationalFunction.of(Q.one(), Q.zero()), () -> f.divide(parse("0")), parse("0")::inverse);
        zeros.forEach(zero -> assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(zero::run)
                .withMessageContaining("denominator is 0"));
        MultivariateRing z = MultivariateRing.of(Ring.integers(), "x");
        Map<String, Runnable> mistakes = Map.of(
                "the denominator is 0 (column 2)", () -> parse("1/(1/x - 1/x)"),
                "cannot mix the rings Q[x, y] and Z[x]", () -> f.add(RationalFunction.of(z.one())),
                "Z/6 is not a field", () -> RationalFunction.parse(MultivariateRing.of(Ring.integersModulo(6)), "1"),
                "Z is not one", () -> RationalFunction.of(z.one()).partialFractions("x"),
                "y occurs beside x", () -> f.partialFractions("x"),
                "text or LaTeX only", () -> PolynomialFormat.NTL.print(f));
        mistakes.forEach((message, mistake) ->
                assertThatIllegalArgumentException().isThrownBy(mistake::run).withMessageContaining(message));
    }

    private static RationalFunction parse(String text) {
        return RationalFunction.parse(Q, text);
    }
}

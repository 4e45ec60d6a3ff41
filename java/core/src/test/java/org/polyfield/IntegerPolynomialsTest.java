package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegerPolynomialsTest {
    private static final PolynomialRing ZX = Ring.integers().polynomials("x");
    private static final PolynomialRing QX = Ring.rationals().polynomials("x");

    private final Random random = new Random(9);

    /** With gaps, so that remainder sequences skip degrees. */
    private Polynomial sample(int degree, int bits) {
        BigInteger[] data = new BigInteger[degree + 1];
        for (int i = 0; i <= degree; i++) {
            BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
            data[i] = i < degree && random.nextInt(3) == 0
                    ? BigInteger.ZERO
                    : random.nextBoolean() ? size : size.negate();
        }
        return ZX.of(data);
    }

    @Test
    void contentTimesPrimitivePartIsThePolynomial() {
        Polynomial f = QX.parse("-4x^2/3 + 2/5");
        assertThat(IntegerPolynomials.content(f)).hasToString("-2/15");
        assertThat(IntegerPolynomials.primitivePart(f)).hasToString("10*x^2 - 3");
        assertThat(IntegerPolynomials.content(ZX.zero()).isZero()).isTrue();
        assertThatThrownBy(() -> IntegerPolynomials.content(
                        FiniteField.of(5).polynomials("x").one()))
                .hasMessageContaining("GF(5)");
    }

    @Test
    void liftsFactorsGivenModuloThePrime() {
        PolynomialRing modular = FiniteField.of(7).polynomials("x");
        List<Polynomial> factors = List.of(modular.parse("x - 3"), modular.parse("x + 3"));
        assertThat(IntegerPolynomials.henselLift(ZX.parse("x^2 - 2"), factors, BigInteger.valueOf(7), 3))
                .hasToString("[x + 235, x + 108]");
        assertThatThrownBy(() -> IntegerPolynomials.henselLift(ZX.parse("x^2 - 3"), factors, BigInteger.valueOf(7), 3))
                .hasMessageContaining("do not multiply");
        assertThatThrownBy(() -> IntegerPolynomials.henselLift(
                        ZX.parse("x^2 - 2"), factors, BigInteger.valueOf(7), Integer.MAX_VALUE))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void cyclotomicPolynomialsFactorModuloPrimesByTheOrder() {
        Polynomial f = IntegerPolynomials.cyclotomic(FiniteField.of(17).polynomials("x"), 18);
        assertThat(f).hasToString("x^6 + 16*x^3 + 1");
        assertThat(f.factor().factors())
                .hasSize(3)
                .allMatch(factor -> factor.base().degree() == 2);
    }

    @Test
    void resultantsOfLowAndHighDegreeAgreeWithThoseOverAField() {
        FiniteField field = FiniteField.of(1_000_000_007);
        PolynomialRing modular = field.polynomials("x");
        for (int trial = 0; trial < 200; trial++) {
            Polynomial inner = ZX.monomial(1 + trial % 2);
            Polynomial a = sample(random.nextInt(16), trial % 7 * 40 + 1).compose(inner);
            Polynomial b = sample(random.nextInt(16), 2).compose(trial % 3 == 0 ? ZX.monomial(1) : inner);
            assertThat(field.element(a.resultant(b).numerator()))
                    .isEqualTo(a.mapTo(modular).resultant(b.mapTo(modular)));
        }
    }

    @Test
    void longCoefficientsGoThroughGcdDivisionAndRoots() {
        Polynomial common = IntegerPolynomials.primitivePart(sample(3, 9000));
        Polynomial a = common.multiply(ZX.parse("3^4000 x - 5^2000"));
        Polynomial b = common.multiply(ZX.parse("3^3000 x^2 + 7"));
        assertThat(a.gcd(b)).isEqualTo(common);
        assertThat(a.mapTo(QX).roots())
                .extracting(Root::value)
                .contains(Ring.rationals().element("5^2000/3^4000"));
        Polynomial dividend = b.add(ZX.one()).mapTo(QX);
        Polynomial divisor = a.mapTo(QX).multiply(Ring.rationals().element("-9/10"));
        QuotientAndRemainder<Polynomial> division = dividend.divide(divisor);
        assertThat(division.remainder().degree()).isLessThan(divisor.degree());
        assertThat(division.quotient().multiply(divisor).add(division.remainder()))
                .isEqualTo(dividend);
    }

    @Test
    void solvesCongruencesOverQWithoutSwellingFractions() {
        Polynomial planted = sample(60, 9).mapTo(QX);
        Polynomial shared = QX.parse("2x^2 + 1/3");
        List<Congruence<Polynomial>> system = List.of(
                new Congruence<>(planted, shared.multiply(QX.parse("(x + 2)^40 + x"))),
                new Congruence<>(planted, shared.multiply(QX.parse("(3x - 1)^40 + 5"))));
        Congruence<Polynomial> solution = ChineseRemainders.solve(system);
        assertThat(solution.residue()).isEqualTo(planted);
        assertThat(solution.modulus().degree()).isEqualTo(82);
    }
}

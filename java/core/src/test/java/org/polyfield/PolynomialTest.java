package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The API reaches the right algorithm in every ring. Fixed values are those of PARI/GP. */
class PolynomialTest {
    private static final PolynomialRing F7 = FiniteField.of(7).polynomials("x");
    private static final PolynomialRing Z = Ring.integers().polynomials("x");
    private static final PolynomialRing Q = Ring.rationals().polynomials("x");

    private static Element horner(Polynomial f, Element point) {
        Element value = point.ring().zero();
        for (int i = f.degree(); i >= 0; i--) {
            value = value.multiply(point).add(f.coefficient(i));
        }
        return value;
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void evaluationIsAHomomorphism(Ring ring) {
        Random random = new Random(5);
        PolynomialRing polynomials = ring.polynomials("x");
        for (int round = 0; round < 5; round++) {
            Polynomial f = SampleRings.polynomial(polynomials, 20, random);
            Polynomial g = SampleRings.polynomial(polynomials, 4, random);
            Element c = SampleRings.element(ring, random);
            assertThat(f.multiply(g).subtract(g).evaluate(c))
                    .isEqualTo(horner(f, c).multiply(horner(g, c)).subtract(horner(g, c)));
            assertThat(f.compose(g).evaluate(c)).isEqualTo(horner(f, horner(g, c)));
            assertThat(f.syntheticDivision(c)).isEqualTo(f.divide(polynomials.of(List.of(c.negate(), ring.one()))));
            List<Element> points = SampleRings.elements(ring, 5, random);
            assertThat(Interpolation.evaluate(f, points))
                    .isEqualTo(points.stream().map(point -> horner(f, point)).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#all")
    void divisionResultantsAndResiduesMatchTheirDefinitions(Ring ring) {
        Random random = new Random(6);
        PolynomialRing polynomials = ring.polynomials("x");
        Polynomial f = SampleRings.monic(polynomials, 4, random);
        Polynomial q = SampleRings.monic(polynomials, 3, random);
        Polynomial r = SampleRings.monic(polynomials, 2, random);
        assertThat(f.multiply(q).add(r).divide(f)).isEqualTo(new QuotientAndRemainder<>(q, r));

        Element u = SampleRings.element(ring, random);
        Element v = SampleRings.element(ring, random);
        Polynomial split = polynomials.parse("(x - (" + u + "))(x - (" + v + "))");
        assertThat(split.resultant(f)).isEqualTo(horner(f, u).multiply(horner(f, v)));
        assertThat(split.discriminant()).isEqualTo(u.subtract(v).pow(2));

        QuotientRing residues = QuotientRing.of(f);
        assertThat(residues.pow(q, 5)).isEqualTo(q.pow(5).divide(f).remainder());
        assertThat(residues.multiply(q, q)).isEqualTo(residues.reduce(q.pow(2)));
        assertThat(residues.compose(q, r)).isEqualTo(q.compose(r).divide(f).remainder());
        QuotientRing inverses = QuotientRing.of(q.multiply(r).subtract(polynomials.one()));
        assertThat(inverses.pow(q, -1)).isEqualTo(r);
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#fields")
    void gcdsCongruencesAndInterpolationOverFields(Ring field) {
        Random random = new Random(7);
        PolynomialRing ring = field.polynomials("x");
        Polynomial common = SampleRings.monic(ring, 2, random);
        Polynomial cofactor = SampleRings.monic(ring, 3, random);
        Polynomial f = common.multiply(cofactor);
        Polynomial g = common.multiply(cofactor.add(ring.one()));
        Bezout<Polynomial> bezout = f.bezout(g);
        assertThat(bezout.gcd()).isEqualTo(common).isEqualTo(f.gcd(g));
        assertThat(bezout.s().multiply(f).add(bezout.t().multiply(g))).isEqualTo(common);

        Polynomial h = SampleRings.monic(ring, 7, random);
        assertThat(ChineseRemainders.solve(List.of(new Congruence<>(h.add(f), f), new Congruence<>(h, g))))
                .isEqualTo(new Congruence<>(h, g.multiply(cofactor)));

        List<Element> points = List.of(field.zero(), field.one());
        Polynomial line = SampleRings.monic(ring, 1, random);
        assertThat(Interpolation.interpolate(ring, points, Interpolation.evaluate(line, points)))
                .isEqualTo(line);
    }

    @Test
    void invertsModuloAPolynomialAlthoughEuclidMeetsZeroDivisors() {
        PolynomialRing ring = Ring.integersModulo(12).polynomials("x");
        QuotientRing residues = QuotientRing.of(ring.parse("x^2 + 1"));
        assertThat(residues.inverse(ring.parse("2x + 3"))).isEqualTo(ring.parse("10x + 3"));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> residues.inverse(ring.parse("x + 1")));
    }

    @Test
    void factorsInNormalForm() {
        Polynomial f = F7.parse("3(x + 1)^2 (x^2 + 1)");
        for (FactoringMethod method : FactoringMethod.values()) {
            assertThat(f.factor(Options.defaults()
                            .withFactoringMethod(method)
                            .withSeed(method.name().length())))
                    .hasToString("3 * (x + 1)^2 * (x^2 + 1)");
        }
        assertThat(Z.parse("6x^2 - 24x^4").factor()).hasToString("-6 * x^2 * (2*x - 1) * (2*x + 1)");
        assertThat(Q.parse("x^2/3 - 1/12").factor()).hasToString("1/12 * (2*x - 1) * (2*x + 1)");
        assertThat(FiniteField.of(4).polynomials("x").parse("(a + 1)x^2").factor())
                .hasToString("(a + 1) * x^2");
        assertThat(Z.of(5).factor())
                .isEqualTo(new Factorization<>(Ring.integers().element(5), List.of()));
        assertThat(Q.parse("x(x + 2)^2 (2x - 1)").roots().stream()
                        .map(root -> root.value() + "^" + root.multiplicity()))
                .containsExactly("-2^2", "0^1", "1/2^1");
        assertThat(Z.parse("(x + 2)(2x - 1)").roots())
                .containsExactly(new Root(Ring.integers().element(-2), 1));
    }

    @Test
    void showsTheStagesOfFactoring() {
        assertThat(F7.parse("2x^7 (x + 1)(x + 2)").squareFreeDecomposition()).hasToString("2 * (x^2 + 3*x + 2) * x^7");
        Polynomial f = F7.parse("2(x + 1)(x + 2)(x^2 + 1)");
        assertThat(FactoringStages.distinctDegree(f))
                .containsExactly(entry(1, F7.parse("x^2 + 3x + 2")), entry(2, F7.parse("x^2 + 1")));
        assertThat(FactoringStages.equalDegree(F7.parse("x^2 + 3x + 2"), 1)).containsExactly(F7.of(1, 1), F7.of(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> FactoringStages.equalDegree(f, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> FactoringStages.distinctDegree(f.pow(2)));

        BerlekampAlgebra algebra = BerlekampAlgebra.of(f);
        QuotientRing residues = QuotientRing.of(f);
        assertThat(algebra.factorCount()).isEqualTo(3);
        assertThat(algebra.nullSpace()).allMatch(h -> residues.pow(h, 7).equals(h));
        for (int i = 0; i < f.degree(); i++) {
            assertThat(F7.of(algebra.matrix().row(i))).isEqualTo(residues.reduce(F7.monomial(7 * i)));
        }
    }

    @Test
    void givesReasonsOverTheIntegers() {
        Irreducibility shifted = Irreducibility.of(Q.parse("x^4 + 1"));
        assertThat(shifted.criterion()).isEqualTo(Irreducibility.Criterion.EISENSTEIN);
        assertThat(shifted.prime()).contains(BigInteger.TWO);
        assertThat(Math.abs(shifted.shift())).isEqualTo(1);
        assertThat(Irreducibility.of(Z.parse("x^4 + 4")).factor()).contains(Z.parse("x^2 - 2x + 2"));
        assertThat(Irreducibility.of(F7.parse("x^2 - 2")).factor()).contains(F7.parse("x + 3"));
        assertThat(Irreducibility.of(F7.parse("x^2 + 1")).isIrreducible()).isTrue();
        assertThat(Irreducibility.of(Z.of(7)).criterion()).isEqualTo(Irreducibility.Criterion.CONSTANT);
        assertThat(Z.parse("(x + 1)^2").isIrreducible()).isFalse();

        assertThat(IntegerPolynomials.content(Q.parse("-4/3x + 2"))).hasToString("-2/3");
        assertThat(IntegerPolynomials.cyclotomic(F7, 12)).isEqualTo(F7.parse("x^4 - x^2 + 1"));
        assertThat(IntegerPolynomials.henselLift(
                        Z.parse("x^2 - 2"), List.of(F7.of(3, 1), F7.of(4, 1)), BigInteger.valueOf(7), 3))
                .containsExactly(Z.of(108, 1), Z.of(235, 1));
    }

    @Test
    void aMatrixWithoutEntriesKeepsItsShapeInText() {
        Ring field = F7.coefficientRing();
        Matrix none = Matrix.parse(field, "[1, 2; 3, 4]").nullSpace();
        assertThat(none).hasToString("matrix(0, 2)");
        for (Matrix matrix : List.of(none, none.transpose(), Matrix.of(field, List.of()))) {
            assertThat(Matrix.parse(field, matrix.toString())).isEqualTo(matrix);
        }
        assertThat(Matrix.parse(field, "matrix(1,2)")).hasToString("[0, 0]");
        assertThatThrownBy(() -> Matrix.parse(field, "matrix(999999999, 0)"))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void degreePatternsRuleOutEverySplit() {
        // The Galois group is A4, which has no 4-cycle, so it is reducible modulo every prime.
        Polynomial f = Z.parse("x^4 + 8x + 12");
        Irreducibility patterns = Irreducibility.of(f);
        assertThat(patterns.criterion()).isEqualTo(Irreducibility.Criterion.DEGREE_PATTERNS);
        assertThat(patterns.degreePatterns().values()).contains(List.of(1, 3), List.of(2, 2));
        assertThat(patterns.cyclotomicIndex()).isEmpty();
        assertThat(Irreducibility.of(IntegerPolynomials.cyclotomic(Z, 105)).cyclotomicIndex())
                .hasValue(105);
    }

    @Test
    void convertsCodesWithoutSharingArrays() {
        PolynomialRing large = Ring.parse("GF(2^64-59)").polynomials("x");
        long[] codes = {-60, 1, 0};
        Polynomial f = large.fromCodes(codes);
        codes[0] = 5;
        f.toCodes()[1] = 9;
        assertThat(f).isEqualTo(large.of(-1, 1));
        assertThat(f.toCodes()).containsExactly(-60, 1);
        assertThat(Z.fromCodes(new long[] {Long.MIN_VALUE}).toCodes()).containsExactly(Long.MIN_VALUE);
        assertThat(Q.parse("x/2").mapTo(F7)).isEqualTo(F7.of(0, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> large.fromCodes(new long[] {-59}));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(Z.parse("2^63")::toCodes);
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(Q.parse("1/2")::toCodes);
    }

    @Test
    void namesTheCauseOfEachRefusal() {
        Polynomial x = F7.monomial(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> x.add(FiniteField.of(5).polynomials("x").one()))
                .withMessageContainingAll("GF(7)[x]", "GF(5)[x]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> x.multiply(Ring.integers().one()))
                .withMessageContainingAll("GF(7)", "Z");
        assertThatIllegalArgumentException().isThrownBy(F7.zero()::factor).withMessageContaining("zero");
        assertThatIllegalArgumentException()
                .isThrownBy(Ring.integersModulo(10).polynomials("x").monomial(2)::factor)
                .withMessageContaining("10 is not prime");
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> x.divide(F7.zero()))
                .withMessageContaining("zero");
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> Z.monomial(2).divide(Z.of(0, 2)))
                .withMessageContaining("over Q");
        assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> x.pow(Integer.MAX_VALUE));
        assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> QuotientRing.of(
                        Z.parse("x^2 - 2"),
                        Options.defaults().withLimits(Limits.defaults().withDigits(100)))
                .pow(Z.monomial(1), Long.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.SampleRings#fields")
    void solvesLinearSystems(Ring field) {
        Random random = new Random(8);
        Element c = SampleRings.element(field, random);
        Element d = SampleRings.element(field, random);
        Matrix m = Matrix.of(
                field, List.of(List.of(c, field.one()), List.of(c.multiply(d).subtract(field.one()), d)));
        assertThat(m.determinant()).isEqualTo(field.one());
        assertThat(m.multiply(m.inverse()))
                .isEqualTo(Matrix.fromCodes(field, new long[][] {{1, 0}, {0, 1}}))
                .isEqualTo(m.echelonForm());
        assertThat(m.solve(m.transpose().row(1))).contains(List.of(field.zero(), field.one()));

        List<List<Element>> twice = new ArrayList<>(List.of(m.row(0), m.row(0)));
        Matrix singular = Matrix.of(field, twice);
        assertThat(singular.rank()).isEqualTo(1);
        assertThat(singular.multiply(singular.nullSpace().transpose()))
                .isEqualTo(Matrix.fromCodes(field, new long[2][1]));
        assertThat(singular.solve(List.of(field.zero(), field.one()))).isEmpty();
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(singular::inverse);
    }
}

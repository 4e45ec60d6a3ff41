package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recurrences and approximants, against search, stepping and planted answers. */
class SequencesTest {
    private static final PolynomialRing Q = Ring.rationals().polynomials("x");
    private final Random random = new Random(5);

    /** This covers leading zeros, a polynomial divisible by x, and terms that are too few to determine it. */
    @ParameterizedTest
    @CsvSource({"2, 8", "3, 5"})
    void everyShortSequenceGetsAShortestRecurrence(int p, int longest) {
        PolynomialRing ring = FiniteField.of(p).polynomials("x");
        for (int count = 0; count <= longest; count++) {
            for (int code = 0; code < Math.pow(p, count); code++) {
                List<Element> terms = digits(ring, code, count);
                LinearRecurrence found = LinearRecurrence.find(ring, terms);
                assertThat(found.terms(BigInteger.ZERO, count)).isEqualTo(terms);
                assertThat(holds(found.polynomial(), terms)).isTrue();
                int shorter = found.polynomial().degree() - 1;
                assertThat(IntStream.range(0, (int) Math.pow(p, shorter))
                                .mapToObj(c -> ring.of(digits(ring, c, shorter)).add(ring.monomial(shorter))))
                        .noneMatch(c -> holds(c, terms));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"GF(2), 20001", "GF(2), 20000", "GF(2^31-1), 1501", "GF(2^127-1), 300", "GF(2^8), 700", "GF(3^9), 301"})
    void longRandomTermsAreReproduced(String name, int count) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        List<Element> terms = ring.random(count, 3).coefficients().subList(0, count);
        LinearRecurrence found = LinearRecurrence.find(ring, terms);
        assertThat(found.polynomial().degree()).isBetween(count / 2 - 8, count / 2 + 8);
        assertThat(found.terms(BigInteger.ZERO, count)).isEqualTo(terms);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2^61-1)", "GF(2^127-1)", "GF(2^64)", "Z/2^64", "Z", "Q"})
    void jumpsAgreeWithSteps(String name) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        Polynomial c = planted(ring, 11).multiply(ring.monomial(1)).add(ring.one());
        List<Element> terms = new ArrayList<>(planted(ring, 12).coefficients().subList(0, 12));
        LinearRecurrence sequence = LinearRecurrence.of(c, terms);
        while (terms.size() < 80) {
            terms.add(window(c, terms, terms.size() - 12, 12).negate());
        }
        assertThat(sequence.terms(BigInteger.valueOf(5), 70)).isEqualTo(terms.subList(5, 75));
        assertThat(sequence.term(BigInteger.valueOf(79))).isEqualTo(terms.get(79));
        assertThat(LinearRecurrence.of(c, terms.subList(40, 52)).terms(BigInteger.valueOf(-40), 3))
                .isEqualTo(terms.subList(0, 3));
        if (ring.coefficientRing().isField()) {
            assertThat(LinearRecurrence.find(ring, terms.subList(0, 24)))
                    .isEqualTo(sequence)
                    .hasSameHashCodeAs(sequence);
        }
    }

    @Test
    void rationalTermsHaveTheComplexityOfTheirImages() {
        PolynomialRing images = Ring.parse("GF(2^127-1)").polynomials("x");
        for (int count = 1; count < 60; count++) {
            List<Element> terms = IntStream.range(0, count)
                    .mapToObj(i -> Ring.rationals().element(random.nextInt(5) / 3 + "/" + (1 + random.nextInt(3))))
                    .toList();
            Polynomial c = LinearRecurrence.find(Q, terms).polynomial();
            List<Element> residues = terms.stream()
                    .map(term -> Q.constant(term).mapTo(images).coefficient(0))
                    .toList();
            assertThat(holds(c, terms)).isTrue();
            assertThat(c.mapTo(images))
                    .isEqualTo(LinearRecurrence.find(images, residues).polynomial());
        }
    }

    @Test
    void everyResidueGetsItsFractionOrHasNone() {
        PolynomialRing ring = FiniteField.of(3).polynomials("x");
        for (Polynomial modulus : List.of(ring.monomial(4), ring.parse("2(x + 1)^2 (x^2 + 1)"))) {
            for (int code = 0; code < 81; code++) {
                Polynomial residue = ring.of(digits(ring, code, 4));
                for (int degree = 0; degree < 4; degree++) {
                    Optional<Approximant> expected = search(residue, modulus, degree);
                    assertThat(Approximant.reconstruct(residue.add(modulus), modulus, degree))
                            .isEqualTo(expected);
                    if (modulus.equals(ring.monomial(4))) {
                        assertThat(Approximant.pade(residue, degree, 3 - degree))
                                .isEqualTo(expected.map(SequencesTest::withConstantOne));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"GF(2^61-1), 400", "GF(2^64), 30", "Q, 6"})
    void aPlantedFractionComesBack(String name, int degree) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        Approximant fraction = new Approximant(planted(ring, degree), planted(ring, degree + 1));
        Polynomial modulus = planted(ring, 2 * degree + 2);
        QuotientRing quotient = QuotientRing.of(modulus);
        Polynomial residue = quotient.multiply(fraction.numerator(), quotient.inverse(fraction.denominator()));
        assertThat(Approximant.reconstruct(residue, modulus, degree)).contains(fraction);
    }

    @Test
    void badInputNamesItsCause() {
        List<Element> one = List.of(Ring.rationals().one());
        LinearRecurrence doubling = LinearRecurrence.of(Q.parse("3x - 6"), one);
        assertThat(doubling).hasToString("x - 2 from [1]");
        assertThatThrownBy(() -> LinearRecurrence.of(Q.zero(), one)).hasMessageContaining("not be zero");
        assertThatThrownBy(() -> LinearRecurrence.of(Q.monomial(2), one)).hasMessageContaining("not 1");
        assertThatThrownBy(() -> LinearRecurrence.find(Ring.integers().polynomials("x"), List.of()))
                .hasMessageContaining("needs a field");
        assertThatThrownBy(() -> doubling.terms(BigInteger.ONE, -1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> LinearRecurrence.of(Q.monomial(1), one).term(BigInteger.valueOf(-1)))
                .hasMessageContaining("backwards");
        Options few = Options.defaults().withLimits(Limits.defaults().withDigits(1000));
        assertThatThrownBy(() -> doubling.term(BigInteger.TWO.pow(100), few))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> doubling.terms(BigInteger.ZERO, 1_000_000, few))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Approximant.pade(Q.one(), Integer.MAX_VALUE, Integer.MAX_VALUE))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Approximant.pade(Q.one(), 1, -1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> Approximant.reconstruct(Q.one(), Q.monomial(2), 2))
                .hasMessageContaining("below that of the modulus");
    }

    private static Optional<Approximant> search(Polynomial residue, Polynomial modulus, int degree) {
        PolynomialRing ring = modulus.ring();
        return IntStream.range(1, (int) Math.pow(3, 4 - degree))
                .mapToObj(code -> ring.of(digits(ring, code, 4)).monic())
                .filter(t -> t.gcd(modulus).isOne())
                .map(t -> new Approximant(t.multiply(residue).divide(modulus).remainder(), t))
                .filter(fraction -> fraction.numerator().degree() <= degree)
                .findFirst();
    }

    private static Approximant withConstantOne(Approximant fraction) {
        Element scale = fraction.denominator().coefficient(0).inverse();
        return new Approximant(
                fraction.numerator().multiply(scale), fraction.denominator().multiply(scale));
    }

    private Polynomial planted(PolynomialRing ring, int degree) {
        return ring.coefficientRing().isFinite()
                ? ring.random(degree, random.nextLong())
                : ring.of(random.longs(degree, -1000, 1000).toArray()).add(ring.monomial(degree));
    }

    private static List<Element> digits(PolynomialRing ring, int code, int count) {
        int p = ring.coefficientRing().size().intValue();
        return IntStream.iterate(code, rest -> rest / p)
                .limit(count)
                .mapToObj(rest -> ring.coefficientRing().element(rest % p))
                .toList();
    }

    private static boolean holds(Polynomial c, List<Element> terms) {
        return IntStream.range(0, terms.size() - c.degree())
                .allMatch(j -> window(c, terms, j, c.degree() + 1).isZero());
    }

    private static Element window(Polynomial c, List<Element> terms, int from, int length) {
        return IntStream.range(0, length)
                .mapToObj(i -> c.coefficient(i).multiply(terms.get(from + i)))
                .reduce(c.ring().coefficientRing().zero(), Element::add);
    }
}

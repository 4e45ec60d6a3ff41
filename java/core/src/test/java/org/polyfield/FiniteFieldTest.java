package org.polyfield;

import static java.math.BigInteger.valueOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteFieldTest {
    private static final PolynomialRing BINARY = FiniteField.of(2).polynomials("x");
    private static final FiniteField AES = FiniteField.of(PolynomialFormat.HEX.parse(BINARY, "0x11b"));

    @Test
    void theBytesOfAesAreCodes() {
        assertThat(AES.fromCode(0x57).multiply(AES.fromCode(0x83)).code()).isEqualTo(0xc1);
        assertThat(AES.fromCode(0x53).inverse().code()).isEqualTo(0xca);
        assertThat(AES).isNotEqualTo(FiniteField.of(256));
        assertThat(Units.of(AES).order(AES.generator())).isEqualTo(51);
        assertThat(Units.of(AES).primitiveElement().code()).isEqualTo(3);
    }

    @Test
    void conjugatesGiveTraceNormAndMinimalPolynomial() {
        FiniteField field = FiniteField.of(125);
        Element e = field.element("2a^2 + a + 3");
        Element second = field.frobenius(e, 1);
        Element third = field.frobenius(e, -1);
        assertThat(second).isEqualTo(e.pow(5));
        assertThat(field.trace(e).code()).isEqualTo(e.add(second).add(third).code());
        assertThat(field.norm(e).code())
                .isEqualTo(e.multiply(second).multiply(third).code());
        assertThat(field.minimalPolynomial(e).mapTo(field.polynomials("x")).roots())
                .extracting(Root::value)
                .containsExactlyInAnyOrder(e, second, third);
        FiniteField prime = field.primeField();
        assertThat(prime.modulus().evaluate(prime.generator()).isZero()).isTrue();
        assertThat(prime.minimalPolynomial(prime.element(2))).hasToString("x + 3");
        assertThat(prime.trace(prime.element(2))).isEqualTo(prime.norm(prime.element(2)));
    }

    @Test
    void anEmbeddingKeepsProducts() {
        FiniteField conway = FiniteField.of(256);
        Embedding isomorphism = Embedding.of(AES, conway, Options.defaults().withTimeout(Duration.ofMinutes(1)));
        assertThat(isomorphism.apply(AES.fromCode(0x57)).multiply(isomorphism.apply(AES.fromCode(0x83))))
                .isEqualTo(isomorphism.apply(AES.fromCode(0xc1)));
        assertThat(isomorphism.preimage(isomorphism.apply(AES.generator()))).contains(AES.generator());

        Embedding inclusion = Embedding.of(FiniteField.of(4), conway);
        assertThat(inclusion.apply(inclusion.source().polynomials("x").parse("x + a")))
                .isEqualTo(conway.polynomials("x").parse("x + a^85"));
        assertThat(inclusion.preimage(conway.generator())).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Embedding.of(FiniteField.of(8), conway));
    }

    @Test
    void logarithmsUndoPowers() {
        Units units = Units.of(AES).withKnownFactors(List.of(valueOf(17)));
        Element base = AES.fromCode(3);
        LogarithmTable table = units.logarithmTable(base);
        assertThat(units.log(base, base.pow(200))).isEqualTo(200);
        assertThat(table.log(base.pow(200))).isEqualTo(200);
        assertThat(table.power(-1)).isEqualTo(base.inverse());
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> units.log(AES.generator(), base));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> units.withKnownFactors(List.of(valueOf(7))).order(base));
        assertThat(Units.of(Ring.integersModulo(12)).isCyclic()).isFalse();
        assertThat(Units.of(Ring.integersModulo(18)).size()).isEqualTo(6);
    }

    @Test
    void familiesAreCountedAndListed() {
        PolynomialFamily irreducible = PolynomialFamily.irreducible(BINARY, 4);
        PolynomialFamily primitive = PolynomialFamily.primitive(BINARY, 4);
        assertThat(irreducible.stream().map(PolynomialFormat.HEX::print)).containsExactly("0x13", "0x19", "0x1f");
        assertThat(primitive.stream(valueOf(4), primitive.candidates())).containsExactly(BINARY.parse("x^4+x^3+1"));
        assertThat(irreducible.count()).isEqualTo(3);
        assertThat(primitive.count()).isEqualTo(2);
        assertThat(primitive.contains(primitive.find())).isTrue();
        assertThat(primitive.contains(BINARY.parse("x^4+x^3+x^2+x+1"))).isFalse();
        assertThat(irreducible.contains(BINARY.parse("x^2+x+1"))).isFalse();
    }

    @Test
    void integersHaveTheirFunctions() {
        assertThat(Integers.factor(valueOf(360))).hasToString("[2^3, 3^2, 5]");
        assertThat(Integers.phi(valueOf(360))).isEqualTo(96);
        assertThat(Integers.mu(valueOf(30))).isEqualTo(-1);
        assertThat(Integers.isPrime(valueOf(561))).isFalse();
        assertThat(Integers.bezout(valueOf(240), valueOf(46)))
                .isEqualTo(new Bezout<>(BigInteger.TWO, valueOf(-9), valueOf(47)));
        assertThat(ChineseRemainders.solveIntegers(
                        List.of(new Congruence<>(valueOf(3), valueOf(4)), new Congruence<>(valueOf(5), valueOf(6)))))
                .isEqualTo(new Congruence<>(valueOf(11), valueOf(12)));
    }

    /** In ascending order each of these lists would start with 2^24 or more polynomials that are no members. */
    @ParameterizedTest
    @CsvSource({"GF(2^61-1), 4", "GF(2^64), 2", "GF(256), 8"})
    @Timeout(60)
    void aListOverALargeFieldHasNoLongGap(String name, int degree) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        for (PolynomialFamily family :
                List.of(PolynomialFamily.irreducible(ring, degree), PolynomialFamily.primitive(ring, degree))) {
            assertThat(family.stream().limit(3).toList())
                    .doesNotHaveDuplicates()
                    .hasSize(3)
                    .allSatisfy(f -> assertThat(f.factor().factors()).containsExactly(new Factor<>(f, 1)));
        }
    }

    @Test
    void aScatteredListHoldsEachMemberOnce() {
        PolynomialFamily family =
                PolynomialFamily.irreducible(FiniteField.of(257).polynomials("x"), 2);
        assertThat(family.stream().distinct().count()).isEqualTo(257 * 256 / 2);
    }
}

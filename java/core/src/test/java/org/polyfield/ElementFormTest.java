package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Elements behave as their residues or coordinates do, whichever form holds them. */
class ElementFormTest {
    private static final BigInteger ONE = BigInteger.ONE;
    private static final long[] WORDS = {0, 1, 2, 5, -1, -3, Long.MAX_VALUE, Long.MIN_VALUE};

    static Stream<BigInteger> moduli() {
        return Stream.of(1, 31, 32, 63, 64, 255, 381)
                .map(ONE::shiftLeft)
                .flatMap(power -> Stream.of(power.subtract(BigInteger.valueOf(19)), power, power.add(ONE)))
                .filter(n -> n.compareTo(ONE) > 0);
    }

    private static List<BigInteger> residues(BigInteger n) {
        List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO, ONE, n.subtract(ONE), n.shiftRight(1)));
        Random random = new Random(1);
        for (int i = 0; i < 3; i++) {
            values.add(new BigInteger(n.bitLength() + 8, random).mod(n));
        }
        return values;
    }

    @ParameterizedTest
    @MethodSource("moduli")
    void operationsAgreeWithBigInteger(BigInteger n) {
        Ring ring = Ring.integersModulo(n);
        Ring twin = Ring.integersModulo(n);
        for (BigInteger x : residues(n)) {
            Element a = ring.fromCode(x);
            assertThat(a.code()).isEqualTo(x);
            assertThat(a.isZero()).isEqualTo(x.signum() == 0);
            assertThat(a.isOne()).isEqualTo(x.equals(ONE));
            assertThat(a.negate().code()).isEqualTo(x.negate().mod(n));
            assertThat(a).hasToString(x.toString()).hasSameHashCodeAs(twin.element(x.subtract(n)));
            for (BigInteger y : residues(n)) {
                Element b = twin.fromCode(y);
                assertThat(a.add(b).code()).isEqualTo(x.add(y).mod(n));
                assertThat(a.subtract(b).code()).isEqualTo(x.subtract(y).mod(n));
                assertThat(a.multiply(b)).isEqualTo(ring.element(x.multiply(y)));
                assertThat(a.multiply(b).ring()).isSameAs(ring);
                assertThat(a.pow(y).code()).isEqualTo(x.modPow(y, n));
                assertThat(Integer.signum(a.compareTo(b))).isEqualTo(x.compareTo(y));
                assertThat(a.equals(b)).isEqualTo(x.equals(y));
                if (y.gcd(n).equals(ONE)) {
                    assertThat(a.divide(b).code())
                            .isEqualTo(x.multiply(y.modInverse(n)).mod(n));
                } else {
                    assertThatThrownBy(() -> a.divide(b))
                            .isInstanceOf(ArithmeticException.class)
                            .hasMessageContaining(y.signum() == 0 ? "division by zero" : "divisible by " + y.gcd(n));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("moduli")
    void wordsOfEitherSignServeAsValuesAndExponents(BigInteger n) {
        Ring ring = Ring.integersModulo(n);
        for (long word : WORDS) {
            BigInteger value = BigInteger.valueOf(word);
            assertThat(ring.element(word).code()).isEqualTo(value.mod(n));
            for (BigInteger x : residues(n)) {
                if (word >= 0 || x.gcd(n).equals(ONE)) {
                    assertThat(ring.fromCode(x).pow(word).code()).isEqualTo(x.modPow(value, n));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 7", "8, 11b", "16, 1002b", "64, 1000000000000001b"})
    void binaryFieldsMultiplyByShifts(int degree, String hex) {
        BigInteger modulus = new BigInteger(hex, 16);
        Ring field = Ring.parse("GF(2^" + degree + ", 0x" + hex + ")");
        for (BigInteger x : residues(field.size())) {
            for (BigInteger y : residues(field.size())) {
                BigInteger product = BigInteger.ZERO;
                for (int bit = degree - 1; bit >= 0; bit--) {
                    product = product.shiftLeft(1).xor(y.testBit(bit) ? x : BigInteger.ZERO);
                    product = product.testBit(degree) ? product.xor(modulus) : product;
                }
                Element a = field.fromCode(x);
                Element b = field.fromCode(y);
                assertThat(a.multiply(b).code()).isEqualTo(product);
                assertThat(a.subtract(b.negate()).code()).isEqualTo(x.xor(y));
                assertThat(Integer.signum(a.compareTo(b))).isEqualTo(x.compareTo(y));
            }
        }
    }

    /** The values are those of release 0.1.0. */
    @ParameterizedTest
    @CsvSource({
        "GF(2), 1, -1173146688",
        "Z/12, 0, 84565706",
        "GF(2^64-59), -2, 1715205531",
        "GF(2^255-19), 1/3, -1062550346"
    })
    void hashCodesStay(String ring, String element, int hash) {
        assertThat(Ring.parse(ring).element(element).hashCode()).isEqualTo(hash);
    }

    @Test
    void ringsWithTheSameFormDoNotMix() {
        Element a = FiniteField.of(7).one();
        Element b = FiniteField.of(11).one();
        assertThat(a).isNotEqualTo(b);
        assertThatThrownBy(() -> a.multiply(b)).hasMessage("cannot mix the rings GF(7) and GF(11)");
    }
}

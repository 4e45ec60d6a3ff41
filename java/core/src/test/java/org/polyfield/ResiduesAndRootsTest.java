package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots of elements, orders of polynomials, and roots and inverses over Z/n, mostly against brute force. */
class ResiduesAndRootsTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 17, 49, 64, 81, 109})
    void everyRootOfEveryElementIsTheLeast(int size) {
        FiniteField field = FiniteField.of(size);
        for (int n : new int[] {1, 2, 3, 4, 6, 8, 9, 10, 21, 24, 27, 40, 54, size - 1, size, 2 * size}) {
            Map<Element, Element> least = new HashMap<>();
            elements(field).forEach(x -> least.putIfAbsent(x.pow(n), x));
            for (Element a : elements(field)) {
                assertThat(field.root(a, BigInteger.valueOf(n))).isEqualTo(Optional.ofNullable(least.get(a)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"GF(2^255-19), 2", "GF(2^255-19), 12", "GF(2^127-1), 9", "GF(2^64-2^32+1), 40", "GF(2^64), 30"})
    void aRootInALargeFieldIsTheFirstRootOfItsBinomial(String name, int n) {
        FiniteField field = (FiniteField) Ring.parse(name);
        PolynomialRing ring = field.polynomials("x");
        for (int seed = 0; seed < 4; seed++) {
            Element a = ring.random(1, seed).coefficient(0).pow(seed < 2 ? n : 1);
            assertThat(field.root(a, BigInteger.valueOf(n)))
                    .isEqualTo(ring.monomial(n).subtract(ring.constant(a)).distinctRoots().stream()
                            .findFirst());
        }
    }

    /** All of the prime field are squares here, so trying its codes would never end. */
    @Test
    void aRootAmongVeryManyIsFoundOrRefused() {
        FiniteField field = (FiniteField) Ring.parse("GF((2^61-1)^2, a^2+1)");
        BigInteger half = field.size().shiftRight(1);
        Element nonSquare = IntStream.range(0, 100)
                .mapToObj(i -> field.generator().add(field.element(i)))
                .filter(x -> field.squareRoot(x).isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(field.root(field.element(-1), half)).contains(nonSquare);
        assertThatThrownBy(() -> field.root(field.element(2), BigInteger.TWO.pow(61)))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> field.root(field.one(), BigInteger.ZERO)).hasMessageContaining("at least 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2)", "GF(3)", "GF(4)", "Z/8", "Z/12", "Z/9"})
    void theOrderIsTheFirstPowerThatIsOne(String name) {
        PolynomialRing ring = Ring.parse(name).polynomials("x");
        for (int seed = 0; seed < 40; seed++) {
            Polynomial f =
                    ring.random(1 + seed % 3, seed).multiply(ring.parse("x + 1").pow(seed % 5));
            if (!f.coefficient(0).code().gcd(ring.coefficientRing().size()).equals(BigInteger.ONE)
                    && !(ring.coefficientRing().isField() && !f.coefficient(0).isZero())) {
                assertThatThrownBy(f::order).hasMessageContaining("no order");
                continue;
            }
            QuotientRing quotient = QuotientRing.of(f);
            int order = 1;
            for (Polynomial power = quotient.reduce(ring.monomial(1)); !power.isOne(); order++) {
                power = quotient.multiply(power, ring.monomial(1));
            }
            assertThat(f.order()).as("%s", f).isEqualTo(order);
        }
        assertThat(ring.one().order()).isOne();
        assertThatThrownBy(ring.zero()::order).hasMessageContaining("zero polynomial");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 12, 64, 81, 125, 360, 1001})
    void rootsModuloNAreAllTheZeros(int n) {
        PolynomialRing ring = Ring.integersModulo(n).polynomials("x");
        List<Element> all = elements(ring.coefficientRing());
        for (int i = 0; i < 40; i++) {
            Polynomial f = ring.of(random.longs(1 + i % 4, 0, n).toArray())
                    .multiply(ring.of(random.nextInt(n), 1).pow(i % 5))
                    .multiply(ring.of(1 + i % 7));
            if (!f.isZero()) {
                assertThat(f.distinctRoots())
                        .as("%s", f)
                        .isEqualTo(
                                all.stream().filter(x -> f.evaluate(x).isZero()).toList());
            }
        }
    }

    @Test
    void rootsAreCountedBeforeTheyAreListed() {
        assertThatThrownBy(Ring.parse("Z/2^100").polynomials("x").monomial(2)::distinctRoots)
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("the number of roots would be " + (1L << 50));
        // There are 2^50 roots modulo the power of 2, and none modulo 3.
        assertThat(Ring.parse("Z/(3*2^100)")
                        .polynomials("x")
                        .parse("x^2 + 2^100")
                        .distinctRoots())
                .isEmpty();
    }

    /** The last two have no prime that trial division finds. */
    @ParameterizedTest
    @CsvSource({"2^11, 2", "360, 6", "10^30, 5", "((2^89-1)*(2^107-1))^2, 2^89-1", "(2^61-1)^3*(2^89-1), 2^61-1"})
    void anInverseExistsExactlyWhenTheResultantIsAUnit(String size, String divisor) {
        Ring base = Ring.parse("Z/(" + size + ")");
        PolynomialRing ring = base.polynomials("x");
        for (int i = 0; i < 30; i++) {
            Polynomial f = ring.random(1 + i % 6, i);
            Polynomial a = ring.random(i % 6, 100 + i).multiply(base.element(divisor));
            Polynomial shifted = i % 6 == 0 || i % 5 == 0 ? a : a.add(ring.random(i % 6 - 1, 200 + i));
            QuotientRing quotient = QuotientRing.of(f);
            if (f.resultant(shifted).code().gcd(base.size()).equals(BigInteger.ONE)) {
                assertThat(quotient.multiply(quotient.inverse(shifted), shifted))
                        .isEqualTo(ring.one());
            } else {
                assertThatThrownBy(() -> quotient.inverse(shifted))
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageContaining("no inverse: modulo");
            }
        }
    }

    @Test
    void aKeyOfNtruIsInverted() {
        PolynomialRing ring = Ring.integersModulo(4096).polynomials("x");
        Polynomial some = ring.of(random.longs(821, -1, 2).toArray());
        // Modulo 2, the only factors of the modulus are x + 1 and one of degree 820.
        Polynomial key = some.evaluate(ring.coefficientRing().one()).code().testBit(0) ? some : some.add(ring.one());
        QuotientRing quotient = QuotientRing.of(ring.parse("x^821 - 1"));
        assertThat(quotient.multiply(quotient.inverse(key), key)).isEqualTo(ring.one());
    }

    private static List<Element> elements(Ring ring) {
        return IntStream.range(0, ring.size().intValue())
                .mapToObj(ring::fromCode)
                .toList();
    }
}

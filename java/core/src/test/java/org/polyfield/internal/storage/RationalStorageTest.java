package org.polyfield.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.Element;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;

/** Polynomials over Q that are held over one denominator, against arithmetic on single fractions. */
class RationalStorageTest {
    private static final PolynomialRing Q = Ring.rationals().polynomials("x");

    private final Random random = new Random(1);

    private List<Rational> fractions(int length, int bits) {
        return IntStream.range(0, length)
                .mapToObj(i -> Rational.of(
                        BigInteger.valueOf(random.nextInt(13) - 6L).shiftLeft(random.nextInt(3) * bits),
                        new BigInteger(bits, random).add(BigInteger.ONE)))
                .toList();
    }

    private static Polynomial of(List<Rational> values) {
        return Q.parse(IntStream.range(0, values.size())
                .mapToObj(i -> "(" + values.get(i) + ")*x^" + i)
                .collect(Collectors.joining(" + ")));
    }

    private static List<Rational> product(List<Rational> a, List<Rational> b) {
        return IntStream.range(0, a.size() + b.size() - 1)
                .mapToObj(k -> IntStream.rangeClosed(Math.max(0, k - b.size() + 1), Math.min(k, a.size() - 1))
                        .mapToObj(i -> a.get(i).multiply(b.get(k - i)))
                        .reduce(Rational.ZERO, (x, y) -> x.add(y, LongIntegers.PLAIN)))
                .toList();
    }

    private static void assertSame(Polynomial actual, Polynomial expected) {
        assertThat(actual).isEqualTo(expected).hasSameHashCodeAs(expected).hasToString(expected.toString());
    }

    @Test
    void bothFormsGiveTheSameValues() {
        Element factor = Ring.rationals().element("-6/35");
        for (int trial = 0; trial < 90; trial++) {
            int bits = new int[] {2, 30, 150}[trial % 3];
            List<Rational> a = fractions(2 + random.nextInt(5), bits);
            List<Rational> b = fractions(2 + random.nextInt(5), 3);
            Polynomial other = of(fractions(1 + random.nextInt(9), trial % 2 == 0 ? 4 : 100));
            Polynomial single = of(product(a, b));
            assertSame(of(a).multiply(of(b)), single);
            assertSame(of(a).multiply(of(b)).add(other), single.add(other));
            assertSame(other.subtract(of(a).multiply(of(b))), other.subtract(single));
            assertSame(of(a).multiply(of(b)).subtract(of(b).multiply(of(a))), Q.zero());
            assertSame(of(a).multiply(of(b)).multiply(factor), single.multiply(factor));
            assertSame(of(a).multiply(of(b)).derivative(), single.derivative());
            assertSame(of(a).multiply(of(b)).multiply(of(a)), of(product(product(a, b), a)));
        }
    }

    @Test
    void cancelsContentAgainstDenominators() {
        assertThat(Q.parse("2/3*x + 4/3").multiply(Q.parse("3/2*x - 9/2"))).hasToString("x^2 - x - 6");
        Polynomial tiny = Q.parse("x/2^70000 + 1");
        assertSame(tiny.multiply(Q.parse("2^70000*x + 1")), Q.parse("x^2 + (2^70000 + 1/2^70000)*x + 1"));
    }
}

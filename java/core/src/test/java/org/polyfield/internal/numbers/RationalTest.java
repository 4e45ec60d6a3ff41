package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
    private static Rational of(long numerator, long denominator) {
        return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    @Test
    void agreesWithCrossMultiplication() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            long a = random.nextInt(-12, 13);
            long b = random.nextInt(1, 13);
            long c = random.nextInt(-12, 13);
            long d = random.nextInt(1, 13);
            assertThat(of(a, b).add(of(c, d), LongIntegers.PLAIN)).isEqualTo(of(a * d + c * b, b * d));
            assertThat(of(a, b).subtract(of(c, d), LongIntegers.PLAIN)).isEqualTo(of(a * d - c * b, b * d));
            assertThat(of(a, b).multiply(of(c, d))).isEqualTo(of(a * c, b * d));
            assertThat(of(a, b).divide(of(-d, b))).isEqualTo(of(-a, d));
            assertThat(of(a, b).compareTo(of(c, d))).isEqualTo(Long.compare(a * d, c * b));
        }
    }

    @Test
    void cancelsHighPowersOfThePrimesThatItIsTold() {
        BigInteger six = BigInteger.valueOf(6);
        BigInteger numerator = BigInteger.valueOf(-35)
                .shiftLeft(700)
                .multiply(BigInteger.valueOf(3).pow(90));
        assertThat(Rational.of(numerator, six.pow(100).negate(), six, LongIntegers.PLAIN))
                .isEqualTo(Rational.of(BigInteger.valueOf(35).shiftLeft(600), BigInteger.valueOf(59_049)));
    }

    @Test
    void isInLowestTerms() {
        assertThat(of(6, -8)).hasToString("-3/4");
        assertThat(of(0, -8)).hasToString("0").hasSameHashCodeAs(Rational.ZERO);
        assertThatThrownBy(() -> of(1, 0)).hasMessage("division by zero");
        assertThatThrownBy(Rational.ZERO::inverse).hasMessage("division by zero");
    }
}

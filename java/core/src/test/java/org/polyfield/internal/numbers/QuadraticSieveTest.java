package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.polyfield.internal.control.Control;

@Timeout(300)
class QuadraticSieveTest {
    private final Random random = new Random(1);

    @Test
    void splitsPlantedPrimesOfEverySize() {
        for (int bits = QuadraticSieve.LEAST_BITS; bits < 128; bits++) {
            int small = bits % 3 == 0 ? 13 : bits / 2;
            BigInteger p = BigInteger.probablePrime(small, random);
            BigInteger q = BigInteger.probablePrime(bits + 1 - small, random);
            assertThat(divisor(p.multiply(q))).isIn(p, q);
        }
    }

    @Test
    void splitsANumberWithARepeatedPrime() {
        BigInteger p = BigInteger.probablePrime(36, random);
        BigInteger q = BigInteger.probablePrime(36, random);
        assertThat(divisor(p.pow(2).multiply(q))).isIn(p, q, p.pow(2), p.multiply(q));
    }

    @Test
    void factorsTheOrderOfAFieldWithTwoLargePrimes() {
        assertThat(IntegerFactoring.factor(BigInteger.TWO.pow(137).subtract(BigInteger.ONE), Control.NONE)
                        .primes())
                .containsExactly(new BigInteger("32032215596496435569"), new BigInteger("5439042183600204290159"));
    }

    private BigInteger divisor(BigInteger n) {
        return new QuadraticSieve(n, Control.NONE).divisor(new SplittableRandom(random.nextLong()));
    }
}

package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares Montgomery's limbs with BigInteger, on both sides of each change in the number and width of blocks. */
class LimbMontgomeryTest {
    private static final BigInteger ONE = BigInteger.ONE;

    private final Random random = new Random(1);

    private List<BigInteger> moduli(int bits) {
        BigInteger least = ONE.shiftLeft(bits - 1).add(ONE);
        return List.of(ONE.shiftLeft(bits).subtract(ONE), least, new BigInteger(bits, random).or(least));
    }

    /** Residues with forms of every kind: the largest, with full and empty limbs in turn, and random. */
    private List<BigInteger> samples(LimbMontgomery ring) {
        BigInteger n = ring.modulus();
        BigInteger overR =
                n.add(ONE).shiftRight(1).modPow(BigInteger.valueOf((long) ring.limbs() * LimbMontgomery.BITS), n);
        BigInteger striped = ONE.shiftLeft(n.bitLength() - 1)
                .divide(ONE.shiftLeft(LimbMontgomery.BITS).add(ONE));
        List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO, ONE, n.subtract(ONE)));
        for (BigInteger form : List.of(ONE, n.subtract(ONE), striped, striped.shiftLeft(LimbMontgomery.BITS))) {
            values.add(form.multiply(overR).mod(n));
        }
        values.add(new BigInteger(n.bitLength() + 8, random).mod(n));
        return values;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 65, 152, 153, 206, 207, 260, 261, 314, 315, 422, 423, 530, 531, 1070, 2304, 12_000})
    void agreesWithBigInteger(int bits) {
        for (BigInteger n : moduli(bits)) {
            LimbMontgomery ring = new LimbMontgomery(n);
            LimbMontgomery.Sum sum = ring.new Sum();
            List<BigInteger> values = samples(ring);
            long[] result = ring.zero();
            for (BigInteger a : values) {
                for (BigInteger b : bits > 2000 ? List.of(a) : values) {
                    sum.multiply(result, ring.of(a), ring.of(b));
                    assertThat(ring.value(result)).isEqualTo(a.multiply(b).mod(n));
                    ring.add(result, 0, ring.of(a), 0, ring.of(b), 0);
                    assertThat(result).isEqualTo(ring.of(a.add(b)));
                    ring.subtract(result, 0, ring.of(a), 0, ring.of(b), 0);
                    assertThat(result).isEqualTo(ring.of(a.subtract(b)));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {152, 206, 260, 314, 422, 530, 800})
    void longestSumsDoNotOverflow(int bits) {
        for (BigInteger n : moduli(bits)) {
            LimbMontgomery ring = new LimbMontgomery(n);
            LimbMontgomery.Sum sum = ring.new Sum();
            long[] result = ring.zero();
            for (BigInteger a : samples(ring)) {
                for (int count : new int[] {39, 40, 41, 80, LimbMontgomery.MOST_TERMS}) {
                    long[] form = ring.of(a);
                    sum.add(form, 0, 0, form, 0, 0, count).reduceTo(result, 0);
                    assertThat(result).isEqualTo(ring.of(a.pow(2).multiply(BigInteger.valueOf(count))));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 65, 108, 152, 206, 255, 260, 381, 1070, 2304})
    void invertsAndRaises(int bits) {
        for (BigInteger n : moduli(bits)) {
            LimbMontgomery ring = new LimbMontgomery(n);
            List<BigInteger> values = samples(ring);
            for (int i = 0; i < 2000 / (bits + 20); i++) {
                values.add(new BigInteger(1 + random.nextInt(bits), random).mod(n));
            }
            for (BigInteger a : values) {
                long[] inverse = ring.zero();
                assertThat(ring.invertForm(inverse, ring.of(a)))
                        .isEqualTo(a.gcd(n).equals(ONE));
                if (a.gcd(n).equals(ONE)) {
                    assertThat(inverse).isEqualTo(ring.of(a.modInverse(n)));
                }
                long exponent = (random.nextLong() >>> (1 + random.nextInt(63))) | 1;
                assertThat(ring.value(ring.power(ring.of(a), exponent)))
                        .isEqualTo(a.modPow(BigInteger.valueOf(exponent), n));
            }
        }
    }
}

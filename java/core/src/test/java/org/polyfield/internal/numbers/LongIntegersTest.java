package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;

/** {@link BigInteger} is the oracle. */
class LongIntegersTest {
    private static final LongIntegers NUMBERS = LongIntegers.PLAIN;

    private final Random random = new Random(2);

    /** Of either sign: random, or next to a power of two, where carries are longest. Its length is below 2^scale. */
    private BigInteger sample(int scale) {
        int bits = 2 + random.nextInt(1 << random.nextInt(scale / 2, scale + 1));
        BigInteger size = random.nextInt(3) > 0
                ? new BigInteger(bits, random).setBit(bits)
                : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(-1, 2)));
        return random.nextBoolean() ? size : size.negate();
    }

    @Test
    void dividesManyNumbersByOne() {
        for (int trial = 0; trial < 300; trial++) {
            BigInteger b = sample(14);
            LongDivisor divisor = NUMBERS.divisor(b);
            for (int offset = -1; offset <= 2; offset++) {
                BigInteger a = sample(15).multiply(b).add(offset == 2 ? sample(14) : BigInteger.valueOf(offset));
                BigInteger[] expected = a.divideAndRemainder(b);
                assertThat(divisor.divideAndRemainder(a)).containsExactly(expected);
                assertThat(divisor.mod(a)).isEqualTo(a.mod(b.abs()));
                assertThat(NUMBERS.divide(a, b)).isEqualTo(expected[0]);
                assertThat(NUMBERS.remainder(a, b)).isEqualTo(expected[1]);
            }
        }
    }

    @Test
    void gcdOfShortNumbersAgreesWithTheBinaryOne() {
        for (int trial = 0; trial < 3000; trial++) {
            BigInteger common = sample(trial % 11);
            BigInteger a = sample(trial % 10).multiply(common);
            BigInteger b = trial % 97 == 0 ? BigInteger.ZERO : sample(10).multiply(common);
            assertThat(NUMBERS.gcd(a, b)).isEqualTo(a.gcd(b));
        }
    }

    @Test
    void gcdOfLongNumbersUndoesAPlantedSequenceOfQuotients() {
        for (int scale : new int[] {0, 3, 7, 12, 15}) {
            BigInteger common = sample(15).abs();
            BigInteger a = BigInteger.ONE;
            BigInteger b = BigInteger.ZERO;
            while (a.bitLength() < Crossover.GCD_BITS.value() + 5000) {
                BigInteger quotient =
                        scale > 0 && random.nextInt(4) == 0 ? sample(scale).abs() : BigInteger.ONE;
                BigInteger next = a.multiply(quotient).add(b);
                b = a;
                a = next;
            }
            assertThat(NUMBERS.gcd(b.multiply(common).negate(), a.multiply(common)))
                    .isEqualTo(common);
        }
    }

    @Test
    void bezoutGivesTheCofactorsOfEuclidsAlgorithm() {
        int longest = Crossover.GCD_BITS.value() + 5000;
        for (int trial = 0; trial < 700; trial++) {
            boolean small = trial < 625;
            BigInteger a = small ? BigInteger.valueOf(trial / 25 - 12) : sample(trial == 699 ? 16 : 11);
            BigInteger b =
                    small ? BigInteger.valueOf(trial % 25 - 12) : new BigInteger(trial == 699 ? longest : 900, random);
            a = trial == 699 ? a.shiftLeft(longest).add(BigInteger.ONE) : a;
            BigInteger[] row = {a.abs(), BigInteger.valueOf(a.signum())};
            BigInteger[] next = {b.abs(), BigInteger.ZERO};
            while (next[0].signum() != 0) {
                BigInteger[] parts = row[0].divideAndRemainder(next[0]);
                BigInteger[] following = {parts[1], row[1].subtract(parts[0].multiply(next[1]))};
                row = next;
                next = following;
            }
            Congruences.Bezout bezout = Congruences.bezout(a, b, Control.NONE);
            assertThat(bezout.s()).isEqualTo(row[1]);
            assertThat(bezout.s().multiply(a).add(bezout.t().multiply(b)))
                    .isEqualTo(bezout.gcd())
                    .isEqualTo(row[0]);
        }
    }

    @Test
    void longProductsAndModularPowersAreTakenInPieces() {
        BigInteger a = new BigInteger(1_200_000, random).negate();
        for (BigInteger b : List.of(sample(15), new BigInteger(700_000, random))) {
            assertThat(NUMBERS.multiply(a, b)).isEqualTo(a.multiply(b));
        }
        BigInteger modulus = new BigInteger(5000, random);
        BigInteger exponent = new BigInteger(200, random);
        assertThat(Residues.power(a, exponent, modulus, Control.NONE)).isEqualTo(a.modPow(exponent, modulus));
    }

    @Test
    void powersAndRootsUndoEachOther() {
        for (int trial = 0; trial < 60; trial++) {
            BigInteger base = sample(12).abs();
            int k = random.nextInt(2, 9);
            BigInteger power = base.pow(k);
            assertThat(NUMBERS.pow(base, k)).isEqualTo(power);
            assertThat(PerfectPowers.exactRoot(power, k, NUMBERS)).isEqualTo(base);
            assertThat(PerfectPowers.exactRoot(power.add(BigInteger.ONE), k, NUMBERS))
                    .isNull();
            assertThat(NUMBERS.root(power.subtract(BigInteger.ONE), k)).isEqualTo(base.subtract(BigInteger.ONE));
            BigInteger rest = base.add(BigInteger.ONE);
            assertThat(NUMBERS.valuation(power.multiply(rest), base)).isEqualTo(new LongIntegers.Valuation(k, rest));
        }
    }

    @Test
    void writesDecimalsWithTheirInnerZeros() {
        for (int trial = 0; trial < 60; trial++) {
            BigInteger round = BigInteger.TEN.pow(300 * random.nextInt(70));
            BigInteger value = trial % 2 == 0
                    ? round.add(BigInteger.valueOf(trial % 3 - 1))
                    : sample(16).multiply(round).add(sample(12));
            assertThat(NUMBERS.decimal(value)).isEqualTo(value.toString());
        }
    }
}

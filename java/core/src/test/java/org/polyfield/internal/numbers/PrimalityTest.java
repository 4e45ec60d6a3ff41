package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;

class PrimalityTest {
    @Test
    void theSieveAndTheTestAgreeWithTheJdk() {
        for (long from : new long[] {0, 3_215_031_000L, 1L << 40}) {
            BitSet sieve = PrimeSieve.segment(from, 2500);
            for (int i = 0; i < 2500; i++) {
                boolean expected = BigInteger.valueOf(from + i).isProbablePrime(30);
                assertThat(sieve.get(i)).as("%d", from + i).isEqualTo(expected);
                assertThat(Primality.isPrime(from + i)).as("%d", from + i).isEqualTo(expected);
            }
        }
        assertThat(PrimeSieve.upTo(1_000_000)).hasSize(78_498);
    }

    @Test
    void agreesWithTheJdkAroundWordBoundaries() {
        for (int bits : new int[] {63, 64, 127}) {
            for (int offset = -600; offset < 600; offset++) {
                BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
                assertThat(Primality.isPrime(n)).as("%s", n).isEqualTo(n.isProbablePrime(30));
            }
        }
        assertThat(Primality.isPrime(BigInteger.valueOf(-7))).isFalse();
    }

    @Test
    void rejectsStrongPseudoprimes() {
        for (String n : new String[] {
            "3215031751",
            "3825123056546413051",
            "318665857834031151167461",
            "3317044064679887385961981",
            "147573952589676412927"
        }) {
            assertThat(Primality.isPrime(new BigInteger(n))).as(n).isFalse();
        }
    }

    @Test
    void theLucasTestPassesExactlyItsKnownPseudoprimes() {
        assertThat(IntStream.range(500, 10_000)
                        .map(i -> 2 * i + 1)
                        .filter(n -> LucasTest.passes(BigInteger.valueOf(n), Control.NONE) != Primality.isPrime(n)))
                .containsExactly(5459, 5777, 10877, 16109, 18971);
    }

    @Test
    void aStoppablePowerEqualsTheDirectOne() {
        Random random = new Random(1);
        BigInteger modulus = new BigInteger(200, random);
        BigInteger exponent = new BigInteger(5000, random);
        assertThat(Residues.power(BigInteger.TEN, exponent, modulus, Control.NONE))
                .isEqualTo(BigInteger.TEN.modPow(exponent, modulus));
    }

    @Test
    void findsRootsAndHighestPowers() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            BigInteger base =
                    new BigInteger(1 + random.nextInt(90), random).shiftLeft(2).setBit(1);
            int k = 1 + random.nextInt(40);
            assertThat(LongIntegers.PLAIN.root(base.pow(k), k)).isEqualTo(base);
            assertThat(LongIntegers.PLAIN.root(base.pow(k).subtract(BigInteger.ONE), k))
                    .isEqualTo(base.subtract(BigInteger.ONE));
            assertThat(PerfectPowers.decompose(base.pow(k), Control.NONE)).isEqualTo(new PerfectPowers.Power(base, k));
        }
    }
}

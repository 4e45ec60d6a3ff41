package org.polyfield.internal.integer.padic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.integer.Samples;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.testing.TestKernels;

class LiftingTest {
    /** The least, the two around the least base, and the two around the greatest. */
    private static final long[] PRIMES = {2, 3, 101, 8_388_593, 8_388_617, (1L << 46) - 21, (1L << 46) + 15};

    /** Lifting is unique, so it must give back planted factors over their leading coefficients. */
    private static void assertLifts(Context context, long prime, int[] degrees, int bits, long... targets) {
        Random random = new Random(prime + bits);
        PolyRing<IntegerArray> z = IntegerArithmetic.ring(context);
        PolyRing<long[]> field = Reductions.primeField(z, prime);
        List<Poly<IntegerArray>> planted = new ArrayList<>();
        List<Poly<long[]>> images = new ArrayList<>();
        Poly<IntegerArray> f = z.one();
        while (planted.size() < degrees.length) {
            BigInteger[] codes = new BigInteger[degrees[planted.size()] + 1];
            Arrays.setAll(
                    codes,
                    i -> i == codes.length - 1 && bits % 2 == 0 ? BigInteger.ONE : Samples.integer(bits, random));
            Poly<IntegerArray> factor = z.fromCodes(codes);
            Poly<long[]> image = Reductions.reduce(field, factor);
            if (image.degree() == factor.degree()
                    && Euclid.gcd(field, image, Reductions.reduce(field, f)).degree() == 0) {
                planted.add(factor);
                images.add(field.monic(image));
                f = z.multiply(f, factor);
            }
        }
        Lifting lifting = new Lifting(new PadicRing(z, BigInteger.valueOf(prime)), field, f, images);
        for (long target : targets) {
            List<Poly<IntegerArray>> lifted = lifting.lift(target);
            BigInteger modulus = BigInteger.valueOf(prime).pow(lifting.precision());
            assertThat((long) modulus.bitLength()).isGreaterThanOrEqualTo(target);
            for (int i = 0; i < degrees.length; i++) {
                BigInteger[] codes = z.codes(planted.get(i));
                BigInteger inverse = codes[degrees[i]].modInverse(modulus);
                Arrays.setAll(codes, j -> codes[j].multiply(inverse).mod(modulus));
                assertThat(z.codes(lifted.get(i))).isEqualTo(codes);
            }
        }
    }

    @Test
    void recoversPlantedFactorsAtEachPrecision() {
        for (long prime : PRIMES) {
            for (int bits : new int[] {4, 48, 63, 401}) {
                assertLifts(Context.PLAIN, prime, new int[] {1, 7, 4, 9}, bits, 1, 47, 100, 101, 900);
            }
        }
    }

    @Test
    void liftsLongFactors() {
        for (Context context : TestKernels.contexts()) {
            for (long prime : new long[] {2, 8_388_617}) {
                assertLifts(context, prime, new int[] {110, 300, 300}, 21, 30, 80);
            }
        }
    }

    @Test
    void goesOnByDoublingWhenTheResultIsLong() {
        assertLifts(Context.PLAIN, 7, new int[] {10, 30, 60}, 61, 200, 26_000);
    }

    @Test
    void splitsTheLargestSumsExactly() {
        for (long base : new long[] {1L << 46, (1L << 46) - 21, 8_388_617}) {
            DigitSums sums = new DigitSums(base, Control.NONE);
            for (int sign : new int[] {1, -1}) {
                long[] a = new long[DigitSums.MOST_TERMS];
                long[] b = new long[a.length];
                Arrays.fill(a, sign * (base * 3 / 5));
                Arrays.fill(b, base * 3 / 5 - 1);
                long start = -sign * ((1L << 60) - 1);
                long digit = sums.subtractDot(start, a, 0, b, b.length - 1, a.length);
                BigInteger sum = BigInteger.valueOf(a[0])
                        .multiply(BigInteger.valueOf(b[0]))
                        .multiply(BigInteger.valueOf(a.length));
                assertThat(Math.abs(digit)).isLessThanOrEqualTo(base * 3 / 5);
                assertThat(BigInteger.valueOf(sums.carry())
                                .multiply(BigInteger.valueOf(base))
                                .add(BigInteger.valueOf(digit)))
                        .isEqualTo(BigInteger.valueOf(start).subtract(sum));
            }
        }
    }
}

package org.polyfield.internal.storage.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ShortModulus.Run;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/** Divisions, gcds and modular products over GF(2) against shifts and sums of integers. */
class BinaryModulusTest {
    private final SplittableRandom random = new SplittableRandom(5);

    private static BigInteger number(Poly<long[]> a) {
        BigInteger number = BigInteger.ZERO;
        for (int i = a.data().length - 1; i >= 0; i--) {
            number = number.shiftLeft(64).or(new BigInteger(Long.toUnsignedString(a.data()[i])));
        }
        assertThat(number.bitLength()).isEqualTo(a.length());
        return number;
    }

    private static BigInteger product(BigInteger a, BigInteger b) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < b.bitLength(); i++) {
            sum = b.testBit(i) ? sum.xor(a.shiftLeft(i)) : sum;
        }
        return sum;
    }

    private static BigInteger remainder(BigInteger a, BigInteger f) {
        BigInteger rest = a;
        while (rest.bitLength() >= f.bitLength()) {
            rest = rest.xor(f.shiftLeft(rest.bitLength() - f.bitLength()));
        }
        return rest;
    }

    private Poly<long[]> monic(PolyRing<long[]> ring, int degree) {
        return ring.add(ring.monomial(degree), ring.random(degree, random));
    }

    private static Poly<long[]> ones(PolyRing<long[]> ring, int length) {
        return ring.copyOf(LongStream.generate(() -> -1).limit(length / 64 + 1).toArray(), 0, length);
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void multipliesModuloEveryShape(Context context) {
        PolyRing<long[]> ring = new PolyRing<>(BinaryArithmetic.of(context));
        int tabulated = context.at(Crossover.TABULATED_BITS);
        for (int degree :
                new int[] {1, 2, 16, 17, 31, 32, 33, 63, 64, 65, 127, 128, 129, 256, 257, tabulated, tabulated + 1}) {
            Poly<long[]> binomial = ring.add(ring.monomial(degree), ring.one());
            List<Poly<long[]>> moduli =
                    new ArrayList<>(List.of(monic(ring, degree), ones(ring, degree + 1), ring.monomial(degree)));
            for (int term : new int[] {1, degree / 2, degree - 64, degree - 63}) {
                moduli.add(ring.add(binomial, ring.monomial(Math.max(0, Math.min(term, degree - 1)))));
            }
            for (Poly<long[]> f : moduli) {
                check(new Modulus<>(ring, f), ones(ring, degree), ring.random(degree, random));
            }
        }
    }

    private static void check(Modulus<long[]> modulus, Poly<long[]> a, Poly<long[]> b) {
        PolyRing<long[]> ring = modulus.ring();
        BigInteger f = number(modulus.polynomial());
        assertThat(number(modulus.multiply(a, b))).isEqualTo(remainder(product(number(a), number(b)), f));
        assertThat(modulus.multiply(a, ring.zero()).isZero()).isTrue();
        for (int length : new int[] {f.bitLength(), 2 * modulus.degree(), 2 * modulus.degree() + 1}) {
            assertThat(number(modulus.reduce(ones(ring, length)))).isEqualTo(remainder(number(ones(ring, length)), f));
        }
        Run<long[]> run = modulus.frobeniusRun(b, 2);
        BigInteger power = number(b);
        BigInteger all = BigInteger.ONE;
        for (int i = 0; i < 2; i++) {
            power = remainder(product(power, power), f);
            all = remainder(product(all, power.flipBit(1)), f);
            if (run != null) {
                assertThat(remainder(number(run.differences().get(i)), f)).isEqualTo(remainder(power.flipBit(1), f));
            }
        }
        assertThat(number(modulus.squareRepeatedly(b, 2))).isEqualTo(power);
        if (run != null) {
            assertThat(List.of(number(run.lastPower()), number(run.product()))).containsExactly(power, all);
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void dividesPlantedProducts(Context context) {
        PolyRing<long[]> ring = new PolyRing<>(BinaryArithmetic.of(context));
        int newton = context.at(Crossover.BIT_NEWTON);
        int[] degrees = {0, 1, 31, 62, 63, 64, 65, 128, 700, newton - 2, newton - 1};
        for (int divisor : degrees) {
            for (int quotient : degrees) {
                Poly<long[]> b = monic(ring, divisor);
                Poly<long[]> q = monic(ring, quotient);
                Poly<long[]> r = ring.random(divisor, random);
                Division.Result<long[]> result = Division.divide(ring, ring.add(ring.multiply(q, b), r), b);
                assertThat(List.of(number(result.quotient()), number(result.remainder())))
                        .containsExactly(number(q), number(r));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void findsGcdsAroundOneAndTwoWords(Context context) {
        PolyRing<long[]> ring = new PolyRing<>(BinaryArithmetic.of(context));
        for (int trial = 0; trial < 500; trial++) {
            Poly<long[]> common = monic(ring, random.nextInt(trial % 2 == 0 ? 4 : 135));
            Poly<long[]> a = ring.multiply(common, monic(ring, random.nextInt(140)));
            Poly<long[]> b = ring.multiply(common, ring.random(random.nextInt(140), random));
            BigInteger u = number(a);
            for (BigInteger v = number(b); v.signum() != 0; ) {
                BigInteger rest = remainder(u, v);
                u = v;
                v = rest;
            }
            assertThat(number(Euclid.gcd(ring, a, b))).isEqualTo(u);
        }
    }
}

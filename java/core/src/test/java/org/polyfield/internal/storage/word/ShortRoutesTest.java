package org.polyfield.internal.storage.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;
import org.polyfield.testing.Naive;
import org.polyfield.testing.TestKernels;

/** Holds the routes for short polynomials of words equal to BigInteger, on each side of every change of method. */
class ShortRoutesTest {
    private final SplittableRandom random = new SplittableRandom(1);

    static Stream<Arguments> fields() {
        List<BigInteger> primes = new ArrayList<>();
        for (int bits : new int[] {2, 6, 21, 30, 31, 41, 63, 64}) {
            BigInteger below = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            while (!below.isProbablePrime(40)) {
                below = below.subtract(BigInteger.TWO);
            }
            primes.add(below);
            if (bits == 6 || (bits > 30 && bits < 64)) {
                primes.add(below.nextProbablePrime());
            }
        }
        return primes.stream().flatMap(p -> TestKernels.contexts().stream()
                .map(context -> Arguments.of(p, context.kernels(), WordArithmetic.of(p.longValue(), true, context))));
    }

    private static BigInteger[] product(BigInteger[] a, BigInteger[] b, BigInteger[] f, BigInteger p) {
        return Naive.remainder(Naive.multiply(a, b, p), f, p);
    }

    private Poly<long[]> monic(PolyRing<long[]> ring, int degree) {
        return ring.add(ring.random(degree, random), ring.monomial(degree));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("fields")
    void longestCombinationsOfTheLargestResidues(BigInteger p, KernelSet kernels, WordArithmetic arithmetic) {
        WordModulus m = arithmetic.modulus();
        CombinationKernel<?> kernel = kernels.words().combinations(m);
        int limb = (m.bits() + 2) / 3;
        long half = m.value() >>> 1;
        long longLimbs = (half >> (2 * limb) << (2 * limb)) - (1L << (2 * limb - 1)) - (1L << (limb - 1));
        BigInteger unscale = BigInteger.TWO.modPow(BigInteger.valueOf(m.bits() < 32 ? -64 : -128), p);
        LongUnaryOperator scalarForm =
                word -> WordModulus.unsigned(word).multiply(unscale).mod(p).longValue();
        long[] extremes = {
            half,
            m.value() - 1,
            m.reduce(Math.abs(longLimbs)),
            scalarForm.applyAsLong(half),
            scalarForm.applyAsLong(half + 1)
        };
        // The last two are just past the range of a signed word if the modulus is just below 2^64.
        long[] sums = {0, half, half + 1, scalarForm.applyAsLong(half + 40), scalarForm.applyAsLong(Math.abs(half - 40))
        };
        for (int count : new int[] {1, CombinationKernel.MOST_ROWS}) {
            for (int i = 0; i < extremes.length; i++) {
                for (int j = i; j < extremes.length; j++) {
                    BigInteger products = WordModulus.unsigned(extremes[i])
                            .multiply(WordModulus.unsigned(extremes[j]))
                            .multiply(BigInteger.valueOf(count));
                    for (long sum : sums) {
                        long addend = WordModulus.unsigned(sum)
                                .subtract(products)
                                .mod(p)
                                .longValue();
                        assertThat(combine(kernel, addend, extremes[i], extremes[j], count))
                                .containsOnly(sum);
                    }
                }
            }
        }
    }

    private static <B> long[] combine(CombinationKernel<B> kernel, long addend, long weight, long entry, int count) {
        int width = kernel.width();
        B sums = filled(kernel, addend, 2 * width);
        kernel.combine(
                sums, width, 0, filled(kernel, weight, count), 0, count, filled(kernel, entry, count + width), 0, 1);
        return kernel.unload(sums, width, width);
    }

    private static <B> B filled(CombinationKernel<B> kernel, long word, int count) {
        long[] words = new long[count];
        Arrays.fill(words, word);
        B buffer = kernel.allocate(count);
        kernel.load(buffer, 0, words, count);
        return buffer;
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("fields")
    void productsPowersAndSubstitutionsAroundEachWidth(BigInteger p, KernelSet kernels, WordArithmetic arithmetic) {
        PolyRing<long[]> ring = new PolyRing<>(arithmetic);
        for (int n : new int[] {1, 2, 3, 4, 7, 8, 9, 16, 17}) {
            Modulus<long[]> modulus = new Modulus<>(ring, monic(ring, n));
            BigInteger[] f = ring.codes(modulus.polynomial());
            Poly<long[]> a = monic(ring, n - 1);
            for (Poly<long[]> b : List.of(a, ring.zero(), ring.random(n / 2, random), ring.random(n, random))) {
                BigInteger[] expected = product(ring.codes(a), ring.codes(b), f, p);
                assertThat(ring.codes(modulus.multiply(a, b))).isEqualTo(expected);
                assertThat(ring.codes(modulus.multiply(b, a))).isEqualTo(expected);
            }
            for (int length = 2 * n; length <= 2 * n + 1; length++) {
                Poly<long[]> b = monic(ring, length - 1);
                assertThat(ring.codes(modulus.reduce(b))).isEqualTo(Naive.remainder(ring.codes(b), f, p));
            }
            BigInteger exponent = BigInteger.valueOf(0b10_1110_0101_1011);
            for (Poly<long[]> base : List.of(ring.monomial(1), monic(ring, 1), a)) {
                BigInteger[] expected = {BigInteger.ONE};
                for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
                    expected = product(expected, expected, f, p);
                    expected = exponent.testBit(bit) ? product(expected, ring.codes(base), f, p) : expected;
                }
                assertThat(ring.codes(modulus.power(base, exponent))).isEqualTo(expected);
            }
            Poly<long[]> h = ring.random(n, random);
            Poly<long[]> value = ring.zero();
            for (int i = a.degree(); i >= 0; i--) {
                value = ring.add(
                        ring.fromCodes(product(ring.codes(value), ring.codes(h), f, p)), ring.coefficient(a, i));
            }
            UnaryOperator<Poly<long[]>> substitution = modulus.substitution(h);
            assertThat(ring.codes(substitution.apply(a))).isEqualTo(ring.codes(value));
            for (int k = 1; k < n; k += 1 + k / 2) {
                assertThat(ring.codes(modulus.substitution(ring.monomial(k)).apply(a)))
                        .isEqualTo(Naive.remainder(ring.codes(ring.inflate(a, k)), f, p));
            }
            assertThat(substitution.apply(ring.zero()).isZero()).isTrue();
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("fields")
    void scalarPowersInversesAndQuotients(BigInteger p, KernelSet kernels, WordArithmetic arithmetic) {
        WordModulus m = arithmetic.modulus();
        long[] words = new long[40];
        arithmetic.randomize(words, 0, words.length, random);
        words[0] = m.value() - 1;
        words[1] = Long.highestOneBit(m.value());
        words[2] = (m.value() >>> 1) + 1;
        for (long word : words) {
            BigInteger value = WordModulus.unsigned(word);
            long other = random.nextLong();
            BigInteger wide = value.shiftLeft(Long.SIZE).add(WordModulus.unsigned(other));
            assertThat(m.quotient(word, other)).isEqualTo(wide.divide(p).longValue());
            assertThat(m.power(word, other))
                    .isEqualTo(value.modPow(WordModulus.unsigned(other), p).longValue());
            assertThat(m.invert(word))
                    .isEqualTo(word == 0 ? 0 : value.modInverse(p).longValue());
        }
    }

    /** The pair is built backwards from its gcd, with quotients of all low degrees. */
    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("fields")
    void plantedGcdsAroundTheHandOver(BigInteger p, KernelSet kernels, WordArithmetic arithmetic) {
        PolyRing<long[]> ring = new PolyRing<>(arithmetic);
        int limit = arithmetic.shortGcdLength();
        for (int length : new int[] {1, 2, 5, limit - 1, limit, limit + 1}) {
            Poly<long[]> gcd = monic(ring, length - 1);
            Poly<long[]> upper = gcd;
            Poly<long[]> lower = ring.zero();
            for (int degree : new int[] {1, 1, 4, 1, 2, 1, 3, 1, 1, 0}) {
                Poly<long[]> next = ring.subtract(lower, ring.multiply(upper, monic(ring, degree)));
                lower = upper;
                upper = next;
                assertThat(ring.equal(Euclid.gcd(ring, upper, lower), gcd)).isTrue();
            }
        }
        for (int length = 1; length < 20; length++) {
            long[] words = new long[length + 1];
            Arrays.setAll(words, i -> (arithmetic.modulus().value() >>> 1) + random.nextInt(2));
            Poly<long[]> a = ring.copyOf(words, 0, length + 1);
            Poly<long[]> b = ring.copyOf(words, 0, length - length / 3 % 3);
            assertThat(ring.codes(Euclid.gcd(ring, a, b))).isEqualTo(Naive.gcd(ring.codes(a), ring.codes(b), p));
        }
    }
}

package org.polyfield.internal.storage.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.reference.ScalarWordKernel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.DirectCombiner;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.testing.Naive;
import org.polyfield.testing.TestKernels;

/** Holds both kernel sets equal to BigInteger, on each side of every change of method. */
class WordArithmeticTest {
    /** The bit lengths after which some kernel changes its method, its limbs or its number of primes. */
    private static final int[] EDGES = {2, 20, 24, 31, 32, 35, 44, 48, 49, 54, 62, 63, 64};

    static Stream<Arguments> rings() {
        List<BigInteger> moduli = new ArrayList<>(List.of(BigInteger.TWO, BigInteger.valueOf(17)));
        moduli.add(BigInteger.ONE.shiftLeft(63));
        moduli.add(BigInteger.ONE.shiftLeft(64).subtract(BigInteger.ONE));
        for (int bits : EDGES) {
            BigInteger below = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            while (!below.isProbablePrime(40)) {
                below = below.subtract(BigInteger.TWO);
            }
            moduli.add(below);
            if (bits < 64) {
                moduli.add(below.nextProbablePrime());
            }
        }
        return moduli.stream().flatMap(n -> TestKernels.contexts().stream()
                .map(context -> Arguments.of(
                        n,
                        context.kernels(),
                        new PolyRing<>(WordArithmetic.of(n.longValue(), n.isProbablePrime(40), context)))));
    }

    /** Random words, or the largest residue, or those whose balanced value and limbs are the largest. */
    private static long[] words(PolyRing<long[]> ring, int count, int kind, SplittableRandom random) {
        long n = ring.arithmetic().size().longValue();
        long[] words = new long[Math.max(1, count)];
        switch (kind % 4) {
            case 0 -> ring.arithmetic().randomize(words, 0, count, random);
            case 1 -> Arrays.fill(words, n - 1);
            case 2 -> Arrays.fill(words, n >>> 1);
            default -> Arrays.fill(words, Math.max(1, (n >>> 1) & ~0x8000_8000_8000L | (n >>> 2) & 0x7FFF_7FFF_7FFFL));
        }
        return words;
    }

    private static Poly<long[]> poly(PolyRing<long[]> ring, int length, int kind, SplittableRandom random) {
        return ring.copyOf(words(ring, length, kind, random), 0, length);
    }

    private static BigInteger big(long word) {
        return new BigInteger(Long.toUnsignedString(word));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void bulkOperationsAtEveryTailLength(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        Arithmetic<long[]> arithmetic = ring.arithmetic();
        SplittableRandom random = new SplittableRandom(1);
        int emulated = Crossover.EMULATED_SCALE.value();
        IntStream counts = Stream.of(
                        IntStream.rangeClosed(0, 41),
                        IntStream.range(emulated - 1, emulated + 12),
                        IntStream.of(255, 256, 257, 529))
                .flatMapToInt(range -> range);
        for (int count : counts.toArray()) {
            long[] a = words(ring, count + 3, count / 3, random);
            long[] b = words(ring, count + 3, count, random);
            long[][] out = new long[7][];
            Arrays.setAll(out, i -> b.clone());
            arithmetic.add(out[0], 1, a, 2, out[0], 1, count);
            arithmetic.subtract(out[1], 1, a, 2, b, 1, count);
            arithmetic.negate(out[2], 1, a, 2, count);
            arithmetic.multiplyEach(out[3], 1, a, 2, out[3], 1, count);
            arithmetic.scale(out[4], 1, a, 2, count, b, 0);
            arithmetic.addScaled(out[5], 1, a, 2, count, b, 0);
            arithmetic.dot(out[6], 1, a, 2, b, 1, count);
            long[][] expected = new long[7][];
            Arrays.setAll(expected, i -> b.clone());
            BigInteger dot = BigInteger.ZERO;
            for (int i = 0; i < count; i++) {
                BigInteger x = big(a[i + 2]);
                BigInteger y = big(b[i + 1]);
                BigInteger scaled = x.multiply(big(b[0]));
                BigInteger[] values = {x.add(y), x.subtract(y), x.negate(), x.multiply(y), scaled, scaled.add(y)};
                for (int j = 0; j < values.length; j++) {
                    expected[j][i + 1] = values[j].mod(n).longValue();
                }
                dot = dot.add(x.multiply(y));
            }
            expected[6][1] = dot.mod(n).longValue();
            assertThat(out).as("count %d", count).isDeepEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void inversesExistExactlyForUnits(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 24; i++) {
            long[] a = words(ring, 1, i < 4 ? i : 0, random);
            long[] inverse = new long[1];
            if (big(a[0]).gcd(n).equals(BigInteger.ONE)) {
                ring.arithmetic().invert(inverse, 0, a, 0);
                assertThat(big(inverse[0])).isEqualTo(big(a[0]).modInverse(n));
            } else {
                assertThatThrownBy(() -> ring.arithmetic().invert(inverse, 0, a, 0))
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageContaining(n.toString());
            }
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void productsAndSlicesAroundWidthsAndCrossovers(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        SplittableRandom random = new SplittableRandom(3);
        int crossover = ((WordArithmetic) ring.arithmetic()).transformLength();
        int[] lengths = {2, 3, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, crossover - 1, crossover};
        for (int length : lengths) {
            for (int other : new int[] {length, 1 + random.nextInt(length < 20 ? 600 : 50)}) {
                int kind = random.nextInt(6);
                Poly<long[]> a = poly(ring, length, kind, random);
                Poly<long[]> b = poly(ring, other, kind, random);
                Poly<long[]> product = ring.multiply(a, b);
                assertThat(ring.codes(product))
                        .as("%d by %d", length, other)
                        .isEqualTo(Naive.multiply(ring.codes(a), ring.codes(b), n));
                int from = random.nextInt(length + other);
                int to = from + random.nextInt(length + other);
                assertThat(ring.equal(ring.multiplySlice(a, b, from, to), ring.slice(product, from, to)))
                        .as("%d by %d from %d to %d", length, other, from, to)
                        .isTrue();
            }
        }
    }

    /** The square of a constant run has the largest coefficients there are, and they are known in closed form. */
    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void longProductsOfTheLargestCoefficients(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        SplittableRandom random = new SplittableRandom(4);
        for (int length : new int[] {256, 257, 300 + random.nextInt(700), 1025, 2100 + n.bitLength() * 90}) {
            Poly<long[]> a = poly(ring, length, 1, random);
            long[] expected = new long[2 * length - 1];
            Arrays.setAll(expected, k -> Long.remainderUnsigned(Math.min(k + 1, 2 * length - 1 - k), n.longValue()));
            assertThat(Arrays.copyOf(ring.multiply(a, a).data(), expected.length))
                    .isEqualTo(expected);
        }
    }

    @Test
    void fourPrimesCarryLongProductsOfFullWords() {
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring = new PolyRing<>(WordArithmetic.of(-59, true, context));
            for (int length : new int[] {1 << 16, (1 << 16) + 1}) {
                Poly<long[]> a = poly(ring, length, 1, new SplittableRandom(5));
                long[] expected = new long[2 * length - 1];
                Arrays.setAll(expected, k -> Math.min(k + 1, 2 * length - 1 - k));
                assertThat(Arrays.mismatch(
                                ring.multiply(a, a).data(), 0, expected.length, expected, 0, expected.length))
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void everyTruncationOfTheTransform() {
        for (Context context : TestKernels.contexts()) {
            WordArithmetic arithmetic = WordArithmetic.of(-59, true, context);
            PolyRing<long[]> ring = new PolyRing<>(arithmetic);
            SplittableRandom random = new SplittableRandom(6);
            for (int length = 400; length <= 2100; length += 31) {
                Poly<long[]> a = ring.random(150 + random.nextInt(length / 2 - 150), random);
                Poly<long[]> b = ring.random(length - a.length(), random);
                long[] expected = ScalarWordKernel.INSTANCE.convolve(
                        arithmetic.modulus(), a.data(), a.length(), b.data(), b.length(), 0, length - 1);
                assertThat(Arrays.copyOf(ring.multiply(a, b).data(), length - 1))
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void matrixProducts(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        SplittableRandom random = new SplittableRandom(7);
        int[][] shapes = {{1, 1, 1}, {3, 17, 15}, {33, 3, 17}, {2, 65, 129}, {5, 260, 3}, {1, 4100, 2}};
        for (int[] shape : shapes) {
            int kind = random.nextInt(6);
            List<Poly<long[]>> left = Stream.generate(() -> poly(ring, shape[1], kind, random))
                    .limit(shape[0])
                    .toList();
            List<Poly<long[]>> right = Stream.generate(() -> poly(ring, shape[2], kind, random))
                    .limit(shape[1])
                    .toList();
            List<Poly<long[]>> product =
                    ring.arithmetic().prepareRows(right, shape[2]).combine(left);
            List<Poly<long[]>> expected = new DirectCombiner<>(ring.arithmetic(), right, shape[2]).combine(left);
            for (int i = 0; i < shape[0]; i++) {
                assertThat(ring.codes(product.get(i))).isEqualTo(ring.codes(expected.get(i)));
            }
        }
    }

    /** Odd limbs of nearly the greatest size make a sum that is one bit too long round. */
    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("rings")
    void longSumsOfTheLargestLimbs(BigInteger n, KernelSet kernels, PolyRing<long[]> ring) {
        SplittableRandom random = new SplittableRandom(8);
        int bits = n.bitLength();
        BigInteger signs = BigInteger.ONE.shiftLeft((bits - 1) / 2).setBit(bits - 1);
        for (BigInteger centre : List.of(signs, n.shiftRight(1), signs.flipBit(bits - 1))) {
            BigInteger[] codes = Stream.generate(() -> centre.subtract(BigInteger.valueOf(random.nextInt(1, 9)))
                            .mod(n))
                    .limit(1100)
                    .toArray(BigInteger[]::new);
            List<Poly<long[]>> column = Stream.of(codes).map(ring::fromCodes).toList();
            BigInteger squares = Stream.of(codes).map(code -> code.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
            List<Poly<long[]>> sum = ring.arithmetic().prepareRows(column, 1).combine(List.of(ring.fromCodes(codes)));
            assertThat(ring.codes(sum.get(0))).isEqualTo(ring.codes(ring.integer(squares)));
        }
    }
}

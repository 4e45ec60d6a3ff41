package org.polyfield.internal.storage.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.product.additive.AdditiveFft;
import org.polyfield.internal.product.additive.AdditivePlan;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;

/** Packed GF(2) against shifts and additions of unpacked bits. */
class BinaryArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(2);

    private static PolyRing<long[]> ring(Context context) {
        return new PolyRing<>(BinaryArithmetic.of(context));
    }

    private Poly<long[]> exact(PolyRing<long[]> ring, int length) {
        return ring.add(ring.random(length - 1, random), ring.monomial(length - 1));
    }

    private static BitSet bits(Poly<long[]> a) {
        BitSet bits = BitSet.valueOf(a.data());
        assertThat(bits.length()).isEqualTo(a.length());
        return bits;
    }

    private static BigInteger number(Poly<long[]> a) {
        byte[] little = bits(a).toByteArray();
        byte[] big = new byte[little.length];
        for (int i = 0; i < big.length; i++) {
            big[i] = little[little.length - 1 - i];
        }
        return new BigInteger(1, big);
    }

    /** Shift and add, with the 64 shifts within a word made once. */
    private static BitSet naive(Poly<long[]> a, Poly<long[]> b) {
        long[] product = new long[a.data().length + b.data().length + 1];
        for (int shift = 0; shift < Math.min(64, b.length()); shift++) {
            long[] shifted = new long[a.data().length + 1];
            for (int i = 0; i < a.data().length; i++) {
                shifted[i] ^= a.data()[i] << shift;
                shifted[i + 1] = shift == 0 ? 0 : a.data()[i] >>> (64 - shift);
            }
            for (int j = 0; j < b.data().length; j++) {
                if (((b.data()[j] >>> shift) & 1) != 0) {
                    for (int i = 0; i < shifted.length; i++) {
                        product[i + j] ^= shifted[i];
                    }
                }
            }
        }
        return BitSet.valueOf(product);
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void multipliesAtEveryWordCount(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int n = 1; n <= 2 * KernelSet.VECTOR.at(Crossover.KARATSUBA_WORDS) + 3; n++) {
            for (int m : new int[] {1, (n + 1) / 2, (n + 3) / 2, n}) {
                Poly<long[]> a = exact(ring, 64 * n - random.nextInt(3) * 31);
                Poly<long[]> b = exact(ring, 64 * m - random.nextInt(2));
                assertThat(bits(ring.multiply(a, b))).as("%d by %d words", n, m).isEqualTo(naive(a, b));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void multipliesLongAndLopsidedFactors(Context context) {
        PolyRing<long[]> ring = ring(context);
        int[][] shapes = {
            {30_000, 2}, {30_001, 700}, {25_000, 3000}, {16_384, 16_385}, {16_385, 16_385}, {150_000, 17_000}
        };
        for (int[] shape : shapes) {
            Poly<long[]> a = exact(ring, shape[0]);
            Poly<long[]> b = exact(ring, shape[1]);
            assertThat(bits(ring.multiply(a, b))).isEqualTo(naive(a, b));
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void multipliesAllOnesAndSquares(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int length : new int[] {2, 33, 64, 65, 128, 192, 513, 5000}) {
            BitSet ones = new BitSet();
            ones.set(0, length);
            Poly<long[]> a = new Poly<>(ones.toLongArray(), length);
            assertThat(bits(ring.multiply(a, new Poly<>(ones.toLongArray(), length))))
                    .isEqualTo(naive(a, a));
            Poly<long[]> b = exact(ring, length);
            assertThat(bits(ring.multiply(b, b))).isEqualTo(naive(b, b));
        }
    }

    /** One factor is sparse, so that the oracle is quick. Sizes 2^20 and 2^21 are on different fields. */
    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void transformsAtEverySize(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int logBits = AdditiveFft.MIN_LOG_BITS; logBits <= 21; logBits++) {
            int size = 1 << logBits;
            Poly<long[]> a = exact(ring, 2 + random.nextInt(size - 2));
            int top = size - a.length();
            int middle = random.nextInt(top);
            Poly<long[]> b = ring.add(ring.monomial(top), ring.monomial(middle));
            AdditiveFft transform = new AdditiveFft(context.bits(0), Control.NONE, logBits);
            long[] values = transform.allocate();
            transform.addProduct(
                    values, transform.forward(a.data(), 0, a.length()), transform.forward(b.data(), 0, b.length()));
            BigInteger expected = number(a).shiftLeft(top).xor(number(a).shiftLeft(middle));
            assertThat(number(new Poly<>(transform.inverse(values, size), size)).equals(expected))
                    .as("2^%d bits", logBits)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void plansSumsOfProducts(Context context) {
        PolyRing<long[]> ring = ring(context);
        ProductPlan<long[]> plan =
                new AdditivePlan(BinaryArithmetic.of(ring.arithmetic().context()), context.bits(0), 15);
        Poly<long[]> a = exact(ring, 9000);
        Poly<long[]> b = exact(ring, 5000);
        Poly<long[]> c = exact(ring, 1);
        Image<long[]> x = plan.image(a);
        Image<long[]> y = plan.image(b);
        Image<long[]> zero = plan.image(ring.zero());
        Image<long[]> sum = plan.image()
                .product(zero, x)
                .addProduct(plan.image().difference(zero, x), y)
                .addProduct(x, plan.image().difference(y, plan.image(c)))
                .addProduct(y, y);
        BitSet expected = naive(b, b);
        expected.xor(bits(a));
        assertThat(bits(sum.extract(77, 40_000))).isEqualTo(expected.get(77, 40_000));
        assertThat(bits(x.product(x, y).extract(0, 999))).isEqualTo(naive(a, b).get(0, 999));
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void slicesProducts(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int trial = 0; trial < 300; trial++) {
            Poly<long[]> a = exact(ring, 1 + random.nextInt(400));
            Poly<long[]> b = trial % 5 == 0 ? a : exact(ring, 1 + random.nextInt(400));
            int from = random.nextInt(a.length() + b.length());
            int to = from + random.nextInt(300);
            assertThat(bits(ring.multiplySlice(a, b, from, to)))
                    .isEqualTo(naive(a, b).get(from, to));
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void changesOnlyTheRangeAtAnyAlignment(Context context) {
        Arithmetic<long[]> field = ring(context).arithmetic();
        for (int trial = 0; trial < 3000; trial++) {
            int count = random.nextInt(trial % 2 == 0 ? 140 : 1300);
            int to = trial % 3 == 0 ? 64 * random.nextInt(3) : random.nextInt(130);
            int from = trial % 9 < 2 ? 64 * random.nextInt(3) : random.nextInt(130);
            int operation = random.nextInt(7);
            int size = operation == 6 ? Math.max(to, from) + count : to + count;
            long[] dst = random.longs(Bits.words(size) + (size == 0 ? 1 : 0)).toArray();
            long[] a = operation == 6
                    ? dst
                    : random.longs(Bits.words(from + count + 1)).toArray();
            BitSet source = BitSet.valueOf(a);
            BitSet expected = BitSet.valueOf(dst);
            for (int i = 0; i < count; i++) {
                boolean old = expected.get(to + i);
                boolean value =
                        switch (operation) {
                            case 0 -> false;
                            case 1 -> old ^ source.get(from + i);
                            case 2 -> old && source.get(from + i);
                            case 3 -> source.get(from + count - 1 - i);
                            case 4 -> source.get(from + i) ^ source.get(i);
                            default -> source.get(from + i);
                        };
                expected.set(to + i, value);
            }
            switch (operation) {
                case 0 -> field.clear(dst, to, count);
                case 1 -> field.addScaled(dst, to, a, from, count, new long[] {2}, 1);
                case 2 -> field.multiplyEach(dst, to, dst, to, a, from, count);
                case 3 -> field.copyStrided(dst, to, 1, a, from + count - 1, -1, count);
                case 4 -> field.add(dst, to, a, from, a, 0, count);
                default -> field.copy(dst, to, a, from, count);
            }
            assertThat(BitSet.valueOf(dst)).as("operation %d", operation).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void takesEuclideanSteps(Context context) {
        BinaryArithmetic field = BinaryArithmetic.of(context);
        PolyRing<long[]> ring = new PolyRing<>(field);
        for (int trial = 0; trial < 150; trial++) {
            // Runs the algorithm backwards from a planted gcd and quotients.
            List<Poly<long[]>> remainders = new ArrayList<>(List.of(ring.zero(), exact(ring, 1 + trial * trial % 131)));
            for (int i = 0; i < trial % 40; i++) {
                Poly<long[]> quotient = exact(ring, 2 + random.nextInt(random.nextInt(4) == 0 ? 260 : 3));
                remainders.add(ring.add(ring.multiply(quotient, remainders.get(i + 1)), remainders.get(i)));
            }
            Poly<long[]> a = remainders.get(remainders.size() - 1);
            Poly<long[]> b = remainders.get(remainders.size() - 2);
            assertThat(bits(field.lastRemainder(a, b))).isEqualTo(bits(remainders.get(1)));
            int last = 1 + random.nextInt(remainders.size() - 1);
            List<Poly<long[]>> matrix =
                    field.cofactors(a, b, remainders.get(last).degree());
            for (int row = 0; row < 2; row++) {
                BitSet sum = naive(matrix.get(2 * row), a);
                sum.xor(naive(matrix.get(2 * row + 1), b));
                assertThat(sum).isEqualTo(bits(remainders.get(last - row)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void rearranges(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int length = 2; length < 200; length++) {
            Poly<long[]> a = exact(ring, length);
            BitSet reversed = new BitSet();
            BitSet derivative = new BitSet();
            BitSet even = new BitSet();
            for (int i : bits(a).stream().toArray()) {
                reversed.set(length - 1 - i);
                (i % 2 == 0 ? even : derivative).set(i % 2 == 0 ? i / 2 : i - 1);
            }
            assertThat(bits(ring.reverse(a, length))).isEqualTo(reversed);
            assertThat(bits(ring.derivative(a))).isEqualTo(derivative);
            assertThat(bits(ring.deflate(a, 2))).isEqualTo(even);
            assertThat(bits(ring.inflate(a, 2))).isEqualTo(naive(a, a));
            long[] dot = {random.nextInt(2)};
            ring.arithmetic().dot(dot, 0, a.data(), 1, a.data(), 0, length - 1);
            assertThat(dot[0]).isEqualTo(number(a).and(number(a).shiftRight(1)).bitCount() % 2);
        }
        assertThatThrownBy(() -> ring.invertLead(ring.zero())).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void multipliesMatrices(Context context) {
        PolyRing<long[]> ring = ring(context);
        for (int[] shape : new int[][] {{3, 5, 70}, {20, 0, 9}, {20, 64, 512}, {13, 131, 1100}, {520, 7, 1}}) {
            List<Poly<long[]>> rows = new ArrayList<>();
            List<Poly<long[]>> weights = new ArrayList<>();
            for (int i = 0; i < shape[1]; i++) {
                rows.add(ring.random(i % 3 == 0 ? random.nextInt(shape[2]) : shape[2], random));
            }
            for (int i = 0; i < shape[0]; i++) {
                weights.add(ring.random(i == 0 ? 0 : shape[1], random));
            }
            List<Poly<long[]>> sums =
                    ring.arithmetic().prepareRows(rows, shape[2]).combine(weights);
            for (int i = 0; i < shape[0]; i++) {
                BitSet expected = new BitSet();
                bits(weights.get(i)).stream()
                        .forEach(j -> expected.xor(BitSet.valueOf(rows.get(j).data())));
                assertThat(bits(sums.get(i))).isEqualTo(expected);
            }
        }
    }
}

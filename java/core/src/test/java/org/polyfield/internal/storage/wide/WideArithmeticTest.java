package org.polyfield.internal.storage.wide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.LimbKernel;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.NttPrime;
import org.polyfield.internal.numbers.LimbMontgomery;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.DirectCombiner;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.testing.Naive;
import org.polyfield.testing.TestKernels;

/** Compares the multi-word storage with BigInteger on every backend, on both sides of each change of method. */
class WideArithmeticTest {
    private static final BigInteger ONE = BigInteger.ONE;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Moduli at the edges of limbs, odd and even, and one that shares a factor with the transform. */
    static Stream<Arguments> rings() {
        List<BigInteger> moduli = new ArrayList<>();
        for (int bits : new int[] {64, 95, 96, 255}) {
            moduli.add(ONE.shiftLeft(bits));
            moduli.add(ONE.shiftLeft(bits + 1).subtract(ONE));
        }
        moduli.add(ONE.shiftLeft(143).subtract(ONE));
        moduli.add(BigInteger.valueOf(NttPrime.get(0).value()).pow(3));
        moduli.add(BigInteger.valueOf(17).pow(250));
        return TestKernels.contexts().stream()
                .flatMap(context -> moduli.stream().map(n -> Arguments.of(n, context)));
    }

    private List<Poly<long[]>> samples(PolyRing<long[]> ring, int length) {
        BigInteger[] largest = new BigInteger[length];
        Arrays.fill(largest, ring.arithmetic().size().subtract(ONE));
        return List.of(ring.random(length, random), ring.fromCodes(largest));
    }

    private static BigInteger[] expectedProduct(PolyRing<long[]> ring, Poly<long[]> a, Poly<long[]> b) {
        BigInteger n = ring.arithmetic().size();
        return Stream.of(Naive.multiply(ring.codes(a), ring.codes(b)))
                .map(c -> c.mod(n))
                .toArray(BigInteger[]::new);
    }

    private void checkProducts(PolyRing<long[]> ring, int lengthA, int lengthB) {
        List<Poly<long[]>> left = samples(ring, lengthA);
        List<Poly<long[]>> right =
                lengthA == lengthB ? List.of(ring.random(lengthB, random), left.get(1)) : samples(ring, lengthB);
        for (int i = 0; i < 2; i++) {
            Poly<long[]> a = left.get(i);
            Poly<long[]> b = right.get(i);
            Poly<long[]> expected = ring.fromCodes(expectedProduct(ring, a, b));
            assertThat(ring.codes(ring.multiply(a, b))).isEqualTo(ring.codes(expected));
            assertThat(ring.codes(ring.multiply(a, a)))
                    .isEqualTo(ring.codes(ring.fromCodes(expectedProduct(ring, a, a))));
            int from = Math.min(lengthA, lengthB) - 1;
            int to = Math.max(lengthA, lengthB);
            assertThat(ring.codes(ring.multiplySlice(a, b, from, to)))
                    .isEqualTo(ring.codes(ring.slice(expected, from, to)));
        }
    }

    private void checkBulk(PolyRing<long[]> ring, int count) {
        Arithmetic<long[]> arithmetic = ring.arithmetic();
        BigInteger n = arithmetic.size();
        for (Poly<long[]> a : samples(ring, count)) {
            for (Poly<long[]> b : samples(ring, count)) {
                long[] out = arithmetic.allocate(5 * count + 1);
                arithmetic.add(out, 0, a.data(), 0, b.data(), 0, count);
                arithmetic.subtract(out, count, a.data(), 0, b.data(), 0, count);
                arithmetic.multiplyEach(out, 2 * count, a.data(), 0, b.data(), 0, count);
                arithmetic.negate(out, 3 * count, a.data(), 0, count);
                arithmetic.scale(out, 3 * count, out, 3 * count, count, out, 3 * count);
                arithmetic.copy(out, 4 * count, b.data(), 0, count);
                arithmetic.addScaled(out, 4 * count, a.data(), 0, count, b.data(), 0);
                arithmetic.dot(out, 5 * count, a.data(), 0, b.data(), 0, count);
                BigInteger[] x = ring.codes(a);
                BigInteger[] y = ring.codes(b);
                BigInteger[] expected = new BigInteger[5 * count + 1];
                expected[5 * count] = BigInteger.ZERO;
                for (int i = 0; i < count; i++) {
                    expected[i] = x[i].add(y[i]);
                    expected[count + i] = x[i].subtract(y[i]);
                    expected[2 * count + i] = x[i].multiply(y[i]);
                    expected[3 * count + i] = x[i].multiply(x[0]);
                    expected[4 * count + i] = x[i].multiply(y[0]).add(y[i]);
                    expected[5 * count] = expected[5 * count].add(expected[2 * count + i]);
                }
                Arrays.setAll(expected, i -> expected[i].mod(n));
                assertThat(ring.codes(new Poly<>(out, expected.length))).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    void agreesWithBigInteger(BigInteger n, Context context) {
        PolyRing<long[]> ring = new PolyRing<>(WideArithmetic.of(n, false, context));
        int edge = context.at(n.testBit(0) ? Crossover.MONTGOMERY_TRANSFORM : Crossover.WIDE_TRANSFORM);
        for (int[] lengths : new int[][] {{2, 2}, {edge - 1, edge - 1}, {edge, edge}, {edge, 67}, {33, 33}}) {
            checkProducts(ring, lengths[0], lengths[1]);
        }
        for (int count : new int[] {1, 13, 14, 65}) {
            checkBulk(ring, count);
        }
    }

    @Test
    void longDotProductsOutgrowOneSum() {
        PolyRing<long[]> ring =
                new PolyRing<>(WideArithmetic.of(ONE.shiftLeft(152).subtract(ONE), false, Context.PLAIN));
        checkBulk(ring, 2 * LimbMontgomery.MOST_TERMS + 1);
    }

    @Test
    void longModuliChangeMethod() {
        for (Context context : TestKernels.contexts()) {
            for (int limbs : new int[] {
                Crossover.MONTGOMERY_LIMBS.value(),
                Crossover.MONTGOMERY_LIMBS.value() + 1,
                context.at(Crossover.MODULAR_RESIDUES),
                context.at(Crossover.MODULAR_RESIDUES) + 1,
                2 * context.at(Crossover.NUMBER_TRANSFORM) + 3
            }) {
                BigInteger n = ONE.shiftLeft(limbs * Limbs.BITS - 1)
                        .subtract(BigInteger.valueOf(3).pow(limbs * 30));
                PolyRing<long[]> ring = new PolyRing<>(WideArithmetic.of(n, false, context));
                checkProducts(ring, 2, 3);
                checkBulk(ring, 1);
                if (limbs <= context.at(Crossover.MODULAR_RESIDUES) + 1) {
                    checkProducts(ring, 7, limbs / Crossover.LIMBS_PER_COLUMN.value() - 7);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    void plansSumDifferencesAndWrap(BigInteger n, Context context) {
        PolyRing<long[]> ring = new PolyRing<>(WideArithmetic.of(n, false, context));
        Poly<long[]> a = samples(ring, 30).get(1);
        Poly<long[]> b = ring.random(30, random);
        ProductPlan<long[]> plan = ring.arithmetic().plan(30, 30, 30, 2);
        Image<long[]> difference = plan.image().difference(plan.image(b), plan.image(a));
        Poly<long[]> sum = plan.image()
                .product(difference, plan.image(a))
                .addProduct(difference, plan.image(b))
                .extract(0, 30);
        Poly<long[]> expected = ring.fromCodes(expectedProduct(ring, ring.subtract(b, a), ring.add(a, b)));
        assertThat(ring.codes(sum)).isEqualTo(ring.codes(ring.slice(ring.fold(expected, plan.period(), false), 0, 30)));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void matrixProductsAgreeWithScaleAndAdd(BigInteger n, Context context) {
        PolyRing<long[]> ring = new PolyRing<>(WideArithmetic.of(n, false, context));
        List<Poly<long[]>> rows = new ArrayList<>(List.of(ring.zero()));
        for (int length : new int[] {1, 64, 70, 70}) {
            rows.addAll(samples(ring, length));
        }
        List<Poly<long[]>> weights = new ArrayList<>(samples(ring, rows.size()));
        weights.add(ring.zero());
        weights.add(ring.random(4, random));
        List<Poly<long[]>> expected =
                new DirectCombiner<>(ring.arithmetic().with(Context.PLAIN), rows, 70).combine(weights);
        List<Poly<long[]>> actual = ring.arithmetic().prepareRows(rows, 70).combine(weights);
        for (int i = 0; i < weights.size(); i++) {
            assertThat(ring.codes(actual.get(i))).isEqualTo(ring.codes(expected.get(i)));
        }
    }

    @Test
    void tallestMatrixDoesNotOverflow() {
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring =
                    new PolyRing<>(WideArithmetic.of(ONE.shiftLeft(95).subtract(ONE), false, context));
            for (int height : new int[] {LimbKernel.DEPTH, LimbKernel.DEPTH + 1}) {
                RowCombiner<long[]> rows = ring.arithmetic()
                        .prepareRows(
                                Collections.nCopies(height, samples(ring, 3).get(1)), 3);
                Poly<long[]> sum =
                        rows.combine(List.of(samples(ring, height).get(1))).get(0);
                assertThat(ring.codes(sum)).hasSize(3).containsOnly(BigInteger.valueOf(height));
            }
        }
    }

    @Test
    void namesWhatHasNoInverse() {
        PolyRing<long[]> ring = new PolyRing<>(WideArithmetic.of(ONE.shiftLeft(70), false, Context.PLAIN));
        assertThat(ring.isOne(ring.multiply(ring.integer(-3), ring.invertLead(ring.integer(-3)))))
                .isTrue();
        assertThatThrownBy(() -> ring.invertLead(ring.integer(12)))
                .hasMessageContaining("12 has no inverse")
                .hasMessageContaining("divisible by 4");
        assertThatThrownBy(() -> ring.invertLead(ring.zero())).hasMessageContaining("division by zero");
    }
}

package org.polyfield.internal.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts.Route;
import org.polyfield.internal.product.kronecker.IntegerPacking;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.testing.Naive;
import org.polyfield.testing.TestKernels;

class IntegerProductsTest {
    private final Random random = new Random(1);

    /** Random signs and sizes, the most negative value throughout, and the most positive. */
    private List<BigInteger[]> samples(int length, int bits) {
        BigInteger bound = BigInteger.ONE.shiftLeft(bits);
        List<Supplier<BigInteger>> kinds = List.of(
                () -> new BigInteger(bits + 1, random).subtract(bound),
                bound::negate,
                () -> bound.subtract(BigInteger.ONE));
        return kinds.stream()
                .map(kind -> Stream.generate(kind).limit(length).toArray(BigInteger[]::new))
                .toList();
    }

    private static void check(BigInteger[] a, BigInteger[] b) {
        BigInteger[] expected = Naive.multiply(a, b);
        for (Context context : TestKernels.contexts()) {
            assertThat(multiply(a, b, context)).isEqualTo(expected);
            IntegerShape left = IntegerShape.of(IntegerArray.of(a), a.length);
            IntegerShape right = Arrays.equals(a, b) ? left : IntegerShape.of(IntegerArray.of(b), b.length);
            for (Route route : Route.values()) {
                if (new IntegerCosts(left, right, context).of(route) < (route == Route.TERMS ? 1e5 : 1e8)) {
                    assertThat(IntegerProducts.multiply(route, left, right, context)
                                    .toArray(expected.length))
                            .as("%s", route)
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, Context context) {
        Poly<IntegerArray> product = IntegerProducts.multiply(
                new Poly<>(IntegerArray.of(a), a.length), new Poly<>(IntegerArray.of(b), b.length), context);
        return product.data().toArray(product.length());
    }

    @Test
    void takesEveryRouteAtTheEdgesOfWords() {
        for (int bits = 1; bits < 68; bits++) {
            for (int other : new int[] {bits, Math.max(1, 58 - bits), 63}) {
                List<BigInteger[]> left = samples(1 + random.nextInt(40), bits);
                List<BigInteger[]> right = samples(32, other);
                check(left.get(0), right.get(0));
                check(left.get(1), right.get(2));
                check(right.get(2), right.get(2));
            }
        }
    }

    @Test
    void cutsAMuchLongerFactorIntoBlocks() {
        for (int[] shape : new int[][] {{9000, 12, 7}, {3000, 30, 20}, {700, 200, 5}}) {
            check(
                    samples(shape[0], shape[1]).get(0),
                    samples(shape[2], shape[1]).get(0));
        }
    }

    /** With all digits at their largest, the bound fails for some lengths, and the transform must give up. */
    @Test
    void keepsTheErrorBoundOnTheLargestDigits() {
        for (int width = 16; width <= 21; width++) {
            BigInteger value = BigInteger.ZERO;
            for (int digit = 0; digit < 12; digit++) {
                value = value.shiftLeft(width).add(BigInteger.valueOf((1L << (width - 1)) - 1));
            }
            for (int length : new int[] {2, 9, 40}) {
                BigInteger[] a = new BigInteger[length];
                Arrays.fill(a, value);
                check(a, a);
            }
        }
    }

    @Test
    void packsOverlappingCoefficientsAndReadsDigitsBack() {
        for (int k : new int[] {2, 31, 32, 63, 64, 65, 128, 200}) {
            for (int bits : new int[] {k - 2, k + 70}) {
                for (BigInteger[] f : samples(9, bits)) {
                    BigInteger value = BigInteger.ZERO;
                    for (int i = 0; i < f.length; i++) {
                        value = value.add(f[i].shiftLeft(i * k));
                    }
                    assertThat(IntegerPacking.pack(new Poly<>(IntegerArray.of(f), f.length), k, Control.NONE))
                            .isEqualTo(value);
                    Poly<IntegerArray> digits = IntegerPacking.unpack(value, k, Control.NONE);
                    for (int i = 0; i < digits.length(); i++) {
                        assertThat(digits.data().get(i).abs()).isLessThanOrEqualTo(BigInteger.TWO.pow(k - 1));
                        value = value.subtract(digits.data().get(i).shiftLeft(i * k));
                    }
                    assertThat(value).isZero();
                }
            }
        }
    }

    @Test
    void agreesWithSchoolbookAtTheEdgesOfLimbsAndMethods() {
        int[][] shapes = {
            {1, 5, 1, 5},
            {64, 0, 64, 0},
            {64, 20, 64, 21},
            {64, 47, 70, 47},
            {64, 48, 64, 48},
            {65, 63, 40, 64},
            {32, 95, 32, 96},
            {60, 3, 60, 700},
            {32, 1535, 32, 1535},
            {32, 1536, 32, 1536},
            {50, 4799, 50, 4799},
            {20, 3120, 20, 3120},
            {40, 1, 40, 9000},
            {3, 30_000, 4, 20_000}
        };
        for (int[] shape : shapes) {
            List<BigInteger[]> left = samples(shape[0], shape[1]);
            List<BigInteger[]> right = samples(shape[2], shape[3]);
            check(left.get(0), right.get(0));
            check(left.get(1), right.get(1));
            check(left.get(2), right.get(1));
        }
    }

    @Test
    void multipliesLongIntegers() {
        for (Context context : TestKernels.contexts()) {
            int edge = context.at(Crossover.BIG_INTEGER_BITS);
            for (int bits : new int[] {edge - 1, edge, 96 * 1024}) {
                for (BigInteger[] pair : samples(2, bits)) {
                    assertThat(IntegerProducts.multiply(pair[0], pair[1], context))
                            .isEqualTo(pair[0].multiply(pair[1]));
                }
            }
        }
    }

    @Test
    void setsLongCoefficientsAside() {
        BigInteger[] a = samples(150, 10).get(0);
        a[7] = BigInteger.valueOf(-3).pow(5001);
        check(a, samples(150, 10).get(0));
        check(a, a);
    }

    @Test
    void doesNotPadSparseOperands() {
        BigInteger[] a = new BigInteger[200_001];
        Arrays.fill(a, BigInteger.ZERO);
        a[0] = BigInteger.ONE.shiftLeft(1_000_000);
        a[200_000] = BigInteger.ONE;
        BigInteger[] square = multiply(a, a, Context.PLAIN);
        assertThat(Stream.of(square).filter(c -> c.signum() != 0))
                .containsExactly(a[0].pow(2), a[0].shiftLeft(1), BigInteger.ONE);
    }
}

package org.polyfield.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.internal.integer.Samples.Z;
import static org.polyfield.internal.integer.Samples.list;
import static org.polyfield.internal.integer.Samples.of;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.univariate.Evaluation;
import org.polyfield.testing.TestKernels;

class IntegerFactorizerTest {
    /** Factors -6 times the product of irreducible polynomials, which may repeat. */
    private static void assertRecovers(List<Poly<IntegerArray>> planted) {
        List<List<BigInteger>> expected =
                planted.stream().sorted(Z::compare).map(Samples::list).toList();
        Poly<IntegerArray> f = Z.scale(Samples.product(planted), of(-6));
        for (Context context : TestKernels.contexts()) {
            List<List<BigInteger>> actual = new ArrayList<>();
            for (Power<IntegerArray> power : IntegerFactorizer.factor(IntegerArithmetic.ring(context), f)) {
                assertThat(actual).doesNotContain(list(power.base()));
                actual.addAll(Collections.nCopies(power.exponent(), list(power.base())));
            }
            assertThat(actual).isEqualTo(expected);
        }
    }

    @Test
    void recoversPlantedFactors() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            List<Poly<IntegerArray>> planted = new ArrayList<>(Collections.nCopies(random.nextInt(3), of(0, 1)));
            for (int count = 1 + random.nextInt(5); count > 0; count--) {
                Poly<IntegerArray> factor = Samples.irreducible(1 + random.nextInt(10), 1 + random.nextInt(90), random);
                planted.addAll(Collections.nCopies(random.nextInt(5) == 0 ? 3 : 1, factor));
            }
            assertRecovers(planted);
        }
    }

    @Test
    void recombinesManyModularFactors() {
        Poly<IntegerArray> large = Samples.swinnertonDyer(2, 3, 5, 7, 11, 13);
        assertRecovers(List.of(Samples.shift(large, 1)));
        assertRecovers(List.of(
                Samples.swinnertonDyer(2, 3, 5, 7, 11),
                Samples.shift(Samples.swinnertonDyer(2, 3, 5, 7), 1),
                Samples.swinnertonDyer(-1, 3, 5),
                of(7, 5)));
    }

    @Test
    void separatesManyLinearFactors() {
        assertRecovers(IntStream.rangeClosed(1, 60).mapToObj(i -> of(-i, 1)).toList());
        assertRecovers(
                IntStream.rangeClosed(1, 40).mapToObj(i -> of(1, 1000L * i)).toList());
    }

    @Test
    void liftsFurtherWhenTheMiddleCoefficientsAreLong() {
        Random random = new Random(2);
        List<Poly<IntegerArray>> planted = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Poly<IntegerArray> middle = Z.scale(Samples.random(1, 900, random), of(3));
            planted.add(Z.addShifted(of(3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1), middle, 9));
        }
        assertRecovers(planted);
    }

    @Test
    void splitsPolynomialsInAPowerOfX() {
        assertRecovers(List.of(Z.inflate(of(2, -2, 1), 14), Z.inflate(of(2, 2, 1), 14)));
        assertRecovers(List.of(of(-2, 1), of(2, 1), of(4, 2, 1), of(4, -2, 1)));
        Poly<IntegerArray> h = Samples.shift(Samples.swinnertonDyer(2, 3, 5, 7, 11, 13), 1);
        assertRecovers(List.of(h, Evaluation.compose(Z, h, of(0, -1))));
    }

    @Test
    void splitsTheNormOfAFactorAndNothingElse() {
        Random random = new Random(5);
        for (int trial = 0; trial < 12; trial++) {
            // With h = a(x^3) + x b(x^3) + x^2 c(x^3), the norm is a^3 + x b^3 + x^2 c^3 - 3 x a b c at x^3.
            Poly<IntegerArray> h = Samples.irreducible(2 + trial, 6, random);
            List<Poly<IntegerArray>> parts = IntStream.range(0, 3)
                    .mapToObj(i -> Z.shiftUp(Z.inflate(Z.deflate(Z.shiftDown(h, i), 3), 3), i))
                    .toList();
            Poly<IntegerArray> cofactor = Z.zero();
            for (int i = 0; i < 3; i++) {
                cofactor = Z.add(cofactor, Z.multiply(parts.get(i), Z.subtract(parts.get(i), parts.get((i + 1) % 3))));
            }
            assertRecovers(List.of(h, cofactor));
        }
        // The norms are 1, and no root is a power.
        for (int step : new int[] {2, 3, 5, 7, 12, 211}) {
            assertRecovers(List.of(Z.inflate(of(1, -4, 1), step)));
            assertRecovers(List.of(Z.inflate(of(-1, -1, 0, 0, 0, 1), step)));
        }
        assertRecovers(List.of(of(-2, 1), of(64, 32, 16, 8, 4, 2, 1)));
    }

    @Test
    void splitsLowDegreesAtTheEdgeOfAWord() {
        Random random = new Random(6);
        for (int trial = 0; trial < 300; trial++) {
            List<Poly<IntegerArray>> planted = new ArrayList<>();
            int count = 1 + random.nextInt(4);
            for (int i = 0; i < count; i++) {
                int bits = trial % 2 == 0 ? 2 : (44 + random.nextInt(24)) / count - 3;
                planted.add(Samples.irreducible(1 + random.nextInt(1 + random.nextInt(4)), bits, random));
            }
            assertRecovers(planted);
        }
        long most = (1L << WordRoots.MOST_BITS) - 1;
        assertRecovers(List.of(of(most, 1), of(1, 0, 1)));
        assertRecovers(List.of(of(-1, most), of(1, 1, 1)));
        assertRecovers(List.of(of(1 - most, most), of(-1, -1, 0, 0, 0, 0, 0, 1)));
        assertRecovers(List.of(of(1, 5L * 7 * 11 * 13 * 17 * 19 * 23), of(-2, 0, 1)));
        assertRecovers(List.of(of(Integer.MAX_VALUE, 1), of(1, -1L >>> 1)));
    }

    @Test
    void isNotMisledByPrimesThatMergeRoots() {
        LongSupplier primes = Primes.descending();
        BigInteger first = BigInteger.valueOf(primes.getAsLong());
        BigInteger second = BigInteger.valueOf(primes.getAsLong());
        for (BigInteger gap : List.of(first, second, first.multiply(second))) {
            Poly<IntegerArray> near = Z.add(of(5, 3), Z.integer(gap.multiply(BigInteger.valueOf(3))));
            Poly<IntegerArray> far = Z.add(of(7, 1), Z.integer(first.shiftLeft(1)));
            assertRecovers(List.of(of(5, 3), near));
            assertRecovers(List.of(of(5, 3), of(5, 3), near, of(7, 1), far, far, far));
        }
    }

    @Test
    void decidesQuadraticsOnBothSidesOfAWord() {
        for (int bits : new int[] {2, 14, 15, 16, 30, 31, 32, 62}) {
            long n = (1L << bits) - 1;
            assertRecovers(List.of(of(n - 1, n), of(-n, n - 1)));
            assertRecovers(List.of(of(n - 1, n), of(n - 1, n)));
            assertRecovers(List.of(of(0, 1), of(1, n)));
            // The discriminants are 4 above a square, minus a square, and 5 modulo 8.
            assertRecovers(List.of(of(-1, n, 1)));
            assertRecovers(List.of(Z.add(Z.multiply(of(n, 1), of(n, 1)), of(1))));
            assertRecovers(List.of(of(2 - n, n, n)));
        }
        assertRecovers(List.of(of(0, 1), of(0, 1)));
    }

    @Test
    void recognisesCyclotomicFactors() {
        assertRecovers(IntStream.rangeClosed(1, 840)
                .filter(d -> 840 % d == 0)
                .mapToObj(d -> Cyclotomic.polynomial(Z, d))
                .toList());
        assertRecovers(List.of(Cyclotomic.polynomial(Z, 105), Cyclotomic.polynomial(Z, 64), of(1, -3, 1), of(-1, 1)));
    }

    @Test
    void isNotMisledByCoefficientsThatVanishInAWord() {
        assertRecovers(List.of(Z.add(of(1, 1, 1), Z.integer(BigInteger.ONE.shiftLeft(64)))));
    }

    @Test
    void constantsHaveNoFactorsAndZeroIsRefused() {
        assertThat(IntegerFactorizer.factor(Z, of(-5))).isEmpty();
        assertThatThrownBy(() -> IntegerFactorizer.factor(Z, Z.zero()))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("zero");
    }

    @Test
    void tracesTheRealSteps() {
        Poly<IntegerArray> f = Z.multiply(Samples.shift(Samples.swinnertonDyer(2, 3), 1), Samples.swinnertonDyer(2, 5));
        Map<String, List<Poly<IntegerArray>>> steps = new LinkedHashMap<>();
        IntegerFactorizer.factor(Z, f, steps::put);
        String lifting = steps.keySet().stream()
                .filter(text -> text.startsWith("Hensel lifting gives"))
                .findFirst()
                .orElseThrow();
        int caret = lifting.indexOf('^');
        BigInteger modulus = new BigInteger(lifting.substring(lifting.lastIndexOf(' ') + 1, caret))
                .pow(Integer.parseInt(lifting.substring(caret + 1)));
        assertThat(steps.get(lifting)).hasSizeGreaterThanOrEqualTo(4);
        assertThat(list(Samples.symmetric(Samples.product(steps.get(lifting)), modulus)))
                .isEqualTo(list(f));
        assertThat(steps.keySet()).anyMatch(text -> text.contains("belong together"));
    }

    @Test
    void stopsWhenInterrupted() {
        Poly<IntegerArray> f = Samples.swinnertonDyer(2, 3, 5, 7);
        assertThatThrownBy(() -> IntegerFactorizer.factor(Z, f, (text, polynomials) -> {
                    if (text.startsWith("Hensel")) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void boundsTheLogarithmicDerivativeOfEveryFactor() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Poly<IntegerArray> g = Z.add(
                    Samples.random(1 + random.nextInt(5), 2, random),
                    Z.shiftUp(Samples.random(0, 4 + random.nextInt(80), random), random.nextInt(6)));
            Poly<IntegerArray> h = Z.add(
                    Samples.random(1 + random.nextInt(5), 2, random),
                    Z.shiftUp(Samples.random(0, 4 + random.nextInt(80), random), 1 + random.nextInt(6)));
            if (g.data().get(0).signum() != 0) {
                int[] bounds = LogarithmicDerivatives.boundBits(Z.multiply(g, h));
                List<BigInteger> values = list(Z.multiply(h, Z.derivative(g)));
                for (int i = 0; i < values.size(); i++) {
                    assertThat(values.get(i).bitLength()).isLessThanOrEqualTo(bounds[i]);
                }
            }
        }
    }

    @Test
    void findsPlantedRationalRoots() {
        Random random = new Random(4);
        for (int trial = 0; trial < 40; trial++) {
            SortedMap<Rational, Integer> planted = new TreeMap<>();
            Poly<IntegerArray> f = trial % 3 == 0 ? of(-4) : Samples.irreducible(2 + random.nextInt(6), 20, random);
            for (int count = random.nextInt(7); count > 0; count--) {
                int bits = 1 + random.nextInt(trial % 2 == 0 ? 3 : 150);
                Rational root = Rational.of(
                        Samples.integer(bits, random).shiftRight(1),
                        Samples.integer(1 + random.nextInt(2 * bits), random));
                planted.merge(root, 1, Integer::sum);
                f = Z.multiply(f, Z.fromCodes(root.numerator().negate(), root.denominator()));
            }
            assertThat(RationalRoots.find(Z, f))
                    .isEqualTo(planted.entrySet().stream()
                            .map(e -> new RationalRoots.Root(e.getKey(), e.getValue()))
                            .toList());
        }
    }

    @Test
    void findsRootsOfPolynomialsInAPowerOfX() {
        assertThat(RationalRoots.find(Z, Z.inflate(Z.multiply(of(-16, 81), of(1, 1)), 4)))
                .extracting(root -> root.value().toString())
                .containsExactly("-2/3", "2/3");
        assertThat(RationalRoots.find(Z, Z.inflate(Z.multiply(of(8, 1), of(-9, 1)), 3)))
                .extracting(root -> root.value().toString())
                .containsExactly("-2");
    }
}

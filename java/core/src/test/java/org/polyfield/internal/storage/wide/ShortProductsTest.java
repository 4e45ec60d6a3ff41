package org.polyfield.internal.storage.wide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.testing.TestFields.assertEqual;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.ShortModulus;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.testing.Naive;
import org.polyfield.testing.TestKernels;

/** The routes for short polynomials, in Montgomery's form and in the residue number system, against BigInteger. */
class ShortProductsTest {
    private static final BigInteger ONE = BigInteger.ONE;

    private final SplittableRandom random = new SplittableRandom(1);

    private static WideArithmetic storage(int bits, Context context) {
        return WideArithmetic.of(ONE.shiftLeft(bits).subtract(BigInteger.valueOf(19)), true, context);
    }

    /** At the edges of limbs and of groups of lanes, up to the longest modulus that has a basis. */
    static Stream<Arguments> sizes() {
        return TestKernels.contexts().stream()
                .flatMap(context -> Stream.of(65, 96, 256, 257, 600, RnsBasis.MOST_LIMBS * Limbs.BITS - 1)
                        .map(bits -> Arguments.of(bits, context)));
    }

    private static RnsBasis basis(WideArithmetic storage) {
        return new RnsBasis(storage.size(), Limbs.needed(storage.size().bitLength()));
    }

    private static Poly<long[]> largest(PolyRing<long[]> ring, int length) {
        BigInteger[] codes = new BigInteger[length];
        Arrays.fill(codes, ring.arithmetic().size().subtract(ONE));
        return ring.fromCodes(codes);
    }

    /** The product, and its remainder by a monic f unless f is zero. */
    private static Poly<long[]> naive(PolyRing<long[]> ring, Poly<long[]> a, Poly<long[]> b, Poly<long[]> f) {
        if (a.isZero() || b.isZero()) {
            return ring.zero();
        }
        BigInteger n = ring.arithmetic().size();
        BigInteger[] product = Naive.multiply(ring.codes(a), ring.codes(b));
        BigInteger[] divisor = ring.codes(f);
        for (int top = product.length - 1; !f.isZero() && top >= f.degree(); top--) {
            BigInteger quotient = product[top].mod(n);
            for (int i = 0; i < divisor.length; i++) {
                product[top - f.degree() + i] = product[top - f.degree() + i].subtract(quotient.multiply(divisor[i]));
            }
        }
        return ring.fromCodes(Stream.of(product).map(c -> c.mod(n)).toArray(BigInteger[]::new));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void bothFormsMultiplyModuloAPolynomial(int bits, Context context) {
        WideArithmetic storage = storage(bits, context);
        PolyRing<long[]> ring = new PolyRing<>(storage);
        MontgomeryForm form = Objects.requireNonNull(storage.montgomery());
        RnsBasis basis = basis(storage);
        for (int degree : bits > 256 ? new int[] {7} : new int[] {1, 2, 6, 13}) {
            for (Poly<long[]> tail : List.of(ring.random(degree, random), largest(ring, (degree + 1) / 2))) {
                Poly<long[]> f = ring.subtract(ring.monomial(degree), tail);
                check(ring, f, new RnsShortModulus(storage, basis, form, f), tail);
                if (context.kernels().isScalar()) {
                    check(ring, f, new MontgomeryShortModulus(storage, form, f), tail);
                }
            }
        }
    }

    private <R> void check(PolyRing<long[]> ring, Poly<long[]> f, ShortModulus<long[], R> modulus, Poly<long[]> a) {
        Poly<long[]> b = largest(ring, f.degree());
        R register = modulus.load(a);
        modulus.multiply(register, register, register);
        modulus.multiply(register, modulus.load(b), register);
        Poly<long[]> expected = naive(ring, naive(ring, a, a, f), b, f);
        for (Poly<long[]> linear : List.of(ring.monomial(1), ring.random(2, random))) {
            if (f.degree() > 1) {
                modulus.squareTimesLinear(register, modulus.load(linear));
                expected = naive(ring, naive(ring, expected, expected, f), linear, f);
            }
        }
        assertEqual(ring, modulus.unload(register), expected);
        modulus.multiply(register, modulus.load(ring.one()), modulus.load(a));
        modulus.multiply(register, register, register);
        assertEqual(ring, modulus.unload(register), naive(ring, a, a, f));
        modulus.multiply(register, register, modulus.load(ring.zero()));
        assertEqual(ring, modulus.unload(register), ring.zero());

        for (int length : new int[] {2 * f.degree(), 2 * f.degree() + 1}) {
            Poly<long[]> longer = ring.random(length, random);
            assertEqual(ring, Objects.requireNonNull(modulus.reduce(longer)), naive(ring, longer, ring.one(), f));
        }
        Poly<long[]> composed = ring.zero();
        for (int i = b.degree(); i >= 0; i--) {
            composed = ring.add(naive(ring, composed, a, f), ring.coefficient(b, i));
        }
        assertEqual(ring, Objects.requireNonNull(modulus.substitution(a)).apply(b), composed);
    }

    @Test
    void theLongestModulusHasRoomForItsSums() {
        List<Context> contexts = TestKernels.contexts();
        WideArithmetic storage = storage(256, contexts.get(contexts.size() - 1));
        PolyRing<long[]> ring = new PolyRing<>(storage);
        int degree = RnsBasis.MOST_TERMS - 1;
        Poly<long[]> f = ring.add(ring.monomial(degree), ring.random(degree, random));
        Poly<long[]> a = largest(ring, degree);
        RnsShortModulus modulus =
                new RnsShortModulus(storage, basis(storage), Objects.requireNonNull(storage.montgomery()), f);
        RnsShortModulus.Register register = modulus.load(a);
        modulus.multiply(register, register, register);
        modulus.multiply(register, register, register);
        Poly<long[]> square = naive(ring, a, a, f);
        assertEqual(ring, modulus.unload(register), naive(ring, square, square, f));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void plansSumProducts(int bits, Context context) {
        WideArithmetic storage = storage(bits, context);
        PolyRing<long[]> ring = new PolyRing<>(storage);
        ProductPlan<long[]> plan = new RnsPlan(storage, basis(storage));
        Poly<long[]> a = largest(ring, bits == 65 ? RnsKernel.DEPTH / 2 + 5 : 8);
        Poly<long[]> b = ring.random(a.length() + 3, random);
        Image<long[]> difference = plan.image().difference(plan.image(b), plan.image(a));
        Image<long[]> sum = plan.image().product(difference, plan.image(a)).addProduct(difference, plan.image(b));
        sum.addProduct(plan.image(ring.zero()), difference);
        Poly<long[]> expected = naive(ring, ring.subtract(b, a), ring.add(a, b), ring.zero());
        assertEqual(ring, sum.extract(1, 2 * b.length() + 6), ring.shiftDown(expected, 1));
        assertEqual(ring, plan.multiply(a, a, 0, 2 * a.length()), naive(ring, a, a, ring.zero()));
    }

    @ParameterizedTest
    @MethodSource("org.polyfield.testing.TestKernels#contexts")
    void productsAgreeOnBothSidesOfEachCrossover(Context context) {
        PolyRing<long[]> ring = new PolyRing<>(storage(255, context));
        int first = Crossover.RNS_PRODUCT.vectorValue() / Limbs.needed(255);
        int last = Crossover.RNS_TRANSFORM.vectorValue();
        for (int length : new int[] {first, first + 1, last - 1, last}) {
            Poly<long[]> a = largest(ring, length);
            Poly<long[]> b = ring.random(length, random);
            assertEqual(ring, ring.multiply(a, b), naive(ring, a, b, ring.zero()));
        }
    }

    /** Each pair is built backwards from its last remainder, with quotients of the given degrees. */
    @Test
    void gcdsSurviveQuotientsOfAnyDegree() {
        PolyRing<long[]> ring = new PolyRing<>(storage(255, Context.PLAIN));
        for (int common : new int[] {0, 1, 4}) {
            for (int[] degrees : new int[][] {{1}, {3}, {1, 1, 1, 1}, {1, 1, 2, 1, 1, 0}, {2, 1, 1, 5}}) {
                Poly<long[]> gcd = ring.random(common + 1, random);
                Poly<long[]> a = gcd;
                Poly<long[]> b = ring.zero();
                for (int degree : degrees) {
                    Poly<long[]> next = ring.add(naive(ring, ring.random(degree + 1, random), a, ring.zero()), b);
                    b = a;
                    a = next;
                }
                assertThat(ring.codes(Euclid.gcd(ring, a, b))).isEqualTo(ring.codes(ring.monic(gcd)));
            }
        }
    }
}

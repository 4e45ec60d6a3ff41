package org.polyfield.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.internal.integer.Samples.Z;
import static org.polyfield.internal.integer.Samples.list;
import static org.polyfield.internal.integer.Samples.of;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.integer.padic.HenselTree;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.testing.TestKernels;

/** The modular methods against planted answers, and against Euclid's algorithm on fractions. */
class ModularMethodsTest {
    private static final PolyRing<RationalArray> Q = RationalArithmetic.ring(Context.PLAIN);

    private static Poly<RationalArray> fraction(Poly<IntegerArray> f, Random random) {
        return RationalArithmetic.PLAIN.over(f, Samples.integer(1 + random.nextInt(300), random));
    }

    private static void assertSame(Poly<RationalArray> actual, Poly<RationalArray> expected) {
        assertThat(IntStream.range(0, actual.length())
                        .mapToObj(actual.data()::get)
                        .toList())
                .isEqualTo(IntStream.range(0, expected.length())
                        .mapToObj(expected.data()::get)
                        .toList());
    }

    private static long firstPrime() {
        return new ModularImages(Z, List.of(of(1))).next().prime();
    }

    @Test
    void agreesWithEuclidOverFractions() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            int bits = 1 + random.nextInt(trial % 4 == 0 ? 100 : 3);
            Poly<IntegerArray> common = Samples.random(trial % 3, bits, random);
            Poly<RationalArray> a =
                    fraction(Z.multiply(common, Samples.random(random.nextInt(7) - 1, bits, random)), random);
            Poly<RationalArray> b =
                    fraction(Z.multiply(common, Samples.random(random.nextInt(7) - 1, bits, random)), random);
            Euclid.Bezout<RationalArray> expected = Euclid.bezout(Q, a, b);
            Euclid.Bezout<RationalArray> actual = RationalEuclid.bezout(Q, a, b);
            assertSame(RationalEuclid.gcd(Q, a, b), expected.gcd());
            assertSame(actual.gcd(), expected.gcd());
            assertSame(actual.s(), expected.s());
            assertSame(actual.t(), expected.t());
            assertThat(RationalEuclid.resultant(Q, a, b))
                    .isEqualTo(Euclid.resultant(Q, a, b).data().get(0));
            assertThat(RationalEuclid.discriminant(Q, a))
                    .isEqualTo(Euclid.discriminant(Q, a).data().get(0));
            if (!b.isZero()) {
                assertSame(RationalEuclid.divide(Q, a, b).quotient(), Division.quotient(Q, a, b));
                assertSame(RationalEuclid.divide(Q, a, b).remainder(), Division.remainder(Q, a, b));
            }
        }
    }

    @Test
    void matchesKnownValues() {
        assertThat(ModularResultant.discriminant(Z, of(-2, -4, 0, 0, 0, 1))).isEqualTo(-212144);
        assertThat(ModularResultant.resultant(Z, of(-3, 2), of(1, 0, 0, 1))).isEqualTo(35);
        assertThat(list(ModularGcd.gcd(Z, of(6, 0, -6), of(-4, -4)))).isEqualTo(list(of(2, 2)));
    }

    /** The resultant is the product of b at the roots of a. */
    @Test
    void resultantsOfPlantedRootsOnBothSidesOfTheCrossover() {
        Poly<IntegerArray> b = Z.add(Z.monomial(20), of(7, -3));
        Poly<IntegerArray> a = Z.one();
        BigInteger expected = BigInteger.ONE;
        for (int root = 1; a.degree() * b.degree() <= 10 * Crossover.SUBRESULTANT_DEGREES.value(); root++) {
            a = Z.multiply(a, of(-root, 1));
            expected = expected.multiply(BigInteger.valueOf(root).pow(20).add(BigInteger.valueOf(7 - 3L * root)));
            assertThat(ModularResultant.resultant(Z, a, b)).isEqualTo(expected);
        }
    }

    @Test
    void findsPlantedGcdsOfAnySize() {
        Random random = new Random(2);
        for (int bits : new int[] {2, 61, 64, 700}) {
            Poly<IntegerArray> g = Samples.irreducible(45, bits, random);
            Poly<IntegerArray> u = Samples.irreducible(40, 200, random);
            Poly<IntegerArray> v = Z.negate(Samples.irreducible(3, bits, random));
            ModularGcd.Result result = ModularGcd.withCofactors(Z, Z.multiply(g, u), Z.multiply(g, v));
            assertThat(list(result.gcd())).isEqualTo(list(g));
            assertThat(list(result.first())).isEqualTo(list(u));
            assertThat(list(result.second())).isEqualTo(list(v));
        }
    }

    /** Around the heuristic's limit, with contents, on panels of limbs and on the tree of primes. */
    @Test
    void findsPlantedGcdsOnEveryRoute() {
        Random random = new Random(4);
        int[][] shapes = {
            {1, 1, 1, 1},
            {5, 16, 5, 16},
            {5, 37, 5, 37},
            {5, 42, 5, 42},
            {4, 60, 3, 2},
            {13, 300, 13, 290},
            {13, 50, 14, 900},
            {20, 1100, 20, 1100},
            {300, 3, 270, 3},
            {1, 55_000, 1, 50_000}
        };
        for (Context context : TestKernels.contexts()) {
            PolyRing<IntegerArray> z = IntegerArithmetic.ring(context);
            for (int[] shape : shapes) {
                Poly<IntegerArray> g = Z.scale(Samples.irreducible(shape[0], shape[1], random), of(2));
                Poly<IntegerArray> u = Z.scale(Samples.irreducible(shape[2], shape[3], random), of(-3));
                Poly<IntegerArray> v = Z.scale(Samples.irreducible(shape[2] + 1, shape[3], random), of(5));
                ModularGcd.Result result = ModularGcd.withCofactors(z, z.multiply(g, u), z.multiply(g, v));
                assertThat(List.of(list(result.gcd()), list(result.first()), list(result.second())))
                        .isEqualTo(List.of(list(g), list(u), list(v)));
            }
        }
    }

    /** The values of these coprime polynomials at 2^9 share 2^9 + 1, which reads as x + 1. */
    @Test
    void rejectsAWrongGuess() {
        assertThat(list(HeuristicGcd.guess(Z, of(1, 1), of(513, 0, 513)))).isEqualTo(list(of(1, 1)));
        assertThat(list(ModularGcd.gcd(Z, of(1, 1), of(513, 0, 513)))).isEqualTo(list(of(1)));
    }

    /** Sparse input makes the degrees drop by more than one, and a multiple of a prime makes that prime drop out. */
    @Test
    void resultantsSideBySideAgreeWithSubresultants() {
        Random random = new Random(5);
        long prime = Primes.below(26).getAsLong();
        for (int trial = 0; trial < 40; trial++) {
            Poly<IntegerArray> a = Samples.random(trial % 5 == 0 ? 60 : 28, 1 + trial % 7 * 11, random);
            Poly<IntegerArray> b = Samples.random(trial % 5 == 0 ? 1 + trial / 5 : 25 + trial % 7, 3, random);
            if (trial % 4 == 1) {
                a = Z.inflate(Z.slice(a, 0, 10), 3);
                b = Z.add(Z.inflate(Z.slice(b, 0, 10), 3), of(0, trial % 8 == 1 ? 0 : prime));
            } else if (trial % 4 == 2) {
                a = Z.add(Z.shiftUp(b, 2), Z.add(Z.scale(Z.monomial(b.degree() - 1), of(prime)), of(1)));
            } else if (trial % 4 == 3) {
                a = Z.add(Z.slice(a, 0, 26), Z.scale(Z.monomial(27), of(prime)));
            }
            assertThat(ModularResultant.resultant(Z, a, b)).isEqualTo(Subresultants.resultant(Z, a, b));
        }
    }

    /** The quotient of (x^20 - 1)^12 by (x - 1)^12 is far higher than both. */
    @Test
    void dividesWhereTheQuotientOutgrowsItsRoom() {
        for (int exponent : new int[] {2, 12, 25}) {
            BigInteger power = BigInteger.valueOf(exponent);
            Poly<IntegerArray> a = Z.power(Z.subtract(Z.monomial(20), Z.one()), power);
            Poly<IntegerArray> b = Z.power(of(-1, 1), power);
            Poly<IntegerArray> quotient =
                    Z.power(of(LongStream.generate(() -> 1).limit(20).toArray()), power);
            assertThat(list(ExactDivision.quotient(Z, a, b))).isEqualTo(list(quotient));
            assertThat(list(ExactDivision.modular(Z, a, b, 1000))).isEqualTo(list(quotient));
            assertThat(ExactDivision.quotient(Z, Z.add(a, of(0, 1, -1)), b)).isNull();
            assertThat(ExactDivision.modular(Z, Z.add(a, of(0, 1, -1)), b, 1000))
                    .isNull();
        }
    }

    @Test
    void survivesUnluckyPrimes() {
        long p = firstPrime();
        for (Poly<IntegerArray> g : List.of(of(1, 1), of(1, p), of(p + 1, 1), of(1))) {
            // The common factor is too long for the heuristic.
            Poly<IntegerArray> common = Z.multiply(g, Z.add(Z.monomial(60), of(2)));
            assertThat(list(ModularGcd.gcd(Z, Z.multiply(common, of(5, 1)), Z.multiply(common, of(5 + p, 1)))))
                    .isEqualTo(list(common));
        }
        Poly<RationalArray> a = RationalArithmetic.PLAIN.over(of(5, 1), BigInteger.ONE);
        Poly<RationalArray> b = RationalArithmetic.PLAIN.over(of(5 + p, 1), BigInteger.ONE);
        assertSame(RationalEuclid.inverse(Q, b, a), Q.invertLead(Q.integer(p)));
        assertThatThrownBy(() -> RationalEuclid.inverse(Q, a, a)).hasMessageContaining("share a factor");
    }

    @Test
    void dividesOnlyWhenExact() {
        Random random = new Random(3);
        for (int degree : new int[] {0, 2, 50}) {
            Poly<IntegerArray> b = Samples.irreducible(degree + 1, 70, random);
            Poly<IntegerArray> quotient = Samples.random(50, 300, random);
            Poly<IntegerArray> a = Z.multiply(b, quotient);
            assertThat(list(ExactDivision.quotient(Z, a, b))).isEqualTo(list(quotient));
            assertThat(ExactDivision.quotient(Z, Z.add(a, of(0, 1)), b)).isNull();
            assertThat(ExactDivision.quotient(Z, Z.add(a, of(0, firstPrime())), b))
                    .isNull();
            // This quotient exists over Q, and modulo every prime.
            Poly<IntegerArray> odd = Z.add(Z.scale(quotient, of(2)), of(0, 1));
            assertThat(ExactDivision.quotient(Z, Z.multiply(b, odd), Z.scale(b, of(2))))
                    .isNull();
        }
    }

    @Test
    void decomposesIntoSquareFreeParts() {
        Poly<IntegerArray> f = Samples.product(
                List.of(of(-10), of(0, 0, 0, 1), of(2, 0, 3), Z.power(of(-1, 0, 1), BigInteger.valueOf(3))));
        assertThat(IntegerSquareFree.decompose(Z, f))
                .extracting(part -> list(part.base()) + "^" + part.exponent())
                .containsExactly("[2, 0, 3]^1", "[0, -1, 0, 1]^3");
    }

    @Test
    void liftsToAnyExponent() {
        Poly<IntegerArray> f =
                Z.add(Z.scale(Samples.product(List.of(of(1, 1), of(1, 1), of(2, 1), of(1, 0, 1))), of(3)), of(7, 14));
        List<Poly<IntegerArray>> factors = List.of(of(2, 0, 2), of(1, 2, 1), of(9, 1, 7));
        BigInteger seven = BigInteger.valueOf(7);
        for (int exponent : new int[] {1, 2, 3, 22, 23, 100}) {
            List<Poly<IntegerArray>> lifted = PadicLifting.lift(Z, f, factors, seven, exponent);
            Poly<IntegerArray> difference = Z.subtract(Z.scale(Samples.product(lifted), of(3)), f);
            assertThat(Samples.symmetric(difference, seven.pow(exponent)).isZero())
                    .isTrue();
            assertThat(lifted)
                    .extracting(g -> list(Samples.symmetric(g, seven)).toString())
                    .containsExactly("[1, 0, 1]", "[1, 2, 1]", "[2, 1]");
        }
    }

    @Test
    void resumesLifting() {
        Poly<IntegerArray> f = of(-1, 0, 0, 0, 1);
        PadicRing ring = new PadicRing(Z, BigInteger.valueOf(5));
        List<Poly<IntegerArray>> factors = List.of(of(1, 1), of(2, 1), of(3, 1), of(4, 1));
        HenselTree<Poly<IntegerArray>> stepwise = new HenselTree<>(ring, factors, 1, Control.NONE);
        stepwise.lift(f, 3);
        assertThat(list(stepwise.factors().get(1))).isEqualTo(list(of(57, 1)));
        stepwise.lift(f, 40);
        HenselTree<Poly<IntegerArray>> rebuilt = new HenselTree<>(ring, stepwise.factors(), 40, Control.NONE);
        rebuilt.lift(f, 71);
        for (Poly<IntegerArray> factor : rebuilt.factors()) {
            assertThat(factor.data().get(0).modPow(BigInteger.valueOf(4), ring.modulus(71)))
                    .isOne();
        }
    }

    @Test
    void refusesToLiftWithoutTheHypotheses() {
        BigInteger five = BigInteger.valueOf(5);
        List<Poly<IntegerArray>> twice = List.of(of(1, 1), of(1, 1));
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(6, 2, 1), twice, five, 1))
                .hasMessageContaining("coprime");
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(2, 2, 1), twice, five, 3))
                .hasMessageContaining("do not multiply");
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(1, 2, 5), twice, five, 3))
                .hasMessageContaining("leading");
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(1, 2, 1), twice, BigInteger.TEN, 3))
                .hasMessageContaining("not prime");
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(1, 2, 1), twice, five, 0))
                .hasMessageContaining("exponent");
        assertThatThrownBy(() -> PadicLifting.lift(Z, of(1, 2, 1), twice, five, Integer.MAX_VALUE))
                .hasMessageContaining("limit");
    }
}

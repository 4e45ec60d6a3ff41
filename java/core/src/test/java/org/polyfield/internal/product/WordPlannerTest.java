package org.polyfield.internal.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.kernel.FftKernel;
import org.polyfield.internal.kernel.QuadraticLattice;
import org.polyfield.internal.kernel.UnitRoots;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Image;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.testing.TestFields;
import org.polyfield.testing.TestKernels;

/** The transforms that round, on their worst inputs, against the modular transform of the scalar kernels. */
class WordPlannerTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static PolyRing<long[]> ring(long n, Context context) {
        return new PolyRing<>(WordArithmetic.of(n, WordModulus.unsigned(n).isProbablePrime(40), context));
    }

    /** The squared sizes of the complex numbers that these residues become. */
    private static double[] energies(QuadraticLattice lattice, long[] words) {
        FftKernel kernel = TestKernels.VECTOR.words().fourierKernel();
        double[] data = new double[2 * words.length];
        kernel.loadPoints(data, 0, words, 0, words.length, lattice);
        int width = kernel.lanes() / 2;
        double[] energies = new double[words.length];
        Arrays.setAll(energies, i -> Math.pow(Math.hypot(data[2 * i - i % width], data[2 * i - i % width + width]), 2));
        return energies;
    }

    /** The residues that are largest as a balanced number, as a word, and as a point of the lattice. */
    private long[] extremes(long n) {
        long corner = 1;
        if (TestKernels.hasVectors()
                && WordModulus.unsigned(n).isProbablePrime(40)
                && n > 2
                && n < 1L << QuadraticLattice.BITS) {
            long[] words = random.longs(4096, 0, n).toArray();
            double[] energies = energies(QuadraticLattice.of(new WordModulus(n)).orElseThrow(), words);
            double greatest = Arrays.stream(energies).max().orElseThrow();
            for (int i = 0; i < words.length; i++) {
                corner = energies[i] == greatest ? words[i] : corner;
            }
        }
        return new long[] {n >>> 1, n - 1, corner};
    }

    /** A run of one value, or of that value with random signs. */
    private Poly<long[]> run(long n, long value, int length, boolean signs) {
        long[] words = new long[length];
        Arrays.setAll(words, i -> signs && random.nextBoolean() ? n - value : value);
        return new Poly<>(words, length);
    }

    @ParameterizedTest
    @ValueSource(
            longs = {
                3,
                65_536,
                65_537,
                1_048_573,
                998_244_353,
                2_147_483_647,
                4_294_967_291L,
                (1L << 35) - 31,
                (1L << 41) - 21,
                (1L << 60) - 93,
                -59
            })
    void extremeProductsAreExactAtEveryLength(long n) {
        PolyRing<long[]> oracle = ring(n, Context.PLAIN);
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring = ring(n, context);
            for (long value : extremes(n)) {
                for (int length = 128; length <= 1 << 15; length += Integer.highestOneBit(length) / 2) {
                    Poly<long[]> a = run(n, value, length, random.nextBoolean());
                    Poly<long[]> b = run(n, value, length - random.nextInt(9), false);
                    assertThat(ring.compare(ring.multiply(a, b), oracle.multiply(a, b)))
                            .as("%d coefficients of %d", length, value)
                            .isZero();
                }
            }
        }
    }

    /** Products that pass a power of two by an eighth to a quarter take two moduli, if 2 is a unit; up to a half, three quarters of a transform. */
    @ParameterizedTest
    @ValueSource(longs = {17, 65_536, 2_147_483_647, 3_000_000_021L, (1L << 41) - 21, (1L << 60) - 93, -59, -2})
    void productsJustPastAPowerOfTwoAreExact(long n) {
        PolyRing<long[]> oracle = ring(n, Context.PLAIN);
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring = ring(n, context);
            for (int period = 256; period <= 1 << 14; period *= 4) {
                for (int overhang :
                        new int[] {period / 8, period / 8 + 1, period / 4, period / 4 + 1, period / 2, period / 2 + 1
                        }) {
                    int length = period / 4 + random.nextInt(period / 2);
                    Poly<long[]> a = run(n, extremes(n)[random.nextInt(3)], length, random.nextBoolean());
                    Poly<long[]> b = TestFields.monic(oracle, period + overhang - length, random);
                    assertThat(ring.compare(ring.multiply(a, b), oracle.multiply(a, b)))
                            .as("%d past %d", overhang, period)
                            .isZero();
                }
            }
        }
    }

    /** The oracle is the same modulus, not known to be prime. The middle primes run out of roots of unity on the way. */
    @ParameterizedTest
    @ValueSource(longs = {2_013_265_921, 998_244_353, 1_073_738_753, 1_073_707_009, 17_592_060_215_297L})
    void primesMadeForTransformsGiveTheSameProducts(long p) {
        PolyRing<long[]> oracle = new PolyRing<>(WordArithmetic.of(p, false, Context.PLAIN));
        assertThat(BigInteger.valueOf(p).isProbablePrime(40)).isTrue();
        for (Context context : TestKernels.contexts()) {
            PolyRing<long[]> ring = ring(p, context);
            for (int length = 128; length <= 1 << 14; length *= 2) {
                for (int other : new int[] {length + 1, length / 4, length / 2 + 40}) {
                    Poly<long[]> a = run(p, extremes(p)[random.nextInt(2)], length, random.nextBoolean());
                    Poly<long[]> b = other > length ? run(p, p - 1, other, false) : oracle.random(other, random);
                    Poly<long[]> product = oracle.multiply(a, b);
                    assertThat(ring.compare(ring.multiply(a, b), product))
                            .as("%d by %d", length, other)
                            .isZero();
                    ProductPlan<long[]> plan =
                            ring.arithmetic().planner(length, other, 2).alternating(length);
                    Image<long[]> sum = plan.image().product(plan.image(a), plan.image(b));
                    Poly<long[]> twice = oracle.fold(oracle.add(product, product), plan.period(), plan.alternates());
                    assertThat(ring.compare(
                                    sum.addProduct(plan.image(b), plan.image(a)).extract(0, 2 * length), twice))
                            .isZero();
                }
            }
        }
    }

    /** Forty terms pass the bound of one rounding for the middle primes. */
    @Test
    void longSumsOfDifferencesWrapAroundRightlyInEveryKindOfPlan() {
        Set<Class<?>> kinds = new HashSet<>();
        for (long n : new long[] {17, 262_139, 2_147_483_647, 1L << 31, (1L << 40) - 87, (1L << 60) - 93}) {
            PolyRing<long[]> oracle = ring(n, Context.PLAIN);
            for (Context context : TestKernels.contexts()) {
                for (int period : new int[] {1024, 2500}) {
                    ProductPlan<long[]> plan = ring(n, context).arithmetic().plan(1300, 1001, period, 40);
                    kinds.add(plan.getClass());
                    long[] values = extremes(n);
                    Poly<long[]> a = run(n, values[random.nextInt(3)], 1300, true);
                    Poly<long[]> b = run(n, values[0], 1001, false);
                    Poly<long[]> c = oracle.random(1001, random);
                    Image<long[]> left = plan.image(a);
                    Image<long[]> right = plan.image().difference(plan.image(b), plan.image(c));
                    Image<long[]> sum = plan.image().product(left, right);
                    for (int term = 1; term < 40; term++) {
                        sum.addProduct(left, right);
                    }
                    Poly<long[]> whole = oracle.scale(oracle.multiply(a, oracle.subtract(b, c)), oracle.integer(40));
                    Poly<long[]> expected = oracle.slice(oracle.fold(whole, plan.period(), plan.alternates()), 3, 2299);
                    assertThat(oracle.compare(sum.extract(3, 2299), expected))
                            .as("modulo %d, period %d", n, period)
                            .isZero();
                }
            }
        }
        assertThat(kinds).hasSize(TestKernels.hasVectors() ? 3 : 1);
    }

    /** Some of these lengths leave room for one product of the worst operands, but not for that of their difference. */
    @ParameterizedTest
    @ValueSource(longs = {262_139, 2_147_483_647, (1L << 35) - 31})
    void extremeAndRandomDifferencesAreExactUpToTheLongestPlans(long n) {
        PolyRing<long[]> oracle = ring(n, Context.PLAIN);
        long[] values = extremes(n);
        long worst = n < 1 << 20 ? values[0] : values[2];
        for (Context context : TestKernels.contexts()) {
            for (int length = 500; length < 40_000; length += length / 2) {
                ProductPlan<long[]> plan = ring(n, context).plan(length, length, 3);
                Poly<long[]> a = run(n, worst, length, false);
                for (Poly<long[]> b : List.of(oracle.negate(a), oracle.random(length, random))) {
                    Image<long[]> left = plan.image(b);
                    Image<long[]> right = plan.image().difference(plan.image(a), left);
                    Image<long[]> sum = plan.image().product(left, right).addProduct(right, left);
                    Poly<long[]> expected = oracle.multiply(oracle.add(b, b), oracle.subtract(a, b));
                    assertThat(oracle.compare(sum.extract(0, 2 * length - 1), expected))
                            .as("%d coefficients", length)
                            .isZero();
                }
            }
        }
    }

    @Test
    void latticesHoldMultiplesOfThePrimeAndBoundEveryPoint() {
        for (int trial = 0; trial < 400; trial++) {
            long p = BigInteger.valueOf(random.nextLong(2, 1L << (3 + trial % 41)))
                    .nextProbablePrime()
                    .longValueExact();
            QuadraticLattice.of(new WordModulus(p)).ifPresent(lattice -> check(p, lattice));
        }
        assertThat(QuadraticLattice.of(new WordModulus(Integer.MAX_VALUE))
                        .orElseThrow()
                        .squaredRadius())
                .isLessThan(0.44 * Integer.MAX_VALUE);
    }

    private void check(long p, QuadraticLattice lattice) {
        for (QuadraticLattice.Point point : new QuadraticLattice.Point[] {lattice.first(), lattice.second()}) {
            BigInteger u = BigInteger.valueOf((long) (point.real() - point.v() * lattice.shift()));
            BigInteger vt = BigInteger.valueOf((long) point.v()).multiply(BigInteger.valueOf((long) lattice.root()));
            assertThat(u.add(vt).mod(BigInteger.valueOf(p))).isZero();
        }
        if (TestKernels.hasVectors()) {
            long[] words = LongStream.concat(LongStream.of(p - 1), random.longs(255, 0, p))
                    .toArray();
            assertThat(Arrays.stream(energies(lattice, words)).max().orElseThrow())
                    .isLessThanOrEqualTo(lattice.squaredRadius());
        }
    }

    /** Each root is compared with the Taylor series of its angle, whose pi comes from Newton's method. */
    @Test
    void twiddleFactorsAreAsAccurateAsTheBoundAssumes() {
        MathContext digits = new MathContext(40);
        BigDecimal pi = new BigDecimal(Math.PI);
        pi = pi.add(cosAndSin(pi, digits)[1]);
        double[] table = UnitRoots.table(1 << 14);
        for (int trial = 0; trial < 200; trial++) {
            int node = trial == 0 ? (1 << 14) - 1 : random.nextInt(1 << 14);
            for (int power = 1; power <= 3; power++) {
                double turns = power * Integer.toUnsignedLong(Integer.reverse(node)) * 0x1p-33;
                BigDecimal[] exact = cosAndSin(pi.multiply(new BigDecimal(turns)), digits);
                int at = UnitRoots.ENTRY * node + 2 * (power - 1);
                double error = Math.hypot(
                        exact[0].subtract(new BigDecimal(table[at])).doubleValue(),
                        exact[1].subtract(new BigDecimal(table[at + 1])).doubleValue());
                assertThat(error).isLessThan(0.85 * 0x1p-53);
            }
        }
    }

    private static BigDecimal[] cosAndSin(BigDecimal angle, MathContext digits) {
        BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
        BigDecimal term = BigDecimal.ONE;
        for (int k = 0; k < 60; k++) {
            sums[k % 2] = k % 4 < 2 ? sums[k % 2].add(term) : sums[k % 2].subtract(term);
            term = term.multiply(angle).divide(BigDecimal.valueOf(k + 1), digits);
        }
        return sums;
    }
}

package org.polyfield.clmul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.internal.backend.ClmulKernel.MOST_EUCLID_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_MODULUS_WORDS;
import static org.polyfield.internal.backend.ClmulKernel.MOST_WORDS;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.DeadlineExceededException;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Irreducibility;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.galois.DefaultModulus;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/** The kernel against the reference backend, on both sides of each limit and crossover. */
class AgreementTest {
    private static final Context CLMUL = new Context(KernelSet.REFERENCE, Control.NONE, true);
    private static final PolyRing<long[]> BITS = ring(Storages.residues(BigInteger.TWO, true));

    private final SplittableRandom random = new SplittableRandom(7);

    @BeforeEach
    void needsTheKernel() {
        ClmulKernel kernel = TestClmul.get();
        assertThat(CLMUL.bits(0).clmul()).isSameAs(kernel);
    }

    @SuppressWarnings("unchecked") // Every field here is stored in words.
    private static PolyRing<long[]> ring(Arithmetic<?> field) {
        return new PolyRing<>((Arithmetic<long[]>) field);
    }

    private static void agree(PolyRing<long[]> ring, Function<PolyRing<long[]>, List<Poly<long[]>>> work) {
        List<Poly<long[]>> expected = work.apply(ring);
        List<Poly<long[]>> actual = work.apply(new PolyRing<>(ring.arithmetic().with(CLMUL)));
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            long[] x = actual.get(i).data();
            long[] y = expected.get(i).data();
            int words = Math.max(x.length, y.length);
            assertThat(actual.get(i).length())
                    .as("result %d", i)
                    .isEqualTo(expected.get(i).length());
            assertThat(Arrays.mismatch(Arrays.copyOf(x, words), Arrays.copyOf(y, words)))
                    .as("result %d", i)
                    .isNegative();
        }
    }

    private Poly<long[]> monic(PolyRing<long[]> ring, int degree) {
        return ring.add(ring.monomial(degree), ring.random(degree, random));
    }

    private static List<Poly<long[]>> bases(List<Power<long[]>> powers) {
        return powers.stream().map(Power::base).toList();
    }

    private static List<Poly<long[]>> divide(PolyRing<long[]> ring, Poly<long[]> a, Poly<long[]> b) {
        Division.Result<long[]> result = Division.divide(ring, a, b);
        return List.of(result.quotient(), result.remainder());
    }

    private static List<Poly<long[]>> gcds(PolyRing<long[]> ring, Poly<long[]> a, Poly<long[]> b) {
        Euclid.Bezout<long[]> bezout = Euclid.bezout(ring, a, b);
        return List.of(Euclid.gcd(ring, a, b), bezout.gcd(), bezout.s(), bezout.t());
    }

    @Test
    void everyKernelOfThisProcessorPassesTheSelfTest() {
        assertThat(CheckedKernel.all()).isNotEmpty().allSatisfy(SelfTest::run);
    }

    @Test
    void productsOverGf2() {
        int[][] shapes = {
            {2, 1},
            {4, 4},
            {5, 3},
            {47, 48},
            {300, 7},
            {1024, 1025},
            {MOST_WORDS, 90},
            {MOST_WORDS + 1, 1},
            {9000, 1024}
        };
        for (int[] shape : shapes) {
            Poly<long[]> a = monic(BITS, 64 * shape[0] - 1);
            Poly<long[]> b = monic(BITS, 64 * shape[1] - 1 - random.nextInt(40));
            agree(BITS, ring -> List.of(ring.multiply(a, b), ring.multiplySlice(a, b, 70, a.length())));
        }
    }

    @Test
    void divisionsOverGf2() {
        int most = 64 * MOST_MODULUS_WORDS;
        int[][] shapes = {
            {64, 1}, {128, 64}, {5000, 321}, {5 * most, 65}, {2 * most + 99, most}, {most + 9000, most + 1}
        };
        for (int[] shape : shapes) {
            Poly<long[]> a = monic(BITS, shape[0]);
            Poly<long[]> b = monic(BITS, shape[1]);
            agree(BITS, ring -> divide(ring, a, b));
        }
    }

    @Test
    void gcdsOverGf2() {
        int[] degrees = {
            64, 129, 900, Crossover.CLMUL_HALF_GCD.value(), Crossover.CLMUL_GCD.value(), 64 * MOST_EUCLID_WORDS
        };
        for (int degree : degrees) {
            Poly<long[]> common = monic(BITS, degree / 9);
            Poly<long[]> a = BITS.multiply(common, monic(BITS, degree - common.degree()));
            Poly<long[]> b = BITS.multiply(common, monic(BITS, degree - common.degree() - random.nextInt(50)));
            agree(BITS, ring -> gcds(ring, a, b));
        }
        // Every quotient of these is long.
        agree(
                BITS,
                ring -> gcds(
                        ring, ring.add(ring.monomial(4181), ring.one()), ring.add(ring.monomial(2584), ring.one())));
    }

    @Test
    void residuesOverGf2() {
        int sparse = 64 * Crossover.CLMUL_SPARSE.value();
        for (int degree : new int[] {17, 64, 257, sparse, sparse + 1, 20_000, 64 * MOST_MODULUS_WORDS}) {
            Poly<long[]> binomial = BITS.add(BITS.monomial(degree), BITS.one());
            Poly<long[]> a = BITS.random(degree, random);
            for (int term : new int[] {3, degree / 2}) {
                Poly<long[]> f =
                        term == 3 || degree % 2 == 1 ? BITS.add(binomial, BITS.monomial(term)) : monic(BITS, degree);
                agree(BITS, ring -> {
                    Modulus<long[]> modulus = new Modulus<>(ring, f);
                    return List.of(modulus.power(a, BigInteger.valueOf(11)), modulus.squareRepeatedly(a, 5));
                });
            }
        }
    }

    @Test
    void factorsOverGf2() {
        int byDegree = Crossover.CLMUL_BY_DEGREE.value();
        for (int degree : new int[] {20, 32, 33, 64, 65, 128, 200, 256, 257, 600, byDegree, byDegree + 40}) {
            Poly<long[]> f = monic(BITS, degree);
            agree(BITS, ring -> {
                List<Poly<long[]>> factors = bases(Factoring.factor(ring, f));
                assertThat(Irreducibility.test(ring, factors.get(factors.size() - 1)))
                        .isTrue();
                return factors;
            });
        }
        agree(BITS, ring -> bases(Factoring.factor(ring, ring.add(ring.monomial(1023), ring.one()))));
    }

    private static PolyRing<long[]> field(int k) {
        return ring(Storages.extension(BigInteger.TWO, DefaultModulus.of(BigInteger.TWO, k, Context.PLAIN)));
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 16, 33, 63, 64, 65, 128, 163})
    void polynomialsOverExtensions(int k) {
        PolyRing<long[]> field = field(k);
        for (int degree : new int[] {1, 5, 9, 70, 140}) {
            Poly<long[]> a = field.random(2 * degree + 1, random);
            Poly<long[]> b = field.random(degree + 1, random);
            agree(field, ring -> Stream.of(
                            List.of(
                                    ring.multiply(a, b),
                                    ring.multiply(a, a),
                                    ring.multiplySlice(a, b, degree, 2 * degree)),
                            divide(ring, a, b),
                            gcds(ring, a, b))
                    .flatMap(List::stream)
                    .toList());
        }
        Poly<long[]> f = field.multiply(monic(field, 14), field.multiply(monic(field, 1), monic(field, 1)));
        agree(field, ring -> bases(Factoring.factor(ring, f)));
        agree(field, ring -> bases(Roots.find(ring, f)));
    }

    @ParameterizedTest
    @ValueSource(ints = {61, 67})
    void workOverExtensionsThatTakesSeveralCalls(int k) {
        PolyRing<long[]> field = field(k);
        Poly<long[]> a = monic(field, MOST_WORDS + 5);
        Poly<long[]> b = monic(field, MOST_WORDS + 9);
        Poly<long[]> c = monic(field, 40);
        agree(field, ring -> {
            long[] scaled = ring.mutableCopy(a, a.length());
            ring.arithmetic().addScaled(scaled, 0, b.data(), 3, a.length(), scaled, 0);
            return List.of(
                    ring.multiply(a, c),
                    ring.multiply(a, a),
                    ring.multiplySlice(a, b, MOST_WORDS + 2, MOST_WORDS + 22),
                    ring.arithmetic().wrap(scaled, a.length()));
        });
        List<Poly<long[]>> rows = new ArrayList<>();
        List<Poly<long[]>> weights = new ArrayList<>();
        for (int i = 0; i < 130; i++) {
            rows.add(field.random(i % 7 == 0 ? i : 260, random));
            weights.add(field.random(i % 16 == 1 ? 130 : i % 3, random));
        }
        agree(field, ring -> ring.arithmetic().prepareRows(rows, 260).combine(weights));
    }

    @ParameterizedTest
    @ValueSource(ints = {ClmulKernel.MOST_FIELD_DEGREE, ClmulKernel.MOST_FIELD_DEGREE + 1})
    void theLargestElements(int k) {
        // Products need no irreducible modulus.
        BigInteger[] codes = new BigInteger[k + 1];
        Arrays.fill(codes, BigInteger.ONE);
        PolyRing<long[]> field = ring(Storages.extension(BigInteger.TWO, codes));
        BigInteger largest = BigInteger.ONE.shiftLeft(k).subtract(BigInteger.ONE);
        Poly<long[]> a = field.fromCodes(largest, largest, largest);
        Poly<long[]> b = field.random(9, random);
        agree(field, ring -> List.of(ring.multiply(a, b), ring.multiply(a, a)));
        agree(field, ring -> ring.arithmetic().prepareRows(List.of(a, b, a), 9).combine(List.of(a, a)));
    }

    @Test
    void aDeadlineStopsLongWork() {
        Polynomial f = FiniteField.of(2).polynomials("x").random(100_000, 1);
        long start = System.nanoTime();
        assertThatThrownBy(() -> f.factor(Options.defaults().withTimeout(Duration.ofMillis(200))))
                .isInstanceOf(DeadlineExceededException.class);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(5));
    }
}

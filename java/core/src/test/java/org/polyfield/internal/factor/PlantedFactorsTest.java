package org.polyfield.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.testing.TestFields.assertEqual;
import static org.polyfield.testing.TestFields.monic;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.control.Bounds;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Failures;
import org.polyfield.internal.control.Progress;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Evaluation;
import org.polyfield.internal.univariate.Modulus;
import org.polyfield.internal.univariate.ProductTree;
import org.polyfield.testing.TestKernels;

/** Multiplies known irreducibles together and asks for them back, over every kind of field. */
class PlantedFactorsTest {
    private static final String FIELDS = "org.polyfield.testing.TestFields#all";

    private final SplittableRandom random = new SplittableRandom(1);

    /** The definition by Gauss's theorem, with none of the factoring code. */
    private static <A> boolean isIrreducible(PolyRing<A> ring, Poly<A> f) {
        Modulus<A> modulus = new Modulus<>(ring, f);
        Poly<A> power = modulus.x();
        for (int d = 1; 2 * d <= f.degree(); d++) {
            power = modulus.power(power, ring.arithmetic().size());
            if (Euclid.gcd(ring, f, ring.subtract(power, modulus.x())).degree() > 0) {
                return false;
            }
        }
        return true;
    }

    /** Every candidate also holds the fast test against the definition. */
    private <A> Poly<A> irreducible(PolyRing<A> ring, int degree) {
        while (true) {
            Poly<A> f = monic(ring, degree, random);
            boolean irreducible = isIrreducible(ring, f);
            assertThat(Irreducibility.test(ring, f)).isEqualTo(irreducible);
            if (irreducible) {
                return f;
            }
        }
    }

    private static <A> List<String> describe(PolyRing<A> ring, List<Power<A>> powers) {
        return powers.stream()
                .map(power -> Arrays.toString(ring.codes(power.base())) + "^" + power.exponent())
                .toList();
    }

    private <A> void assertRecovered(PolyRing<A> ring, int[] degrees, int[] exponents) {
        Map<Poly<A>, Integer> planted = new TreeMap<>(ring::compare);
        Poly<A> f = ring.one();
        for (int i = 0; i < degrees.length; i++) {
            Poly<A> factor = irreducible(ring, degrees[i]);
            int exponent = exponents[i % exponents.length];
            planted.merge(factor, exponent, Integer::sum);
            f = ring.multiply(f, ring.power(factor, BigInteger.valueOf(exponent)));
        }
        List<Power<A>> expected = new ArrayList<>();
        planted.forEach((factor, exponent) -> expected.add(new Power<>(factor, exponent)));
        for (Factoring.Method method : Factoring.Method.values()) {
            assertThat(describe(ring, Factoring.factor(ring, ring.negate(f), method)))
                    .isEqualTo(describe(ring, expected));
        }
        assertThat(Irreducibility.test(ring, f)).isFalse();
        assertThat(new Berlekamp<>(ring, f).nullSpace()).hasSize(planted.size());
        if (ring.arithmetic().characteristic().testBit(0)) {
            Poly<A> radical = ProductTree.product(ring, List.copyOf(planted.keySet()));
            assertThat(DistinctDegree.hasOddFactorCount(ring, radical)).isEqualTo(planted.size() % 2 == 1);
        }
        List<Power<A>> roots = expected.stream()
                .filter(power -> power.base().degree() == 1)
                .map(power -> new Power<>(ring.negate(ring.coefficient(power.base(), 0)), power.exponent()))
                .sorted((a, b) -> ring.compare(a.base(), b.base()))
                .toList();
        assertThat(describe(ring, Roots.find(ring, f))).isEqualTo(describe(ring, roots));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void distinctAndEqualDegrees(String name, PolyRing<A> ring) {
        boolean small = ring.arithmetic().size().bitLength() <= 16;
        assertRecovered(ring, new int[] {1, 1, 1, 2, 2, 3, 5, 5, 6}, new int[] {1});
        assertRecovered(
                ring, small ? new int[] {1, 7, 13, 14, 14, 14, 23, 31, 40} : new int[] {7, 7, 8}, new int[] {1});
        // Both factors are past the degrees that the irreducibility test tries directly.
        assertRecovered(ring, small ? new int[] {21, 21} : new int[] {4, 4}, new int[] {1});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void multiplicitiesAroundPowersOfTheCharacteristic(String name, PolyRing<A> ring) {
        int p = ring.arithmetic().characteristic().min(BigInteger.valueOf(17)).intValue();
        int square = p < 6 ? p * p : 2 * p;
        assertRecovered(ring, new int[] {1, 2, 1, 3, 1, 2}, new int[] {p, 1, p + 1, 2, square + 2, 2});
        assertRecovered(ring, new int[] {2, 1}, new int[] {p, square});
    }

    /** Tables are rebuilt as factors leave, and compositions replace powers, only at sizes like this. */
    @Test
    void binomialsHaveTheDegreesThatOrdersPredict() {
        for (Context context : TestKernels.contexts()) {
            for (long p : new long[] {3, 65_537, 2_147_483_647}) {
                assertShiftedBinomialFactors(p, 715, context);
            }
        }
    }

    /** One large factor ends the search at a third of its degree; two or three of one degree must not. */
    @ParameterizedTest
    @ValueSource(longs = {3, 2_147_483_647})
    void aFewLargeFactorsOnOneThreadAndOnSeveral(long p) {
        Control shared = new Control(null, 0, null, ForkJoinPool.commonPool(), Bounds.DEFAULT, Failures.PLAIN);
        for (int count = 1; count <= 3; count++) {
            int n = primeWithOrbits(p, count, Crossover.EXPANDED_DIFFERENCES.value());
            for (KernelSet kernels : TestKernels.available()) {
                assertShiftedBinomialFactors(p, n, new Context(kernels, Control.NONE));
                assertShiftedBinomialFactors(p, n, new Context(kernels, shared));
            }
        }
        List<KernelSet> kernels = TestKernels.available();
        int n = primeWithOrbits(p, 2, Crossover.SHARED_EXPANSION.value());
        assertShiftedBinomialFactors(p, n, new Context(kernels.get(kernels.size() - 1), shared));
    }

    /** The least prime n from {@code least} on such that x^n - 1 has {@code count} factors besides x - 1. */
    private static int primeWithOrbits(long p, int count, int least) {
        int n = least;
        while (!BigInteger.valueOf(n).isProbablePrime(40) || orbitLengths(p, n).size() != count + 1) {
            n++;
        }
        return n;
    }

    private static void assertShiftedBinomialFactors(long p, int n, Context context) {
        PolyRing<long[]> ring = new PolyRing<>(WordArithmetic.of(p, true, context));
        Poly<long[]> f = Evaluation.taylorShift(ring, ring.subtract(ring.monomial(n), ring.one()), ring.integer(2));
        List<Poly<long[]>> factors =
                Factoring.factor(ring, f).stream().map(Power::base).toList();
        assertEqual(ring, ProductTree.product(ring, factors), f);
        assertThat(factors.stream().map(Poly::degree)).containsExactlyElementsOf(orbitLengths(p, n));
    }

    private static List<Integer> orbitLengths(long p, int n) {
        boolean[] seen = new boolean[n];
        List<Integer> lengths = new ArrayList<>();
        for (int start = 0; start < n; start++) {
            int length = 0;
            for (int i = start; !seen[i]; i = (int) (i * p % n)) {
                seen[i] = true;
                length++;
            }
            if (length > 0) {
                lengths.add(length);
            }
        }
        Collections.sort(lengths);
        return lengths;
    }

    @Test
    void deadlinesInterruptsAndProgressReachTheLoops() {
        List<String> stages = new ArrayList<>();
        Progress interrupting = (stage, done, total) -> {
            stages.add(stage);
            Thread.currentThread().interrupt();
        };
        Control listening = new Control(null, 0, interrupting, null, Bounds.DEFAULT, Failures.PLAIN);
        assertThatThrownBy(() -> factorWith(listening)).hasMessage("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stages).containsExactly("baby steps");
        Control expired = new Control(Duration.ZERO, 0, null, null, Bounds.DEFAULT, Failures.PLAIN);
        assertThatThrownBy(() -> factorWith(expired)).hasMessageContaining("timed out");
    }

    private void factorWith(Control control) {
        PolyRing<long[]> ring =
                new PolyRing<>(WordArithmetic.of(65_537, true, new Context(KernelSet.REFERENCE, control)));
        Factoring.factor(ring, monic(ring, 200, random));
    }
}

package org.polyfield.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.testing.TestFields.assertEqual;
import static org.polyfield.testing.TestFields.monic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.factor.DistinctDegree.Group;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.internal.univariate.Evaluation;
import org.polyfield.internal.univariate.Modulus;
import org.polyfield.internal.univariate.ProductTree;
import org.polyfield.testing.TestKernels;

/** Planted factors at degrees where the last ones are guessed from traces, or the low ones skipped. */
class DegreePatternsTest {
    /** An irreducible of at least this degree: the cyclotomic polynomial of a prime that p generates, shifted and reversed, so that its traces vary. */
    private static <A> Poly<A> irreducible(PolyRing<A> ring, int least, int shift) {
        BigInteger p = ring.arithmetic().size();
        for (int n = least + 1; ; n++) {
            int order = 1;
            long base = p.mod(BigInteger.valueOf(n)).longValue();
            for (long power = base; power != 1 && order < n; power = power * base % n) {
                order++;
            }
            if (order == n - 1) {
                Poly<A> ones = new Poly<>(Elementwise.ones(ring.arithmetic(), n), n);
                return ring.monic(ring.reverse(Evaluation.taylorShift(ring, ones, ring.integer(shift)), n));
            }
        }
    }

    private static <A> void assertGroups(PolyRing<A> ring, int... least) {
        Map<Integer, Poly<A>> planted = new TreeMap<>();
        Set<Poly<A>> distinct = new TreeSet<>(ring::compare);
        for (int i = 0; i < least.length; i++) {
            Poly<A> factor = irreducible(ring, least[i], i + 1);
            if (distinct.add(factor)) {
                planted.merge(factor.degree(), factor, ring::multiply);
            }
        }
        List<Group<A>> groups = DistinctDegree.split(ring, ProductTree.product(ring, List.copyOf(planted.values())));
        assertThat(groups.stream().map(Group::degree)).containsExactlyElementsOf(planted.keySet());
        groups.forEach(group -> assertEqual(ring, group.product(), planted.get(group.degree())));
    }

    /** One to five large factors, equal ones, and the largest on either side of half the degree. */
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 257, 2_147_483_647, (1L << 50) - 27})
    void plantedDegreesAreFound(long p) {
        List<Context> contexts = TestKernels.contexts();
        int[][] patterns = {
            {420},
            {4, 10, 400},
            {170, 250},
            {210, 210},
            {25, 100, 300},
            {110, 140, 170},
            {25, 50, 100, 250},
            {20, 35, 55, 130, 130, 190},
            {16, 18, 22, 28, 30, 36, 40, 42, 46, 52, 58, 60},
            {28, 28, 58, 58, 100}
        };
        for (int i = 0; i < patterns.length; i++) {
            Context context = contexts.get((i + Long.bitCount(p)) % contexts.size());
            assertGroups(
                    new PolyRing<>(
                            Storages.residues(BigInteger.valueOf(p), true).with(context)),
                    patterns[i]);
        }
    }

    /** Modulo 7 all traces of a polynomial in x^3 vanish, so the first guess is wrong. 3 generates, and x^(3^k) - 3 is irreducible. */
    @Test
    void aWrongGuessIsRefuted() {
        PolyRing<long[]> ring = new PolyRing<>(WordArithmetic.of(7, true, Context.PLAIN));
        List<Poly<long[]>> factors = Stream.of(81, 243, 729)
                .map(n -> ring.subtract(ring.monomial(n), ring.integer(3)))
                .toList();
        List<Group<long[]>> groups = DistinctDegree.split(ring, ProductTree.product(ring, factors));
        assertThat(groups.stream().map(Group::degree)).containsExactly(81, 243, 729);
        for (int i = 0; i < groups.size(); i++) {
            assertEqual(ring, groups.get(i).product(), factors.get(i));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 65_537, -59})
    void tracesShowUpToThreeDegrees(long word) {
        PolyRing<?> ring = new PolyRing<>(Storages.residues(WordModulus.unsigned(word), true));
        assertGuesses(ring);
    }

    private static <A> void assertGuesses(PolyRing<A> ring) {
        SplittableRandom random = new SplittableRandom(1);
        Poly<A> f = ring.one();
        int[] degrees = {13, 17, 23, 31};
        for (int degree : degrees) {
            Poly<A> factor = monic(ring, degree, random);
            while (!Irreducibility.test(ring, factor)) {
                factor = monic(ring, degree, random);
            }
            f = ring.multiply(f, factor);
        }
        Modulus<A> modulus = new Modulus<>(ring, f);
        BabySteps<A> babies = BabySteps.take(modulus, Frobenius.ofX(modulus));
        DegreePatterns<A> patterns = new DegreePatterns<>(babies, f);
        for (Poly<A> giant = babies.power(babies.count()); patterns.wanted() > 0; giant = babies.advance(giant, 8)) {
            assertThat(patterns.extend(giant, 5)).isZero();
        }
        assertThat(patterns.guess(List.of(), 84, 5)).isEmpty();
        assertThat(patterns.guess(List.of(13), 71, 5)).containsExactly(17, 23, 31);
        assertThat(patterns.guess(List.of(13, 23), 48, 5)).containsExactly(17, 31);
        assertThat(patterns.guess(List.of(13, 17, 23), 31, 5)).containsExactly(31);
    }
}

package org.polyfield.internal.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.testing.TestFields.assertEqual;
import static org.polyfield.testing.TestFields.monic;
import static org.polyfield.testing.TestFields.schoolbook;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.linear.Echelon;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.linear.Matrices;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** One suite of laws for the univariate algorithms, run over every kind of field. */
class RingLawsTest {
    private static final String FIELDS = "org.polyfield.testing.TestFields#all";

    private final SplittableRandom random = new SplittableRandom(1);

    /** Sizes on each side of a crossover, unless it is out of a quick test's reach. */
    private static int[] around(PolyRing<?> ring, int... crossovers) {
        int reach = (int) Math.min(5000, 50_000 / ring.arithmetic().storageBits());
        return IntStream.concat(
                        IntStream.of(1, 2, 5, 33),
                        Arrays.stream(crossovers).flatMap(c -> IntStream.of(c - 1, c, c + 1)))
                .filter(size -> size > 0 && size < reach)
                .toArray();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void productsObeyTheRingLaws(String name, PolyRing<A> ring) {
        for (int length : around(ring, 64, 257)) {
            Poly<A> a = ring.random(length, random);
            Poly<A> b = ring.random(1 + random.nextInt(2 * length), random);
            Poly<A> c = ring.random(length, random);
            Poly<A> ab = ring.multiply(a, b);
            assertEqual(ring, ab, schoolbook(ring, a, b));
            assertEqual(ring, ring.multiply(a, a), schoolbook(ring, a, a));
            assertEqual(ring, ring.multiply(ab, c), ring.multiply(ring.multiply(c, b), a));
            assertEqual(ring, ring.multiply(a, ring.subtract(b, c)), ring.add(ab, ring.multiply(ring.negate(c), a)));
            Poly<A> leibniz = ring.add(ring.multiply(ring.derivative(a), b), ring.multiply(a, ring.derivative(b)));
            assertEqual(ring, ring.derivative(ab), leibniz);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void divisionRecoversPlantedQuotientAndRemainder(String name, PolyRing<A> ring) {
        for (int degree : around(ring, ring.crossover(ring.tuning().newton()), 256)) {
            for (int quotientLength : new int[] {1, degree, degree + 2, 3 * degree + 1}) {
                Poly<A> b = ring.add(ring.shiftUp(unit(ring), degree), ring.random(degree, random));
                Poly<A> q = ring.random(quotientLength, random);
                Poly<A> r = ring.random(degree, random);
                Poly<A> a = ring.add(ring.multiply(q, b), r);
                Division.Result<A> result = Division.divide(ring, a, b);
                assertEqual(ring, result.quotient(), q);
                assertEqual(ring, result.remainder(), r);
                assertEqual(ring, Division.quotient(ring, a, b), q);
                assertEqual(ring, new Modulus<>(ring, b).reduce(a), r);
            }
        }
        assertThatThrownBy(() -> Division.divide(ring, ring.one(), ring.zero())).hasMessageContaining("zero");
    }

    private <A> Poly<A> unit(PolyRing<A> ring) {
        Poly<A> c = ring.random(1, random);
        return c.isZero() ? ring.one() : c;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void preparedProductsEqualClassicalRemainders(String name, PolyRing<A> ring) {
        for (int n : around(ring, ring.crossover(ring.tuning().preparedModulus()), 128, 256, 300)) {
            Poly<A> sparse = ring.add(ring.monomial(n), ring.addShifted(unit(ring), unit(ring), n / 2));
            for (Poly<A> f : List.of(monic(ring, n, random), sparse)) {
                Modulus<A> modulus = new Modulus<>(ring, f);
                Poly<A> a = ring.random(n, random);
                Poly<A> b = ring.random(n, random);
                Poly<A> c = ring.random(n, random);
                Poly<A> padded = ring.add(schoolbook(ring, a, b), ring.shiftUp(f, n));
                Poly<A> ab = Division.classical(ring, padded, f).remainder();
                assertEqual(ring, modulus.multiply(a, b), ab);
                assertEqual(ring, modulus.multiplier(b).times(a), ab);
                assertEqual(ring, modulus.multiplier(ring.add(b, c)).timesDifference(a, modulus.multiplier(c)), ab);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void compositionAndPowersEqualHornersRule(String name, PolyRing<A> ring) {
        for (int n : new int[] {1, 2, 9, 30, 130}) {
            Modulus<A> modulus = new Modulus<>(ring, monic(ring, n, random));
            Poly<A> h = ring.random(n, random);
            Poly<A> g = ring.random(n < 100 ? 1 + random.nextInt(3 * n) : n, random);
            Poly<A> expected = ring.zero();
            for (int i = g.degree(); i >= 0; i--) {
                expected = ring.add(modulus.multiply(expected, h), ring.coefficient(g, i));
            }
            assertEqual(ring, new Composition<>(modulus, h, 1).apply(g), expected);
            assertEqual(ring, new Composition<>(modulus, h, 20).apply(g), expected);
            if (n < 30) {
                assertEqual(ring, modulus.reduce(Evaluation.compose(ring, g, h)), expected);
                BigInteger e = BigInteger.valueOf(random.nextLong() >>> 1);
                BigInteger d = BigInteger.valueOf(random.nextInt(9));
                Poly<A> viaPlainPower = modulus.reduce(ring.power(modulus.power(h, e), d));
                assertEqual(ring, modulus.power(h, e.multiply(d)), viaPlainPower);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void windowsOfEveryWidthEqualSquaringBitByBit(String name, PolyRing<A> ring) {
        int n = ring.crossover(ring.tuning().preparedModulus()) + 2;
        Modulus<A> modulus = new Modulus<>(ring, monic(ring, n, random));
        Poly<A> base = ring.random(n, random);
        BigInteger exponent = BigInteger.ZERO;
        Poly<A> expected = ring.one();
        for (int bits = 0; bits <= 512; bits++) {
            if (Integer.bitCount(bits) <= 1) {
                assertEqual(ring, modulus.power(base, exponent), expected);
            }
            boolean set = bits == 0 || random.nextBoolean();
            exponent = exponent.shiftLeft(1).add(set ? BigInteger.ONE : BigInteger.ZERO);
            expected = modulus.multiply(modulus.square(expected), set ? base : ring.one());
        }
    }

    /** Builds a remainder sequence backwards, so that its gcd, cofactors and resultant are known. */
    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void euclidRecoversAPlantedRemainderSequence(String name, PolyRing<A> ring) {
        int halfGcd = ring.crossover(ring.tuning().halfGcd());
        for (int size :
                around(ring, halfGcd, 3 * halfGcd, ring.crossover(ring.tuning().gcd()))) {
            Poly<A> a = unit(ring);
            Poly<A> b = ring.zero();
            Poly<A> resultant = ring.one();
            while (a.degree() < size) {
                int jump = Math.min(size - a.degree(), 1 + random.nextInt(random.nextInt(40) == 0 ? size : 2));
                Poly<A> next = ring.add(ring.multiply(ring.scale(monic(ring, jump, random), unit(ring)), a), b);
                BigInteger lost = BigInteger.valueOf(next.degree() - Math.max(0, b.degree()));
                resultant = ring.scale(resultant, ring.power(ring.lead(a), lost));
                resultant = (next.degree() & a.degree() & 1) == 1 ? ring.negate(resultant) : resultant;
                b = a;
                a = next;
            }
            assertEqual(ring, Euclid.resultant(ring, a, b), resultant);
            Poly<A> g = monic(ring, random.nextInt(size + 1), random);
            Poly<A> ag = ring.multiply(a, g);
            Poly<A> bg = ring.multiply(b, g);
            assertEqual(ring, Euclid.gcd(ring, bg, ag), g);
            Euclid.Bezout<A> bezout = Euclid.bezout(ring, ag, bg);
            assertEqual(ring, bezout.gcd(), g);
            assertEqual(ring, ring.add(ring.multiply(bezout.s(), a), ring.multiply(bezout.t(), b)), ring.one());
            assertThat(bezout.s().degree()).isLessThan(b.degree());
            assertThat(bezout.t().degree()).isLessThan(a.degree());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void interpolationUndoesEvaluation(String name, PolyRing<A> ring) {
        for (int wanted : new int[] {0, 1, 6, 64, 65, 200}) {
            int count = ring.arithmetic().size().min(BigInteger.valueOf(wanted)).intValue();
            A points = ring.arithmetic().allocate(count);
            for (int i = 0; i < count; i++) {
                ring.arithmetic().setCode(points, i, ring.arithmetic().size().subtract(BigInteger.valueOf(i + 1)));
            }
            Multipoint<A> multipoint = new Multipoint<>(ring, points, count);
            Poly<A> a = ring.random(count + 30, random);
            A values = multipoint.evaluate(a);
            for (int i = 0; i < count; i += 7) {
                Poly<A> c = ring.copyOf(points, i, 1);
                Division.Result<A> division = Evaluation.syntheticDivision(ring, a, c);
                assertEqual(ring, ring.copyOf(values, i, 1), division.remainder());
                assertEqual(ring, Evaluation.at(ring, a, c), division.remainder());
                assertEqual(ring, division.quotient(), Division.quotient(ring, a, ring.subtract(ring.monomial(1), c)));
            }
            assertEqual(ring, multipoint.interpolate(values), Division.remainder(ring, a, multipoint.vanishing()));
            Poly<A> c = ring.random(1, random);
            Poly<A> shift = ring.add(ring.monomial(1), c);
            assertEqual(ring, Evaluation.taylorShift(ring, a, c), Evaluation.compose(ring, a, shift));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void chineseRemaindersRecoverAPlantedSolution(String name, PolyRing<A> ring) {
        for (int count : new int[] {1, 2, 7, 8}) {
            Poly<A> shared = monic(ring, count % 2 == 0 ? 2 : 0, random);
            List<Poly<A>> moduli = Stream.generate(() -> ring.multiply(shared, monic(ring, random.nextInt(6), random)))
                    .limit(count)
                    .toList();
            Poly<A> lcm = ring.one();
            for (Poly<A> m : moduli) {
                lcm = ring.multiply(lcm, Division.quotient(ring, m, Euclid.gcd(ring, m, lcm)));
            }
            Poly<A> h = ring.random(lcm.degree(), random);
            List<Poly<A>> residues = new ArrayList<>(new ProductTree<>(ring, moduli).remainders(h));
            ChineseRemainder.Congruence<A> solved = ChineseRemainder.solve(ring, residues, moduli);
            assertEqual(ring, solved.solution(), h);
            assertEqual(ring, solved.modulus(), lcm);
            if (shared.degree() > 0) {
                residues.set(0, ring.add(residues.get(0), ring.one()));
                assertThatThrownBy(() -> ChineseRemainder.solve(ring, residues, moduli))
                        .hasMessageContaining("inconsistent");
            }
        }
    }

    /** The discriminant of c (x - r_1) ... (x - r_n) is c^(2n - 2) times the squared differences of the roots. */
    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void discriminantIsTheProductOfRootDifferences(String name, PolyRing<A> ring) {
        for (int n = 1; n <= 17; n++) {
            Poly<A> f = unit(ring);
            Poly<A> root = ring.power(f, BigInteger.valueOf(n - 1));
            for (int i = 0; i < n; i++) {
                Poly<A> r = ring.fromCodes(
                        BigInteger.valueOf(i).mod(ring.arithmetic().size()));
                root = ring.scale(root, Evaluation.at(ring, ring.monic(f), r));
                f = ring.multiply(f, ring.subtract(ring.monomial(1), r));
            }
            assertEqual(ring, Euclid.discriminant(ring, f), ring.scale(root, root));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(FIELDS)
    <A> void eliminationFindsPlantedRankAndDeterminant(String name, PolyRing<A> ring) {
        int size = 19;
        LinearAlgebra<A> algebra = new LinearAlgebra<>(ring);
        List<Poly<A>> lower = new ArrayList<>();
        Poly<A> determinant = ring.one();
        for (int i = 0; i < size; i++) {
            lower.add(ring.scale(monic(ring, i, random), unit(ring)));
            determinant = ring.scale(determinant, ring.lead(lower.get(i)));
        }
        List<Poly<A>> m = new ArrayList<>(Matrices.multiply(ring, lower, Matrices.transpose(ring, lower, size), size));
        Collections.swap(m, 0, size - 1);
        assertEqual(ring, algebra.determinant(m), ring.negate(ring.scale(determinant, determinant)));
        List<Poly<A>> identity = Matrices.multiply(ring, algebra.inverse(m), m, size);
        for (int i = 0; i < size; i++) {
            assertEqual(ring, identity.get(i), ring.monomial(i));
        }
        Poly<A> v = ring.random(size, random);
        Poly<A> image = Matrices.multiply(ring, List.of(v), Matrices.transpose(ring, m, size), size)
                .get(0);
        assertEqual(ring, algebra.solve(m, size, image), v);
        m.set(3, ring.add(m.get(1), m.get(2)));
        m.set(7, ring.zero());
        List<Poly<A>> nullSpace = Echelon.of(ring, m, size).nullSpace();
        assertThat(nullSpace).hasSize(2);
        assertThat(Matrices.multiply(ring, nullSpace, Matrices.transpose(ring, m, size), size))
                .allMatch(Poly::isZero);
        assertThat(algebra.solve(m, size, ring.monomial(7))).isNull();
        assertThatThrownBy(() -> algebra.inverse(m)).hasMessageContaining("singular");
    }
}

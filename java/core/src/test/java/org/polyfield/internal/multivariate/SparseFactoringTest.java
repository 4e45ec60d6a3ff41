package org.polyfield.internal.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.multivariate.factor.SparseFactoring;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.testing.TestKernels;

class SparseFactoringTest {
    /** The norm of x + y sqrt(z) + sqrt(u): irreducible, yet it splits wherever z and u take values in a finite field. */
    private static final String BIQUADRATIC = "(x^2 + y^2*z - u)^2 - 4x^2*y^2*z";

    private static <A> void assertFinds(RandomPolynomials<A> source, List<Sparse<A>> planted) {
        SparseRing<A> ring = source.ring();
        Map<String, Integer> expected = new HashMap<>();
        planted.forEach(factor -> expected.merge(source.print(Normal.form(ring, factor)), 1, Integer::sum));
        Sparse<A> f = ring.scale(ring.product(planted), source.constant());
        Decomposition<A> found = SparseFactoring.factor(ring, f);
        Map<String, Integer> actual = new HashMap<>();
        Sparse<A> product = ring.constant(found.unit());
        for (Part<A> part : found.parts()) {
            actual.put(source.print(Normal.form(ring, part.base())), part.exponent());
            product = ring.multiply(product, ring.power(part.base(), part.exponent()));
        }
        assertThat(actual).isEqualTo(expected);
        assertThat(ring.equal(product, f)).isTrue();
    }

    private static <A> void assertFinds(Arithmetic<A> arithmetic, String... factors) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 6, 0);
        assertFinds(source, Arrays.stream(factors).map(source::parse).toList());
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void findsPlantedFactors(Arithmetic<A> arithmetic) {
        List<Context> contexts = TestKernels.contexts();
        for (int seed = 0; seed < 15; seed++) {
            RandomPolynomials<A> source =
                    Domains.source(arithmetic.with(contexts.get(seed % contexts.size())), 2 + seed % 5, seed);
            List<Sparse<A>> planted = new ArrayList<>();
            for (int i = 0; i < 2 + seed % 3; i++) {
                planted.add(source.irreducible(1 + source.random().nextInt(4), 3));
            }
            if (seed % 4 == 0) {
                planted.add(planted.get(0));
            }
            assertFinds(source, planted);
        }
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    void takesEveryReduction(Arithmetic<?> arithmetic) {
        assertFinds(arithmetic);
        assertFinds(arithmetic, "x", "x", "z", "y + 1", "u + v", "x*w + 1");
        assertFinds(arithmetic, "x + y + z", "x^2 + y*z", "x*y + z*u");
        assertFinds(arithmetic, "x^6 + y", "y^6 + z", "z^6 + x", "x^6 + y", "x^6 + y");
        assertFinds(arithmetic, "x^5 + y^7*z + 1", "x^10*z + y^7 + 1");
        assertFinds(arithmetic, "(y + z)*x + u + 1", "(y + z)*x + y*u", "(y + z)*x^2 + u");
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    void mergesFactorsThatOnlyThePlaneHas(Arithmetic<?> arithmetic) {
        String norm = arithmetic.characteristic().intValue() == 2 ? "x^2 + x*y^3 + y^6*z^3 + y^6*u" : BIQUADRATIC;
        assertFinds(arithmetic, norm, "x*y^5 + z*u + y + 1");
        assertFinds(arithmetic, norm, "x^2 + x*y^5*z + y^10*u^3");
    }

    @Test
    void joinsFactorsThatOnlyAnExtensionOrAPrimeHas() {
        String sum = "(x*y + z + 1)^2 + (x + y*z^2)^2";
        assertFinds(Domains.prime(3), sum, "x*z + y^2 + 1");
        assertFinds(IntegerArithmetic.PLAIN, sum, "((x + y)^2 + 2z^2 - 3)^2 - 8(x + y)^2*z^2");
        assertFinds(Domains.prime(2), "(x*y + z)^2 + (x*y + z)(x + z^3 + 1) + (x + z^3 + 1)^2", "x*z + y^2 + 1");
    }

    @Test
    void reconstructsCoefficientsOfManyPrimes() {
        assertFinds(IntegerArithmetic.PLAIN, "3^200*x^2*y + z^2 - 5^90*y", "7^50*x*z^2 - 2^300*y^2 + x^2 + 1");
        // Factors with the same monomials cannot be told apart from one prime to the next without the plane.
        assertFinds(IntegerArithmetic.PLAIN, "3^90*x^2*y + z^2 - 5^90*y^2", "7^50*x^2*y - 2^99*z^2 + y^2");
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    void hugeDegreesWorkOrAreRefused(Arithmetic<?> arithmetic) {
        assertFinds(arithmetic, "x^2000000000*y + z^1999999999 + x", "u + 1");
        assertFinds(arithmetic, "x^999999999 + y^1000000000 + 1");
        assertFinds(arithmetic, "x^5005 + y^5005 + 1");
        assertFinds(arithmetic, "x^1000000 + x*y + y^1000001 + 1");
        assertFinds(arithmetic, "x^1000000*y^999 + z^7", "x^1000000*y^999 + z^7", "x^1000000*y^999 + z^7");
        assertFinds(arithmetic, "x^100000000 + y + 1", "y^100000000 + x + 1");
        // Irreducible, but its polygon is a multiple of a smaller one.
        assertThatThrownBy(() -> assertFinds(arithmetic, "x^100000000 + y^100000000 + x^7*y^11 + x*y^2 + 1"))
                .hasMessageContaining("dense image");
        assertThatThrownBy(() -> assertFinds(arithmetic, "x^1000001 + y^1000001"))
                .hasMessageContaining("dense image");
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    void shearsAThinPolytopeIntoASmallBox(Arithmetic<?> arithmetic) {
        // These are t^2 + x t + x and t + x^2 + x + 1 in t = x^1000000 y.
        assertFinds(arithmetic, "x^1999999*y^2 + x^1000000*y + 1", "x^1000000*y + x^2 + x + 1");
        assertFinds(arithmetic, "x^30001*y^30000 + x^30000*y^29999*z + 1", "x^30001*y^30000*z + x*y + z");
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void undoesAnyUnimodularChangeOfADenseProduct(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 4, 0);
        // The first is a ratio of Fibonacci numbers; the last puts three dimensions among four variables.
        int[][][] changes = {
            {{832040, 514229, 0}, {514229, 317811, 0}, {0, 0, 1}, {0, 0, 0}},
            {{1, 977, 5003}, {613, 598902, 3066850}, {29, 28404, 145869}, {0, 0, 0}},
            {{1, 700, 0}, {0, 1, 900}, {5, 3500, 1}, {3001, 1, 4001}}
        };
        for (int[][] rows : changes) {
            List<Sparse<A>> planted = new ArrayList<>();
            for (String factor : List.of("x + (y + 1)(z^2 + z + 1)", "y*(x^2 + x + 1) + (z + 1)(x + 1) + z^2")) {
                planted.add(Exponents.map(source.ring(), source.parse(factor), e -> Arrays.stream(rows)
                        .mapToInt(row -> row[0] * e[0] + row[1] * e[1] + row[2] * e[2])
                        .toArray()));
            }
            planted.add(planted.get(0));
            assertFinds(source, planted);
        }
    }

    @ParameterizedTest
    @MethodSource(Domains.ALL)
    <A> void liftsSparseProductsOfHighDegreeFromAnEdge(Arithmetic<A> arithmetic) {
        for (int seed = 0; seed < 12; seed++) {
            RandomPolynomials<A> source = Domains.source(arithmetic, 2 + seed % 3, seed);
            List<Sparse<A>> planted = new ArrayList<>();
            for (int i = 0; i < 2 + seed % 2; i++) {
                // A triangle with coprime sides holds all terms in x and y, so a factor would be free of both.
                Sparse<A> frame = source.parse("x^" + (300_007 + i) + " + y^" + (300_008 + i) + " + 1");
                planted.add(source.ring().add(source.next(2 + seed, 100_000), frame));
            }
            assertFinds(source, planted);
        }
    }

    /** Each factor is linear in z with coprime coefficients. The sizes lie on both sides of the short lifts' limit. */
    @Test
    void liftsDenseFactorsWithLeadingCoefficients() {
        for (Context context : TestKernels.contexts()) {
            for (Arithmetic<?> arithmetic : List.of(IntegerArithmetic.PLAIN, Domains.prime((1L << 61) - 1))) {
                assertFinds(
                        arithmetic.with(context),
                        "(x*y + y + 1)^3*z + (x + 2y + 3)^4",
                        "(x + y + 1)^2*z + (x*y - 5)^3",
                        "(x - y + 7)^2*z + (x + 1)*(y + 1)^3");
            }
        }
        assertFinds(
                IntegerArithmetic.PLAIN, "(x + y + 1)^3*z + (x + 2)*(y + 3)^90", "(x + y)^2*z + (x + 5)^2*(y + 5)^80");
    }

    @Test
    void liftsAnEdgeThatBothFactorsHave() {
        for (Arithmetic<?> arithmetic : List.of(IntegerArithmetic.PLAIN, Domains.prime(1031))) {
            String first = "x^90000 + y^90001 + x^17*y^4001 + 1";
            assertFinds(arithmetic, first, "2x^90000 + 3y^90001 + x^5003*y^29 + 5");
            assertFinds(arithmetic, first, "x^90000 - y^90001 + x^5003*y^29 - 1");
        }
    }

    @Test
    void provesAPolynomialIrreducibleFromTheDegreesOfItsImages() {
        assertFinds(Domains.prime(1031), "x^60 + y^6000000 + x^7*y^11 + x*y^2 + 1");
        assertFinds(IntegerArithmetic.PLAIN, "x^60 + y^6000000 + x^7*y^11 + x*y^2 + 1");
    }

    @Test
    void provesASparsePolynomialOfHugeDegreeIrreducibleFromItsPolytope() {
        assertWhole(Domains.source(Domains.prime(3), 4, 1));
    }

    private static <A> void assertWhole(RandomPolynomials<A> source) {
        assertFinds(
                source,
                List.of(source.ring()
                        .add(source.next(25, 100_000), source.ring().one())));
    }

    /** These products defeat every lift from an edge, so they reach the images with the degrees of their summands. */
    @Test
    void theDegreesOfSummandsNeverHideAProduct() {
        assertFinds(Domains.prime(1031), "x^40 + y^41 + x^7*y^3 + 1", "x^40 + y^41 + x^5*y^9 + 1");
        assertFinds(Domains.prime(2), "x^40 + y^41 + x^7*y^3 + 1", "x^40 + y^41 + x^5*y^9 + 1");
    }

    /** A product whose polygon passed for indecomposable would come back in one piece. */
    @Test
    void newtonPolygonsNeverHideAProduct() {
        assertProductsSplit(Domains.source(Domains.prime(1031), 2, 1));
        assertProductsSplit(Domains.source(Domains.prime(1031), 3, 2));
    }

    private static <A> void assertProductsSplit(RandomPolynomials<A> source) {
        for (int i = 0; i < 100; i++) {
            assertFinds(source, List.of(source.irreducible(i % 3 + 1, 5), source.irreducible(i % 2 + 1, 4)));
        }
    }
}

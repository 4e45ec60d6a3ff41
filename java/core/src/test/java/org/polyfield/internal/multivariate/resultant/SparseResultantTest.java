package org.polyfield.internal.multivariate.resultant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Domains;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.RandomPolynomials;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.recursive.MainVariable;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.storage.Storages;

/** Every route against Sylvester's determinant, expanded by its definition, and against products over known roots. */
class SparseResultantTest {
    static Stream<Named<Arithmetic<?>>> rings() {
        return Stream.concat(
                Domains.all(),
                Stream.of(
                        Named.of("Z/12", Storages.residues(BigInteger.valueOf(12), false)),
                        Named.of(
                                "GF(2^89 - 1)",
                                Storages.residues(BigInteger.TWO.pow(89).subtract(BigInteger.ONE), true))));
    }

    @ParameterizedTest
    @MethodSource("rings")
    <A> void randomPairs(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 3, 1);
        for (int round = 0; round < 12; round++) {
            check(source, source.next(2 + round % 4, 2 + round % 3), source.next(4, 3), round % 3);
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    <A> void gapsVanishingLeadsFormsAndSteps(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 3, 2);
        for (String pair : List.of(
                "y x^7 + x + z; (y + 1) x^6 + z",
                "(y + 2) x^7 + x^5 + y x^3 + x^2 + 5; y x^6 + x^2 z + x + 1",
                "x^8 + y x^5 + x^4 + z x^3 + 1; y x^5 + x + 1",
                "(y^2 - y) x^3 + x + z; (y - 1) z x^3 + y x^2 + 1",
                "x^3 + y; x^5 + x z + 1",
                "x^3 + x y z + z^3; y x^2 + z^2 x + y^3",
                "y z^2 (x^4 + y^3 x^2 + z); y^2 (x^2 y^3 + 5)",
                "x (x + y); x^2 + z",
                "x (x + y); x (x + z)",
                "(x + y) (x^3 + z); (x + y) (x^2 z + 1)",
                "x^3 + 2; x - 5",
                "x^2 + y; y + z",
                "y; z")) {
            String[] texts = pair.split(";", -1);
            check(source, source.parse(texts[0]), source.parse(texts[1]), 0);
        }
    }

    /** The discriminant of c (x - r_1) ... (x - r_n) is c^(2n - 2) times the squares of the differences. */
    @ParameterizedTest
    @MethodSource("rings")
    <A> void discriminantsOfKnownRoots(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = Domains.source(arithmetic, 3, 3);
        SparseRing<A> ring = source.ring();
        List<Sparse<A>> roots = Stream.of("y", "z", "y z + 1", "0", "1", "y^2")
                .map(source::parse)
                .toList();
        Sparse<A> lead = source.parse("y + 5");
        Sparse<A> f = lead;
        Sparse<A> differences = ring.one();
        for (int n = 0; n < roots.size(); n++) {
            f = ring.multiply(f, ring.subtract(ring.variable(0), roots.get(n)));
            for (Sparse<A> earlier : roots.subList(0, n)) {
                differences = ring.multiply(differences, ring.subtract(earlier, roots.get(n)));
            }
            Sparse<A> expected = ring.power(ring.multiply(differences, ring.power(lead, n)), 2);
            assertThat(source.print(SparseResultant.discriminant(ring, f, 0))).isEqualTo(source.print(expected));
        }
    }

    /** Lines too long for a matrix, and degrees too high for lanes. The resultant with x - r is the value at r. */
    @Test
    void pastTheCrossovers() {
        pastTheCrossovers(Domains.source(Domains.prime(1_000_003), 2, 4));
    }

    private static <A> void pastTheCrossovers(RandomPolynomials<A> source) {
        SparseRing<A> ring = source.ring();
        MainVariable<A> x = new MainVariable<>(ring, 0);
        int length = (int) Math.sqrt(Crossover.GRID_MATRIX.value());
        Sparse<A> f = source.parse("x^2 (y + 3)^" + length + " + x y + 7");
        Sparse<A> root = source.parse("(y + 5)^100");
        Sparse<A> line = ring.subtract(ring.variable(0), root);
        assertThat(source.print(DenseResultant.resultant(x, new Grid(f, line, 0), f, line)))
                .isEqualTo(source.print(Substitution.substitute(ring, f, 0, root)));

        Sparse<A> g = source.parse("(y - 1) x^170 + (x + 2)^169");
        Sparse<A> split = source.parse("y");
        Sparse<A> expected = ring.power(split, 170);
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 2 * (Crossover.RESULTANT_LANES.value() / 2 + 1); i++) {
            Sparse<A> point = ring.constant(ring.univariate().random(1, random));
            split = ring.multiply(split, ring.subtract(ring.variable(0), point));
            expected = ring.multiply(expected, Substitution.substitute(ring, g, 0, point));
        }
        assertThat(source.print(DenseResultant.resultant(x, new Grid(g, split, 0), g, split)))
                .isEqualTo(source.print(expected));
    }

    /** The resultant with (y x - 2)(x - z) is the product of the values at 2/y and z, cleared. */
    @Test
    void aLongGapIsCrossedBySquaring() {
        RandomPolynomials<?> source = Domains.source(Domains.prime(1_000_003), 3, 6);
        for (int m :
                new int[] {8 * Crossover.REMAINDER_SQUARING.value(), 9 * Crossover.REMAINDER_SQUARING.value() + 3}) {
            assertResultant(
                    source,
                    "z x^" + m + " + x^601 + 5",
                    "(y x - 2)(x - z)",
                    "(z*2^%1$d + 2^601 y^(%1$d - 601) + 5 y^%1$d)(z^(%1$d + 1) + z^601 + 5)".formatted(m));
        }
    }

    private static <A> void assertResultant(RandomPolynomials<A> source, String f, String g, String expected) {
        SubresultantChain<A> chain = new SubresultantChain<>(
                new MainVariable<>(source.ring(), 0), new Budget<>(source.ring(), Double.POSITIVE_INFINITY));
        assertThat(source.print(chain.resultant(source.parse(f), source.parse(g))))
                .isEqualTo(source.print(source.parse(expected)));
    }

    private static <A> void check(RandomPolynomials<A> source, Sparse<A> f, Sparse<A> g, int variable) {
        SparseRing<A> ring = source.ring();
        String name = source.print(f) + "; " + source.print(g) + " in " + variable;
        String expected = source.print(sylvester(ring, f, g, variable));
        assertThat(source.print(SparseResultant.resultant(ring, f, g, variable)))
                .as(name)
                .isEqualTo(expected);
        if (f.degree(variable) < g.degree(variable)) {
            check(source, g, f, variable);
        } else if (g.degree(variable) > 0 && ring.kind() != RingKind.RESIDUES) {
            MainVariable<A> x = new MainVariable<>(ring, variable);
            Budget<A> budget = new Budget<>(ring, Double.POSITIVE_INFINITY);
            Grid grid = new Grid(f, g, variable);
            assertThat(source.print(new SubresultantChain<>(x, budget).resultant(f, g)))
                    .as(name)
                    .isEqualTo(expected);
            assertThat(source.print(new BezoutMinors<>(x, budget).resultant(f, g)))
                    .as(name)
                    .isEqualTo(expected);
            if (grid.axes() > 0 && ring.kind() != RingKind.RATIONALS) {
                assertThat(source.print(DenseResultant.resultant(x, grid, f, g)))
                        .as(name)
                        .isEqualTo(expected);
            }
        }
    }

    /** Row by row, with the sum over all placings so far for each set of columns. */
    private static <A> Sparse<A> sylvester(SparseRing<A> ring, Sparse<A> f, Sparse<A> g, int variable) {
        int m = f.degree(variable);
        int n = g.degree(variable);
        Map<Integer, Sparse<A>> sums = Map.of(0, ring.one());
        for (int row = 0; row < m + n; row++) {
            int last = row < n ? row + m : row;
            Map<Integer, Sparse<A>> next = new HashMap<>();
            for (Map.Entry<Integer, Sparse<A>> entry :
                    Exponents.coefficients(ring, row < n ? f : g, variable).entrySet()) {
                int column = last - entry.getKey();
                sums.forEach((used, sum) -> {
                    if ((used >> column & 1) == 0) {
                        Sparse<A> product = ring.multiply(sum, entry.getValue());
                        boolean odd = Integer.bitCount(used >> column) % 2 == 1;
                        next.merge(used | (1 << column), odd ? ring.negate(product) : product, ring::add);
                    }
                });
            }
            sums = next;
        }
        return sums.getOrDefault((1 << (m + n)) - 1, ring.zero());
    }
}

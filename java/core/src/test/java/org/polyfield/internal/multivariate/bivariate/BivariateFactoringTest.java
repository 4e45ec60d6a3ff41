package org.polyfield.internal.multivariate.bivariate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.FieldExtension;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.RandomPolynomials;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.testing.TestKernels;

class BivariateFactoringTest {
    static Stream<Arithmetic<?>> rings() {
        Arithmetic<?> two = Storages.residues(BigInteger.TWO, true);
        Arithmetic<?> three = Storages.residues(BigInteger.valueOf(3), true);
        List<Arithmetic<?>> rings = List.of(
                two,
                three,
                FieldExtension.ofDegree(two, 2).field(),
                FieldExtension.ofDegree(three, 2).field(),
                Storages.residues(BigInteger.valueOf(Integer.MAX_VALUE), true),
                IntegerArithmetic.PLAIN);
        return TestKernels.contexts().stream().flatMap(context -> rings.stream().map(ring -> ring.with(context)));
    }

    private static <A> List<String> normalized(RandomPolynomials<A> source, Stream<Sparse<A>> factors) {
        return factors.map(factor -> source.print(Normal.form(source.ring(), factor)))
                .sorted()
                .toList();
    }

    private static <A> void assertFactors(RandomPolynomials<A> source, List<Sparse<A>> planted) {
        SparseRing<A> ring = source.ring();
        Bivariate<A> f = DenseForms.toBivariate(ring, Normal.form(ring, ring.product(planted)), 0, 1);
        List<Bivariate<A>> factors = BivariateFactoring.factor(ring.univariate(), f);
        assertThat(normalized(source, factors.stream().map(g -> DenseForms.fromBivariate(ring, g, 0, 1))))
                .isEqualTo(normalized(source, planted.stream()));
    }

    private static <A> List<Sparse<A>> plant(RandomPolynomials<A> source, int count) {
        SparseRing<A> ring = source.ring();
        Map<String, Sparse<A>> planted = new TreeMap<>();
        while (planted.size() < count) {
            Sparse<A> factor =
                    Normal.form(ring, source.irreducible(1 + source.random().nextInt(12), 5));
            if (!ring.derivative(factor, 0).isZero()) {
                planted.put(source.print(factor), factor);
            }
        }
        return List.copyOf(planted.values());
    }

    @ParameterizedTest
    @MethodSource("rings")
    <A> void findsPlantedFactors(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = new RandomPolynomials<>(new SparseRing<>(arithmetic, 2), new SplittableRandom(1));
        for (int round = 0; round < 25; round++) {
            assertFactors(source, plant(source, 1 + round % 5));
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    <A> void recombinesFibresThatSplitCompletely(Arithmetic<A> arithmetic) {
        RandomPolynomials<A> source = new RandomPolynomials<>(new SparseRing<>(arithmetic, 2), new SplittableRandom(2));
        for (String product : List.of(
                "x^7 - x - y^6",
                "x^16 - x - y^3; x^16 - x - y^3 - 1",
                "x^27 - x - y^2; x + y^9",
                "x(x-1)(x-2)(x-3)(x-4)(x-5)(x-6) + y^20; x y^3 + 1",
                "x^5 + y^6 + x; x + y^6; x + y^12 + 1")) {
            assertFactors(
                    source, Arrays.stream(product.split(";")).map(source::parse).toList());
        }
    }

    @Test
    void mergesTheBlocksOfAnUnluckyPrime() {
        RandomPolynomials<IntegerArray> source =
                new RandomPolynomials<>(new SparseRing<>(IntegerArithmetic.PLAIN, 2), new SplittableRandom(3));
        PolyRing<IntegerArray> z = source.ring().univariate();
        long first = new ModularImages(z, List.of(z.one())).next().prime();
        assertFactors(
                source,
                List.of(source.parse("x^2 - (y + 1)^2 + " + first + " y^3"), source.parse("3^200 x y + x + 5")));
    }

    @Test
    void liftsOnlyImagesOfTrueFactors() {
        SparseRing<long[]> ring = new SparseRing<>(WordArithmetic.of(101, true, Context.PLAIN), 2);
        RandomPolynomials<long[]> source = new RandomPolynomials<>(ring, new SplittableRandom(4));
        PolyRing<long[]> line = ring.univariate();
        Function<String, Poly<long[]>> image = text -> DenseForms.toUnivariate(ring, source.parse(text), 0);
        Bivariate<long[]> f = DenseForms.toBivariate(ring, source.parse("(x^2 - y)(x y^2 + y + 1)"), 0, 1);

        List<Bivariate<long[]>> lifted = BivariateFactoring.lift(
                line, f, line.integer(4), List.of(image.apply("16x + 5"), image.apply("x^2 - 4")));
        assertThat(lifted)
                .map(g -> source.print(ring.monic(DenseForms.fromBivariate(ring, g, 0, 1))))
                .containsExactly("x*y^2 + y + 1", "x^2 + 100*y");
        assertThat(BivariateFactoring.lift(
                        line, f, line.integer(4), List.of(image.apply("(16x + 5)(x - 2)"), image.apply("x + 2"))))
                .isNull();
    }
}

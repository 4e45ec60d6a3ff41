package org.polyfield.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;
import org.polyfield.internal.storage.word.WordArithmetic;
import org.polyfield.internal.univariate.ProductTree;
import org.polyfield.testing.TestKernels;

/** Planted roots in fields whose q - 1 has a large power of two. */
class LinearFactorsTest {
    private static final String BLS = "52435875175126190479447740508185965837690552500527637822603658699938581184513";

    private final SplittableRandom random = new SplittableRandom(1);

    private static <A> void assertRoots(PolyRing<A> ring, Set<Poly<A>> roots, Poly<A> rootless) {
        List<Poly<A>> factors = roots.stream()
                .map(root -> ring.subtract(ring.monomial(1), root))
                .toList();
        Poly<A> product = ProductTree.product(ring, factors);
        List<BigInteger> expected = roots.stream()
                .map(root -> ring.arithmetic().code(root.data(), 0))
                .toList();
        assertThat(Roots.find(ring, ring.multiply(product, rootless)).stream()
                        .map(root -> ring.arithmetic().code(root.base().data(), 0))
                        .toList())
                .isEqualTo(expected);
        assertThat(EqualDegree.split(ring, product, 1).stream()
                        .map(factor ->
                                ring.arithmetic().code(ring.negate(factor).data(), 0))
                        .sorted()
                        .toList())
                .isEqualTo(expected);
    }

    /** Zero is a root, and so are roots of unity, which Graeffe steps and the rungs of a ladder cannot tell apart. */
    private <A> void assertPlanted(Arithmetic<A> field, int count) {
        for (Context context : TestKernels.contexts()) {
            PolyRing<A> ring = new PolyRing<>(field.with(context));
            int twos = UnityRoots.twos(ring);
            Poly<A> unity = UnityRoots.ofOrder(ring, 1 << Math.min(twos, 5), random);
            Poly<A> nonSquare = ring.one();
            while (nonSquare.isZero()
                    || ring.isOne(ring.power(nonSquare, field.size().shiftRight(1)))) {
                nonSquare = ring.random(1, random);
            }
            Poly<A> rootless = ring.subtract(ring.monomial(128), nonSquare);
            Set<Poly<A>> roots = new TreeSet<>(ring::compare);
            assertRoots(ring, roots, rootless);
            roots.add(ring.zero());
            for (int i = 0; roots.size() < count; i++) {
                roots.add(i < count / 2 && i < 32 ? ring.power(unity, BigInteger.valueOf(i)) : ring.random(1, random));
            }
            assertRoots(ring, roots, count > 100 ? rootless : ring.subtract(ring.monomial(2), nonSquare));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "257, 257",
        "257, 70",
        "65537, 31",
        "65537, 32",
        "65537, 900",
        "12289, 300",
        "2013265921, 3",
        "2013265921, 44",
        "2013265921, 45",
        "2013265921, 1500",
        "2130706433, 800",
        "4179340454199820289, 400",
        "18446744069414584321, 300",
        BLS + ", 24"
    })
    void plantedRootsComeBack(BigInteger p, int count) {
        assertPlanted(Storages.residues(p, true), count);
    }

    /** 127^2 - 1 = 63 * 2^8, and every element of GF(127) is a square there. */
    @Test
    void anExtensionFieldHasTheShapeToo() {
        assertPlanted(
                Storages.extension(
                        BigInteger.valueOf(127), new BigInteger[] {BigInteger.ONE, BigInteger.ZERO, BigInteger.ONE}),
                400);
    }

    @Test
    void theShapeOfThePrimeDecides() {
        assertThat(Stream.of(2_013_265_921L, 2_130_706_433L, 998_244_353L, 2_147_483_647L, 0xFFFF_FFFF_0000_0001L)
                        .map(p ->
                                TangentGraeffe.suits(new PolyRing<>(WordArithmetic.of(p, true, Context.PLAIN)), 5000)))
                .containsExactly(true, true, true, false, false);
    }
}

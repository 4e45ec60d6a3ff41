package org.polyfield.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.Storages;

/** Square roots, and the quadratics and splittings that use them, for every shape of q - 1. */
class SquareRootsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static Arithmetic<?> extension(long p, long... modulus) {
        return Storages.extension(
                BigInteger.valueOf(p),
                LongStream.of(modulus).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    /** The two fields of 9 elements must not share tables. */
    static Stream<Arithmetic<?>> smallFields() {
        return Stream.concat(
                LongStream.of(3, 5, 7, 17, 41, 257, 7681).mapToObj(p -> Storages.residues(BigInteger.valueOf(p), true)),
                Stream.of(
                        extension(3, 1, 0, 1),
                        extension(3, 2, 2, 1),
                        extension(3, 1, 2, 0, 1),
                        extension(31, 1, 0, 1)));
    }

    @ParameterizedTest
    @MethodSource("smallFields")
    <A> void findsTheLesserRootOfEveryElement(Arithmetic<A> field) {
        PolyRing<A> ring = new PolyRing<>(field);
        Map<BigInteger, BigInteger> roots = new HashMap<>();
        List<BigInteger> codes = LongStream.range(0, field.size().longValue())
                .mapToObj(BigInteger::valueOf)
                .toList();
        for (BigInteger code : codes) {
            roots.putIfAbsent(
                    field.code(
                            ring.scale(ring.fromCodes(code), ring.fromCodes(code))
                                    .data(),
                            0),
                    code);
        }
        Map<BigInteger, BigInteger> found = new HashMap<>();
        for (BigInteger code : codes) {
            Poly<A> root = SquareRoots.of(ring, ring.fromCodes(code));
            if (root != null) {
                found.put(code, field.code(root.data(), 0));
            }
        }
        assertThat(found).isEqualTo(roots);
        assertThat(codes.stream().filter(code -> SquareRoots.isSquare(ring, ring.fromCodes(code))))
                .containsExactlyElementsOf(new TreeMap<>(roots).keySet());
    }

    /** The least prime 2^s m + 1 with an odd m above 2^40. */
    private static PolyRing<?> fieldWith(int twos) {
        BigInteger p =
                BigInteger.ONE.shiftLeft(40).add(BigInteger.ONE).shiftLeft(twos).add(BigInteger.ONE);
        while (!p.isProbablePrime(20)) {
            p = p.add(BigInteger.ONE.shiftLeft(twos + 1));
        }
        return new PolyRing<>(Storages.residues(p, true));
    }

    /** From one digit to many, with and without unused bits; the last is too large for tables. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8, 9, 17, 23, 32, 73, 192, 440})
    void anyPowerOfTwoMayDivideTheGroupOrder(int twos) {
        checkRoots(fieldWith(twos));
        assertThat(TwoPowerRoots.fit(fieldWith(twos).arithmetic(), twos)).isEqualTo(twos < 440);
    }

    private <A> void checkRoots(PolyRing<A> ring) {
        BigInteger p = ring.arithmetic().size();
        for (int i = 0; i < 12; i++) {
            BigInteger x = ring.arithmetic().code(ring.random(1, random).data(), 0);
            Poly<A> root = Objects.requireNonNull(SquareRoots.of(ring, ring.integer(x.pow(2))));
            assertThat(ring.codes(root)).containsExactly(x.min(p.subtract(x)));
            assertThat(SquareRoots.of(ring, ring.integer(x)) != null)
                    .isEqualTo(x.modPow(p.shiftRight(1), p).equals(BigInteger.ONE));
        }
        for (int count : new int[] {2, 3, 9}) {
            checkPlanted(ring, count);
        }
    }

    @ParameterizedTest
    @MethodSource("smallFields")
    <A> void findsPlantedRootsThatRepeatOrAreZero(Arithmetic<A> field) {
        for (int count : new int[] {2, 2, 2, 2, 2, 2, 3, 3, 4, 7, 40}) {
            checkPlanted(new PolyRing<>(field), count);
        }
    }

    private <A> void checkPlanted(PolyRing<A> ring, int count) {
        Map<BigInteger, Integer> planted = new TreeMap<>();
        Poly<A> f = ring.integer(2);
        for (int i = 0; i < count; i++) {
            Poly<A> root = i == 3 ? ring.zero() : ring.random(1, random);
            planted.merge(ring.arithmetic().code(root.data(), 0), 1, Integer::sum);
            f = ring.multiply(f, ring.subtract(ring.monomial(1), root));
        }
        List<Map.Entry<BigInteger, Integer>> found = new ArrayList<>();
        for (Power<A> root : Roots.find(ring, f)) {
            found.add(Map.entry(ring.arithmetic().code(root.base().data(), 0), root.exponent()));
        }
        assertThat(found).containsExactlyElementsOf(planted.entrySet());
        assertThat(Factoring.factor(ring, f)).hasSize(planted.size());
        assertThat(Irreducibility.test(ring, f)).isFalse();
    }
}

package org.polyfield.internal.multivariate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

class SparseImagesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void recoversTermsThatSomePrimesHide(int rotation) {
        SparseRing<IntegerArray> ring = new SparseRing<>(IntegerArithmetic.PLAIN, 2);
        BigInteger[] primes = LongStream.generate(Primes.random(new SplittableRandom(5)))
                .limit(3)
                .mapToObj(BigInteger::valueOf)
                .toArray(BigInteger[]::new);
        Sparse<IntegerArray> f = new TermList<>(ring, 5)
                .add(new int[] {9, 0}, IntegerArray.of(BigInteger.ONE), 0)
                .add(new int[] {5, 2_000_000_000}, IntegerArray.of(primes), rotation)
                .add(
                        new int[] {3, 1},
                        IntegerArray.of(primes[0].multiply(primes[1]).negate()),
                        0)
                .add(new int[] {1, 1}, IntegerArray.of(primes), (rotation + 1) % 3)
                .add(new int[] {0, 0}, IntegerArray.of(primes), (rotation + 2) % 3)
                .build();
        SparseImages images = new SparseImages(ring);
        Sparse<IntegerArray> found = Multimodular.search(
                images.primes(new SplittableRandom(5)),
                Multimodular.EarlyExit.NEVER,
                120,
                prime -> Outcome.of(
                        images.vectors(images.field(prime), List.of(IntegerForms.map(images.field(prime), f)))),
                known -> images.polynomial(0, known.integers(0)));
        assertThat(ring.equal(found, f)).isTrue();
    }
}

package org.polyfield.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polyfield.testing.TestFields.assertEqual;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polyfield.internal.storage.Storages;
import org.polyfield.testing.TestKernels;

/** Holds the transform against Horner's rule on BigIntegers. */
class FieldTransformTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({
        "257, 3",
        "2013265921, 31",
        "18446744069414584321, 7",
        "21888242871839275222246405745257275088548364400416034343698204186575808495617, 5"
    })
    void valuesStandInBitReversedOrderAndComeBack(BigInteger p, BigInteger generator) {
        for (Context context : TestKernels.contexts()) {
            for (int bits : new int[] {0, 1, 2, 3, 7, 8}) {
                PolyRing<?> ring = new PolyRing<>(Storages.residues(p, true).with(context));
                BigInteger root = generator.modPow(p.shiftRight(bits), p);
                check(ring, bits, bits == 0 ? BigInteger.ONE : root, bits % 2 == 0 ? generator : BigInteger.ONE);
            }
        }
    }

    private <A> void check(PolyRing<A> ring, int bits, BigInteger root, BigInteger shift) {
        Arithmetic<A> field = ring.arithmetic();
        int size = 1 << bits;
        Poly<A> f = ring.random(size, random);
        BigInteger[] codes = ring.codes(f);
        A data = ring.mutableCopy(ring.shiftUp(f, 3), size + 3);
        FieldTransform<A> transform = field.transform(ring.integer(root), size);
        transform.forward(data, 3, ring.integer(shift));
        for (int i = 0; i < size; i++) {
            BigInteger point = root.modPow(BigInteger.valueOf(Integer.reverse(i) >>> (32 - bits)), field.size())
                    .multiply(shift);
            BigInteger value = BigInteger.ZERO;
            for (int j = f.degree(); j >= 0; j--) {
                value = value.multiply(point).add(codes[j]).mod(field.size());
            }
            assertThat(field.code(data, 3 + i)).isEqualTo(value);
        }
        transform.inverse(data, 3, ring.integer(shift));
        assertEqual(ring, ring.copyOf(data, 3, size), f);
    }
}

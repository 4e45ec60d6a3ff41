package org.polyfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BulkOperationsTest {
    private static final int COUNT = 37;

    private static BigInteger unsigned(long word) {
        return new BigInteger(Long.toUnsignedString(word));
    }

    /** The results, between two zeros that the operation must leave alone. */
    private static long[] expected(long[] a, long[] b, BigInteger n, BinaryOperator<BigInteger> operation) {
        long[] results = new long[COUNT + 2];
        for (int i = 0; i < COUNT; i++) {
            results[i + 1] =
                    operation.apply(unsigned(a[i]), unsigned(b[i])).mod(n).longValue();
        }
        return results;
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2)", "Z/1000", "GF(2^31-1)", "GF(2^64-59)"})
    void agreesWithBigInteger(String name) {
        Ring ring = Ring.parse(name);
        BigInteger n = ring.size();
        Random random = new Random(9);
        long[] a = LongStream.generate(() -> new BigInteger(80, random).mod(n).longValue())
                .limit(COUNT)
                .toArray();
        long[] b = LongStream.generate(() -> new BigInteger(80, random).mod(n).longValue())
                .limit(COUNT)
                .toArray();
        BulkOperations bulk = BulkOperations.of(ring);
        long minusOne = n.longValue() - 1;
        long[] out = new long[COUNT + 2];
        bulk.add(out, 1, a, 0, b, 0, COUNT);
        assertThat(out).isEqualTo(expected(a, b, n, BigInteger::add));
        bulk.subtract(out, 1, a, 0, b, 0, COUNT);
        assertThat(out).isEqualTo(expected(a, b, n, BigInteger::subtract));
        bulk.negate(out, 1, a, 0, COUNT);
        assertThat(out).isEqualTo(expected(a, b, n, (x, y) -> x.negate()));
        bulk.scale(out, 1, out, 1, COUNT, minusOne);
        bulk.addScaled(out, 1, b, 0, COUNT, minusOne);
        assertThat(out).isEqualTo(expected(a, b, n, BigInteger::subtract));
        bulk.multiply(out, 1, a, 0, b, 0, COUNT);
        assertThat(out).isEqualTo(expected(a, b, n, BigInteger::multiply));
        BigInteger sum =
                LongStream.of(out).mapToObj(BulkOperationsTest::unsigned).reduce(BigInteger.ZERO, BigInteger::add);
        assertThat(bulk.dot(a, 0, b, 0, COUNT)).isEqualTo(sum.mod(n).longValue());
    }

    @Test
    void refusesBadArgumentsBeforeWriting() {
        BulkOperations bulk = BulkOperations.of(FiniteField.of(7));
        long[] data = {1, 2, 3};
        assertThatIndexOutOfBoundsException().isThrownBy(() -> bulk.add(data, 0, data, 0, new long[2], 0, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> bulk.negate(data, 1, data, 0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> bulk.scale(data, 0, data, 0, 3, 7));
        assertThat(data).containsExactly(1, 2, 3);
        assertThatIllegalArgumentException().isThrownBy(() -> BulkOperations.of(FiniteField.of(49)));
    }
}

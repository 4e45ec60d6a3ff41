package org.polyfield.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LfsrTest {
    @Test
    void theJumpAgreesWithSquaringTheMatrixOfAStep() {
        long[] columns =
                IntStream.range(0, Long.SIZE).mapToLong(i -> Lfsr.step(1L << i)).toArray();
        for (int i = 0; i < 100; i++) {
            long[] matrix = columns;
            columns = Arrays.stream(matrix).map(column -> apply(matrix, column)).toArray();
        }
        long[] expected = LongStream.iterate(apply(columns, Lfsr.SEED), Lfsr::step)
                .limit(32)
                .map(state -> state & 1)
                .toArray();

        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Lfsr.run(new PrintStream(output, true, UTF_8));

        assertThat(output.toString(UTF_8).lines())
                .containsExactly(
                        "polynomial: x^64 + x^4 + x^3 + x + 1",
                        "period: " + Long.toUnsignedString(-1),
                        "after 2^100 steps: " + Arrays.toString(expected));
    }

    private static long apply(long[] columns, long vector) {
        long sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum ^= columns[i] & -((vector >>> i) & 1);
        }
        return sum;
    }
}

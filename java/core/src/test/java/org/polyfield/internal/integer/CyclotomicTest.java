package org.polyfield.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.polyfield.internal.integer.Samples.Z;
import static org.polyfield.internal.integer.Samples.list;
import static org.polyfield.internal.integer.Samples.of;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

class CyclotomicTest {
    @Test
    void divisorsMultiplyToABinomial() {
        for (int n : IntStream.concat(IntStream.rangeClosed(1, 110), IntStream.of(1155, 1260))
                .toArray()) {
            List<Poly<IntegerArray>> factors = IntStream.rangeClosed(1, n)
                    .filter(d -> n % d == 0)
                    .mapToObj(d -> Cyclotomic.polynomial(Z, d))
                    .toList();
            assertThat(list(Samples.product(factors))).isEqualTo(list(Z.inflate(of(-1, 1), n)));
        }
    }

    @Test
    void recognisesEachIndex() {
        for (long n = 1; n <= 220; n++) {
            CyclotomicFactors found = CyclotomicFactors.of(Z, Z.multiply(Cyclotomic.polynomial(Z, n), of(1, 3, 1)));
            assertThat(found.indices()).containsExactly(n);
            assertThat(list(found.rest())).isEqualTo(list(of(1, 3, 1)));
        }
    }

    @Test
    void longIntegersTakeOverFromWords() {
        long[] binomials = Cyclotomic.binomials(new long[] {3, 5, 7, 11});
        assertThat(Cyclotomic.series(Control.NONE, binomials, 241).toArray(241))
                .isEqualTo(
                        Cyclotomic.seriesInWords(Control.NONE, binomials, 241).toArray(241));
        long[] overflowing = new long[40];
        Arrays.fill(overflowing, -1);
        assertThat(Cyclotomic.seriesInWords(Control.NONE, overflowing, 41)).isNull();
        assertThat(Cyclotomic.series(Control.NONE, overflowing, 41).get(40)).isEqualTo("53753604366668088230810");
    }

    @Test
    void refusesBadIndices() {
        assertThatThrownBy(() -> Cyclotomic.polynomial(Z, 0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> Cyclotomic.polynomial(Z, Long.MAX_VALUE)).hasMessageContaining("limit");
    }
}

package org.polyfield.internal.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.polyfield.internal.storage.rational.IntegerArithmetic;

/** Words, runs of words and boxed numbers against {@link BigInteger}, at the edges of a word. */
class IntegerArrayTest {
    private static final IntegerArithmetic Z = IntegerArithmetic.PLAIN;

    private static List<BigInteger> edges() {
        List<BigInteger> values = new ArrayList<>();
        for (int bits : new int[] {0, 31, 32, 62, 63, 64, 127, 128, 191}) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger value = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
                values.addAll(List.of(value, value.negate()));
            }
        }
        values.add(new BigInteger(200, new Random(1)).negate());
        return values;
    }

    /** The value as it comes from a product, and then as it comes from a caller. */
    private static IntegerArray both(BigInteger value) {
        long[] words = new long[5];
        for (int i = 0; i < words.length; i++) {
            words[i] = value.shiftRight(Long.SIZE * i).longValue();
        }
        IntegerArray array = IntegerArray.of(value, value);
        array.setWords(0, words, words.length);
        return array;
    }

    @Test
    void readsEveryFormAlike() {
        for (BigInteger value : edges()) {
            IntegerArray array = both(value);
            for (int form = 0; form < 2; form++) {
                assertThat(array.bits(form)).isEqualTo(value.abs().bitLength());
                assertThat(array.isWord(form)).isEqualTo(value.abs().bitLength() < Long.SIZE);
                assertThat(array.signum(form)).isEqualTo(value.signum());
                long[] words = new long[5];
                array.toWords(form, words, words.length);
                assertThat(TwosComplement.read(words, words.length)).isEqualTo(value);
                assertThat(array.get(form)).isEqualTo(value);
            }
        }
    }

    @Test
    void overflowsIntoLongNumbers() {
        for (BigInteger x : edges()) {
            for (BigInteger y : edges()) {
                for (int form = 0; form < 4; form++) {
                    IntegerArray a = both(x);
                    IntegerArray b = both(y);
                    int i = form / 2;
                    int j = form % 2;
                    IntegerArray results = IntegerArray.of(x, x, x, x, x, x);
                    assertThat(Integer.signum(both(x).compare(i, both(y), j))).isEqualTo(x.compareTo(y));
                    Z.add(results, 0, both(x), i, both(y), j, 1);
                    Z.subtract(results, 1, both(x), i, both(y), j, 1);
                    Z.multiplyEach(results, 2, a, i, b, j, 1);
                    Z.addScaled(results, 3, a, i, 1, b, j);
                    Z.dot(results, 4, a, 0, b, 0, 2);
                    Z.negate(results, 5, a, i, 1);
                    BigInteger product = x.multiply(y);
                    assertThat(results.toArray(6)).isEqualTo(new BigInteger[] {
                        x.add(y), x.subtract(y), product, product.add(x), product.shiftLeft(1), x.negate()
                    });
                }
            }
        }
    }
}

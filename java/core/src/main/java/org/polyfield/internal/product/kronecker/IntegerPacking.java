package org.polyfield.internal.product.kronecker;

import java.math.BigInteger;
import java.util.Arrays;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.TwosComplement;
import org.polyfield.internal.ring.Poly;

/** Kronecker substitution over Z: the value of a polynomial at 2^k, and the way back. Both take linear time. */
public final class IntegerPacking {
    /** The most bits of a packed number: a limit on space, since its products take some 50 times as much. */
    public static final long MOST_BITS = Math.min(1L << 26, Runtime.getRuntime().maxMemory() / 32);

    private static final long HALF = 0xFFFF_FFFFL;

    private IntegerPacking() {}

    /** The value at 2^k of a polynomial that is not zero. Its coefficients may be longer than k bits. */
    public static BigInteger pack(Poly<IntegerArray> f, int k, Control control) {
        IntegerArray data = f.data();
        long[] words = new long[data.bits(0, f.length()) / Long.SIZE + 1];
        int count = Math.toIntExact((long) f.degree() * k / Long.SIZE + words.length + 2);
        // Sums of half words, whose carries wait until the end.
        long[] halves = new long[2 * count];
        for (int i = 0; i < f.length(); i++) {
            control.checkAtNumber(i);
            long place = (long) i * k;
            int at = (int) (place / Integer.SIZE);
            int shift = (int) (place % Integer.SIZE);
            int used = data.bits(i) / Long.SIZE + 1;
            data.toWords(i, words, used);
            for (int j = 0; j < used; j++, at += 2) {
                long low = (words[j] & HALF) << shift;
                long high = (j == used - 1 ? words[j] >> Integer.SIZE : words[j] >>> Integer.SIZE) << shift;
                halves[at] += low & HALF;
                halves[at + 1] += (low >> Integer.SIZE) + (high & HALF);
                halves[at + 2] += high >> Integer.SIZE;
            }
        }
        long carry = 0;
        for (int i = 0; i < count; i++) {
            long low = carry + halves[2 * i];
            long high = (low >> Integer.SIZE) + halves[2 * i + 1];
            halves[i] = (low & HALF) | (high << Integer.SIZE);
            carry = high >> Integer.SIZE;
        }
        return TwosComplement.read(halves, count);
    }

    /** The polynomial with this value at 2^k, for k of 2 or more, whose coefficients are at most 2^(k - 1) in size. */
    public static Poly<IntegerArray> unpack(BigInteger value, int k, Control control) {
        int length = value.bitLength() / k + 1;
        int used = (k - 1) / Long.SIZE + 1;
        long[] source = new long[(int) ((long) length * k / Long.SIZE) + 2];
        Arrays.fill(source, TwosComplement.write(value, source), source.length, value.signum() >> 1);
        IntegerArray data = new IntegerArray(length);
        long[] words = new long[used + 1];
        long borrowed = 0;
        for (int i = 0; i < length; i++) {
            control.checkAtNumber(i);
            long place = (long) i * k;
            int at = (int) (place / Long.SIZE);
            int shift = (int) (place % Long.SIZE);
            for (int j = 0; j < used; j++) {
                words[j] = (source[at + j] >>> shift) | (source[at + j + 1] << 1 << (63 - shift));
            }
            // A digit that is read as negative has lent one to the next.
            words[used - 1] = words[used - 1] << -k >> -k;
            words[used] = words[used - 1] >> 63;
            long lent = -words[used];
            for (int j = 0; borrowed != 0 && j <= used; j++) {
                borrowed = ++words[j] == 0 ? 1 : 0;
            }
            borrowed = lent;
            data.setWords(i, words, used + 1);
        }
        while (length > 0 && data.isZero(length - 1)) {
            length--;
        }
        return new Poly<>(data, length);
    }
}

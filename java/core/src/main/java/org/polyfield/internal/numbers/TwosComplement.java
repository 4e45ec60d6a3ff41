package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Integers as words in two's complement, the lowest first. */
public final class TwosComplement {
    private TwosComplement() {}

    /** Writes a value into the fewest words that hold it, and tells how many. */
    public static int write(BigInteger value, long[] words) {
        byte[] bytes = value.toByteArray();
        ByteBuffer view = ByteBuffer.wrap(bytes);
        int whole = (bytes.length - 1) / Long.BYTES;
        for (int i = 0; i < whole; i++) {
            words[i] = view.getLong(bytes.length - (i + 1) * Long.BYTES);
        }
        int rest = bytes.length - whole * Long.BYTES;
        long top = whole == 0 ? value.longValue() : view.getLong(0) >> (Byte.SIZE * (Long.BYTES - rest));
        words[whole] = top;
        return whole + 1;
    }

    /** The bits of the absolute value of a number in its fewest words. */
    static int bits(long[] words) {
        int top = words.length - 1;
        if (words[top] >= 0) {
            return top * Long.SIZE + Lengths.bits(words[top]);
        }
        int lowest = 0;
        while (words[lowest] == 0) {
            lowest++;
        }
        return top * Long.SIZE + Lengths.bits(lowest == top ? -words[top] : ~words[top]);
    }

    /** Compares two numbers that are each in their fewest words. */
    static int compare(long[] a, long[] b) {
        if (a.length != b.length) {
            return a.length > b.length ? (int) (a[a.length - 1] >> 63) | 1 : (int) (~b[b.length - 1] >> 63) | 1;
        }
        int i = a.length - 1;
        while (i > 0 && a[i] == b[i]) {
            i--;
        }
        return i == a.length - 1 ? Long.compare(a[i], b[i]) : Long.compareUnsigned(a[i], b[i]);
    }

    /** The sum or the difference, in one word more than the longer has. */
    static long[] sum(long[] a, long[] b, boolean subtracts) {
        long[] sum = new long[Math.max(a.length, b.length) + 1];
        long flip = subtracts ? -1 : 0;
        long carry = -flip;
        for (int i = 0; i < sum.length; i++) {
            long x = i < a.length ? a[i] : a[a.length - 1] >> 63;
            long y = (i < b.length ? b[i] : b[b.length - 1] >> 63) ^ flip;
            sum[i] = x + y + carry;
            carry = ((x & y) | ((x | y) & ~sum[i])) >>> 63;
        }
        return sum;
    }

    /** How many of the first {@code count} words remain without those that only repeat the sign. */
    static int significant(long[] words, int count) {
        int used = count;
        while (used > 1 && words[used - 1] == words[used - 2] >> 63) {
            used--;
        }
        return used;
    }

    /** The number in the first {@code count} words. It is negated here, which is far quicker than in the constructor. */
    public static BigInteger read(long[] words, int count) {
        long sign = words[count - 1] >> 63;
        byte[] bytes = new byte[count * Long.BYTES];
        ByteBuffer view = ByteBuffer.wrap(bytes);
        int i = 0;
        while (i < count - 1 && words[i] == 0) {
            i++;
        }
        view.putLong(bytes.length - (i + 1) * Long.BYTES, (words[i] ^ sign) - sign);
        for (i++; i < count; i++) {
            view.putLong(bytes.length - (i + 1) * Long.BYTES, words[i] ^ sign);
        }
        int zeros = Long.numberOfLeadingZeros(view.getLong(0) | 1) / Byte.SIZE;
        return new BigInteger((int) sign | 1, bytes, zeros, bytes.length - zeros);
    }
}

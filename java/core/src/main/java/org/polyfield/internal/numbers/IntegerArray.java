package org.polyfield.internal.numbers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mutable array of integers of any size. One below 2^63 in absolute value is a word of a flat array. For any other
 * that word is {@link #LARGE}, and a second array, made when first needed, has its {@link BigInteger}. As with a plain
 * array, threads may write different positions at once.
 */
public final class IntegerArray {
    /** The word that stands for a number of 2^63 or more in absolute value. */
    public static final long LARGE = Long.MIN_VALUE;

    private static final VarHandle BIG_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final long[] words;
    private @Nullable BigInteger @Nullable [] large;

    /** That many zeros. */
    public IntegerArray(int size) {
        words = new long[size];
    }

    private IntegerArray(long[] words) {
        this.words = words;
    }

    /** Takes over words of which none is {@link #LARGE}. */
    public static IntegerArray ofWords(long[] words) {
        return new IntegerArray(words);
    }

    /** These values, or one zero if there are none. */
    public static IntegerArray of(BigInteger... values) {
        IntegerArray array = new IntegerArray(Math.max(1, values.length));
        for (int i = 0; i < values.length; i++) {
            array.set(i, values[i]);
        }
        return array;
    }

    public int size() {
        return words.length;
    }

    /** The words themselves. A caller may write one only where neither the old nor the new one is {@link #LARGE}. */
    public long[] words() {
        return words;
    }

    public boolean isWord(int i) {
        return words[i] != LARGE;
    }

    /** The value if it {@link #isWord}, and otherwise {@link #LARGE}. */
    public long word(int i) {
        return words[i];
    }

    public boolean isZero(int i) {
        return words[i] == 0;
    }

    public int signum(int i) {
        return isWord(i) ? Long.signum(words[i]) : get(i).signum();
    }

    public BigInteger get(int i) {
        return isWord(i) ? BigInteger.valueOf(words[i]) : Objects.requireNonNull(large()[i]);
    }

    /** The bits of the absolute value. */
    public int bits(int i) {
        if (isWord(i)) {
            return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(words[i]));
        }
        BigInteger value = get(i);
        int bits = value.bitLength();
        return value.signum() < 0 && value.getLowestSetBit() == bits ? bits + 1 : bits;
    }

    /** The bits of the greatest absolute value from {@code from} to {@code to - 1}: below 64 if all are words. */
    public int bits(int from, int to) {
        long any = 0;
        for (int i = from; i < to; i++) {
            any |= Math.abs(words[i]);
        }
        int bits = Long.SIZE - Long.numberOfLeadingZeros(any);
        for (int i = from; any < 0 && i < to; i++) {
            bits = Math.max(bits, bits(i));
        }
        return bits;
    }

    /** Compares the value at i with the other's at j. */
    public int compare(int i, IntegerArray other, int j) {
        return isWord(i) && other.isWord(j) ? Long.compare(words[i], other.words[j]) : get(i).compareTo(other.get(j));
    }

    /** The first {@code count} values. */
    public BigInteger[] toArray(int count) {
        BigInteger[] values = new BigInteger[count];
        for (int i = 0; i < count; i++) {
            values[i] = get(i);
        }
        return values;
    }

    /** The first {@code count} values. */
    public Stream<BigInteger> stream(int count) {
        return IntStream.range(0, count).mapToObj(this::get);
    }

    public void set(int i, long value) {
        if (value == LARGE) {
            set(i, BigInteger.valueOf(value));
            return;
        }
        if (large != null) {
            large[i] = null;
        }
        words[i] = value;
    }

    public void set(int i, BigInteger value) {
        if (value.bitLength() < Long.SIZE && value.longValue() != LARGE) {
            set(i, value.longValue());
        } else {
            large()[i] = value;
            words[i] = LARGE;
        }
    }

    /** Sets the value that the other has at j. */
    public void set(int i, IntegerArray other, int j) {
        if (other.isWord(j)) {
            set(i, other.words[j]);
        } else {
            large()[i] = other.get(j);
            words[i] = LARGE;
        }
    }

    /** Sets a number of two words in two's complement. */
    public void setTwoWords(int i, long high, long low) {
        if (high == low >> 63) {
            set(i, low);
            return;
        }
        byte[] bytes = new byte[2 * Long.BYTES];
        BIG_ENDIAN.set(bytes, 0, high);
        BIG_ENDIAN.set(bytes, Long.BYTES, low);
        set(i, new BigInteger(bytes));
    }

    /** Sets a number of three words in two's complement. */
    public void setThreeWords(int i, long high, long middle, long low) {
        if (high == middle >> 63) {
            setTwoWords(i, middle, low);
            return;
        }
        byte[] bytes = new byte[3 * Long.BYTES];
        BIG_ENDIAN.set(bytes, 0, high);
        BIG_ENDIAN.set(bytes, Long.BYTES, middle);
        BIG_ENDIAN.set(bytes, 2 * Long.BYTES, low);
        set(i, new BigInteger(bytes));
    }

    /** Copies into this array like {@link System#arraycopy}: the ranges may overlap. */
    public void copy(int pos, IntegerArray source, int sourcePos, int count) {
        System.arraycopy(source.words, sourcePos, words, pos, count);
        if (source.large != null) {
            System.arraycopy(source.large, sourcePos, large(), pos, count);
        } else if (large != null) {
            Arrays.fill(large, pos, pos + count, null);
        }
    }

    public void clear(int pos, int count) {
        Arrays.fill(words, pos, pos + count, 0);
        if (large != null) {
            Arrays.fill(large, pos, pos + count, null);
        }
    }

    private @Nullable BigInteger[] large() {
        return large != null ? large : makeLarge();
    }

    private synchronized @Nullable BigInteger[] makeLarge() {
        if (large == null) {
            large = new BigInteger[words.length];
        }
        return large;
    }
}

package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mutable array of integers of any size. One below 2^63 in absolute value is a word of a flat array. For any other
 * that word is {@link #LARGE}, and a second array, made when first needed, has the number.
 *
 * <p>A {@link BigInteger} is made and read byte by byte, which costs as much as a fast product does. So a number that
 * comes as words stays a run of words, for the next product, sum or comparison, until {@link #get} asks for it; the
 * {@code BigInteger} then takes the run's place. Neither is ever changed, so threads may read at once, and as with a
 * plain array they may write different positions.
 */
public final class IntegerArray {
    /** The word that stands for a number of 2^63 or more in absolute value. */
    public static final long LARGE = Long.MIN_VALUE;

    private final long[] words;

    /** For each large entry a {@code BigInteger}, or the shortest {@code long[]} in {@link TwosComplement}. */
    private @Nullable Object @Nullable [] large;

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
        if (isWord(i)) {
            return Long.signum(words[i]);
        }
        return entry(i) instanceof long[] run ? (int) (run[run.length - 1] >> 63) | 1 : get(i).signum();
    }

    public BigInteger get(int i) {
        if (isWord(i)) {
            return BigInteger.valueOf(words[i]);
        }
        Object entry = entry(i);
        return entry instanceof long[] run ? box(i, run) : (BigInteger) entry;
    }

    private BigInteger box(int i, long[] run) {
        BigInteger value = TwosComplement.read(run, run.length);
        large()[i] = value;
        return value;
    }

    /** The bits of the absolute value. */
    public int bits(int i) {
        if (isWord(i)) {
            return Lengths.bits(Math.abs(words[i]));
        }
        if (entry(i) instanceof long[] run) {
            return TwosComplement.bits(run);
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
        int bits = Lengths.bits(any);
        for (int i = from; any < 0 && i < to; i++) {
            bits = Math.max(bits, bits(i));
        }
        return bits;
    }

    /** Compares the value at i with the other's at j. */
    public int compare(int i, IntegerArray other, int j) {
        if (isWord(i) && other.isWord(j)) {
            return Long.compare(words[i], other.words[j]);
        }
        long[] x = run(i);
        long[] y = other.run(j);
        return x == null || y == null ? get(i).compareTo(other.get(j)) : TwosComplement.compare(x, y);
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

    /** Writes a value in two's complement, the lowest word first, into {@code count} words that hold it. */
    public void toWords(int i, long[] dst, int count) {
        int used = 1;
        if (isWord(i)) {
            dst[0] = words[i];
        } else if (entry(i) instanceof long[] run) {
            used = run.length;
            System.arraycopy(run, 0, dst, 0, used);
        } else {
            used = TwosComplement.write(get(i), dst);
        }
        long sign = dst[used - 1] >> 63;
        for (int j = used; j < count; j++) {
            dst[j] = sign;
        }
    }

    public void set(int i, long value) {
        if (value == LARGE) {
            setLarge(i, BigInteger.valueOf(value));
            return;
        }
        if (large != null) {
            large[i] = null;
        }
        words[i] = value;
    }

    public void set(int i, BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            set(i, value.longValue());
        } else {
            setLarge(i, value);
        }
    }

    /** Sets the value that the other has at j. */
    public void set(int i, IntegerArray other, int j) {
        if (other.isWord(j)) {
            set(i, other.words[j]);
        } else {
            setLarge(i, other.entry(j));
        }
    }

    /** Sets a number of two words in two's complement. */
    public void setTwoWords(int i, long high, long low) {
        if (high == low >> 63) {
            set(i, low);
        } else {
            setLarge(i, new long[] {low, high});
        }
    }

    /** Sets a number of three words in two's complement. */
    public void setThreeWords(int i, long high, long middle, long low) {
        if (high == middle >> 63) {
            setTwoWords(i, middle, low);
        } else {
            setLarge(i, new long[] {low, middle, high});
        }
    }

    /** Sets a number of {@code count} words in two's complement, the lowest first. */
    public void setWords(int i, long[] source, int count) {
        int used = TwosComplement.significant(source, count);
        if (used == 1) {
            set(i, source[0]);
        } else {
            setLarge(i, Arrays.copyOf(source, used));
        }
    }

    /** Sets the sum of the values of a at j and of b at k, or their difference. */
    public void setSum(int i, IntegerArray a, int j, IntegerArray b, int k, boolean subtracts) {
        long[] x = a.run(j);
        long[] y = b.run(k);
        if (x == null || y == null) {
            set(i, subtracts ? a.get(j).subtract(b.get(k)) : a.get(j).add(b.get(k)));
        } else {
            long[] sum = TwosComplement.sum(x, y, subtracts);
            setWords(i, sum, sum.length);
        }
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

    /** The words of a value, or null if it has been boxed. */
    private long @Nullable [] run(int i) {
        if (isWord(i)) {
            return new long[] {words[i]};
        }
        return entry(i) instanceof long[] run ? run : null;
    }

    private Object entry(int i) {
        return Objects.requireNonNull(large()[i]);
    }

    private void setLarge(int i, Object value) {
        large()[i] = value;
        words[i] = LARGE;
    }

    private @Nullable Object[] large() {
        return large != null ? large : makeLarge();
    }

    private synchronized @Nullable Object[] makeLarge() {
        if (large == null) {
            large = new Object[words.length];
        }
        return large;
    }
}

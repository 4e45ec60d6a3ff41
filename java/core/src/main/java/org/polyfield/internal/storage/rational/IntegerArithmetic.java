package org.polyfield.internal.storage.rational;

import java.math.BigInteger;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RingKind;

/** The integers. Each operation is tried in words, and falls back on {@link BigInteger} for the entries that overflow. */
public final class IntegerArithmetic extends UnboundedArithmetic<IntegerArray> {
    /** Z in {@link Context#PLAIN}. */
    public static final IntegerArithmetic PLAIN = new IntegerArithmetic(Context.PLAIN);

    private static final long LARGE = IntegerArray.LARGE;

    public IntegerArithmetic(Context context) {
        super(context);
    }

    /** Z[x] in a context. */
    public static PolyRing<IntegerArray> ring(Context context) {
        return new PolyRing<>(new IntegerArithmetic(context));
    }

    /** The sum of two words of an {@link IntegerArray}, or {@code LARGE} if it or either of them is large. */
    private static long sum(long x, long y) {
        long sum = x + y;
        return x == LARGE || y == LARGE || ((x ^ sum) & (y ^ sum)) < 0 ? LARGE : sum;
    }

    /** The same for their product. With a factor {@code LARGE} it is 0, {@code LARGE}, or overflows. */
    private static long product(long x, long y) {
        long low = x * y;
        return Math.multiplyHigh(x, y) == low >> 63 ? low : LARGE;
    }

    private BigInteger product(BigInteger a, BigInteger b) {
        return IntegerProducts.multiply(a, b, context());
    }

    /** The gcd of a number and all coefficients, which is not negative. */
    public BigInteger gcd(BigInteger start, Poly<IntegerArray> f) {
        IntegerArray data = f.data();
        BigInteger gcd = start.abs();
        if (gcd.signum() == 0 || gcd.bitLength() >= Long.SIZE) {
            gcd = longGcd(gcd, f);
            if (gcd.signum() == 0 || gcd.bitLength() >= Long.SIZE) {
                return gcd;
            }
        }
        long word = gcd.longValue();
        for (int i = 0; i < f.length() && word != 1; i++) {
            checkAt(i);
            long rest = data.isWord(i)
                    ? data.word(i) % word
                    : data.get(i).remainder(BigInteger.valueOf(word)).longValue();
            word = Congruences.gcd(word, Math.abs(rest));
        }
        return BigInteger.valueOf(word);
    }

    /** Goes on until the gcd is a word. It starts from the shortest coefficient, which keeps every gcd short. */
    private BigInteger longGcd(BigInteger start, Poly<IntegerArray> f) {
        IntegerArray data = f.data();
        int shortest = Math.max(0, f.degree());
        for (int i = 0, least = data.bits(shortest); i < f.length(); i++) {
            if (!data.isZero(i) && data.bits(i) < least) {
                shortest = i;
                least = data.bits(i);
            }
        }
        LongIntegers numbers = IntegerProducts.numbers(context());
        BigInteger gcd = start.signum() == 0 ? data.get(shortest).abs() : numbers.gcd(start, data.get(shortest));
        for (int i = 0; i < f.length() && gcd.bitLength() >= Long.SIZE; i++) {
            if (!data.isZero(i) && i != shortest) {
                context().control().check();
                gcd = numbers.gcd(gcd, data.get(i));
            }
        }
        return gcd;
    }

    /** Divides by an integer that divides every coefficient. */
    public Poly<IntegerArray> divide(Poly<IntegerArray> f, BigInteger divisor) {
        if (f.isZero() || divisor.equals(BigInteger.ONE)) {
            return f;
        }
        IntegerArray data = allocate(f.length());
        if (divisor.bitLength() < Long.SIZE && heightBound(f) < Long.SIZE) {
            long word = divisor.longValue();
            for (int i = 0; i < f.length(); i++) {
                data.set(i, f.data().word(i) / word);
            }
            return new Poly<>(data, f.length());
        }
        LongDivisor prepared = IntegerProducts.numbers(context()).divisor(divisor);
        for (int i = 0; i < f.length(); i++) {
            if (!f.data().isZero(i)) {
                context().control().check();
                data.set(i, prepared.divideAndRemainder(f.data().get(i))[0]);
            }
        }
        return new Poly<>(data, f.length());
    }

    /** The product with an integer. */
    public Poly<IntegerArray> times(Poly<IntegerArray> f, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? f : new PolyRing<>(this).scale(f, wrap(IntegerArray.of(factor), 1));
    }

    @Override
    public RingKind kind() {
        return RingKind.INTEGERS;
    }

    @Override
    public IntegerArithmetic with(Context context) {
        return new IntegerArithmetic(context);
    }

    @Override
    public Class<IntegerArray> arrayType() {
        return IntegerArray.class;
    }

    @Override
    public IntegerArray allocate(int count) {
        return new IntegerArray(Math.max(1, count));
    }

    @Override
    public void copy(IntegerArray dst, int dstPos, IntegerArray a, int aPos, int count) {
        dst.copy(dstPos, a, aPos, count);
    }

    @Override
    public void clear(IntegerArray dst, int dstPos, int count) {
        dst.clear(dstPos, count);
    }

    @Override
    public void copyStrided(IntegerArray dst, int dstPos, int dstStep, IntegerArray a, int aPos, int aStep, int count) {
        for (int i = 0; i < count; i++) {
            dst.set(dstPos + i * dstStep, a, aPos + i * aStep);
        }
    }

    @Override
    public boolean isZero(IntegerArray a, int pos) {
        return a.isZero(pos);
    }

    @Override
    public boolean isOne(IntegerArray a, int pos) {
        return a.word(pos) == 1;
    }

    @Override
    public int compare(IntegerArray a, int aPos, IntegerArray b, int bPos) {
        return a.compare(aPos, b, bPos);
    }

    @Override
    public BigInteger code(IntegerArray a, int pos) {
        return a.get(pos);
    }

    @Override
    public void setCode(IntegerArray dst, int pos, BigInteger code) {
        dst.set(pos, code);
    }

    @Override
    public long wordCode(IntegerArray a, int pos) {
        return a.isWord(pos) ? a.word(pos) : a.get(pos).longValue();
    }

    @Override
    public void setWordCode(IntegerArray dst, int pos, long code) {
        dst.setTwoWords(pos, 0, code);
    }

    @Override
    public void invert(IntegerArray dst, int dstPos, IntegerArray a, int aPos) {
        if (Math.abs(a.word(aPos)) != 1) {
            throw new ArithmeticException(a.isZero(aPos) ? "division by zero" : a.get(aPos) + " has no inverse in Z");
        }
        dst.set(dstPos, a.word(aPos));
    }

    @Override
    public void add(IntegerArray dst, int dstPos, IntegerArray a, int aPos, IntegerArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            long word = sum(a.word(aPos + i), b.word(bPos + i));
            if (word != LARGE) {
                dst.set(dstPos + i, word);
            } else {
                checkAt(i);
                dst.setSum(dstPos + i, a, aPos + i, b, bPos + i, false);
            }
        }
    }

    @Override
    public void subtract(IntegerArray dst, int dstPos, IntegerArray a, int aPos, IntegerArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            long word = sum(a.word(aPos + i), -b.word(bPos + i));
            if (word != LARGE) {
                dst.set(dstPos + i, word);
            } else {
                checkAt(i);
                dst.setSum(dstPos + i, a, aPos + i, b, bPos + i, true);
            }
        }
    }

    @Override
    public void negate(IntegerArray dst, int dstPos, IntegerArray a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            if (a.isWord(aPos + i)) {
                dst.set(dstPos + i, -a.word(aPos + i));
            } else {
                dst.set(dstPos + i, a.get(aPos + i).negate());
            }
        }
    }

    @Override
    public void multiplyEach(
            IntegerArray dst, int dstPos, IntegerArray a, int aPos, IntegerArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            long word = product(a.word(aPos + i), b.word(bPos + i));
            if (word != LARGE) {
                dst.set(dstPos + i, word);
            } else {
                checkAt(i);
                dst.set(dstPos + i, product(a.get(aPos + i), b.get(bPos + i)));
            }
        }
    }

    @Override
    public void scale(IntegerArray dst, int dstPos, IntegerArray a, int aPos, int count, IntegerArray c, int cPos) {
        long factor = c.word(cPos);
        BigInteger scalar = c.get(cPos);
        for (int i = 0; i < count; i++) {
            long word = product(a.word(aPos + i), factor);
            if (word != LARGE) {
                dst.set(dstPos + i, word);
            } else {
                checkAt(i);
                dst.set(dstPos + i, product(a.get(aPos + i), scalar));
            }
        }
    }

    @Override
    public void addScaled(IntegerArray dst, int dstPos, IntegerArray a, int aPos, int count, IntegerArray c, int cPos) {
        long factor = c.word(cPos);
        BigInteger scalar = c.get(cPos);
        for (int i = 0; i < count; i++) {
            long term = product(a.word(aPos + i), factor);
            long word = sum(dst.word(dstPos + i), term);
            if (word != LARGE) {
                dst.set(dstPos + i, word);
            } else if (term != 0) {
                checkAt(i);
                dst.set(dstPos + i, dst.get(dstPos + i).add(product(a.get(aPos + i), scalar)));
            }
        }
    }

    @Override
    public void dot(IntegerArray dst, int dstPos, IntegerArray a, int aPos, IntegerArray b, int bPos, int count) {
        long small = 0;
        BigInteger rest = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
            long word = sum(small, product(a.word(aPos + i), b.word(bPos + i)));
            if (word != LARGE) {
                small = word;
            } else {
                checkAt(i);
                rest = rest.add(product(a.get(aPos + i), b.get(bPos + i)));
            }
        }
        if (rest.signum() == 0) {
            dst.set(dstPos, small);
        } else {
            dst.set(dstPos, rest.add(BigInteger.valueOf(small)));
        }
    }

    @Override
    public long heightBound(Poly<IntegerArray> a) {
        return a.data().bits(0, a.length());
    }

    @Override
    public Poly<IntegerArray> derivative(Poly<IntegerArray> a) {
        IntegerArray result = allocate(a.degree());
        for (int i = 0; i < a.degree(); i++) {
            result.set(i, i + 1L);
        }
        multiplyEach(result, 0, result, 0, a.data(), 1, a.degree());
        return new Poly<>(result, a.degree());
    }

    @Override
    public Poly<IntegerArray> multiply(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return IntegerProducts.multiply(a, b, context());
    }
}

package org.polyfield.internal.storage.rational;

import java.math.BigInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongDivisor;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RingKind;

/**
 * The rationals. The bulk operations work on single fractions, and those on whole polynomials in Z[x], over one
 * denominator. A {@link RationalArray} holds either form.
 */
public final class RationalArithmetic extends UnboundedArithmetic<RationalArray> {
    /** Q in {@link Context#PLAIN}. */
    public static final RationalArithmetic PLAIN = new RationalArithmetic(Context.PLAIN);

    /** A result keeps a common denominator of up to this many bits: a limit on the time of reading an entry. */
    private static final int DEFERRED_BITS = 1 << 16;

    /** A common denominator may always add this many bits to each coefficient: a limit on space. */
    private static final int SHORT_BITS = 256;

    private final IntegerArithmetic integers;
    private final LongIntegers numbers;

    /** A polynomial over Q as one over Z and the least positive denominator. */
    public record Cleared(Poly<IntegerArray> numerator, BigInteger denominator) {}

    public RationalArithmetic(Context context) {
        super(context);
        integers = new IntegerArithmetic(context);
        numbers = IntegerProducts.numbers(context);
    }

    /** Q[x] in a context. */
    public static PolyRing<RationalArray> ring(Context context) {
        return new PolyRing<>(new RationalArithmetic(context));
    }

    /** Brings the coefficients to their least common denominator. */
    public Cleared clearDenominators(Poly<RationalArray> a) {
        return clearDenominators(a, bits -> {});
    }

    /** The same, showing the length of the denominator to {@code limit} as it grows. */
    public Cleared clearDenominators(Poly<RationalArray> a, IntConsumer limit) {
        Cleared known = a.data().cleared(a.length());
        if (known != null) {
            limit.accept(known.denominator().bitLength());
            return known;
        }
        return clear(a, commonDenominator(a, Integer.MAX_VALUE, limit));
    }

    /** The least common denominator, or a divisor of it that has more than {@code mostBits} bits. */
    private BigInteger commonDenominator(Poly<RationalArray> a, int mostBits, IntConsumer limit) {
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < a.length() && common.bitLength() <= mostBits; i++) {
            checkAt(i);
            Rational value = a.data().get(i, this);
            if (!value.isInteger() && !value.denominator().equals(common)) {
                common = numbers.multiply(
                        common, numbers.divide(value.denominator(), numbers.gcd(common, value.denominator())));
                limit.accept(common.bitLength());
            }
        }
        return common;
    }

    /** The array remembers the result, unless unrelated denominators have made that far larger than it is. */
    private Cleared clear(Poly<RationalArray> a, BigInteger common) {
        IntegerArray data = integers.allocate(a.length());
        Growth.Tally<IntegerArray> tally = new Growth.Tally<>(integers);
        long room = 0;
        for (int i = 0; i < a.length(); i++) {
            checkAt(i);
            Rational value = a.data().get(i, this);
            if (value.denominator().equals(common) || value.signum() == 0) {
                data.set(i, value.numerator());
            } else {
                data.set(i, numbers.multiply(value.numerator(), numbers.divide(common, value.denominator())));
                tally.add(data, i);
            }
            room += SHORT_BITS + 2 * Growth.bits(this, a.data(), i) - data.bits(i);
        }
        Cleared cleared = new Cleared(new Poly<>(data, a.length()), common);
        if (room >= 0 && a.length() > 1) {
            a.data().remember(cleared);
        }
        return cleared;
    }

    /** The polynomial over a denominator that is known or short; else null. */
    private @Nullable Cleared clearCheaply(Poly<RationalArray> a) {
        Cleared known = a.data().cleared(a.length());
        if (known != null) {
            return known;
        }
        BigInteger common = commonDenominator(a, SHORT_BITS, bits -> {});
        return common.bitLength() > SHORT_BITS ? null : clear(a, common);
    }

    /** The sum or difference. It stays over one denominator if a term is, and the two denominators differ little. */
    public Poly<RationalArray> sum(Poly<RationalArray> a, Poly<RationalArray> b, boolean subtracts) {
        Cleared first = a.data().isDeferred() || b.data().isDeferred() ? clearCheaply(a) : null;
        Cleared second = first == null ? null : clearCheaply(b);
        if (first != null && second != null) {
            Rational ratio = Rational.of(first.denominator(), second.denominator(), numbers);
            if (Math.max(ratio.numerator().bitLength(), ratio.denominator().bitLength()) <= SHORT_BITS) {
                PolyRing<IntegerArray> z = new PolyRing<>(integers);
                Poly<IntegerArray> x = integers.times(first.numerator(), ratio.denominator());
                Poly<IntegerArray> y = integers.times(second.numerator(), ratio.numerator());
                return over(
                        subtracts ? z.subtract(x, y) : z.add(x, y),
                        numbers.multiply(first.denominator(), ratio.denominator()));
            }
        }
        PolyRing<RationalArray> q = new PolyRing<>(this);
        return subtracts ? q.subtract(a, b) : q.add(a, b);
    }

    /** The product with a constant, over one denominator if the polynomial is. */
    public Poly<RationalArray> times(Poly<RationalArray> a, Poly<RationalArray> constant) {
        if (!a.data().isDeferred()) {
            return new PolyRing<>(this).scale(a, constant);
        }
        Cleared cleared = clearDenominators(a);
        Rational factor = constant.data().get(0, this);
        return over(
                integers.times(cleared.numerator(), factor.numerator()),
                numbers.multiply(cleared.denominator(), factor.denominator()));
    }

    /** The polynomial {@code numerator / denominator}; the denominator is not zero. */
    public Poly<RationalArray> over(Poly<IntegerArray> numerator, BigInteger denominator) {
        if (numerator.length() <= 1 || denominator.bitLength() > DEFERRED_BITS) {
            return over(numerator, denominator, sharedPart(numerator, denominator));
        }
        BigInteger common = integers.gcd(denominator, numerator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return overCoprime(integers.divide(numerator, divisor), numbers.divide(denominator, divisor));
    }

    /** The same for a positive denominator that shares no factor with the content. */
    public Poly<RationalArray> overCoprime(Poly<IntegerArray> numerator, BigInteger denominator) {
        return numerator.length() <= 1 || denominator.bitLength() > DEFERRED_BITS
                ? over(numerator, denominator, sharedPart(numerator, denominator))
                : new Poly<>(new RationalArray(new Cleared(numerator, denominator)), numerator.length());
    }

    /** The same in lowest terms, given a multiple of every prime that the denominator shares with a coefficient. */
    public Poly<RationalArray> over(Poly<IntegerArray> numerator, BigInteger denominator, BigInteger shared) {
        RationalArray data = allocate(numerator.length());
        for (int i = 0; i < numerator.length(); i++) {
            checkAt(i);
            if (numerator.data().get(i).signum() != 0) {
                data.set(i, Rational.of(numerator.data().get(i), denominator, shared, numbers));
            }
        }
        return new Poly<>(data, numerator.length());
    }

    /**
     * A divisor of the denominator that is a multiple of its gcd with each non-zero coefficient. The gcd with their
     * product is one, and is usually short, so that one long gcd does for all of them.
     */
    BigInteger sharedPart(Poly<IntegerArray> numerator, BigInteger denominator) {
        if (denominator.bitLength() < Crossover.SHARED_GCD_BITS.value()) {
            return denominator;
        }
        LongDivisor divisor = numbers.divisor(denominator);
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < numerator.length() && product.signum() != 0; i++) {
            if (numerator.data().get(i).signum() != 0) {
                context().control().check();
                product = divisor.mod(numbers.multiply(product, numerator.data().get(i)));
            }
        }
        return numbers.gcd(product, denominator);
    }

    /** A polynomial over Z or Q, as {@code kind} says, times its least common denominator. */
    public static Poly<IntegerArray> cleared(RingKind kind, Poly<?> f, Context context) {
        return switch (kind) {
            case INTEGERS -> IntegerArithmetic.ring(context).adopt(f);
            case RATIONALS ->
                new RationalArithmetic(context)
                        .clearDenominators(ring(context).adopt(f))
                        .numerator();
            case FINITE_FIELD, RESIDUES -> throw new IllegalArgumentException("a finite ring has no denominators");
        };
    }

    LongIntegers numbers() {
        return numbers;
    }

    @Override
    public long heightBound(Poly<RationalArray> a) {
        Cleared known = a.data().cleared(a.length());
        return known == null
                ? Long.MAX_VALUE
                : integers.heightBound(known.numerator()) + known.denominator().bitLength();
    }

    @Override
    public RingKind kind() {
        return RingKind.RATIONALS;
    }

    @Override
    public RationalArithmetic with(Context context) {
        return new RationalArithmetic(context);
    }

    @Override
    public Class<RationalArray> arrayType() {
        return RationalArray.class;
    }

    @Override
    public BigInteger code(RationalArray a, int pos) {
        return a.get(pos, this).numerator();
    }

    @Override
    public BigInteger denominator(RationalArray a, int pos) {
        return a.get(pos, this).denominator();
    }

    @Override
    public void invert(RationalArray dst, int dstPos, RationalArray a, int aPos) {
        dst.set(dstPos, a.get(aPos, this).inverse());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // One object twice asks for a square.
    public Poly<RationalArray> multiply(Poly<RationalArray> a, Poly<RationalArray> b) {
        Cleared first = clearDenominators(a);
        Cleared second = a == b ? first : clearDenominators(b);
        return over(
                integers.multiply(first.numerator(), second.numerator()),
                numbers.multiply(first.denominator(), second.denominator()));
    }

    @Override
    public RationalArray allocate(int count) {
        return new RationalArray(Math.max(1, count));
    }

    @Override
    public void copy(RationalArray dst, int dstPos, RationalArray a, int aPos, int count) {
        dst.copy(dstPos, a, aPos, count, this);
    }

    @Override
    public void clear(RationalArray dst, int dstPos, int count) {
        dst.clear(dstPos, count);
    }

    @Override
    public void copyStrided(
            RationalArray dst, int dstPos, int dstStep, RationalArray a, int aPos, int aStep, int count) {
        for (int i = 0; i < count; i++) {
            dst.set(dstPos + i * dstStep, a.get(aPos + i * aStep, this));
        }
    }

    @Override
    public boolean isZero(RationalArray a, int pos) {
        return a.isZero(pos);
    }

    @Override
    public boolean isOne(RationalArray a, int pos) {
        return a.get(pos, this).equals(Rational.ONE);
    }

    @Override
    public int compare(RationalArray a, int aPos, RationalArray b, int bPos) {
        return a.get(aPos, this).compareTo(b.get(bPos, this));
    }

    @Override
    public void setCode(RationalArray dst, int pos, BigInteger code) {
        dst.set(pos, Rational.of(code));
    }

    @Override
    public void add(RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i, this).add(b.get(bPos + i, this), numbers));
        }
    }

    @Override
    public void subtract(
            RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i, this).subtract(b.get(bPos + i, this), numbers));
        }
    }

    @Override
    public void negate(RationalArray dst, int dstPos, RationalArray a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            dst.set(dstPos + i, a.get(aPos + i, this).negate());
        }
    }

    @Override
    public void multiplyEach(
            RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i, this).multiply(b.get(bPos + i, this), numbers));
        }
    }

    @Override
    public void scale(RationalArray dst, int dstPos, RationalArray a, int aPos, int count, RationalArray c, int cPos) {
        Rational scalar = c.get(cPos, this);
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i, this).multiply(scalar, numbers));
        }
    }

    @Override
    public void addScaled(
            RationalArray dst, int dstPos, RationalArray a, int aPos, int count, RationalArray c, int cPos) {
        Rational scalar = c.get(cPos, this);
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(
                    dstPos + i,
                    dst.get(dstPos + i, this).add(a.get(aPos + i, this).multiply(scalar, numbers), numbers));
        }
    }

    @Override
    public void dot(RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        Rational total = Rational.ZERO;
        for (int i = 0; i < count; i++) {
            checkAt(i);
            total = total.add(a.get(aPos + i, this).multiply(b.get(bPos + i, this), numbers), numbers);
        }
        dst.set(dstPos, total);
    }

    @Override
    public Poly<RationalArray> derivative(Poly<RationalArray> a) {
        if (a.data().isDeferred()) {
            Cleared cleared = clearDenominators(a);
            return over(integers.derivative(cleared.numerator()), cleared.denominator());
        }
        RationalArray result = allocate(a.degree());
        for (int i = 0; i < a.degree(); i++) {
            checkAt(i);
            result.set(i, a.data().get(i + 1, this).multiply(Rational.of(BigInteger.valueOf(i + 1L)), numbers));
        }
        return new Poly<>(result, a.degree());
    }
}

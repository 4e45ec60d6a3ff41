package org.polyfield.internal.storage.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntConsumer;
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

/** The rationals, one {@link Rational} a coefficient. Products clear denominators and are taken in Z[x]. */
public final class RationalArithmetic extends UnboundedArithmetic<RationalArray> {
    /** Q in {@link Context#PLAIN}. */
    public static final RationalArithmetic PLAIN = new RationalArithmetic(Context.PLAIN);

    private final LongIntegers numbers;

    /** A polynomial over Q as one over Z and the least positive denominator. */
    public record Cleared(Poly<IntegerArray> numerator, BigInteger denominator) {}

    public RationalArithmetic(Context context) {
        super(context);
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
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < a.length(); i++) {
            checkAt(i);
            if (!a.data().get(i).isInteger()) {
                common = numbers.multiply(
                        common,
                        Rational.of(common, a.data().get(i).denominator(), numbers)
                                .denominator());
                limit.accept(common.bitLength());
            }
        }
        IntegerArithmetic integers = new IntegerArithmetic(context());
        IntegerArray data = integers.allocate(a.length());
        Growth.Tally<IntegerArray> tally = new Growth.Tally<>(integers);
        for (int i = 0; i < a.length(); i++) {
            checkAt(i);
            Rational value = a.data().get(i);
            if (value.denominator().equals(common) || value.signum() == 0) {
                data.set(i, value.numerator());
            } else {
                data.set(i, numbers.multiply(value.numerator(), numbers.divide(common, value.denominator())));
                tally.add(data, i);
            }
        }
        return new Cleared(new Poly<>(data, a.length()), common);
    }

    /** The polynomial {@code numerator / denominator}; the denominator is not zero. */
    public Poly<RationalArray> over(Poly<IntegerArray> numerator, BigInteger denominator) {
        return over(numerator, denominator, sharedPart(numerator, denominator));
    }

    /** The same, given a number that every prime divides which the denominator shares with a coefficient. */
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
    private BigInteger sharedPart(Poly<IntegerArray> numerator, BigInteger denominator) {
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
        return a.get(pos).numerator();
    }

    @Override
    public BigInteger denominator(RationalArray a, int pos) {
        return a.get(pos).denominator();
    }

    @Override
    public void invert(RationalArray dst, int dstPos, RationalArray a, int aPos) {
        dst.set(dstPos, a.get(aPos).inverse());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // One object twice asks for a square.
    public Poly<RationalArray> multiply(Poly<RationalArray> a, Poly<RationalArray> b) {
        Cleared first = clearDenominators(a);
        Cleared second = a == b ? first : clearDenominators(b);
        return over(
                new IntegerArithmetic(context()).multiply(first.numerator(), second.numerator()),
                numbers.multiply(first.denominator(), second.denominator()));
    }

    @Override
    public RationalArray allocate(int count) {
        return new RationalArray(Math.max(1, count));
    }

    @Override
    public void copy(RationalArray dst, int dstPos, RationalArray a, int aPos, int count) {
        System.arraycopy(a.entries(), aPos, dst.entries(), dstPos, count);
    }

    @Override
    public void clear(RationalArray dst, int dstPos, int count) {
        Arrays.fill(dst.entries(), dstPos, dstPos + count, Rational.ZERO);
    }

    @Override
    public void copyStrided(
            RationalArray dst, int dstPos, int dstStep, RationalArray a, int aPos, int aStep, int count) {
        for (int i = 0; i < count; i++) {
            dst.set(dstPos + i * dstStep, a.get(aPos + i * aStep));
        }
    }

    @Override
    public boolean isZero(RationalArray a, int pos) {
        return code(a, pos).signum() == 0;
    }

    @Override
    public boolean isOne(RationalArray a, int pos) {
        return code(a, pos).equals(BigInteger.ONE) && denominator(a, pos).equals(BigInteger.ONE);
    }

    @Override
    public int compare(RationalArray a, int aPos, RationalArray b, int bPos) {
        return a.get(aPos).compareTo(b.get(bPos));
    }

    @Override
    public void setCode(RationalArray dst, int pos, BigInteger code) {
        dst.set(pos, Rational.of(code));
    }

    @Override
    public void add(RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i).add(b.get(bPos + i), numbers));
        }
    }

    @Override
    public void subtract(
            RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i).subtract(b.get(bPos + i), numbers));
        }
    }

    @Override
    public void negate(RationalArray dst, int dstPos, RationalArray a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            dst.set(dstPos + i, a.get(aPos + i).negate());
        }
    }

    @Override
    public void multiplyEach(
            RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i).multiply(b.get(bPos + i), numbers));
        }
    }

    @Override
    public void scale(RationalArray dst, int dstPos, RationalArray a, int aPos, int count, RationalArray c, int cPos) {
        Rational scalar = c.get(cPos);
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, a.get(aPos + i).multiply(scalar, numbers));
        }
    }

    @Override
    public void addScaled(
            RationalArray dst, int dstPos, RationalArray a, int aPos, int count, RationalArray c, int cPos) {
        Rational scalar = c.get(cPos);
        for (int i = 0; i < count; i++) {
            checkAt(i);
            dst.set(dstPos + i, dst.get(dstPos + i).add(a.get(aPos + i).multiply(scalar, numbers), numbers));
        }
    }

    @Override
    public void dot(RationalArray dst, int dstPos, RationalArray a, int aPos, RationalArray b, int bPos, int count) {
        Rational total = Rational.ZERO;
        for (int i = 0; i < count; i++) {
            checkAt(i);
            total = total.add(a.get(aPos + i).multiply(b.get(bPos + i), numbers), numbers);
        }
        dst.set(dstPos, total);
    }

    @Override
    public Poly<RationalArray> derivative(Poly<RationalArray> a) {
        RationalArray result = allocate(a.degree());
        for (int i = 0; i < a.degree(); i++) {
            checkAt(i);
            result.set(i, a.data().get(i + 1).multiply(Rational.of(BigInteger.valueOf(i + 1L)), numbers));
        }
        return new Poly<>(result, a.degree());
    }
}

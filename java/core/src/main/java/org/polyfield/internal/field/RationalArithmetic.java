package org.polyfield.internal.field;

import java.math.BigInteger;
import org.polyfield.internal.numbers.LehmerGcd;
import org.polyfield.internal.numbers.Rational;

/** The rationals, one {@link Rational} a coefficient. Products clear denominators and are taken in Z[x]. */
public final class RationalArithmetic extends BoxedArithmetic<Rational> {
    /** Q in {@link Context#PLAIN}. */
    public static final RationalArithmetic PLAIN = new RationalArithmetic(Context.PLAIN);

    /** From this length of a denominator on, a product modulo it costs far less than a gcd with it. */
    private static final int SHARED_GCD_BITS = 192;

    /** A polynomial over Q as one over Z and the least positive denominator. */
    public record Cleared(Poly<BigInteger[]> numerator, BigInteger denominator) {}

    public RationalArithmetic(Context context) {
        super(context);
    }

    /** Q[x] in a context. */
    public static PolyRing<Rational[]> ring(Context context) {
        return new PolyRing<>(new RationalArithmetic(context));
    }

    /** Brings the coefficients to their least common denominator. */
    public Cleared clearDenominators(Poly<Rational[]> a) {
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < a.length(); i++) {
            checkAt(i);
            if (!a.data()[i].isInteger()) {
                common = common.multiply(
                        Rational.of(common, a.data()[i].denominator(), context().control())
                                .denominator());
            }
        }
        BigInteger[] data = IntegerArithmetic.PLAIN.allocate(a.length());
        for (int i = 0; i < a.length(); i++) {
            checkAt(i);
            Rational value = a.data()[i];
            data[i] = value.denominator().equals(common)
                    ? value.numerator()
                    : value.numerator().multiply(common.divide(value.denominator()));
        }
        return new Cleared(new Poly<>(data, a.length()), common);
    }

    /** The polynomial {@code numerator / denominator}; the denominator is not zero. */
    public Poly<Rational[]> over(Poly<BigInteger[]> numerator, BigInteger denominator) {
        BigInteger shared = sharedPart(numerator, denominator);
        Rational[] data = allocate(numerator.length());
        for (int i = 0; i < numerator.length(); i++) {
            checkAt(i);
            if (numerator.data()[i].signum() != 0) {
                data[i] = Rational.of(
                        numerator.data()[i], denominator, shared, context().control());
            }
        }
        return new Poly<>(data, numerator.length());
    }

    /**
     * A divisor of the denominator that is a multiple of its gcd with each non-zero coefficient. The gcd with their
     * product is one, and is usually short, so that one long gcd does for all of them.
     */
    private BigInteger sharedPart(Poly<BigInteger[]> numerator, BigInteger denominator) {
        if (denominator.bitLength() < SHARED_GCD_BITS) {
            return denominator;
        }
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < numerator.length() && product.signum() != 0; i++) {
            if (numerator.data()[i].signum() != 0) {
                context().control().check();
                product = product.multiply(numerator.data()[i]).remainder(denominator);
            }
        }
        return LehmerGcd.gcd(product, denominator, context().control());
    }

    @Override
    Rational[] newArray(int count) {
        return new Rational[count];
    }

    @Override
    Rational valueOf(BigInteger value) {
        return Rational.of(value);
    }

    @Override
    Rational sum(Rational a, Rational b) {
        return a.add(b, context().control());
    }

    @Override
    Rational difference(Rational a, Rational b) {
        return a.add(b.negate(), context().control());
    }

    @Override
    Rational product(Rational a, Rational b) {
        return a.multiply(b, context().control());
    }

    @Override
    public boolean isField() {
        return true;
    }

    @Override
    public RationalArithmetic with(Context context) {
        return new RationalArithmetic(context);
    }

    @Override
    public Tuning tuning() {
        return IntegerArithmetic.CLASSICAL;
    }

    @Override
    public Class<Rational[]> arrayType() {
        return Rational[].class;
    }

    @Override
    public BigInteger code(Rational[] a, int pos) {
        return a[pos].numerator();
    }

    @Override
    public BigInteger denominator(Rational[] a, int pos) {
        return a[pos].denominator();
    }

    @Override
    public void invert(Rational[] dst, int dstPos, Rational[] a, int aPos) {
        dst[dstPos] = a[aPos].inverse();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // One object twice asks for a square.
    public Poly<Rational[]> multiply(Poly<Rational[]> a, Poly<Rational[]> b) {
        Cleared first = clearDenominators(a);
        Cleared second = a == b ? first : clearDenominators(b);
        return over(
                new IntegerArithmetic(context()).multiply(first.numerator(), second.numerator()),
                first.denominator().multiply(second.denominator()));
    }
}

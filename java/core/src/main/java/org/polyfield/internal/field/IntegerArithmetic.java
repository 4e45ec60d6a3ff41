package org.polyfield.internal.field;

import java.math.BigInteger;

/** The integers, one {@link BigInteger} a coefficient. */
public final class IntegerArithmetic extends BoxedArithmetic<BigInteger> {
    /** Z in {@link Context#PLAIN}. */
    public static final IntegerArithmetic PLAIN = new IntegerArithmetic(Context.PLAIN);

    /** Power series inverses and remainder sequences swell in characteristic 0, so the classical methods stay. */
    static final Tuning CLASSICAL =
            new Tuning(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, 0);

    public IntegerArithmetic(Context context) {
        super(context);
    }

    /** Z[x] in a context. */
    public static PolyRing<BigInteger[]> ring(Context context) {
        return new PolyRing<>(new IntegerArithmetic(context));
    }

    @Override
    BigInteger[] newArray(int count) {
        return new BigInteger[count];
    }

    @Override
    BigInteger valueOf(BigInteger value) {
        return value;
    }

    @Override
    BigInteger sum(BigInteger a, BigInteger b) {
        return a.add(b);
    }

    @Override
    BigInteger difference(BigInteger a, BigInteger b) {
        return a.subtract(b);
    }

    @Override
    BigInteger product(BigInteger a, BigInteger b) {
        return a.multiply(b);
    }

    @Override
    public boolean isField() {
        return false;
    }

    @Override
    public IntegerArithmetic with(Context context) {
        return new IntegerArithmetic(context);
    }

    @Override
    public Tuning tuning() {
        return CLASSICAL;
    }

    @Override
    public Class<BigInteger[]> arrayType() {
        return BigInteger[].class;
    }

    @Override
    public BigInteger code(BigInteger[] a, int pos) {
        return a[pos];
    }

    @Override
    public void invert(BigInteger[] dst, int dstPos, BigInteger[] a, int aPos) {
        BigInteger value = a[aPos];
        if (!value.abs().equals(BigInteger.ONE)) {
            throw new ArithmeticException(value.signum() == 0 ? "division by zero" : value + " has no inverse in Z");
        }
        dst[dstPos] = value;
    }

    @Override
    public Poly<BigInteger[]> multiply(Poly<BigInteger[]> a, Poly<BigInteger[]> b) {
        int length = a.length() + b.length() - 1;
        BigInteger[] result = allocate(length);
        for (int i = 0; i < a.length(); i++) {
            if (a.data()[i].signum() != 0) {
                context().control().check();
                addScaled(result, i, b.data(), 0, b.length(), a.data(), i);
            }
        }
        return new Poly<>(result, length);
    }
}

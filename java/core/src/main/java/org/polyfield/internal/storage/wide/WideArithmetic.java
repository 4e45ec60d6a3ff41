package org.polyfield.internal.storage.wide;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Limbs;
import org.polyfield.internal.numbers.LimbMontgomery;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Residues;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.product.ntt.LimbCodec;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.ShortGcd;
import org.polyfield.internal.ring.ShortModulus;
import org.polyfield.internal.ring.Tuning;

/** Z/n for any n of at least 2^64, with a fixed number of 48-bit limbs a coefficient in one flat array. */
public final class WideArithmetic implements ShortGcd<long[]> {
    private static final Tuning TUNING =
            new Tuning(Crossover.WIDE_NEWTON, Crossover.WIDE_PREPARED, Crossover.WIDE_HALF_GCD, Crossover.WIDE_GCD);

    /** Numbers with more bits than this are described in messages, not written out. */
    private static final int PRINTED_BITS = 1024;

    private final WideModulus modulus;
    private final int limbs;
    private final boolean prime;
    private final Context context;
    private final WideProducts products;

    private WideArithmetic(WideModulus modulus, boolean prime, Context context) {
        this.modulus = modulus;
        this.limbs = modulus.limbs();
        this.prime = prime;
        this.context = context;
        this.products = new WideProducts(this, modulus);
    }

    /** The ring modulo n, in time linear in its length; the caller knows whether n is prime. */
    public static WideArithmetic of(BigInteger n, boolean prime, Context context) {
        return new WideArithmetic(new WideModulus(n), prime, context);
    }

    @Override
    public WideArithmetic with(Context other) {
        return new WideArithmetic(modulus, prime, other);
    }

    /** The faster products that an odd n of moderate length has, or null. */
    public @Nullable MontgomeryForm montgomery() {
        return modulus.montgomery();
    }

    @Override
    public BigInteger size() {
        return modulus.value();
    }

    @Override
    public BigInteger characteristic() {
        return modulus.value();
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public RingKind kind() {
        return RingKind.modulo(prime);
    }

    @Override
    public Tuning tuning() {
        return TUNING;
    }

    @Override
    public long[] allocate(int count) {
        return LimbCodec.allocate(context.control(), Math.max(1, count), limbs);
    }

    @Override
    public Class<long[]> arrayType() {
        return long[].class;
    }

    @Override
    public long storageBits() {
        return (long) limbs * Long.SIZE;
    }

    @Override
    public void copy(long[] dst, int dstPos, long[] a, int aPos, int count) {
        System.arraycopy(a, aPos * limbs, dst, dstPos * limbs, count * limbs);
    }

    @Override
    public void clear(long[] dst, int dstPos, int count) {
        Arrays.fill(dst, dstPos * limbs, (dstPos + count) * limbs, 0);
    }

    @Override
    public boolean isZero(long[] a, int pos) {
        return Limbs.significant(a, pos * limbs, limbs) == 0;
    }

    @Override
    public boolean isOne(long[] a, int pos) {
        return a[pos * limbs] == 1 && Limbs.significant(a, pos * limbs, limbs) == 1;
    }

    @Override
    public int compare(long[] a, int aPos, long[] b, int bPos) {
        return Limbs.compare(a, aPos * limbs, b, bPos * limbs, limbs);
    }

    @Override
    public BigInteger code(long[] a, int pos) {
        return Limbs.read(a, pos * limbs, limbs);
    }

    @Override
    public void setCode(long[] dst, int pos, BigInteger code) {
        Limbs.write(dst, pos * limbs, limbs, code);
    }

    @Override
    public long wordCode(long[] a, int pos) {
        return a[pos * limbs] | a[pos * limbs + 1] << Limbs.BITS;
    }

    @Override
    public void setWordCode(long[] dst, int pos, long code) {
        clear(dst, pos, 1);
        dst[pos * limbs] = code & Limbs.MASK;
        dst[pos * limbs + 1] = code >>> Limbs.BITS;
    }

    @Override
    public void invert(long[] dst, int dstPos, long[] a, int aPos) {
        MontgomeryForm form = montgomery();
        if (form != null && form.invert(dst, dstPos * limbs, a, aPos * limbs)) {
            return;
        }
        BigInteger value = code(a, aPos);
        BigInteger n = modulus.value();
        if (value.signum() == 0) {
            throw new ArithmeticException("division by zero modulo " + describe(n));
        }
        context.control().check();
        LongIntegers numbers = IntegerProducts.numbers(context);
        BigInteger inverse = value.equals(BigInteger.ONE) ? value : numbers.inverse(value, n);
        if (inverse == null) {
            throw new ArithmeticException(describe(value) + " has no inverse modulo " + describe(n)
                    + ": both are divisible by " + describe(numbers.gcd(n, value)));
        }
        setCode(dst, dstPos, inverse);
    }

    @Override
    public void power(long[] dst, int dstPos, long[] a, int aPos, BigInteger exponent) {
        context.control().check();
        MontgomeryForm form = montgomery();
        int bits = exponent.bitLength();
        if (form != null && bits > 0 && bits < Math.min(Long.SIZE, Crossover.POWER_BITS.value())) {
            LimbMontgomery.Sum sum = form.ring().new Sum();
            long[] power = form.ring().power(form.enter(a, aPos * limbs, 1, 1, sum), exponent.longValue());
            copy(dst, dstPos, form.leave(power, 1, sum), 0, 1);
        } else if (Math.max(bits, modulus.value().bitLength()) <= Residues.DIRECT_BITS) {
            setCode(dst, dstPos, code(a, aPos).modPow(exponent, modulus.value()));
        } else {
            ShortGcd.super.power(dst, dstPos, a, aPos, exponent);
        }
    }

    private static String describe(BigInteger value) {
        return value.bitLength() <= PRINTED_BITS ? value.toString() : "a number of " + value.bitLength() + " bits";
    }

    @Override
    public void randomize(long[] dst, int dstPos, int count, SplittableRandom random) {
        long[] n = Limbs.of(modulus.value(), limbs);
        long topMask = (1L << (modulus.value().bitLength() % Limbs.BITS)) - 1;
        for (int pos = dstPos * limbs; pos < (dstPos + count) * limbs; pos += limbs) {
            do {
                for (int j = 0; j < limbs; j++) {
                    dst[pos + j] = random.nextLong() & (j == limbs - 1 ? topMask : Limbs.MASK);
                }
            } while (Limbs.compare(dst, pos, n, 0, limbs) >= 0);
        }
    }

    @Override
    public void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            modulus.add(dst, (dstPos + i) * limbs, a, (aPos + i) * limbs, b, (bPos + i) * limbs);
        }
    }

    @Override
    public void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i++) {
            modulus.subtract(dst, (dstPos + i) * limbs, a, (aPos + i) * limbs, b, (bPos + i) * limbs);
        }
    }

    @Override
    public void negate(long[] dst, int dstPos, long[] a, int aPos, int count) {
        long[] zero = new long[limbs];
        for (int i = 0; i < count; i++) {
            modulus.subtract(dst, (dstPos + i) * limbs, zero, 0, a, (aPos + i) * limbs);
        }
    }

    @Override
    public void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        products.sumProducts(dst, dstPos * limbs, a, aPos * limbs, b, bPos * limbs, count, 1);
    }

    @Override
    public void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        if (isOne(c, cPos)) {
            copy(dst, dstPos, a, aPos, count);
        } else {
            products.scale(dst, dstPos * limbs, a, aPos * limbs, count, scalar(c, cPos), false);
        }
    }

    @Override
    public void addScaled(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        if (isOne(c, cPos)) {
            add(dst, dstPos, dst, dstPos, a, aPos, count);
        } else if (modulus.isMinusOne(c, cPos * limbs)) {
            subtract(dst, dstPos, dst, dstPos, a, aPos, count);
        } else {
            products.scale(dst, dstPos * limbs, a, aPos * limbs, count, scalar(c, cPos), true);
        }
    }

    private long[] scalar(long[] c, int pos) {
        return Arrays.copyOfRange(c, pos * limbs, (pos + 1) * limbs);
    }

    @Override
    public void dot(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        products.sumProducts(dst, dstPos * limbs, a, aPos * limbs, b, bPos * limbs, 1, count);
    }

    @Override
    public Poly<long[]> multiply(Poly<long[]> a, Poly<long[]> b) {
        return products.multiplySlice(a, b, 0, a.length() + b.length() - 1);
    }

    @Override
    public Poly<long[]> multiplySlice(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        return products.multiplySlice(a, b, from, to);
    }

    @Override
    public ProductPlan<long[]> plan(int lengthA, int lengthB, int period, int terms) {
        return products.plan(lengthA, lengthB, period, terms);
    }

    @Override
    public @Nullable ShortModulus<long[], ?> shortModulus(Poly<long[]> f) {
        return products.shortModulus(f);
    }

    @Override
    public int shortGcdLength() {
        return prime && montgomery() != null ? LimbMontgomery.MOST_TERMS : 0;
    }

    @Override
    public Poly<long[]> shortGcd(Poly<long[]> a, Poly<long[]> b) {
        return new MontgomeryGcd(this, Objects.requireNonNull(montgomery())).gcd(a, b);
    }

    @Override
    public RowCombiner<long[]> prepareRows(List<Poly<long[]>> rows, int columns) {
        return products.prepareRows(rows, columns);
    }
}

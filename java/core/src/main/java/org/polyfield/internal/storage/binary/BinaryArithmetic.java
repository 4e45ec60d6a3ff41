package org.polyfield.internal.storage.binary;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.product.BinaryPlanner;
import org.polyfield.internal.product.PeeledPlan;
import org.polyfield.internal.product.Slices;
import org.polyfield.internal.product.additive.AdditiveFft;
import org.polyfield.internal.product.additive.AdditivePlan;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.DirectPlan;
import org.polyfield.internal.ring.PackedSteps;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.ShortModulus;
import org.polyfield.internal.ring.Tuning;

/** GF(2) with 64 coefficients to a word: coefficient i is bit i % 64 of word i / 64. */
public final class BinaryArithmetic implements PackedSteps<long[]> {
    private static final Tuning TUNING =
            new Tuning(Crossover.BIT_NEWTON, Crossover.BIT_PREPARED, Crossover.BIT_HALF_GCD, Crossover.BIT_GCD);

    private static final Tuning CLMUL_TUNING =
            new Tuning(Crossover.CLMUL_NEWTON, Crossover.BIT_PREPARED, Crossover.CLMUL_HALF_GCD, Crossover.CLMUL_GCD);

    private final Context context;
    private final BinaryKernels kernels;

    private BinaryArithmetic(Context context) {
        this.context = context;
        kernels = context.kernels().bits();
    }

    public static BinaryArithmetic of(Context context) {
        return new BinaryArithmetic(context);
    }

    @Override
    public BigInteger characteristic() {
        return BigInteger.TWO;
    }

    @Override
    public BigInteger size() {
        return BigInteger.TWO;
    }

    @Override
    public RingKind kind() {
        return RingKind.FINITE_FIELD;
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public BinaryArithmetic with(Context other) {
        return new BinaryArithmetic(other);
    }

    @Override
    public Tuning tuning() {
        return context.bits(0).clmul() == null ? TUNING : CLMUL_TUNING;
    }

    @Override
    public Class<long[]> arrayType() {
        return long[].class;
    }

    @Override
    public long[] allocate(int count) {
        return new long[Math.max(1, Bits.words(count))];
    }

    @Override
    public long storageBits() {
        return 1;
    }

    @Override
    public void copy(long[] dst, int dstPos, long[] a, int aPos, int count) {
        Bits.copy(kernels.words(), dst, dstPos, a, aPos, count);
    }

    @Override
    public void clear(long[] dst, int dstPos, int count) {
        Bits.clear(dst, dstPos, count);
    }

    @Override
    public void copyStrided(long[] dst, int dstPos, int dstStep, long[] a, int aPos, int aStep, int count) {
        int i = 0;
        if (dstStep == -aStep && Math.abs(aStep) == 1) {
            for (; i <= count - 64; i += 64) {
                long bits = Bits.read(a, aStep > 0 ? aPos + i : aPos - i - 63, 64);
                Bits.write(dst, aStep > 0 ? dstPos - i - 63 : dstPos + i, 64, Long.reverse(bits));
            }
        } else if (dstStep == 2 && aStep == 1) {
            for (; i <= count - 32; i += 32) {
                long even = Bits.read(dst, dstPos + 2 * i, 63) & Carryless.spread(-1);
                Bits.flip(dst, dstPos + 2 * i, even ^ Carryless.spread(Bits.read(a, aPos + i, 32)));
            }
        } else if (dstStep == 1 && aStep == 2) {
            for (; i <= count - 32; i += 32) {
                Bits.write(dst, dstPos + i, 32, Carryless.compact(Bits.read(a, aPos + 2 * i, 63)));
            }
        }
        for (; i < count; i++) {
            setWordCode(dst, dstPos + i * dstStep, wordCode(a, aPos + i * aStep));
        }
    }

    @Override
    public boolean isZero(long[] a, int pos) {
        return !Bits.get(a, pos);
    }

    @Override
    public boolean isOne(long[] a, int pos) {
        return Bits.get(a, pos);
    }

    @Override
    public int significant(long[] a, int count) {
        return Bits.significant(a, count);
    }

    @Override
    public int compare(long[] a, int aPos, long[] b, int bPos) {
        return Boolean.compare(Bits.get(a, aPos), Bits.get(b, bPos));
    }

    @Override
    public BigInteger code(long[] a, int pos) {
        return Bits.get(a, pos) ? BigInteger.ONE : BigInteger.ZERO;
    }

    @Override
    public void setCode(long[] dst, int pos, BigInteger code) {
        setWordCode(dst, pos, code.longValue());
    }

    @Override
    public long wordCode(long[] a, int pos) {
        return (a[pos >>> 6] >>> pos) & 1;
    }

    @Override
    public void setWordCode(long[] dst, int pos, long code) {
        dst[pos >>> 6] = (dst[pos >>> 6] & ~(1L << pos)) | ((code & 1) << pos);
    }

    @Override
    public void invert(long[] dst, int dstPos, long[] a, int aPos) {
        if (isZero(a, aPos)) {
            throw new ArithmeticException("0 has no inverse in GF(2)");
        }
        setWordCode(dst, dstPos, 1);
    }

    @Override
    public void randomize(long[] dst, int dstPos, int count, SplittableRandom random) {
        for (int i = 0; i < count; i += 64) {
            Bits.write(dst, dstPos + i, Math.min(64, count - i), random.nextLong());
        }
    }

    @Override
    public void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        if (dst == b && dstPos == bPos) {
            Bits.xor(kernels.words(), dst, dstPos, a, aPos, count);
        } else {
            negate(dst, dstPos, a, aPos, count);
            Bits.xor(kernels.words(), dst, dstPos, b, bPos, count);
        }
    }

    @Override
    public void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        add(dst, dstPos, a, aPos, b, bPos, count);
    }

    @Override
    public void negate(long[] dst, int dstPos, long[] a, int aPos, int count) {
        if (dst != a || dstPos != aPos) {
            copy(dst, dstPos, a, aPos, count);
        }
    }

    @Override
    public void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        for (int i = 0; i < count; i += 64) {
            int bits = Math.min(64, count - i);
            Bits.write(dst, dstPos + i, bits, Bits.read(a, aPos + i, bits) & Bits.read(b, bPos + i, bits));
        }
    }

    @Override
    public void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        if (Bits.get(c, cPos)) {
            negate(dst, dstPos, a, aPos, count);
        } else {
            clear(dst, dstPos, count);
        }
    }

    @Override
    public void addScaled(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        if (Bits.get(c, cPos)) {
            Bits.xor(kernels.words(), dst, dstPos, a, aPos, count);
        }
    }

    @Override
    public void dot(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        long sum = 0;
        for (int i = 0; i < count; i += 64) {
            int bits = Math.min(64, count - i);
            sum ^= Bits.read(a, aPos + i, bits) & Bits.read(b, bPos + i, bits);
        }
        setWordCode(dst, dstPos, Long.bitCount(sum));
    }

    /** The kernels for as much work as a schoolbook product of so many bits. */
    private BinaryKernels kernelsFor(long lengthA, long lengthB) {
        return context.bits((lengthA >> 6) * (lengthB >> 6));
    }

    @Override
    public Poly<long[]> multiply(Poly<long[]> a, Poly<long[]> b) {
        BinaryKernels chosen = kernelsFor(a.length(), a.equals(b) ? 1 : b.length());
        int body = a.equals(b) ? 0 : BinaryPlanner.body(chosen, a.length(), b.length());
        if (body > 0) {
            return peeled(body, 1).multiply(a, b, 0, a.length() + b.degree());
        }
        return new Poly<>(BinaryPlanner.multiply(chosen, context.control(), a, b), a.length() + b.degree());
    }

    @Override
    public Poly<long[]> multiplySlice(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        return Slices.byTrimming(new PolyRing<>(this), a, b, from, to);
    }

    @Override
    public ProductPlan<long[]> plan(int lengthA, int lengthB, int period, int terms) {
        BinaryKernels chosen = kernelsFor(lengthA, lengthB);
        int body = BinaryPlanner.body(chosen, lengthA, lengthB);
        if (body > 0) {
            return peeled(body, terms);
        }
        return BinaryPlanner.plansTransform(chosen, lengthA, lengthB, terms)
                ? new AdditivePlan(this, kernels, AdditiveFft.logBits((long) lengthA + lengthB - 1))
                : new DirectPlan<>(new PolyRing<>(this));
    }

    private ProductPlan<long[]> peeled(int body, int terms) {
        return new PeeledPlan<>(new PolyRing<>(this), plan(body, body, ProductPlan.NO_WRAP, terms), body);
    }

    @Override
    public RowCombiner<long[]> prepareRows(List<Poly<long[]>> rows, int columns) {
        return new BinaryCombiner(this, kernels.words(), rows, columns);
    }

    @Override
    public Poly<long[]> lastRemainder(Poly<long[]> a, Poly<long[]> b) {
        return BinaryEuclid.lastRemainder(kernelsFor(a.length(), 16L * b.length()), context.control(), a, b);
    }

    @Override
    public List<Poly<long[]>> cofactors(Poly<long[]> a, Poly<long[]> b, int bound) {
        return BinaryEuclid.cofactors(kernelsFor(a.length(), 16L * b.length()), context.control(), a, b, bound);
    }

    @Override
    public @Nullable List<Poly<long[]>> divide(Poly<long[]> a, Poly<long[]> b) {
        return BinaryDivision.divide(kernelsFor(a.length() - b.degree(), 4L * b.length()), context.control(), a, b);
    }

    @Override
    public @Nullable ShortModulus<long[], ?> shortModulus(Poly<long[]> f) {
        return BinaryModulus.of(kernelsFor(f.length(), 256L * f.length()), context.control(), f);
    }

    @Override
    public Poly<long[]> derivative(Poly<long[]> a) {
        long[] result = allocate(a.length());
        for (int i = 0; i < result.length; i++) {
            result[i] = (a.data()[i] >>> 1) & Carryless.spread(-1);
        }
        return wrap(result, a.degree());
    }
}

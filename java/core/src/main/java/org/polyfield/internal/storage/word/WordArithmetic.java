package org.polyfield.internal.storage.word;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.WordModulus;
import org.polyfield.internal.product.WordPlanner;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Planner;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.ProductPlan;
import org.polyfield.internal.ring.RingKind;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.ShortGcd;
import org.polyfield.internal.ring.ShortModulus;
import org.polyfield.internal.ring.Tuning;

/** Z/n for n below 2^64, with one unsigned word a coefficient. */
public final class WordArithmetic implements WordStorage, ShortGcd<long[]> {
    private static final Tuning TUNING =
            new Tuning(Crossover.WORD_NEWTON, Crossover.WORD_PREPARED, Crossover.WORD_HALF_GCD, Crossover.WORD_GCD);

    private final WordModulus modulus;
    private final BigInteger size;
    private final boolean prime;
    private final WordPlanner transforms;
    private final Context context;
    private final WordKernel kernel;

    /** Made on first use. It is immutable, so a race only makes another. */
    private @Nullable CombinationKernel<?> combinations;

    private WordArithmetic(
            WordModulus modulus, BigInteger size, boolean prime, WordPlanner transforms, Context context) {
        this.modulus = modulus;
        this.size = size;
        this.prime = prime;
        this.transforms = transforms;
        this.context = context;
        this.kernel = context.kernels().words();
    }

    /** The ring modulo the unsigned word {@code n > 1}; the caller knows whether it is prime. */
    public static WordArithmetic of(long n, boolean prime, Context context) {
        WordModulus modulus = new WordModulus(n);
        return new WordArithmetic(modulus, WordModulus.unsigned(n), prime, new WordPlanner(modulus, prime), context);
    }

    public WordModulus modulus() {
        return modulus;
    }

    @Override
    public BigInteger characteristic() {
        return size;
    }

    @Override
    public BigInteger size() {
        return size;
    }

    @Override
    public RingKind kind() {
        return RingKind.modulo(prime);
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public WordArithmetic with(Context other) {
        return new WordArithmetic(modulus, size, prime, transforms, other);
    }

    @Override
    public Tuning tuning() {
        return TUNING;
    }

    @Override
    public int granule() {
        return kernel.transformKernel().lanes();
    }

    @Override
    public int padded(int count) {
        return count < kernel.shortestScale(modulus) ? count : (count + granule() - 1) & -granule();
    }

    @Override
    public void copy(long[] dst, int dstPos, long[] a, int aPos, int count) {
        System.arraycopy(a, aPos, dst, dstPos, count);
    }

    @Override
    public boolean isOne(long[] a, int pos) {
        return a[pos] == 1;
    }

    @Override
    public int compare(long[] a, int aPos, long[] b, int bPos) {
        return Long.compareUnsigned(a[aPos], b[bPos]);
    }

    @Override
    public BigInteger code(long[] a, int pos) {
        return WordModulus.unsigned(a[pos]);
    }

    @Override
    public void setCode(long[] dst, int pos, BigInteger code) {
        dst[pos] = code.longValue();
    }

    @Override
    public long wordCode(long[] a, int pos) {
        return a[pos];
    }

    @Override
    public void setWordCode(long[] dst, int pos, long code) {
        dst[pos] = code;
    }

    @Override
    public void invert(long[] dst, int dstPos, long[] a, int aPos) {
        long inverse = modulus.invert(a[aPos]);
        if (inverse == 0) {
            BigInteger value = code(a, aPos);
            throw new ArithmeticException(
                    value.signum() == 0
                            ? "division by zero modulo " + size
                            : value + " has no inverse modulo " + size + ": both are divisible by " + size.gcd(value));
        }
        dst[dstPos] = inverse;
    }

    @Override
    public void power(long[] dst, int dstPos, long[] a, int aPos, BigInteger exponent) {
        context.control().check();
        if (exponent.bitLength() <= Long.SIZE) {
            dst[dstPos] = modulus.power(a[aPos], exponent.longValue());
        } else {
            WordStorage.super.power(dst, dstPos, a, aPos, exponent);
        }
    }

    @Override
    public void randomize(long[] dst, int dstPos, int count, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = random.nextLong(Long.MIN_VALUE, Long.MIN_VALUE + modulus.value()) - Long.MIN_VALUE;
        }
    }

    @Override
    public void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        if (count == 1) {
            dst[dstPos] = modulus.add(a[aPos], b[bPos]);
        } else {
            kernel.add(modulus, dst, dstPos, a, aPos, b, bPos, count);
        }
    }

    @Override
    public void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        if (count == 1) {
            dst[dstPos] = modulus.subtract(a[aPos], b[bPos]);
        } else {
            kernel.subtract(modulus, dst, dstPos, a, aPos, b, bPos, count);
        }
    }

    @Override
    public void negate(long[] dst, int dstPos, long[] a, int aPos, int count) {
        if (count == 1) {
            dst[dstPos] = modulus.negate(a[aPos]);
        } else {
            kernel.negate(modulus, dst, dstPos, a, aPos, count);
        }
    }

    @Override
    public void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        if (count == 1) {
            dst[dstPos] = modulus.multiply(a[aPos], b[bPos]);
        } else {
            kernel.multiplyEach(modulus, dst, dstPos, a, aPos, b, bPos, count);
        }
    }

    @Override
    public void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        context.kernels()
                .words(count, kernel.shortestScale(modulus))
                .scale(modulus, dst, dstPos, a, aPos, count, c[cPos], false);
    }

    @Override
    public void addScaled(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        context.kernels()
                .words(count, kernel.shortestScale(modulus))
                .scale(modulus, dst, dstPos, a, aPos, count, c[cPos], true);
    }

    @Override
    public void dot(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        dst[dstPos] = kernel.dot(modulus, a, aPos, b, bPos, count);
    }

    @Override
    public Poly<long[]> multiply(Poly<long[]> a, Poly<long[]> b) {
        return multiplySlice(a, b, 0, a.length() + b.length() - 1);
    }

    @Override
    public Poly<long[]> multiplySlice(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        int lengthA = Math.min(a.length(), to);
        int lengthB = Math.min(b.length(), to);
        if (reaches(lengthA, lengthB, transformLength())) {
            PolyRing<long[]> ring = new PolyRing<>(this);
            WordKernel loops = context.kernels()
                    .forProduct(
                            (long) lengthA + lengthB,
                            () -> transforms.isReady(ring, kernel, lengthA, lengthB),
                            context.control())
                    .words();
            return ProductPlan.multiplyOnce(ring, a, b, from, to, transforms.planner(ring, loops, lengthA, lengthB, 0));
        }
        long least = byWidth(Crossover.VECTOR_SCHOOLBOOK, Crossover.MIDDLE_SCHOOLBOOK, Crossover.VECTOR_SCHOOLBOOK);
        if ((long) lengthA * lengthB >= least * least
                && isCombined(Math.max(lengthA, lengthB), Crossover.COMBINED_PRODUCT, Crossover.ALWAYS)) {
            boolean swaps = lengthA > lengthB;
            return wrap(Convolution.multiply(combinations(), swaps ? b : a, swaps ? a : b, from, to), to - from);
        }
        WordKernel loops = context.kernels().words((long) lengthA * lengthB, least * least);
        return wrap(loops.convolve(modulus, a.data(), lengthA, b.data(), lengthB, from, to), to - from);
    }

    @Override
    public Poly<long[]> derivative(Poly<long[]> a) {
        long[] result = new long[a.degree()];
        long exponent = 0;
        for (int i = 0; i < result.length; i++) {
            exponent = exponent + 1 == modulus.value() ? 0 : exponent + 1;
            result[i] = modulus.multiply(a.data()[i + 1], exponent);
        }
        return wrap(result, result.length);
    }

    @Override
    public ProductPlan<long[]> plan(int lengthA, int lengthB, int period, int terms) {
        return planner(lengthA, lengthB, terms).wrapping(period);
    }

    @Override
    public Planner<long[]> planner(int lengthA, int lengthB, int terms) {
        if (!reaches(
                lengthA,
                lengthB,
                byWidth(Crossover.NARROW_PLANNED, Crossover.MIDDLE_PLANNED, Crossover.FULL_PLANNED))) {
            return period -> WordStorage.super.plan(lengthA, lengthB, period, terms);
        }
        return transforms.planner(new PolyRing<>(this), kernel, lengthA, lengthB, terms);
    }

    /** The harmonic mean of the lengths from which one product takes the transform. */
    int transformLength() {
        return byWidth(Crossover.NARROW_TRANSFORM, Crossover.MIDDLE_TRANSFORM, Crossover.FULL_TRANSFORM);
    }

    private int byWidth(Crossover narrow, Crossover middle, Crossover full) {
        return context.at(modulus.bits() <= 24 ? narrow : modulus.bits() <= 32 ? middle : full);
    }

    /** Whether so many rows go to the kernel for combinations. */
    private boolean isCombined(int rows, Crossover narrow, Crossover full) {
        return rows <= CombinationKernel.MOST_ROWS
                && modulus.value() % 2 != 0
                && rows < context.at(modulus.bits() <= kernel.narrowCombinationBits() ? narrow : full);
    }

    private static boolean reaches(long lengthA, long lengthB, int harmonicMean) {
        return 2 * lengthA * lengthB >= harmonicMean * (lengthA + lengthB);
    }

    @Override
    public @Nullable ShortModulus<long[], ?> shortModulus(Poly<long[]> f) {
        return isCombined(f.degree(), Crossover.NARROW_SHORT_MODULUS, Crossover.FULL_SHORT_MODULUS)
                ? new ShortWordModulus<>(this, combinations(), f)
                : null;
    }

    private CombinationKernel<?> combinations() {
        CombinationKernel<?> known = combinations;
        if (known == null) {
            known = kernel.combinations(modulus);
            combinations = known;
        }
        return known;
    }

    @Override
    public int shortGcdLength() {
        if (!prime || modulus.value() == 2) {
            return 0;
        }
        return context.at(modulus.bits() < 32 ? Crossover.NARROW_FRACTION_FREE : Crossover.FULL_FRACTION_FREE);
    }

    @Override
    public Poly<long[]> shortGcd(Poly<long[]> a, Poly<long[]> b) {
        long[] gcd = kernel.gcd(modulus, a.data(), a.length(), b.data(), b.length());
        return new Poly<>(gcd, gcd.length);
    }

    @Override
    public RowCombiner<long[]> prepareRows(List<Poly<long[]>> rows, int columns) {
        return prepareColumns(WordCombiner.arrays(rows), 0, columns);
    }

    @Override
    public RowCombiner<long[]> prepareColumns(List<long[]> rows, int from, int columns) {
        WordKernel loops = context.kernels().words((long) rows.size() * columns, Crossover.VECTOR_MATRIX.value());
        return new WordCombiner(this, loops.prepareRows(modulus, rows, from, columns, context.control()), columns);
    }
}

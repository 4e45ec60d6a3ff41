package org.polyfield.internal.storage.extension;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.backend.ClmulKernel.Range;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Lazy;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.Tuning;
import org.polyfield.internal.storage.binary.BinaryArithmetic;
import org.polyfield.internal.storage.word.WordStorage;

/** GF(2^k) for k up to 64. An element is the word that holds its code. */
final class BinaryWordArithmetic extends SmallFieldArithmetic<long[]> implements WordStorage {
    static final Tuning TUNING = new Tuning(
            Crossover.BINARY_WORD_NEWTON,
            Crossover.BINARY_WORD_PREPARED,
            Crossover.BINARY_WORD_HALF_GCD,
            Crossover.BINARY_WORD_GCD);

    private final Lazy<BinaryWordField> elements;
    private final BinaryKernel kernel;
    private final ClmulField.Source source;

    BinaryWordArithmetic(int degree, long tail) {
        this(
                degree,
                new Lazy<>(() -> new BinaryWordField(degree, tail)),
                new ClmulField.Shared(new long[] {tail, 0}, degree),
                Context.PLAIN);
    }

    private BinaryWordArithmetic(
            int degree, Lazy<BinaryWordField> elements, ClmulField.Shared modulus, Context context) {
        super(BinaryArithmetic.of(context), degree, BigInteger.ONE.shiftLeft(degree));
        this.elements = elements;
        kernel = context.kernels().bits().words();
        source = new ClmulField.Source(modulus, context);
    }

    @Override
    public BinaryWordArithmetic with(Context context) {
        return new BinaryWordArithmetic(degree, elements, source.modulus, context);
    }

    @Override
    public Tuning tuning() {
        return source.forWork(0) == null ? TUNING : ClmulField.TUNING;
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
        if (a[aPos] == 0) {
            throw zeroHasNoInverse();
        }
        dst[dstPos] = elements.get().invert(a[aPos]);
    }

    @Override
    public void add(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        kernel.xor(dst, dstPos, a, aPos, b, bPos, count);
    }

    @Override
    public void subtract(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        kernel.xor(dst, dstPos, a, aPos, b, bPos, count);
    }

    @Override
    public void negate(long[] dst, int dstPos, long[] a, int aPos, int count) {
        copy(dst, dstPos, a, aPos, count);
    }

    @Override
    public void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        ClmulField clmul = count < Crossover.CLMUL_ELEMENTS.value() ? null : source.forWork(count);
        if (clmul != null) {
            clmul.multiplyEach(dst, dstPos, a, aPos, b, bPos, count);
            return;
        }
        BinaryWordField field = elements.get();
        for (int i = 0; i < count; i++) {
            dst[dstPos + i] = field.multiply(a[aPos + i], b[bPos + i]);
        }
    }

    @Override
    public void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        scale(dst, dstPos, false, a, aPos, count, c, cPos);
    }

    @Override
    public void addScaled(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        scale(dst, dstPos, true, a, aPos, count, c, cPos);
    }

    private void scale(long[] dst, int dstPos, boolean adds, long[] a, int aPos, int count, long[] c, int cPos) {
        ClmulField clmul = count < Crossover.CLMUL_ELEMENTS.value() ? null : source.forWork(count);
        if (clmul != null) {
            clmul.scale(this, new Range(dst, dstPos, count), adds, a, aPos, c, cPos);
        } else {
            elements.get().scale(dst, dstPos, adds ? -1 : 0, a, aPos, count, c[cPos]);
        }
    }

    @Override
    public void dot(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        BinaryWordField field = elements.get();
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum ^= field.multiply(a[aPos + i], b[bPos + i]);
        }
        dst[dstPos] = sum;
    }

    @Override
    protected boolean prefersSchoolbook(int length) {
        ClmulField clmul = source.forWork((long) length * length);
        return clmul == null ? length < context().at(Crossover.WORD_SUBSTITUTION) : clmul.beatsSubstitution(length);
    }

    @Override
    protected Poly<long[]> schoolbook(Poly<long[]> a, Poly<long[]> b, int from, int to) {
        ClmulField clmul = source.forWork(0);
        return clmul == null ? super.schoolbook(a, b, from, to) : clmul.multiply(this, a, b, from, to);
    }

    @Override
    public RowCombiner<long[]> prepareRows(List<Poly<long[]>> rows, int columns) {
        ClmulField clmul = source.forWork((long) rows.size() * columns);
        return clmul == null ? super.prepareRows(rows, columns) : clmul.prepareRows(this, rows, columns);
    }

    @Override
    protected void spread(long[] slots, int stride, long[] a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            Bits.flip(slots, i * stride, a[aPos + i]);
        }
    }

    @Override
    protected void gather(long[] dst, int dstPos, long[] slots, int stride, int count) {
        BinaryWordField field = elements.get();
        for (int i = 0; i < count; i++) {
            long high = Bits.read(slots, i * stride + degree, degree - 1);
            dst[dstPos + i] = field.reduce(Bits.read(slots, i * stride, degree), high);
        }
    }
}

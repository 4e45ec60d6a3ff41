package org.polyfield.internal.storage.extension;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.polyfield.internal.backend.ClmulKernel.Range;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.kernel.Carryless;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.ring.Tuning;
import org.polyfield.internal.storage.binary.BinaryArithmetic;

/**
 * GF(2^k) for k above 64, with k packed bits an element. It replaces the steps of the general storage that would go
 * bit by bit or call by call with loops over words.
 */
final class BinaryWideArithmetic extends ExtensionArithmetic<long[]> {
    /** The exponents of the modulus below k, rising. */
    private final int[] terms;

    private final ClmulField.Source source;

    BinaryWideArithmetic(BigInteger[] modulusCodes) {
        super(BinaryArithmetic.of(Context.PLAIN), modulusCodes);
        terms = IntStream.range(0, degree)
                .filter(j -> modulusCodes[j].signum() != 0)
                .toArray();
        long[] tail = new long[Bits.words(degree) + 1];
        for (int term : terms) {
            Bits.flip(tail, term, 1);
        }
        source = new ClmulField.Source(new ClmulField.Shared(tail, degree), Context.PLAIN);
    }

    private BinaryWideArithmetic(BinaryWideArithmetic other, Context context) {
        super(other, context);
        terms = other.terms;
        source = new ClmulField.Source(other.source.modulus, context);
    }

    @Override
    public BinaryWideArithmetic with(Context context) {
        return new BinaryWideArithmetic(this, context);
    }

    @Override
    public Tuning tuning() {
        return source.forWork(0) == null ? BinaryWordArithmetic.TUNING : ClmulField.TUNING;
    }

    /** Up to 64 coordinates of an element, from coordinate j on. */
    private long word(long[] a, int pos, int j) {
        return Bits.read(a, pos * degree + j, Math.min(Long.SIZE, degree - j));
    }

    @Override
    boolean isInPrimeField(long[] a, int pos) {
        for (int j = 1; j < degree; j += Long.SIZE) {
            if (word(a, pos, j) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compare(long[] a, int aPos, long[] b, int bPos) {
        int order = 0;
        for (int j = (degree - 1) & -Long.SIZE; order == 0 && j >= 0; j -= Long.SIZE) {
            order = Long.compareUnsigned(word(a, aPos, j), word(b, bPos, j));
        }
        return order;
    }

    /** By Euclid's algorithm on packed bits. Its last cofactor is the modulus over the gcd. */
    @Override
    public void invert(long[] dst, int dstPos, long[] a, int aPos) {
        Poly<long[]> element = new PolyRing<>(base).copyOf(a, aPos * degree, degree);
        if (element.isZero()) {
            throw zeroHasNoInverse();
        }
        List<Poly<long[]>> cofactors = ((BinaryArithmetic) base).cofactors(source.modulus.polynomial(), element, 0);
        if (cofactors.get(3).degree() < degree) {
            throw ExtensionModulus.reducible();
        }
        clear(dst, dstPos, 1);
        base.copy(
                dst,
                dstPos * degree,
                cofactors.get(1).data(),
                0,
                cofactors.get(1).length());
    }

    @Override
    public void multiplyEach(long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count) {
        ClmulField clmul = source.forWork(count);
        if (clmul == null) {
            super.multiplyEach(dst, dstPos, a, aPos, b, bPos, count);
        } else {
            clmul.multiplyEach(dst, dstPos, a, aPos, b, bPos, count);
        }
    }

    @Override
    public void scale(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        ClmulField clmul = source.forWork(count);
        if (clmul == null) {
            super.scale(dst, dstPos, a, aPos, count, c, cPos);
        } else {
            clmul.scale(this, new Range(dst, dstPos, count), false, a, aPos, c, cPos);
        }
    }

    @Override
    public void addScaled(long[] dst, int dstPos, long[] a, int aPos, int count, long[] c, int cPos) {
        ClmulField clmul = source.forWork(count);
        if (clmul == null) {
            super.addScaled(dst, dstPos, a, aPos, count, c, cPos);
        } else {
            clmul.scale(this, new Range(dst, dstPos, count), true, a, aPos, c, cPos);
        }
    }

    @Override
    protected boolean prefersSchoolbook(int length) {
        ClmulField clmul = source.forWork((long) length * length);
        return clmul == null ? super.prefersSchoolbook(length) : clmul.beatsSubstitution(length);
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
    void addUnreduced(long[] slots, int pos, long[] a, int aPos, long[] b, int bPos) {
        if (a == b && aPos == bPos) {
            for (int j = 0; j < degree; j += Long.SIZE / 2) {
                Bits.flip(slots, pos + 2 * j, Carryless.spread(word(a, aPos, j)));
            }
        } else if (degree > context().at(Crossover.WORD_BY_WORD)) {
            super.addUnreduced(slots, pos, a, aPos, b, bPos);
        } else {
            for (int i = 0; i < degree; i += Long.SIZE) {
                long x = word(a, aPos, i);
                for (int j = 0; j < degree; j += Long.SIZE) {
                    long y = word(b, bPos, j);
                    Bits.flip(slots, pos + i + j, Carryless.low(x, y));
                    if (i + j + Long.SIZE < stride()) {
                        Bits.flip(slots, pos + i + j + Long.SIZE, Carryless.high(x, y));
                    }
                }
            }
        }
    }

    @Override
    protected void spread(long[] slots, int stride, long[] a, int aPos, int count) {
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < degree; j += Long.SIZE) {
                Bits.flip(slots, i * stride + j, word(a, aPos + i, j));
            }
        }
    }

    /** Under a sparse modulus, each word above x^k comes down with one shift for each term. */
    @Override
    protected void gather(long[] dst, int dstPos, long[] slots, int stride, int count) {
        int step = Math.min(Long.SIZE, degree - (terms.length == 0 ? 0 : terms[terms.length - 1]));
        if (terms.length > step * context().at(Crossover.SPARSE_TERMS) / Long.SIZE) {
            super.gather(dst, dstPos, slots, stride, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            int slot = i * stride;
            for (int top = degree - 1; top > 0; top -= step) {
                int bottom = Math.max(0, top - step);
                long excess = Bits.read(slots, slot + degree + bottom, top - bottom);
                for (int term : terms) {
                    Bits.flip(slots, slot + bottom + term, excess);
                }
            }
            for (int j = 0; j < degree; j += Long.SIZE) {
                int bits = Math.min(Long.SIZE, degree - j);
                Bits.write(dst, (dstPos + i) * degree + j, bits, Bits.read(slots, slot + j, bits));
            }
        }
    }
}

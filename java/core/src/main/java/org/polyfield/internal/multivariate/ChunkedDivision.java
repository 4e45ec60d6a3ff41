package org.polyfield.internal.multivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;

/**
 * Division of sparse polynomials, one {@link Chunk} at a time. A {@link PairHeap} yields the products of the quotient so far
 * with the divisor's later groups; what they leave of the dividend under one key is divided by the divisor's first group,
 * inside the chunk. A quotient term outside the box that the degrees allow ends the work, which also keeps every exponent
 * inside the packing and every slot inside the chunk. Threads share the products of a large chunk.
 */
final class ChunkedDivision<A> {
    /** The nanoseconds of products in a chunk that threads share, at least. */
    private static final double GRAIN = 1 << 15;

    /** The quotient terms between two looks at the limits, less one. */
    private static final int CHECK_MASK = 63;

    /** How a division ended. */
    enum End {
        DONE,
        /** A coefficient does not divide, or there is a remainder and no list for it. */
        INEXACT,
        /** A coefficient of the quotient does not fit the form of the factors. */
        TOO_LONG
    }

    private final SparseRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final Chunking chunking;
    private final Packing packing;
    private final TermSums.Factors<A> factors;
    private final Sparse<A> a;
    private final Groups dividend;
    private final Groups divisor;
    private final Groups rows;
    private final PairHeap pairs;
    private final List<Chunk<A>> chunks = new ArrayList<>();
    private final TermList<A> quotient;
    private final long[] leadMonomial;
    private final long[] limit;
    private final long[] key;
    private final long[] monomial;
    private final long[] shift;
    private final long[] slack;

    /** What is left in the slot at hand, and a sum to take from it. */
    private final A scalars;

    private @Nullable TermList<A> remainder;
    private DoublePredicate swellsInVain = bits -> false;
    private double quotientBits;

    /** The factors hold the coefficients of b, and the quotient may have the degrees {@code room}. */
    ChunkedDivision(
            SparseRing<A> ring, Chunking chunking, TermSums.Factors<A> factors, Sparse<A> a, Sparse<A> b, int[] room) {
        this.ring = ring;
        this.chunking = chunking;
        this.factors = factors;
        this.a = a;
        arithmetic = ring.arithmetic();
        packing = chunking.packing();
        int words = packing.words();
        dividend = chunking.group(a);
        divisor = chunking.group(b);
        rows = new Groups(words, b.size());
        pairs = new PairHeap(rows, divisor, words);
        quotient = new TermList<>(ring, packing, 1 + a.size() / b.size());
        leadMonomial = b.packing().repack(b.monomials(), 1, packing);
        limit = new long[words];
        packing.pack(limit, 0, room);
        key = new long[words];
        monomial = new long[words];
        shift = new long[words];
        slack = new long[words];
        scalars = arithmetic.allocate(2);
    }

    /** Sets aside the terms that the leading monomial does not divide. */
    ChunkedDivision<A> withRemainder(@Nullable TermList<A> terms) {
        remainder = terms;
        return this;
    }

    /** Ends the work as inexact once the test holds for the size of the quotient's coefficients, in all. */
    ChunkedDivision<A> giveUpIf(DoublePredicate test) {
        swellsInVain = test;
        return this;
    }

    int quotientSize() {
        return quotient.size();
    }

    Sparse<A> quotient() {
        return quotient.build();
    }

    End run(LeadDivisor<A> lead) {
        Chunk<A> chunk = chunk(0);
        int group = 0;
        while (group < dividend.count || !pairs.isEmpty()) {
            int from = dividend.starts[group];
            int to = advanceKey(group) ? dividend.starts[++group] : from;
            pairs.take(key);
            // A quotient term brings a run of products into the chunk, so a term of the dividend counts for that many.
            long work = chunk.begin(pairs, (long) (to - from) * divisor.size(0), from < to ? dividend.slots[from] : 0);
            int ways = addProducts(chunk, work);
            if (!chunk.isFull()) {
                chunk.mark(0, dividend.slots, from, to);
            }
            int row = rows.count;
            End end = divideChunk(lead, chunk, ways, from, to);
            if (end != End.DONE) {
                return end;
            }
            pairs.advance();
            if (rows.count > row) {
                pairs.enter(row, 1);
            }
        }
        return End.DONE;
    }

    /** Moves to the next key, and tells whether it is that of this group of the dividend. */
    private boolean advanceKey(int group) {
        boolean own = group < dividend.count;
        if (!pairs.isEmpty()) {
            pairs.peek(key);
            own = own && packing.compare(dividend.keys, group, key, 0) >= 0;
        }
        if (own) {
            System.arraycopy(dividend.keys, group * key.length, key, 0, key.length);
        }
        return own;
    }

    private Chunk<A> chunk(int index) {
        if (index == chunks.size()) {
            chunks.add(new Chunk<>(ring.control(), chunking, factors, rows, divisor));
        }
        return chunks.get(index);
    }

    /** Returns over how many chunks the products were spread. */
    private int addProducts(Chunk<A> chunk, long work) {
        int ways = chunk.isFull() && (double) work * factors.cost() > GRAIN
                ? Math.min(Parallel.ways(ring.control()), pairs.takenCount())
                : 1;
        if (ways <= 1) {
            chunk.add(pairs, 0, 1);
            return 1;
        }
        for (int way = 1; way < ways; way++) {
            chunk(way).assist();
        }
        Parallel.run(ring.control(), ways, way -> chunks.get(way).add(pairs, way, ways));
        return ways;
    }

    private End divideChunk(LeadDivisor<A> lead, Chunk<A> chunk, int ways, int from, int to) {
        int term = from;
        for (int slot = chunk.next(); slot >= 0; slot = chunk.next()) {
            boolean own = term < to && dividend.slots[term] == slot;
            boolean summed = chunk.sums().take(slot, scalars, 0);
            for (int way = 1; way < ways; way++) {
                if (chunks.get(way).sums().take(slot, scalars, summed ? 1 : 0)) {
                    if (summed) {
                        arithmetic.add(scalars, 0, scalars, 0, scalars, 1, 1);
                    }
                    summed = true;
                }
            }
            if (own && summed) {
                if (arithmetic.compare(a.coefficients(), term++, scalars, 0) == 0) {
                    continue;
                }
                arithmetic.subtract(scalars, 0, a.coefficients(), term - 1, scalars, 0, 1);
            } else if (own) {
                arithmetic.copy(scalars, 0, a.coefficients(), term++, 1);
            } else if (summed && !arithmetic.isZero(scalars, 0)) {
                arithmetic.negate(scalars, 0, scalars, 0, 1);
            } else {
                continue;
            }
            End end = divideTerm(lead, chunk, slot);
            if (end != End.DONE) {
                return end;
            }
        }
        return End.DONE;
    }

    private End divideTerm(LeadDivisor<A> lead, Chunk<A> chunk, int slot) {
        chunking.monomial(monomial, 0, key, slot);
        boolean divides = packing.divide(shift, monomial, 0, leadMonomial, 0);
        if (!divides && remainder != null) {
            ring.control().checkAt(remainder.size());
            remainder.add(monomial, 0, scalars, 0, 1);
            return End.DONE;
        }
        if (!divides || !packing.divide(slack, limit, 0, shift, 0)) {
            if (remainder != null) {
                throw ring.control().limit("an exponent would be above the limit of " + Integer.MAX_VALUE);
            }
            return End.INEXACT;
        }
        if (!lead.divide(scalars, scalars, 1)) {
            return End.INEXACT;
        }
        if (!factors.append(scalars, 0)) {
            return End.TOO_LONG;
        }
        int term = quotient.size();
        quotient.add(shift, 0, scalars, 0, 1);
        chunking.append(rows, shift, 0);
        if (divisor.size(0) > 1) {
            chunk.add(term, term + 1, 1, divisor.size(0));
        }
        long bits = Growth.bits(arithmetic, scalars, 0);
        quotientBits += (double) bits;
        if ((term & CHECK_MASK) == CHECK_MASK || bits > SparseProduct.CHECK_INTERVAL) {
            ring.control().check();
            if (swellsInVain.test(quotientBits)) {
                return End.INEXACT;
            }
            SizeLimits.requireIntegers(ring.control(), quotient.size(), quotientBits / quotient.size());
        }
        return End.DONE;
    }
}

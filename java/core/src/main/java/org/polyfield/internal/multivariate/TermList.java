package org.polyfield.internal.multivariate;

import java.util.Arrays;
import org.polyfield.internal.ring.Arithmetic;

/**
 * Collects terms in any order and makes a polynomial of them: it sorts, adds up like terms and drops zeros. The packing
 * widens when an exponent needs it. Terms that arrive in descending order are not sorted again.
 *
 * @param <A> the array type of the storage
 */
public final class TermList<A> {
    /** The terms between two looks at the deadline, less one. */
    private static final int CHECK_MASK = (1 << 16) - 1;

    private final SparseRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private Packing packing;
    private long[] monomials;
    private A coefficients;
    private int capacity;
    private int size;

    /** An empty list with room for {@code expected} terms; it grows as needed. */
    public TermList(SparseRing<A> ring, int expected) {
        this(ring, new Packing(ring.variables(), 1), expected);
    }

    TermList(SparseRing<A> ring, Packing packing, int expected) {
        SizeLimits.requireTerms(ring, expected, packing.words());
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.packing = packing;
        this.capacity = Math.max(1, expected);
        this.monomials = new long[capacity * packing.words()];
        this.coefficients = arithmetic.allocate(capacity);
    }

    /** Adds the term with these exponents, none negative, and the coefficient {@code source[pos]}. */
    public TermList<A> add(int[] exponents, A source, int pos) {
        int union = 0;
        for (int v = 0; v < packing.variables(); v++) {
            union |= exponents[v];
        }
        widen(union);
        int term = append();
        packing.pack(monomials, term, exponents);
        arithmetic.copy(coefficients, term, source, pos, 1);
        return this;
    }

    /** Adds all terms of a polynomial of the same ring. */
    public TermList<A> add(Sparse<A> a) {
        widen(a.packing().capacity());
        add(a.monomials(packing), 0, a.coefficients(), 0, a.size());
        return this;
    }

    /** Adds a run of terms whose monomials have this list's packing. */
    void add(long[] packed, int term, A source, int pos, int count) {
        reserve((long) size + count);
        int words = packing.words();
        System.arraycopy(packed, term * words, monomials, size * words, count * words);
        arithmetic.copy(coefficients, size, source, pos, count);
        size += count;
    }

    /** Adds a term whose monomial and coefficient are zero words, and returns its index. */
    int append() {
        reserve(size + 1L);
        if ((size & CHECK_MASK) == CHECK_MASK) {
            ring.control().check();
        }
        return size++;
    }

    int size() {
        return size;
    }

    /** The monomials so far; the array is replaced when the list grows. */
    long[] monomials() {
        return monomials;
    }

    /** The coefficients so far; the array is replaced when the list grows. */
    A coefficients() {
        return coefficients;
    }

    private void widen(int largest) {
        if (largest > packing.capacity()) {
            Packing wider = packing.holding(largest);
            SizeLimits.requireTerms(ring, capacity, wider.words());
            monomials = Arrays.copyOf(packing.repack(monomials, size, wider), capacity * wider.words());
            packing = wider;
        }
    }

    private void reserve(long needed) {
        if (needed > capacity) {
            SizeLimits.requireTerms(ring, needed, packing.words());
            capacity = (int) Math.max(needed, Math.min(2L * capacity, SizeLimits.mostTerms(ring, packing.words())));
            monomials = Arrays.copyOf(monomials, capacity * packing.words());
            A larger = arithmetic.allocate(capacity);
            arithmetic.copy(larger, 0, coefficients, 0, size);
            coefficients = larger;
        }
    }

    /** The sum of the terms. The list must not be used afterwards. */
    public Sparse<A> build() {
        if (isCanonical()) {
            return trimmed(monomials, coefficients, size);
        }
        int words = packing.words();
        int[] order = descendingOrder();
        long[] sorted = new long[size * words];
        int[] places = new int[size];
        int count = 0;
        for (int term : order) {
            if (count == 0 || packing.compare(sorted, count - 1, monomials, term) != 0) {
                packing.copy(sorted, count++, monomials, term);
            }
            places[term] = count - 1;
        }
        A sums = count == size
                ? CoefficientArrays.gather(arithmetic, coefficients, order)
                : CoefficientArrays.scatter(arithmetic, coefficients, places, count);
        int kept = 0;
        for (int term = 0; term < count; term++) {
            if (!arithmetic.isZero(sums, term) && kept++ < term) {
                packing.copy(sorted, kept - 1, sorted, term);
                arithmetic.copy(sums, kept - 1, sums, term, 1);
            }
        }
        return trimmed(sorted, sums, kept);
    }

    private Sparse<A> trimmed(long[] packed, A values, int count) {
        if (2L * count * packing.words() >= packed.length) {
            return new Sparse<>(packing, packed, values, count);
        }
        A exact = arithmetic.allocate(count);
        arithmetic.copy(exact, 0, values, 0, count);
        return new Sparse<>(packing, Arrays.copyOf(packed, count * packing.words()), exact, count);
    }

    private boolean isCanonical() {
        for (int term = 0; term < size; term++) {
            if ((term > 0 && packing.compare(monomials, term - 1, monomials, term) <= 0)
                    || arithmetic.isZero(coefficients, term)) {
                return false;
            }
        }
        return true;
    }

    /** Merges the runs that are already in order, so the sum of two polynomials takes one pass. */
    private int[] descendingOrder() {
        int[] order = new int[size];
        int[] starts = new int[size + 1];
        int runs = 0;
        for (int term = 0; term < size; term++) {
            order[term] = term;
            if (term == 0 || packing.compare(monomials, term - 1, monomials, term) < 0) {
                starts[runs++] = term;
            }
        }
        int[] spare = new int[runs > 1 ? size : 0];
        while (runs > 1) {
            ring.control().check();
            starts[runs] = size;
            for (int run = 0; run < runs; run += 2) {
                merge(spare, order, starts[run], starts[run + 1], starts[Math.min(run + 2, runs)]);
                starts[run / 2] = starts[run];
            }
            runs = (runs + 1) / 2;
            int[] merged = spare;
            spare = order;
            order = merged;
        }
        return order;
    }

    private void merge(int[] target, int[] source, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int out = from;
        while (left < middle && right < to) {
            boolean takeLeft = packing.compare(monomials, source[left], monomials, source[right]) >= 0;
            target[out++] = takeLeft ? source[left++] : source[right++];
        }
        System.arraycopy(source, left, target, out, middle - left);
        System.arraycopy(source, right, target, out + middle - left, to - right);
    }
}

package org.polyfield.internal.multivariate;

import org.polyfield.internal.control.Control;

/**
 * The sums of term products that share one key, read from the greatest slot down. Where the products are few for their
 * range, a bit for each slot says which have one; otherwise every slot is read.
 */
final class Chunk<A> {
    /** The nanoseconds of products between two looks at the deadline. */
    private static final double CHECK_NANOS = 1 << 14;

    /** Reading a slot costs as much as marking this many products. */
    private static final int READ_COST = 2;

    private final Control control;
    private final Groups left;
    private final Groups right;
    private final TermSums<A> sums;
    private final long[] marks;
    private final int stride;
    private long unchecked;
    private boolean full;

    /** The next slot if {@link #full}, and else the greatest word that may have a mark. */
    private int cursor;

    Chunk(Control control, Chunking chunking, TermSums.Factors<A> factors, Groups left, Groups right) {
        this.control = control;
        this.left = left;
        this.right = right;
        sums = factors.sums(chunking.slots());
        marks = new long[chunking.slots() / Long.SIZE + 1];
        stride = (int) (CHECK_NANOS / factors.cost()) + 1;
    }

    TermSums<A> sums() {
        return sums;
    }

    /** Starts on the pairs that a heap has taken, and on so many other terms up to the slot {@code top}. Counts them all. */
    long begin(PairHeap pairs, long terms, int top) {
        long products = terms;
        int greatest = top;
        for (int pair = 0; pair < pairs.takenCount(); pair++) {
            int row = pairs.row(pair);
            int column = pairs.column(pair);
            products += (long) left.size(row) * right.size(column);
            greatest = Math.max(greatest, left.top(row) + right.top(column));
        }
        full = products > (long) READ_COST * greatest;
        cursor = full ? greatest : greatest / Long.SIZE;
        return products;
    }

    boolean isFull() {
        return full;
    }

    /** Adds every {@code step}-th of those pairs, from the {@code first}. */
    void add(PairHeap pairs, int first, int step) {
        for (int pair = first; pair < pairs.takenCount(); pair += step) {
            int row = pairs.row(pair);
            int column = pairs.column(pair);
            add(left.starts[row], left.starts[row + 1], right.starts[column], right.starts[column + 1]);
        }
    }

    /** Adds the products of two ranges of terms. They lie in slots that have not been read. */
    void add(int leftFrom, int leftTo, int rightFrom, int rightTo) {
        int length = rightTo - rightFrom;
        int rows = (long) length * (leftTo - leftFrom) <= stride ? leftTo - leftFrom : stride / length + 1;
        for (int from = leftFrom; from < leftTo; from += rows) {
            int to = Math.min(leftTo, from + rows);
            sums.addProducts(left.slots, from, to, right.slots, rightFrom, rightTo);
            for (int i = from; i < to && !full; i++) {
                mark(left.slots[i], right.slots, rightFrom, rightTo);
            }
            unchecked += (long) (to - from) * length;
            if (unchecked >= stride) {
                unchecked = 0;
                control.check();
            }
        }
    }

    /** Has the slots {@code base + slots[j]} read. */
    void mark(int base, int[] slots, int from, int to) {
        for (int j = from; j < to; j++) {
            int slot = base + slots[j];
            marks[slot >> 6] |= 1L << slot;
        }
    }

    /** The greatest slot that has not been read and may hold a sum, or -1. */
    int next() {
        if (full) {
            return cursor--;
        }
        int word = cursor;
        while (word >= 0 && marks[word] == 0) {
            word--;
        }
        cursor = word;
        if (word < 0) {
            return -1;
        }
        int bit = 63 - Long.numberOfLeadingZeros(marks[word]);
        marks[word] ^= 1L << bit;
        return word * Long.SIZE + bit;
    }

    /** Takes the products of a full chunk for another thread, and so marks none. */
    void assist() {
        full = true;
    }
}

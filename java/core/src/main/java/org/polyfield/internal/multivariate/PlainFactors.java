package org.polyfield.internal.multivariate;

import org.polyfield.internal.ring.Arithmetic;

/** Sums of products in the ring's own storage, for any ring. A run is scaled in bulk, and added in runs of adjacent slots. */
final class PlainFactors<A> implements TermSums.Factors<A> {
    private static final double COST = 16;

    private final Arithmetic<A> arithmetic;
    private final A right;
    private A left;
    private int capacity = 1;
    private int size;

    PlainFactors(Arithmetic<A> arithmetic, A right) {
        this.arithmetic = arithmetic;
        this.right = right;
        left = arithmetic.allocate(capacity);
    }

    @Override
    public int sumWords() {
        return (int) Math.min(1 << 20, 1 + arithmetic.storageBits() / Long.SIZE);
    }

    @Override
    public double cost() {
        return COST;
    }

    @Override
    public boolean append(A source, int pos) {
        if (size == capacity) {
            capacity *= 2;
            A larger = arithmetic.allocate(capacity);
            arithmetic.copy(larger, 0, left, 0, size);
            left = larger;
        }
        arithmetic.copy(left, size++, source, pos, 1);
        return true;
    }

    @Override
    public TermSums<A> sums(int slots) {
        return new Sums(slots);
    }

    /** Slots lie in reverse, as the terms do. */
    private final class Sums implements TermSums<A> {
        private final int last;
        private final A sums;
        private final A scaled;

        Sums(int slots) {
            last = slots - 1;
            sums = arithmetic.allocate(slots);
            scaled = arithmetic.allocate(slots);
        }

        @Override
        public void addProducts(
                int[] leftSlots, int leftFrom, int leftTo, int[] rightSlots, int rightFrom, int rightTo) {
            int count = rightTo - rightFrom;
            for (int i = leftFrom; i < leftTo; i++) {
                int base = last - leftSlots[i];
                if (count == 1) {
                    arithmetic.addScaled(sums, base - rightSlots[rightFrom], right, rightFrom, 1, left, i);
                    continue;
                }
                arithmetic.scale(scaled, 0, right, rightFrom, count, left, i);
                int start = rightFrom;
                for (int end = start + 1; end <= rightTo; end++) {
                    if (end == rightTo || rightSlots[end] != rightSlots[end - 1] - 1) {
                        int place = base - rightSlots[start];
                        arithmetic.add(sums, place, sums, place, scaled, start - rightFrom, end - start);
                        start = end;
                    }
                }
            }
        }

        @Override
        public boolean take(int slot, A dst, int pos) {
            if (arithmetic.isZero(sums, last - slot)) {
                return false;
            }
            arithmetic.copy(dst, pos, sums, last - slot, 1);
            arithmetic.clear(sums, last - slot, 1);
            return true;
        }
    }
}

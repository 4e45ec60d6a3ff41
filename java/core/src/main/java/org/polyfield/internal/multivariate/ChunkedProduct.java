package org.polyfield.internal.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Arithmetic;

/**
 * The product of sparse polynomials, one {@link Chunk} at a time in the order of a {@link PairHeap}. The terms come out
 * sorted, so the memory is twice the result at most: its blocks, and their concatenation. Threads take ranges of keys.
 */
final class ChunkedProduct<A> {
    /** The terms of a block of the result, at most. A limit on space. */
    private static final int BLOCK = 1 << 14;

    /** The nanoseconds of products in a parallel task, at least. */
    private static final double GRAIN = 1 << 17;

    private static final int TASKS_A_THREAD = 4;
    private static final int SAMPLES_A_TASK = 32;

    private final SparseRing<A> ring;
    private final Chunking chunking;
    private final TermSums.Factors<A> factors;
    private final Groups left;
    private final Groups right;
    private final int words;
    private final double bits;
    private final long products;
    private final AtomicLong terms = new AtomicLong();

    /** The factors hold the coefficients of b so far; {@code bits} is the mean length of those of the result. */
    ChunkedProduct(
            SparseRing<A> ring, Chunking chunking, TermSums.Factors<A> factors, Sparse<A> a, Sparse<A> b, double bits) {
        this.ring = ring;
        this.chunking = chunking;
        this.factors = factors;
        this.bits = bits;
        words = chunking.packing().words();
        products = (long) a.size() * b.size();
        left = chunking.group(a);
        right = chunking.group(b);
        for (int term = 0; term < a.size(); term++) {
            factors.append(a.coefficients(), term);
        }
    }

    Sparse<A> run() {
        int ways = Parallel.ways(ring.control());
        int tasks = ways == 1 ? 1 : (int) Math.min(TASKS_A_THREAD * ways, (double) products * factors.cost() / GRAIN);
        if (tasks <= 1) {
            return join(range(null, null));
        }
        long[][] cuts = sampleKeys(tasks * SAMPLES_A_TASK);
        List<Sparse<A>> blocks = new ArrayList<>();
        Parallel.map(
                        ring.control(),
                        tasks,
                        task -> range(
                                task == 0 ? null : cuts[task * SAMPLES_A_TASK],
                                task == tasks - 1 ? null : cuts[(task + 1) * SAMPLES_A_TASK]))
                .forEach(blocks::addAll);
        return join(blocks);
    }

    /** The keys of random products of terms, in descending order. */
    private long[][] sampleKeys(int count) {
        SplittableRandom random = ring.control().random();
        long[][] keys = new long[count][words];
        for (long[] key : keys) {
            addKeys(key, left.groupOfRandomTerm(random), right.groupOfRandomTerm(random));
        }
        Arrays.sort(keys, (u, v) -> Arrays.compare(v, u));
        return keys;
    }

    private void addKeys(long[] key, int row, int column) {
        for (int w = 0; w < words; w++) {
            key[w] = left.keys[row * words + w] + right.keys[column * words + w];
        }
    }

    /** The terms whose keys are at most {@code upper} and above {@code lower}; null is no bound. */
    private List<Sparse<A>> range(long @Nullable [] upper, long @Nullable [] lower) {
        PairHeap pairs = new PairHeap(left, right, words);
        long[] key = new long[words];
        int column = upper == null ? 0 : right.count;
        for (int row = 0; row < left.count; row++) {
            for (; column > 0; column--) {
                addKeys(key, row, column - 1);
                if (Arrays.compare(key, upper) > 0) {
                    break;
                }
            }
            pairs.enter(row, column);
        }
        Chunk<A> chunk = new Chunk<>(ring.control(), chunking, factors, left, right);
        Blocks blocks = new Blocks();
        while (!pairs.isEmpty()) {
            pairs.peek(key);
            if (lower != null && Arrays.compare(key, lower) <= 0) {
                break;
            }
            pairs.take(key);
            chunk.begin(pairs, 0, 0);
            chunk.add(pairs, 0, 1);
            blocks.read(chunk, key);
            pairs.advance();
        }
        blocks.close();
        return blocks.done;
    }

    private Sparse<A> join(List<Sparse<A>> blocks) {
        if (blocks.size() == 1
                && 2L * blocks.get(0).size() * words >= blocks.get(0).monomials().length) {
            return blocks.get(0);
        }
        int size = (int) terms.get();
        long[] monomials = new long[Math.max(1, size) * words];
        A coefficients = ring.arithmetic().allocate(size);
        int term = 0;
        for (Sparse<A> block : blocks) {
            System.arraycopy(block.monomials(), 0, monomials, term * words, block.size() * words);
            ring.arithmetic().copy(coefficients, term, block.coefficients(), 0, block.size());
            term += block.size();
        }
        return new Sparse<>(chunking.packing(), monomials, coefficients, size);
    }

    /** A part of the result. */
    private final class Blocks {
        private final Arithmetic<A> arithmetic = ring.arithmetic();
        private final List<Sparse<A>> done = new ArrayList<>();
        private int capacity = (int) Math.min(Math.min(products, 4L * right.slots.length), BLOCK);
        private long[] monomials = new long[capacity * words];
        private A coefficients = arithmetic.allocate(capacity);
        private int size;

        void read(Chunk<A> chunk, long[] key) {
            for (int slot = chunk.next(); slot >= 0; slot = chunk.next()) {
                if (size == capacity) {
                    close();
                    capacity = Math.min(2 * capacity, BLOCK);
                    monomials = new long[capacity * words];
                    coefficients = arithmetic.allocate(capacity);
                    size = 0;
                }
                if (chunk.sums().take(slot, coefficients, size)) {
                    chunking.monomial(monomials, size++, key, slot);
                }
            }
        }

        void close() {
            long total = terms.addAndGet(size);
            SizeLimits.requireTerms(ring, total, words);
            SizeLimits.requireIntegers(ring.control(), (double) total, bits);
            done.add(new Sparse<>(chunking.packing(), monomials, coefficients, size));
        }
    }
}

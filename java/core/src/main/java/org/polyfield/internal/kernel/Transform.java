package org.polyfield.internal.kernel;

import java.util.function.IntConsumer;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;

/**
 * The truncated number-theoretic transform modulo one prime.
 *
 * <p>The transform walks down a tree whose root is x^size - 1. Each node splits a residue modulo x^2n - w^2 into the
 * residues modulo x^n - w and x^n + w. It goes depth first, two levels at a time, so that all but the top levels run
 * in the cache. Truncation keeps only the first {@code wanted} outputs, which determine a product of that length, so
 * the cost grows smoothly between powers of two (van der Hoeven, "The truncated Fourier transform and applications",
 * 2004). A round trip multiplies by {@code size / lanes}. The cost is O(wanted log size + size).
 */
public record Transform<B>(TransformKernel<B> kernel, Twiddles<B> twiddles, Control control) {
    /** Nodes up to this length fit in the first-level cache, and run level by level. */
    private static final int CACHED = 2048;

    /** Nodes from this length on take long enough to check the deadline. */
    private static final int CHECKED = 1 << 14;

    /** Nodes from this length on hand their quarters to other threads. */
    public static final int SHARED = 1 << 17;

    /**
     * Transforms in place.
     *
     * @param size the length of the root, a power of two; that many places may be written
     * @param filled the number of coefficients present, a multiple of the lanes; the rest count as zero
     * @param wanted the number of outputs, a multiple of the lanes
     */
    public void forward(B data, int pos, int size, int filled, int wanted) {
        forward(data, pos, size, 0, filled, wanted);
    }

    /** Recovers a polynomial of at most {@code known} coefficients from that many outputs. */
    public void inverse(B data, int pos, int size, int known) {
        if (known == size) {
            inverseWhole(data, pos, size, 0);
            return;
        }
        // The coefficients past the known outputs are zero, so there the two halves have the same residue.
        int half = size / 2;
        int pairs = known - half;
        inverseWhole(data, pos, half, 0);
        System.arraycopy(data, pos + pairs, data, pos + known, half - pairs);
        kernel.combine(data, pos + pairs, pos + pairs, pos + pairs, half - pairs, 1, 1, twiddles.prime());
        inverse(data, pos + half, half, 1, pairs);
        kernel.inverse2(data, pos, half, pairs, 0, twiddles);
    }

    private void forward(B data, int pos, int size, int node, int filled, int wanted) {
        int half = size / 2;
        if (wanted == size && (filled > half || size <= 16 * kernel.lanes())) {
            kernel.clear(data, pos + filled, size - filled);
            forwardWhole(data, pos, size, node);
            return;
        }
        int pairs = Math.max(0, filled - half);
        int childFilled = Math.min(filled, half);
        if (wanted > half) {
            kernel.forward2(data, pos, half, pairs, node, twiddles);
            System.arraycopy(data, pos + pairs, data, pos + half + pairs, childFilled - pairs);
            forward(data, pos + half, half, 2 * node + 1, childFilled, wanted - half);
        } else {
            kernel.combine(data, pos, pos, pos + half, pairs, kernel.twiddle(node, twiddles), 1, twiddles.prime());
        }
        forward(data, pos, half, 2 * node, childFilled, Math.min(wanted, half));
    }

    /** Outputs stand in the first {@code known} places, and scaled coefficients in the others, which are spoilt. */
    private void inverse(B data, int pos, int size, int node, int known) {
        if (known == size) {
            inverseWhole(data, pos, size, node);
            return;
        }
        TransformPrime prime = twiddles.prime();
        int half = size / 2;
        long w = kernel.twiddle(node, twiddles);
        long minusW = prime.value() - w;
        if (known >= half) {
            int pairs = known - half;
            int low = pos + pairs;
            int high = pos + known;
            inverseWhole(data, pos, half, 2 * node);
            kernel.combine(data, high, low, high, half - pairs, minusW, 1, prime);
            kernel.combine(data, low, low, high, half - pairs, 1, 1, prime);
            if (pairs > 0) {
                inverse(data, pos + half, half, 2 * node + 1, pairs);
                kernel.inverse2(data, pos, half, pairs, node, twiddles);
            }
        } else {
            long oneHalf = prime.invertPowerOfTwo(2);
            kernel.combine(data, pos + known, pos + known, pos + half + known, half - known, w, oneHalf, prime);
            inverse(data, pos, half, 2 * node, known);
            kernel.combine(data, pos, pos, pos + half, known, prime.modulus().multiply(minusW, oneHalf), 2, prime);
        }
    }

    private void forwardWhole(B data, int pos, int size, int node) {
        if (size > CACHED) {
            int quarter = size / 4;
            kernel.forward4(data, pos, quarter, size, node, twiddles);
            forQuarters(size, i -> forwardWhole(data, pos + i * quarter, quarter, 4 * node + i));
            return;
        }
        int nodes = 1;
        if (hasOddLevel(size)) {
            kernel.forward2(data, pos, size / 2, size / 2, node, twiddles);
            nodes = 2;
        }
        int lanes = kernel.lanes();
        for (int quarter = size / 4 / nodes; quarter >= lanes; quarter /= 4, nodes *= 4) {
            kernel.forward4(data, pos, quarter, size, node * nodes, twiddles);
        }
    }

    private void inverseWhole(B data, int pos, int size, int node) {
        if (size > CACHED) {
            int quarter = size / 4;
            forQuarters(size, i -> inverseWhole(data, pos + i * quarter, quarter, 4 * node + i));
            kernel.inverse4(data, pos, quarter, size, node, twiddles);
            return;
        }
        int quarter = kernel.lanes();
        for (int nodes = size / 4 / quarter; nodes > 0; quarter *= 4, nodes /= 4) {
            kernel.inverse4(data, pos, quarter, size, node * nodes, twiddles);
        }
        if (hasOddLevel(size)) {
            kernel.inverse2(data, pos, size / 2, size / 2, node, twiddles);
        }
    }

    private boolean hasOddLevel(int size) {
        return ((Integer.numberOfTrailingZeros(size) - Integer.numberOfTrailingZeros(kernel.lanes())) & 1) == 1;
    }

    private void forQuarters(int size, IntConsumer task) {
        if (size >= CHECKED) {
            control.check();
        }
        Parallel.run(size >= SHARED ? control : Control.NONE, 4, task);
    }
}

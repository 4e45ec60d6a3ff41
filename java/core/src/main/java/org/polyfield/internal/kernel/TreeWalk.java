package org.polyfield.internal.kernel;

import java.util.function.IntConsumer;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Parallel;

/**
 * A whole transform, in place, over any ring that has the roots of unity.
 *
 * <p>Node k of a tree splits a residue modulo x^2n - w[k]^2 into the residues modulo x^n - w[k] at node 2k and x^n +
 * w[k] at node 2k + 1. The walk goes depth first, two levels at a time, so that all but the top levels run in the
 * cache. A round trip multiplies by {@code size / lanes}. The cost is O(size log size).
 */
public record TreeWalk<B, T>(Levels<B, T> levels, T twiddles, Control control) {
    /** Nodes from this length on hand their quarters to other threads. */
    public static final int SHARED = 1 << 17;

    /** Nodes up to this length fit in the first-level cache, and run level by level. */
    private static final int CACHED = 2048;

    /** Nodes from this length on take long enough to check the deadline. */
    private static final int CHECKED = 1 << 14;

    /** Splits the residue at a node down to blocks. */
    public void forward(B data, int pos, int size, int node) {
        if (size > CACHED) {
            int quarter = size / 4;
            levels.forward4(data, pos, quarter, size, node, twiddles);
            forQuarters(size, i -> forward(data, pos + i * quarter, quarter, 4 * node + i));
            return;
        }
        int nodes = 1;
        if (hasOddLevel(size)) {
            levels.forward2(data, pos, size / 2, size / 2, node, twiddles);
            nodes = 2;
        }
        int lanes = levels.lanes();
        for (int quarter = size / 4 / nodes; quarter >= lanes; quarter /= 4, nodes *= 4) {
            levels.forward4(data, pos, quarter, size, node * nodes, twiddles);
        }
    }

    /** Joins the blocks below a node. */
    public void inverse(B data, int pos, int size, int node) {
        if (size > CACHED) {
            int quarter = size / 4;
            forQuarters(size, i -> inverse(data, pos + i * quarter, quarter, 4 * node + i));
            levels.inverse4(data, pos, quarter, size, node, twiddles);
            return;
        }
        int quarter = levels.lanes();
        for (int nodes = size / 4 / quarter; nodes > 0; quarter *= 4, nodes /= 4) {
            levels.inverse4(data, pos, quarter, size, node * nodes, twiddles);
        }
        if (hasOddLevel(size)) {
            levels.inverse2(data, pos, size / 2, size / 2, node, twiddles);
        }
    }

    /** Whether a node of this length needs a pass of one level. */
    public boolean hasOddLevel(int size) {
        return ((Integer.numberOfTrailingZeros(size) - Integer.numberOfTrailingZeros(levels.lanes())) & 1) == 1;
    }

    private void forQuarters(int size, IntConsumer task) {
        if (size >= CHECKED) {
            control.check();
        }
        Parallel.run(size >= SHARED ? control : Control.NONE, 4, task);
    }
}

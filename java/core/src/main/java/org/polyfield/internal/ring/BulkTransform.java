package org.polyfield.internal.ring;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Lazy;

/**
 * A {@link FieldTransform} on the bulk operations of any storage. The cost is O(size log size).
 *
 * <p>Node k splits a residue modulo x^2n - w[k]^2 into those modulo x^n - w[k] and x^n + w[k]. The upper levels work on
 * one node at a time. Below nodes of about sqrt(size) coefficients the data is transposed, so that a call takes one
 * butterfly of each of them, and stays long.
 */
final class BulkTransform<A> implements FieldTransform<A> {
    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final int size;

    /** The data is transposed at {@code nodes} nodes of {@code width} coefficients. */
    private final int width;

    private final int nodes;
    private final A twiddles;
    private final Lazy<A> inverseTwiddles;

    BulkTransform(PolyRing<A> ring, Poly<A> root, int size) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.size = size;
        width = 1 << (Integer.numberOfTrailingZeros(size) / 2);
        nodes = size / width;
        twiddles = table(root);
        inverseTwiddles = new Lazy<>(() -> table(ring.invertLead(root)));
    }

    /** Row 0 starts with the w[k] of the upper levels. Row m + u has those of node u among m below each transposed node. */
    private A table(Poly<A> root) {
        A natural = arithmetic.allocate(size);
        arithmetic.setWordCode(natural, 0, 1);
        List<Poly<A>> squares = new ArrayList<>();
        for (Poly<A> square = root;
                squares.size() < Integer.numberOfTrailingZeros(size) - 1;
                square = ring.multiply(square, square)) {
            squares.add(square);
        }
        for (int filled = 1; filled < size / 2; filled *= 2) {
            ring.control().check();
            arithmetic.scale(
                    natural,
                    filled,
                    natural,
                    0,
                    filled,
                    squares.remove(squares.size() - 1).data(),
                    0);
        }
        A table = arithmetic.allocate(size);
        arithmetic.copy(table, 0, natural, 0, nodes / 2);
        for (int row = 1; row < width; row++) {
            int count = Integer.highestOneBit(row);
            arithmetic.copyStrided(table, row * nodes, 1, natural, row - count, count, nodes);
        }
        return table;
    }

    @Override
    public void forward(A data, int pos, Poly<A> shift) {
        if (!ring.isOne(shift)) {
            arithmetic.multiplyEach(
                    data, pos, data, pos, Elementwise.geometric(ring, ring.one(), shift, size), 0, size);
        }
        A turned = arithmetic.allocate(size / 2);
        for (int half = size / 2; half >= width; half /= 2) {
            for (int node = 0; node < size / 2 / half; node++) {
                ring.control().checkAtNumber(node * half / width + half / width - 1);
                int low = pos + 2 * half * node;
                arithmetic.scale(turned, 0, data, low + half, half, twiddles, node);
                spread(data, low, low + half, turned, half);
            }
        }
        A planes = arithmetic.allocate(size);
        for (int j = 0; j < width; j++) {
            arithmetic.copyStrided(planes, j * nodes, 1, data, pos + j, width, nodes);
        }
        for (int half = width / 2; half > 0; half /= 2) {
            for (int pair = 0; pair < width / 2; pair++) {
                ring.control().checkAtNumber(pair);
                int low = (pair + (pair & -half)) * nodes;
                int high = low + half * nodes;
                arithmetic.multiplyEach(turned, 0, planes, high, twiddles, (width / 2 + pair) / half * nodes, nodes);
                spread(planes, low, high, turned, nodes);
            }
        }
        for (int j = 0; j < width; j++) {
            arithmetic.copyStrided(data, pos + j, width, planes, j * nodes, 1, nodes);
        }
    }

    private void spread(A data, int low, int high, A turned, int count) {
        arithmetic.subtract(data, high, data, low, turned, 0, count);
        arithmetic.add(data, low, data, low, turned, 0, count);
    }

    @Override
    public void inverse(A data, int pos, Poly<A> shift) {
        A table = inverseTwiddles.get();
        A gap = arithmetic.allocate(size / 2);
        A planes = arithmetic.allocate(size);
        for (int j = 0; j < width; j++) {
            arithmetic.copyStrided(planes, j * nodes, 1, data, pos + j, width, nodes);
        }
        for (int half = 1; half < width; half *= 2) {
            for (int pair = 0; pair < width / 2; pair++) {
                ring.control().checkAtNumber(pair);
                int low = (pair + (pair & -half)) * nodes;
                int high = low + half * nodes;
                join(planes, low, high, gap, nodes);
                arithmetic.multiplyEach(planes, high, gap, 0, table, (width / 2 + pair) / half * nodes, nodes);
            }
        }
        for (int j = 0; j < width; j++) {
            arithmetic.copyStrided(data, pos + j, width, planes, j * nodes, 1, nodes);
        }
        for (int half = width; half < size; half *= 2) {
            for (int node = 0; node < size / 2 / half; node++) {
                ring.control().checkAtNumber(node * half / width + half / width - 1);
                int low = pos + 2 * half * node;
                join(data, low, low + half, gap, half);
                arithmetic.scale(data, low + half, gap, 0, half, table, node);
            }
        }
        A scales = Elementwise.geometric(ring, ring.invertLead(ring.integer(size)), ring.invertLead(shift), size);
        arithmetic.multiplyEach(data, pos, data, pos, scales, 0, size);
    }

    private void join(A data, int low, int high, A gap, int count) {
        arithmetic.subtract(gap, 0, data, low, data, high, count);
        arithmetic.add(data, low, data, low, data, high, count);
    }
}

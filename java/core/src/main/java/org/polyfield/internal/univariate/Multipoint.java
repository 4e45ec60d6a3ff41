package org.polyfield.internal.univariate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Evaluation and interpolation at fixed points, in O(M(n) log n). A {@link ProductTree} does the work down to blocks
 * of points, and within a block each bulk operation takes one step for all its points. Thread-safe.
 */
public final class Multipoint<A> {
    private final int width = Crossover.POINTS_A_BLOCK.value();

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final A points;
    private final int count;
    private final A ones;
    private final List<Poly<A>> blocks = new ArrayList<>();
    private final ProductTree<A> tree;
    private volatile @Nullable A weights;

    /** Prepares the first {@code count} coefficients of {@code points}, which must not change afterwards. */
    public Multipoint(PolyRing<A> ring, A points, int count) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.points = points;
        this.count = count;
        ones = Elementwise.ones(arithmetic, width);
        for (int start = 0; start < count || blocks.isEmpty(); start += width) {
            ring.control().check();
            blocks.add(vanishing(start, Math.min(width, count - start)));
        }
        tree = new ProductTree<>(ring, blocks);
    }

    private Poly<A> vanishing(int start, int size) {
        A product = arithmetic.allocate(size + 1);
        A scaled = arithmetic.allocate(size);
        arithmetic.setWordCode(product, size, 1);
        for (int i = 0; i < size; i++) {
            arithmetic.scale(scaled, 0, product, size - i, i + 1, points, start + i);
            arithmetic.subtract(product, size - i - 1, product, size - i - 1, scaled, 0, i + 1);
        }
        return new Poly<>(product, size + 1);
    }

    /** The product of x - c over all points c. */
    public Poly<A> vanishing() {
        return tree.root();
    }

    /** The value at each point. */
    public A evaluate(Poly<A> a) {
        A values = arithmetic.allocate(count);
        List<Poly<A>> remainders = tree.remainders(a);
        for (int b = 0; b < blocks.size(); b++) {
            ring.control().check();
            Poly<A> remainder = remainders.get(b);
            for (int i = remainder.degree(); i >= 0; i--) {
                hornerStep(values, b * width, b, remainder, i);
            }
        }
        return values;
    }

    /** Multiplies by each point of a block, and adds coefficient i of a. */
    private void hornerStep(A values, int pos, int block, Poly<A> a, int i) {
        int size = blocks.get(block).degree();
        arithmetic.multiplyEach(values, pos, values, pos, points, block * width, size);
        arithmetic.addScaled(values, pos, ones, 0, size, a.data(), i);
    }

    /** The polynomial of least degree with these values; throws {@link IllegalArgumentException} if a point repeats. */
    public Poly<A> interpolate(A values) {
        A scaled = arithmetic.allocate(count);
        arithmetic.multiplyEach(scaled, 0, values, 0, weights(), 0, count);
        List<Poly<A>> sums = new ArrayList<>(blocks.size());
        for (int b = 0; b < blocks.size(); b++) {
            ring.control().check();
            // Synthetic division of the block's product by x - c, for all its points at once.
            int size = blocks.get(b).degree();
            A quotients = arithmetic.allocate(size);
            A sum = arithmetic.allocate(size);
            for (int i = size - 1; i >= 0; i--) {
                hornerStep(quotients, 0, b, blocks.get(b), i + 1);
                arithmetic.dot(sum, i, scaled, b * width, quotients, 0, size);
            }
            sums.add(arithmetic.wrap(sum, size));
        }
        return tree.combine(sums);
    }

    /** Lagrange's weights: for each point, the inverse of the product of its differences from the others. */
    public A weights() {
        A known = weights;
        if (known == null) {
            known = evaluate(ring.derivative(vanishing()));
            for (int i = 0; i < count; i++) {
                if (arithmetic.isZero(known, i) && arithmetic.isField()) {
                    throw new IllegalArgumentException("the point at position " + i + " occurs more than once");
                }
            }
            Elementwise.invertAll(arithmetic, known, count);
            weights = known;
        }
        return known;
    }
}

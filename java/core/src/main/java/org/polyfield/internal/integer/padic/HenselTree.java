package org.polyfield.internal.integer.padic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;

/**
 * Multifactor Hensel lifting, for any {@link AdicRing}, that can be resumed to a higher precision.
 *
 * <p>The factors are the leaves of a Huffman tree by degree. Each inner node holds f = g h modulo t^k, with h the
 * child of lower degree, and s = 1/g modulo h. With e = (f - g h) / t^k, the corrections dh = e s mod h and dg = (e -
 * g dh) / h double the precision, and are computed at the precision that is gained only. Newton's iteration brings s
 * along just before it is needed, so the last step never pays for it. The cost is O(log r) products of the size of
 * the result for r factors (von zur Gathen and Gerhard, Modern Computer Algebra, algorithm 15.17). Not thread-safe.
 *
 * @param <P> an immutable polynomial
 */
public final class HenselTree<P> {
    private final AdicRing<P> ring;
    private final Control control;
    private final List<Node> leaves = new ArrayList<>();
    private final Node root;
    private int precision;

    /**
     * Starts from one or more monic factors of positive degree that are reduced at {@code precision}, which is at
     * least 1, and pairwise coprime modulo t.
     */
    public HenselTree(AdicRing<P> ring, List<P> factors, int precision, Control control) {
        this.ring = ring;
        this.control = control;
        this.precision = precision;
        PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingInt(node -> ring.degree(node.value)));
        for (P factor : factors) {
            leaves.add(new Node(factor));
        }
        queue.addAll(leaves);
        while (queue.size() > 1) {
            control.check();
            Node small = queue.remove();
            queue.add(new Branch(small, queue.remove()));
        }
        this.root = queue.remove();
    }

    public int precision() {
        return precision;
    }

    /** The factors in their first order, monic and reduced at {@link #precision}. */
    public List<P> factors() {
        return leaves.stream().map(leaf -> leaf.value).toList();
    }

    /** The product of the factors, reduced at {@link #precision}. */
    public P product() {
        return root.value;
    }

    /**
     * Lifts until the product is {@code f} modulo t^target. Does nothing if the precision is that high already.
     *
     * @param f monic, and congruent to {@link #product} at the present precision
     * @throws ArithmeticException if two factors are not coprime modulo t
     */
    public void lift(P f, int target) {
        if (target <= precision) {
            return;
        }
        P reduced = ring.digits(f, 0, target);
        lift(reduced, half(target));
        root.lift(reduced, target);
        precision = target;
    }

    private static int half(int precision) {
        return precision - precision / 2;
    }

    private class Node {
        P value;

        Node(P value) {
            this.value = value;
        }

        /** Takes {@code f}, which is reduced at {@code target}, at most twice the tree's precision. */
        void lift(P f, int target) {
            value = f;
        }
    }

    private final class Branch extends Node {
        private final Node small;
        private final Node large;
        private @Nullable P inverse;
        private int inversePrecision = 1;

        Branch(Node small, Node large) {
            super(ring.digits(ring.multiply(small.value, large.value, precision), 0, precision));
            this.small = small;
            this.large = large;
        }

        @Override
        void lift(P f, int target) {
            control.check();
            int gain = target - precision;
            P g = large.value;
            P h = small.value;
            P shortG = gain == precision ? g : ring.digits(g, 0, gain);
            AdicRing.Divisor<P> byH = ring.divisor(h, gain);
            P error = ring.digits(ring.subtract(f, ring.multiply(g, h, target)), precision, target);
            P stepH = byH.multiply(byH.remainder(error), inverse(shortG, byH, gain));
            P stepG = byH.quotient(ring.subtract(error, ring.multiply(shortG, stepH, gain)));
            value = f;
            small.lift(ring.append(h, stepH, precision), target);
            large.lift(ring.append(g, stepG, precision), target);
        }

        /** The inverse of g modulo h, to the precision of {@code byH} at least. */
        private P inverse(P g, AdicRing.Divisor<P> byH, int wanted) {
            P s = inverse == null ? ring.inverse(g, small.value) : inverse;
            if (inversePrecision < wanted) {
                int lower = half(wanted);
                if (inversePrecision < lower) {
                    inverse = s;
                    s = inverse(g, ring.divisor(small.value, lower), lower);
                }
                control.check();
                P product = byH.multiply(s, byH.multiply(s, byH.remainder(g)));
                s = ring.subtract(ring.append(s, s, 0), product);
                inversePrecision = wanted;
            }
            inverse = s;
            return s;
        }
    }
}

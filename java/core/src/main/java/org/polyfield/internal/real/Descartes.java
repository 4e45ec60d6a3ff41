package org.polyfield.internal.real;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Isolates the roots in (0, 1) of a square-free polynomial that has no rational root.
 *
 * <p>The changes of sign in the Bernstein coefficients on an interval exceed its roots by an even number, and fall to 0
 * or 1 under bisection. The coefficients are rounded, with a bound on the error; only certain signs decide, and an
 * interval whose signs blur is computed afresh with more precision (Eigenwillig and others, "A Descartes algorithm for
 * polynomials with bit-stream coefficients", 2005).
 *
 * <p>When bisection keeps all k changes together, they may be a cluster. Newton's method for a multiple root then
 * proposes a much shorter interval. If that still has k changes, the rest has no root, since changes of sign are
 * subadditive. Each success doubles the next jump, so roots 2^-b apart take O(log b) steps (Sagraloff and Mehlhorn,
 * "Computing real roots of real polynomials", 2016).
 */
final class Descartes {
    /** Bits that an interval's coefficients get below the values at its ends. */
    private static final long GUARD = 96;

    /** Bits of the first values of a bracket, which save a second evaluation. */
    private static final int VALUE_BITS = 12;

    /**
     * Bisections without progress before a Newton step, which costs dozens of them. No crossover: it can change the
     * ends of the intervals.
     */
    private static final int STALLS = 6;

    /** The bits that the first Newton step tries to gain. */
    private static final long FIRST_JUMP = 16;

    /** A Newton step that gains fewer bits is cheaper by bisection. No crossover, likewise. */
    private static final long LEAST_JUMP = 12;

    private final PolyRing<IntegerArray> z;
    private final Context context;
    private final Poly<IntegerArray> f;
    private final Horner horner;

    /** An open interval with one root, and a unit at which the values at its ends show their signs. */
    record Interval(Dyadic lower, Dyadic upper, long unit) {}

    /**
     * The interval from {@code start} of width 2^-depth.
     *
     * @param guard the bits that fresh coefficients get below the values at the ends
     * @param stalls how many steps in a row have left the changes of sign as they were
     * @param jump the bits that a Newton step may gain
     */
    private record Node(Dyadic start, long depth, Bernstein form, long guard, int stalls, long jump) {
        Dyadic end() {
            return start.add(Dyadic.power(-depth));
        }
    }

    private Descartes(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        this.z = z;
        this.context = z.arithmetic().context();
        this.f = f;
        this.horner = Horner.of(f);
    }

    /** The intervals, ascending. */
    static List<Interval> isolate(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        return new Descartes(z, f).run();
    }

    private List<Interval> run() {
        List<Interval> found = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>();
        long depth = Math.max(0, -Heights.positiveRootBits(f));
        Node root = fresh(Dyadic.ZERO, depth, GUARD, Long.MAX_VALUE, FIRST_JUMP);
        int bound = root.form.mostVariations();
        pending.push(new Node(root.start, depth, root.form, root.guard, 0, root.jump));
        while (!pending.isEmpty()) {
            z.control().progress("isolating real roots", found.size(), bound);
            Node node = pending.pop();
            if (node.form.isBlurred()) {
                Node sharp = fresh(node.start, node.depth, 2 * node.guard, node.form.noise(), node.jump);
                node = new Node(node.start, node.depth, sharp.form, sharp.guard, node.stalls, node.jump);
            }
            int most = node.form.mostVariations();
            if (most == 1) {
                found.add(new Interval(node.start, node.end(), smallerEnd(node.form) - VALUE_BITS));
            } else if (most > 1) {
                divide(node, most, pending);
            }
        }
        return found;
    }

    private static long smallerEnd(Bernstein form) {
        return Math.min(
                form.coefficient(0).magnitude(), form.coefficient(form.degree()).magnitude());
    }

    /** A node whose coefficients come from f itself, so that the signs at both ends are certain. */
    private Node fresh(Dyadic start, long depth, long guard, long hint, long jump) {
        long first =
                horner.relative(Complex.of(start), 3, hint, context).center().magnitude();
        Complex end = Complex.of(start.add(Dyadic.power(-depth)));
        long last = horner.relative(end, 3, Math.min(hint, first - 8), context)
                .center()
                .magnitude();
        Bernstein form = LocalForm.of(z, f, start, depth, Math.min(first, last) - guard);
        return new Node(start, depth, form, guard, STALLS, jump);
    }

    private void divide(Node node, int variations, Deque<Node> pending) {
        int stalls = node.stalls;
        long jump = node.jump;
        Node proposed = stalls >= STALLS ? propose(node) : null;
        if (proposed != null) {
            if (proposed.form.leastVariations() >= variations) {
                pending.push(proposed);
                return;
            }
            // Too far: the cluster falls apart before that depth.
            jump = Math.max(FIRST_JUMP, (proposed.depth - node.depth) / 2);
            stalls = jump > FIRST_JUMP ? stalls : 0;
        }
        List<Bernstein> halves = node.form.split(node.guard, z.control());
        for (int side = 1; side >= 0; side--) {
            Bernstein half = halves.get(side);
            Dyadic start = side == 0 ? node.start : node.start.add(Dyadic.power(-node.depth - 1));
            boolean stalled = half.mostVariations() >= variations;
            pending.push(new Node(
                    start, node.depth + 1, half, node.guard, stalled ? stalls + 1 : 0, stalled ? jump : FIRST_JUMP));
        }
    }

    /**
     * A short interval around the point where Newton's steps from both ends meet, or null if they do not. At a cluster
     * on one end, the step from there means nothing and counts as zero.
     */
    private @Nullable Node propose(Node node) {
        int n = node.form.degree();
        Dyadic fromLeft = newtonStep(node, 0, 1);
        Dyadic fromRight = newtonStep(node, n, n - 1);
        Node proposed = propose(node, fromLeft, fromRight);
        if (proposed != null) {
            return proposed;
        }
        return smallerEnd(node.form) == node.form.coefficient(0).magnitude()
                ? propose(node, Dyadic.ZERO, fromRight)
                : propose(node, fromLeft, Dyadic.ZERO);
    }

    /** The steps towards k roots add up to 1 / k of the width. Some of the k may be complex, or just outside. */
    private @Nullable Node propose(Node node, Dyadic fromLeft, Dyadic fromRight) {
        Dyadic sum = fromLeft.add(fromRight);
        long multiplicity = Math.round(1 / sum.toDouble(0));
        if (multiplicity < 2 || multiplicity > node.form.degree()) {
            return null;
        }
        Dyadic k = Dyadic.of(multiplicity);
        long bits = Math.min(
                node.jump, -sum.multiply(k, context).subtract(Dyadic.ONE).magnitude() - 3);
        if (bits < LEAST_JUMP) {
            return null;
        }
        Dyadic offset = fromLeft.multiply(k, context).round(-bits - 2).subtract(Dyadic.power(-bits - 1));
        Dyadic furthest = Dyadic.ONE.subtract(Dyadic.power(-bits));
        offset = offset.signum() < 0 ? Dyadic.ZERO : offset.compareTo(furthest) > 0 ? furthest : offset;
        long hint = smallerEnd(node.form) - multiplicity * (bits + 2) - 8;
        return fresh(node.start.add(offset.shift(-node.depth)), node.depth + bits, GUARD + 2 * bits, hint, 2 * bits);
    }

    /** The step inwards from one end, as a share of the width. The slope there is n times the next difference. */
    private Dyadic newtonStep(Node node, int end, int neighbour) {
        Dyadic value = node.form.coefficient(end);
        Dyadic fall = value.subtract(node.form.coefficient(neighbour)).multiply(Dyadic.of(node.form.degree()), context);
        long bits = node.jump + 8 + Lengths.bits(node.form.degree());
        return fall.signum() == 0
                ? Dyadic.ZERO
                : value.multiply(fall.reciprocal(bits, context), context).floor(-bits);
    }
}

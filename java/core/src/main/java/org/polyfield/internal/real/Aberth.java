package org.polyfield.internal.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Finds the roots above the real axis of a square-free polynomial whose real roots are known, with proof.
 *
 * <p>All estimates move at once by Newton's method on f divided by the linear factors of all the others, of their
 * conjugates and of the real roots (Aberth, 1973). They start on the circles that the Newton polygon gives (Bini,
 * 1996). Each is evaluated only as precisely as its last step and its nearest neighbour warrant, and in doubles while
 * that is enough. Convergence is cubic, but linear on the way into a cluster, so estimates that crowd together are
 * moved to the {@link Cluster} at once.
 *
 * <p>None of that is trusted. A disk of radius n |f(z) / f'(z)| around any z holds a root, and that radius is bounded
 * with proven errors. The iteration ends when the disks are small and far from each other and from the axis, so that
 * each holds exactly one. An instance belongs to one thread.
 */
final class Aberth {
    private static final long UNPROVEN = Long.MAX_VALUE;

    /** Estimates that still move are searched for clusters once in this many sweeps. */
    private static final int CLUSTER_PERIOD = 8;

    /** A cluster is this many binary orders, and those of the degree, smaller than its distance from other roots. */
    private static final int CLUSTER_GAP = 6;

    private final Context context;
    private final int degreeBits;
    private final Horner f;
    private final Horner derivative;
    private final RoughNewton rough;
    private final Repulsion points;
    private final int count;

    /** For each estimate: the unit of its last step, of its proven radius, and of the radius that is wanted. */
    private final long[] steps;

    private final long[] radii;
    private final long[] goals;

    /** The size of the derivative at the last evaluation, as a guess for the next. */
    private final long[] slopes;

    /** The size of the last cluster that an estimate was moved to. Each is smaller, so such moves end. */
    private final long[] clusters;

    Aberth(PolyRing<IntegerArray> z, Poly<IntegerArray> polynomial, List<RealNumber> realRoots) {
        context = z.arithmetic().context();
        degreeBits = Lengths.bits(polynomial.degree());
        f = Horner.of(polynomial);
        derivative = Horner.of(z.derivative(polynomial));
        rough = new RoughNewton(polynomial);
        points = new Repulsion(polynomial, realRoots, context);
        count = (polynomial.degree() - realRoots.size()) / 2;
        steps = new long[count];
        Arrays.setAll(steps, i -> points.get(i).magnitude());
        radii = new long[count];
        Arrays.fill(radii, UNPROVEN);
        goals = radii.clone();
        clusters = radii.clone();
        slopes = new long[count];
        Arrays.fill(slopes, Long.MAX_VALUE / 2);
        settle();
    }

    /** The roots above the axis, in a fixed order. */
    List<Approximable> roots() {
        return IntStream.range(0, count)
                .<Approximable>mapToObj(i -> (unit, unused) -> within(i, unit))
                .toList();
    }

    /** Narrows one disk. If the new one lies within twice the old, which holds no other root, it has the same root. */
    private Complex within(int i, long unit) {
        if (radii[i] > unit) {
            Complex old = points.get(i);
            long oldRadius = radii[i];
            goals[i] = Math.min(unit, oldRadius - 2);
            do {
                improve(i);
            } while (radii[i] > goals[i]);
            if (points.get(i).subtract(old).magnitude() > oldRadius + 1) {
                throw new IllegalStateException("an estimate left the disk of its root");
            }
        }
        return points.get(i);
    }

    /** Sweeps over the unproven estimates, and then over all, until a whole sweep moves nothing. */
    private void settle() {
        List<Integer> active = List.of();
        for (int sweep = 1; ; sweep++) {
            boolean all = active.isEmpty();
            context.control().progress("complex roots", all ? 0 : count - active.size(), count);
            List<Integer> swept = all ? IntStream.range(0, count).boxed().toList() : active;
            List<Integer> moved = new ArrayList<>();
            for (int i : swept) {
                if (improve(i)) {
                    moved.add(i);
                }
            }
            if (all && moved.isEmpty()) {
                return;
            }
            active = moved;
            if (sweep % CLUSTER_PERIOD == 0) {
                active.forEach(this::enterCluster);
            }
        }
    }

    /** If an estimate is one of a crowd around a much smaller cluster, shrinks the crowd to that. */
    private void enterCluster(int i) {
        context.control().check();
        Complex z = points.get(i);
        int gapBits = degreeBits + CLUSTER_GAP;
        Repulsion.Group group = points.on(i).gap() + gapBits < z.magnitude() ? points.groupAround(i, gapBits) : null;
        if (group == null || group.size() >= clusters[i]) {
            return;
        }
        boolean onAxis = group.members().contains(count + i);
        Complex start = new Complex(z.re().add(Dyadic.power(group.size() + 2)), onAxis ? Dyadic.ZERO : z.im());
        Cluster cluster =
                Cluster.locate(f, derivative, group.members().size(), start, group.size(), group.outside(), context);
        long shrink = cluster.size() - group.size();
        for (int j : group.members()) {
            if (j < count) {
                clusters[j] = Math.min(cluster.size(), group.size()) - CLUSTER_GAP;
            }
            if (j < count && shrink < -CLUSTER_GAP) {
                points.set(
                        j,
                        points.get(j).subtract(cluster.center()).shift(shrink).add(cluster.center()),
                        cluster.size());
                steps[j] = cluster.size();
                radii[j] = UNPROVEN;
            }
        }
    }

    /** Proves a radius that is small enough, or else moves the estimate and returns true. */
    private boolean improve(int i) {
        context.control().check();
        Repulsion.Force force = points.on(i);
        long gap = force.gap();
        // Far inside the gap, Newton's method cannot stray when the disk is narrowed later.
        long goal = Math.min(goals[i], gap - degreeBits - 6);
        if (radii[i] <= goal) {
            return false;
        }
        Complex z = points.get(i);
        long step = Math.min(steps[i], gap);
        long unit = Math.max(goal - degreeBits - 8, step - 3 * (gap - step) - 32);
        long bits = Math.max(24, Math.min(step, radii[i]) - unit);
        Complex value = rough.correction(z);
        Complex slope = Complex.ONE;
        if (value == null || value.magnitude() < goal - degreeBits) {
            Ball slopeBall = derivative.relative(z, bits, slopes[i] - bits - 4, context);
            slopes[i] = Math.max(slopeBall.center().magnitude(), slopeBall.radius());
            Ball valueBall = f.at(z, slopes[i] + unit, context);
            long radius = degreeBits + Math.max(valueBall.center().magnitude(), valueBall.radius()) + 4 - slopes[i];
            if (slopeBall.accuracy() >= 4 && radius <= goal) {
                radii[i] = radius;
                return false;
            }
            value = valueBall.center();
            slope = slopeBall.center();
        }
        Complex divisor = slope.subtract(value.multiply(force.sum(), context));
        Complex move = divisor.isZero() || value.isZero()
                ? Complex.polar((double) gap - 2, 1)
                : value.truncate(bits).multiply(divisor.reciprocal(bits, context), context);
        steps[i] = Math.max(move.magnitude(), unit);
        radii[i] = UNPROVEN;
        points.set(i, z.subtract(move).floor(unit), gap);
        return true;
    }
}

package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.TermList;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Lifts a split of one edge's polynomial inward, term by term, to a split f = g h over a field or Z: the polytope method
 * of Abu Salem, Gao and Lauder (2004), with a rule for sparse factors in place of its linear systems.
 *
 * <p>Both factors are scaled to start with the term c of f at a corner, so that g h = c f. One step d along the edge they
 * have different coefficients p and q. Points are taken by their distance from the edge, and then along it. At the first
 * point m where the residual c f - g h is not zero, g and h get terms a and b with c (a + b) equal to it. Assume that
 * neither has a term at m + d as well. Then the residual there is a q + b p, which gives a and b. So the lift succeeds
 * unless d recurs as a difference between the factors' terms, and it costs one product of them, whatever the degrees.
 */
final class EdgeLifting<A> {
    /** A term of the residual, with two exponent vectors that add up to its own and the corner's. */
    private static final class Residual implements Comparable<Residual> {
        final long point;
        final long distance;
        final long position;
        final int slot;
        int @Nullable [] left;
        int @Nullable [] right;

        Residual(long point, long distance, long position, int slot) {
            this.point = point;
            this.distance = distance;
            this.position = position;
            this.slot = slot;
        }

        @Override
        public int compareTo(Residual other) {
            return distance != other.distance
                    ? Long.compare(distance, other.distance)
                    : Long.compare(position, other.position);
        }
    }

    /** The terms of one factor so far, and the least and the greatest of their exponents. */
    private final class Factor {
        final List<int[]> exponents = new ArrayList<>();
        final List<Long> points = new ArrayList<>();
        final List<Poly<A>> coefficients = new ArrayList<>();
        final int[] least = origin.clone();
        final int[] greatest = origin.clone();
    }

    private final SparseRing<A> ring;
    private final PolyRing<A> scalars;
    private final Arithmetic<A> arithmetic;
    private final Sparse<A> f;
    private final NewtonPolygon polygon;
    private final long corner;
    private final long step;
    private final int[] origin;
    private final Poly<A> lead;
    private final long mostProducts;
    private final Factor g;
    private final Factor h;
    private final PriorityQueue<Residual> queue;

    /** The slots of the points where f has no term. */
    private final Map<Long, Integer> added = new HashMap<>();

    /** The residual's coefficients with the opposite sign. Those of the terms of f come first. */
    private A values;

    private int capacity;

    /** Over Z, a quotient with more bits than this is taken as a sign of failure. */
    private final long mostBits;

    /**
     * Prepares a lift from the corner of a faithful polygon, where f has this term.
     *
     * @param step leads along an edge, and no further than the next term of either factor on it
     * @param mostProducts the budget of products of terms
     */
    EdgeLifting(SparseRing<A> ring, Sparse<A> f, NewtonPolygon polygon, int term, long step, long mostProducts) {
        this.ring = ring;
        this.f = f;
        this.step = step;
        this.mostProducts = mostProducts;
        this.polygon = polygon;
        mostBits = f.coefficients() instanceof IntegerArray integers ? 2L * integers.bits(0, f.size()) + Long.SIZE : 0;
        scalars = ring.univariate();
        arithmetic = ring.arithmetic();
        long[] points = polygon.points();
        corner = points[term];
        origin = f.exponents(term, new int[f.variables()]);
        lead = ring.coefficient(f, term);
        g = new Factor();
        h = new Factor();
        capacity = f.size() + f.size() / 2;
        values = arithmetic.allocate(capacity);
        arithmetic.scale(
                values, 0, f.coefficients(), 0, f.size(), scalars.negate(lead).data(), 0);
        List<Residual> all = new ArrayList<>(f.size());
        for (int slot = 0; slot < points.length; slot++) {
            all.add(residual(points[slot], slot));
        }
        queue = new PriorityQueue<>(all);
    }

    private Residual residual(long point, int slot) {
        return new Residual(
                point, Math.abs(NewtonPolygon.cross(step, point - corner)), step > 0 ? point : -point, slot);
    }

    /** Where the residual has its coefficient at a point, or -1. */
    private int slot(long point) {
        int term = polygon.termAt(point);
        return term >= 0 ? term : added.getOrDefault(point, -1);
    }

    /**
     * Two factors with the product f, neither of them constant; null if the lift fails. Call it once.
     *
     * @param next the exponents one step from the corner, where g has the coefficient p and h has another, q
     */
    @Nullable
    List<Sparse<A>> lift(int[] next, Poly<A> p, Poly<A> q) {
        Poly<A> difference = scalars.subtract(p, q);
        Poly<A> byLead = prepare(lead);
        Poly<A> byDifference = prepare(difference);
        boolean fits = extend(g, origin, corner, lead)
                && extend(h, origin, corner, lead)
                && extend(g, next, corner + step, p)
                && extend(h, next, corner + step, q);
        while (fits && !queue.isEmpty()) {
            Residual first = queue.remove();
            if (!arithmetic.isZero(values, first.slot)) {
                ring.control().check();
                Poly<A> sum = quotient(value(first.slot), byLead);
                Poly<A> ahead = value(slot(first.point + step));
                Poly<A> b = sum == null ? null : quotient(scalars.subtract(ahead, scalars.scale(q, sum)), byDifference);
                int[] exponents = exponents(first);
                fits = sum != null
                        && b != null
                        && extend(g, exponents, first.point, scalars.subtract(sum, b))
                        && extend(h, exponents, first.point, b);
            }
        }
        if (!fits || h.points.size() == 1) {
            return null;
        }
        // Different monomials may have met in the projection, so only a division proves the result.
        Sparse<A> factor = Normal.form(ring, polynomial(g));
        Sparse<A> cofactor = ring.divide(f, factor);
        return cofactor == null || cofactor.isConstant() || factor.isConstant() ? null : List.of(factor, cofactor);
    }

    private Poly<A> value(int slot) {
        return slot < 0 ? scalars.zero() : scalars.negate(scalars.copyOf(values, slot, 1));
    }

    private int[] exponents(Residual residual) {
        int[] exponents = new int[origin.length];
        if (residual.slot < f.size()) {
            return f.exponents(residual.slot, exponents);
        }
        int[] left = Objects.requireNonNull(residual.left);
        int[] right = Objects.requireNonNull(residual.right);
        for (int v = 0; v < exponents.length; v++) {
            exponents[v] = left[v] - origin[v] + right[v];
        }
        return exponents;
    }

    /** Gives a factor a term unless that is zero, and tells whether the product stays within its box and budget. */
    private boolean extend(Factor factor, int[] exponents, long point, Poly<A> coefficient) {
        if (coefficient.isZero()) {
            return true;
        }
        Factor other = factor == g ? h : g;
        for (int v = 0; v < exponents.length; v++) {
            factor.least[v] = Math.min(factor.least[v], exponents[v]);
            factor.greatest[v] = Math.max(factor.greatest[v], exponents[v]);
            if ((long) g.least[v] + h.least[v] < origin[v]
                    || (long) g.greatest[v] + h.greatest[v] - origin[v] > f.degree(v)) {
                return false;
            }
        }
        factor.exponents.add(exponents);
        factor.points.add(point);
        factor.coefficients.add(coefficient);
        if ((long) g.points.size() * h.points.size() > mostProducts) {
            return false;
        }
        for (int i = 0; i < other.points.size(); i++) {
            long sum = point - corner + other.points.get(i);
            int slot = slot(sum);
            if (slot < 0) {
                slot = open(sum, exponents, other.exponents.get(i));
            }
            arithmetic.addScaled(values, slot, other.coefficients.get(i).data(), 0, 1, coefficient.data(), 0);
        }
        return true;
    }

    /** The slot of a new term of the residual, at a point where f has none. */
    private int open(long point, int[] left, int[] right) {
        int slot = f.size() + added.size();
        if (slot == capacity) {
            A larger = arithmetic.allocate(2 * capacity);
            arithmetic.copy(larger, 0, values, 0, capacity);
            values = larger;
            capacity *= 2;
        }
        added.put(point, slot);
        Residual residual = residual(point, slot);
        residual.left = left;
        residual.right = right;
        queue.add(residual);
        return slot;
    }

    /** What {@link #quotient} takes for this divisor: its inverse in a field, and itself over Z. */
    private Poly<A> prepare(Poly<A> divisor) {
        return arithmetic.isField() ? scalars.invertLead(divisor) : divisor;
    }

    private @Nullable Poly<A> quotient(Poly<A> a, Poly<A> prepared) {
        if (arithmetic.isField() || a.isZero()) {
            return scalars.scale(a, prepared);
        }
        BigInteger[] division = arithmetic.code(a.data(), 0).divideAndRemainder(arithmetic.code(prepared.data(), 0));
        return division[1].signum() == 0 && division[0].bitLength() <= mostBits ? scalars.integer(division[0]) : null;
    }

    private Sparse<A> polynomial(Factor factor) {
        TermList<A> terms = new TermList<>(ring, factor.points.size());
        int[] shifted = new int[origin.length];
        for (int i = 0; i < factor.points.size(); i++) {
            for (int v = 0; v < shifted.length; v++) {
                shifted[v] = factor.exponents.get(i)[v] - factor.least[v];
            }
            terms.add(shifted, factor.coefficients.get(i).data(), 0);
        }
        return terms.build();
    }
}

package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Splits a sparse polynomial, or proves it irreducible, from its {@link NewtonPolygon} at a cost that follows the terms.
 *
 * <p>It may fail. So it tries little where the dense route is quick, and is <em>thorough</em> where that is slow. An
 * edge that belongs to one factor is lifted as it is; the best ones are those whose first step recurs least among the
 * terms. A thorough search also splits the start of an edge's polynomial between two factors.
 */
final class PolytopeMethod<A> {
    /** The budgets of a search, for each polygon: walks, lifts, and products of terms for each term of f in a lift. */
    private record Budget(int projections, long walks, int lifts, int products, long pairedTerms) {}

    private static final Budget QUICK = new Budget(2, 1 << 11, 3, 3, 1 << 8);
    private static final Budget THOROUGH = new Budget(6, 1 << 18, 64, 16, 1 << 14);

    /** Polynomials with more terms are left alone: a lift holds a few objects for each product of terms. */
    private static final int MOST_TERMS = 1 << 17;

    /** The products of terms in one lift are at most this, for the same reason. */
    private static final long MOST_PRODUCTS = 1 << 19;

    /** A corner, the step from it to the next term on an edge, and the number of pairs of terms that differ by that. */
    private record Start(long corner, long step, int pairs) implements Comparable<Start> {
        @Override
        public int compareTo(Start other) {
            return Integer.compare(pairs, other.pairs);
        }
    }

    private final SparseRing<A> ring;
    private final Sparse<A> f;
    private final int[] variables;
    private final boolean dense;
    private final boolean thorough;
    private final Budget budget;

    /** For an f without a monomial factor or a content over Z, whose exponents are not on a line. */
    PolytopeMethod(SparseRing<A> ring, Sparse<A> f, int[] variables) {
        this.ring = ring;
        this.f = f;
        this.variables = variables;
        double box = 1;
        double least = Integer.MAX_VALUE;
        double greatest = 0;
        for (int v : variables) {
            box *= f.degree(v) + 1.0;
            least = Math.min(least, f.degree(v) + 1.0);
            greatest = Math.max(greatest, f.degree(v) + 1.0);
        }
        dense = f.size() > Crossover.POLYTOPE_TERMS.value()
                && box < (double) f.size() * Crossover.POLYTOPE_SPARSITY.value();
        thorough = !dense && least * greatest > Crossover.POLYTOPE_IMAGE.value() + 4.0 * f.size();
        budget = thorough ? THOROUGH : QUICK;
    }

    /** Whether the terms fill much of their box. */
    boolean isDense() {
        return dense;
    }

    /** Whether a dense image in two variables is far larger than f. */
    boolean isThorough() {
        return thorough;
    }

    /** Either f alone, which is then irreducible, or two proper factors with the product f, or null. */
    @Nullable
    List<Sparse<A>> split() {
        SplittableRandom random = new SplittableRandom(0);
        int projections = dense || f.size() > MOST_TERMS ? 0 : variables.length == 2 ? 1 : budget.projections();
        for (int attempt = 0; attempt < projections; attempt++) {
            ring.control().check();
            NewtonPolygon polygon = NewtonPolygon.projected(f, variables, random);
            if (polygon != null && polygon.isFaithful()) {
                List<Sparse<A>> factors = polygon.isIndecomposable(budget.walks()) ? List.of(f) : lift(polygon);
                if (factors != null) {
                    return factors;
                }
            }
        }
        return null;
    }

    /** Tries pairs of variables, for an f without content in any. A factor that projects to a point would be a content. */
    boolean provesIrreducibleWithoutContents() {
        long terms = variables.length == 2 ? 0 : budget.pairedTerms();
        for (int i = 1; i < variables.length; i++) {
            for (int j = 0; j < i; j++) {
                terms -= f.size();
                if (terms < 0) {
                    return false;
                }
                ring.control().check();
                if (NewtonPolygon.of(f, variables[i], variables[j]).isIndecomposable(budget.walks())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The degrees in one variable that a factor of an f without content in it may have, apart from f itself. */
    BitSet properDegrees(int variable) {
        int other = variables[variables.length - (variables[variables.length - 1] == variable ? 2 : 1)];
        BitSet widths = thorough && f.size() <= MOST_TERMS
                ? NewtonPolygon.of(f, variable, other).summandWidths(budget.walks())
                : null;
        BitSet degrees = new BitSet();
        degrees.set(1, f.degree(variable));
        if (widths != null) {
            degrees.and(widths);
        }
        return degrees;
    }

    private @Nullable List<Sparse<A>> lift(NewtonPolygon polygon) {
        List<Start> starts = starts(polygon);
        List<Sparse<A>> factors = null;
        int lifts = 0;
        for (int i = 0; i < starts.size() && factors == null && lifts < budget.lifts(); i++) {
            Start start = starts.get(i);
            // Without cancellation, each term of the other factor gives a pair.
            if (thorough || (start.pairs() > 1 && 2 * start.pairs() <= f.size() + 1)) {
                lifts++;
                int next = polygon.termAt(start.corner() + start.step());
                factors = lifting(polygon, start.corner(), start.step())
                        .lift(
                                exponents(next),
                                ring.coefficient(f, next),
                                ring.univariate().zero());
            }
        }
        for (int i = 0; thorough && i < Math.min(starts.size(), budget.lifts()) && factors == null; i++) {
            factors = liftShared(polygon, starts.get(i));
        }
        return factors;
    }

    private List<Start> starts(NewtonPolygon polygon) {
        long[] corners = polygon.corners();
        int enough = f.size() / 2 + 2;
        List<Start> starts = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            ring.control().check();
            long from = corners[i];
            long to = corners[(i + 1) % corners.length];
            long forward = polygon.firstStep(from, to);
            long backward = polygon.firstStep(to, from);
            starts.add(new Start(from, forward, polygon.pairs(forward, enough)));
            if (backward != -forward) {
                starts.add(new Start(to, backward, polygon.pairs(backward, enough)));
            }
        }
        Collections.sort(starts);
        return starts;
    }

    /** Lets both factors have a term at the first step, or halfway to it if those cancel. */
    private @Nullable List<Sparse<A>> liftShared(NewtonPolygon polygon, Start start) {
        int[] origin = exponents(polygon.termAt(start.corner()));
        int[] next = exponents(polygon.termAt(start.corner() + start.step()));
        List<Sparse<A>> factors = liftShared(polygon, start.corner(), start.step(), next);
        for (int v = 0; v < next.length; v++) {
            if (factors != null || (next[v] - origin[v]) % 2 != 0) {
                return factors;
            }
            next[v] = origin[v] + (next[v] - origin[v]) / 2;
        }
        return liftShared(polygon, start.corner(), start.step() / 2, next);
    }

    /** If the edge starts c + a t + b t^2, the factors start c + p t and c + q t for the roots of z^2 - a z + b c. */
    private @Nullable List<Sparse<A>> liftShared(NewtonPolygon polygon, long corner, long step, int[] next) {
        int second = polygon.termAt(corner + 2 * step);
        if (second < 0) {
            return null;
        }
        PolyRing<A> line = ring.univariate();
        Arithmetic<A> arithmetic = ring.arithmetic();
        int first = polygon.termAt(corner + step);
        A data = line.mutableCopy(line.monomial(2), 3);
        if (first >= 0) {
            arithmetic.negate(data, 1, f.coefficients(), first, 1);
        }
        arithmetic.scale(data, 0, f.coefficients(), second, 1, f.coefficients(), polygon.termAt(corner));
        List<Power<A>> linear = SparseFactoring.univariate(line, new Poly<>(data, 3));
        if (linear.size() < 2) {
            return null;
        }
        return lifting(polygon, corner, step)
                .lift(
                        next,
                        line.negate(line.coefficient(linear.get(0).base(), 0)),
                        line.negate(line.coefficient(linear.get(1).base(), 0)));
    }

    private EdgeLifting<A> lifting(NewtonPolygon polygon, long corner, long step) {
        long products = Math.min(MOST_PRODUCTS, (long) budget.products() * f.size());
        return new EdgeLifting<>(ring, f, polygon, polygon.termAt(corner), step, products);
    }

    private int[] exponents(int term) {
        return f.exponents(term, new int[f.variables()]);
    }
}

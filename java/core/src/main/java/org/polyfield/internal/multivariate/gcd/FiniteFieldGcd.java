package org.polyfield.internal.multivariate.gcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.FieldExtension;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.zippel.RandomSearch;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.univariate.Euclid;

/**
 * The monic gcd over any finite field, which does not change in an extension.
 *
 * <p>{@link DegreeBounds} come first. They prove most pairs coprime, and variables that the gcd lacks are given values.
 * A candidate is the gcd when it divides both inputs and reaches every bound. A variable of huge degree gets no bound
 * if the gcd lacks some other variable: the problem then splits into that variable's coefficients.
 *
 * @param accept gives the result for a candidate that reaches every bound, or null to refuse it
 */
record FiniteFieldGcd<A, R>(SparseRing<A> ring, Sparse<A> a, Sparse<A> b, Function<Sparse<A>, @Nullable R> accept)
        implements RandomSearch.Attempt<A, R> {
    /**
     * Above this degree a gcd first tries to avoid dense images in the variable. No crossover: it keeps such images
     * within the limits on size.
     */
    private static final int HUGE_DEGREE = 1 << 12;

    /** The budget of the search for a gcd of few terms, beyond two images for each term of the input. */
    private static final int SPARE_IMAGES = 64;

    /** A term of the cost model: the steps of a univariate gcd that cost as much as evaluating one term. */
    private static final int SPREAD = 4;

    /** For inputs that are not constant. */
    static <A> Cofactors<A> gcd(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        return search(ring, a, b, candidate -> Cofactors.byTrial(ring, candidate, a, b));
    }

    /** The same without the trial division: almost surely the gcd, and of no lower degree in any variable. */
    static <A> Sparse<A> probable(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        return search(ring, a, b, candidate -> candidate);
    }

    private static <A, R> R search(
            SparseRing<A> ring, Sparse<A> a, Sparse<A> b, Function<Sparse<A>, @Nullable R> accept) {
        int[] occurring = a.occurring();
        if (occurring.length == 1 && Arrays.equals(occurring, b.occurring())) {
            int v = occurring[0];
            Poly<A> gcd = Euclid.gcd(
                    ring.univariate(), DenseForms.toUnivariate(ring, a, v), DenseForms.toUnivariate(ring, b, v));
            return Objects.requireNonNull(accept.apply(DenseForms.fromUnivariate(ring, gcd, v)));
        }
        int points = IntStream.range(0, ring.variables())
                .map(v -> Math.max(a.degree(v), b.degree(v)))
                .max()
                .orElse(0);
        return RandomSearch.run(ring.arithmetic(), points, new FiniteFieldGcd<>(ring, a, b, accept));
    }

    @Override
    public <B> @Nullable R run(FieldExtension<A, B> extension, SplittableRandom random) {
        SparseRing<B> large = new SparseRing<>(extension.field(), ring.variables());
        Sparse<B> left = extension.embed(a);
        Sparse<B> right = extension.embed(b);
        B point = CoefficientArrays.randomNonZero(large.arithmetic(), ring.variables(), random);
        DegreeBounds<B> oracle = new DegreeBounds<>(large, left, right, point);
        int[] bounds = new int[ring.variables()];
        Arrays.setAll(bounds, v -> isHuge(v) ? Math.min(a.degree(v), b.degree(v)) : oracle.of(v));
        int[] huge = where(this::isHuge);
        if (huge.length > 0) {
            int[] lacking = where(v -> bounds[v] == 0 && degree(v) > 0);
            if (lacking.length > 0) {
                return accept.apply(byCoefficients(lacking[0]));
            }
            Arrays.stream(huge).forEach(v -> SizeLimits.requireImage(large.arithmetic(), degree(v), 0));
            Arrays.stream(huge).forEach(v -> bounds[v] = oracle.of(v));
        }
        int[] present = where(v -> bounds[v] > 0);
        if (present.length == 0) {
            return accept.apply(ring.one());
        }
        if (Arrays.equals(bounds, a.degrees()) || Arrays.equals(bounds, b.degrees())) {
            R divisor = accept.apply(ring.monic(Arrays.equals(bounds, b.degrees()) ? b : a));
            if (divisor != null) {
                return divisor;
            }
        }
        int[] absent = where(v -> bounds[v] == 0);
        Sparse<B> first = Substitution.restrict(large, left, absent, point);
        Sparse<B> second = Substitution.restrict(large, right, absent, point);
        Sparse<B> found =
                first.isZero() || second.isZero() ? null : interpolate(large, first, second, bounds, point, random);
        Sparse<A> candidate = found == null ? null : extension.descend(large.monic(found));
        return candidate == null || !Arrays.equals(bounds, candidate.degrees()) ? null : accept.apply(candidate);
    }

    /** The probable gcd of inputs in which only variables with a bound above 0 occur. */
    private <B> @Nullable Sparse<B> interpolate(
            SparseRing<B> large, Sparse<B> left, Sparse<B> right, int[] bounds, B point, SplittableRandom random) {
        int[] present = where(v -> bounds[v] > 0);
        SparseRing<B> narrow = large.withVariables(present.length);
        int[] order = order(present, this::degree);
        double terms = (double) left.size() + right.size();
        int greatest = degree(order[Math.min(1, order.length - 1)]);
        boolean high = order.length > 1
                && greatest >= Crossover.HIGH_DEGREE_GCD.value()
                && (double) degree(order[0]) * greatest > terms * Crossover.HIGH_DEGREE_GCD.value();
        int images = (int) (high ? Math.min(greatest / 2.0, 2 * terms + SPARE_IMAGES) : 2 * Math.sqrt(terms) + 2);
        if (high
                || (order.length > 2
                        && isSparse(left, terms)
                        && large.arithmetic().size().doubleValue() > terms * terms)) {
            // A high degree in the main variable spreads the terms, unless its gcds would be the whole cost.
            int[] spread = order(
                    present, v -> high || degree(v) * (double) degree(v) > SPREAD * terms ? degree(v) : -bounds[v]);
            FewTermsGcd<B> sparse = new FewTermsGcd<>(
                    narrow,
                    Exponents.select(large, left, spread),
                    Exponents.select(large, right, spread),
                    Arrays.stream(spread).map(v -> bounds[v]).toArray(),
                    random);
            Sparse<B> found = sparse.gcd(images);
            if (!sparse.hasManyTerms()) {
                return found == null ? null : Exponents.spread(large, found, spread);
            }
        }
        SizeLimits.requireImage(large.arithmetic(), degree(order[0]), order.length > 1 ? greatest : 0);
        Sparse<B> found = new ZippelGcd<>(narrow, random)
                .gcd(
                        Exponents.select(large, left, order),
                        Exponents.select(large, right, order),
                        CoefficientArrays.gather(large.arithmetic(), point, order));
        return found == null ? null : Exponents.spread(large, found, order);
    }

    /** Whether so many terms are a small share of those that the degrees of f allow. */
    private static boolean isSparse(Sparse<?> f, double terms) {
        double box = 1;
        double simplex = 1;
        long total = f.totalDegree();
        int dimension = 0;
        for (int v : f.occurring()) {
            dimension++;
            box *= f.degree(v) + 1.0;
            simplex *= (double) (total + dimension) / dimension;
        }
        return terms * Crossover.SPARSE_GCD.value() < Math.min(box, simplex);
    }

    private Sparse<A> byCoefficients(int lacking) {
        List<Sparse<A>> coefficients =
                new ArrayList<>(Exponents.coefficients(ring, a, lacking).values());
        coefficients.addAll(Exponents.coefficients(ring, b, lacking).values());
        return SparseGcd.normalGcd(ring, coefficients);
    }

    /** The variable of least weight, then the others by falling degree. */
    private int[] order(int[] variables, IntUnaryOperator weight) {
        int main = variables[0];
        for (int v : variables) {
            main = weight.applyAsInt(v) < weight.applyAsInt(main) ? v : main;
        }
        return Restrictions.order(variables, main, this::degree);
    }

    private int degree(int variable) {
        return Math.max(a.degree(variable), b.degree(variable));
    }

    private boolean isHuge(int variable) {
        return degree(variable) > HUGE_DEGREE && a.degree(variable) > 0 && b.degree(variable) > 0;
    }

    private int[] where(IntPredicate condition) {
        return IntStream.range(0, ring.variables()).filter(condition).toArray();
    }
}

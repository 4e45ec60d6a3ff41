package org.polyfield.internal.multivariate.factor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.TermList;

/**
 * A unimodular change of the exponents. It is invertible once monomials count as units, so it keeps the factors, and it
 * turns a thin slanted Newton polytope into a small box (Berthomieu and Lecerf, "Reduction of bivariate polynomials from
 * convex-dense to dense", 2012).
 *
 * <p>Each variable has a column of exponents, one a term. The columns are reduced as in LLL, with their covariance as
 * the inner product. One that becomes constant leaves, so a polytope of lower dimension loses a variable. Rounding
 * errors can only make the box larger than it need be.
 */
final class MonomialChange {
    /** The search is left out if the terms times the pairs of variables are more than this. */
    private static final long MOST_WORK = 1 << 24;

    /** The budget of steps for each pair of variables: enough for Euclid's algorithm on any exponents. */
    private static final int STEPS_PER_PAIR = 100;

    /** No exponent on the way grows beyond this, so that all are exact as doubles. */
    private static final double LARGEST = 0x1p50;

    private static final double LOVASZ = 0.9;
    private static final double REDUCED = 0.55;

    /** A change is made if it leaves at most this share of the box. */
    private static final double WORTHWHILE = 0.75;

    /** Adds a multiple of the exponent of one variable to that of another. */
    private record Shear(int target, int source, long multiple) {}

    private final List<Shear> shears = new ArrayList<>();

    private MonomialChange() {}

    /** A change that shrinks the box of an f without a monomial factor, or null. */
    static @Nullable MonomialChange shrinking(Sparse<?> f, int[] variables, Control control) {
        int greatest = 0;
        for (int v : variables) {
            greatest = Math.max(greatest, f.degree(v));
        }
        if (greatest < Crossover.SHEAR_DEGREE.value()
                || (long) variables.length * variables.length * f.size() > MOST_WORK) {
            return null;
        }
        long[][] columns = columns(f);
        MonomialChange change = new MonomialChange();
        change.reduce(columns, variables.clone(), control);
        if (change.shears.isEmpty()) {
            return null;
        }
        double share = 1;
        for (int v : variables) {
            long degree = normalize(columns[v]);
            share *= degree > Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : (degree + 1.0) / (f.degree(v) + 1.0);
        }
        return share <= WORTHWHILE ? change : null;
    }

    private void reduce(long[][] columns, int[] order, Control control) {
        int count = order.length;
        double[][] projections = new double[count][count];
        double[] norms = new double[count];
        int k = 0;
        for (long steps = (long) STEPS_PER_PAIR * count * count; k < count && steps > 0; steps--) {
            control.check();
            double[] row = projections[k];
            long[] column = columns[order[k]];
            double square = covariance(column, column);
            norms[k] = square;
            int longest = -1;
            for (int j = 0; j < k; j++) {
                double product = covariance(column, columns[order[j]]);
                for (int i = 0; i < j; i++) {
                    product -= row[i] * projections[j][i] * norms[i];
                }
                row[j] = product / norms[j];
                norms[k] -= row[j] * product;
                longest = Math.abs(row[j]) > REDUCED ? j : longest;
            }
            if (square == 0) {
                System.arraycopy(order, k + 1, order, k, --count - k);
            } else if (longest >= 0) {
                long[] source = columns[order[longest]];
                if (Math.abs(row[longest]) * normalize(source) + normalize(column) > LARGEST) {
                    return;
                }
                Shear shear = new Shear(order[k], order[longest], -Math.round(row[longest]));
                shears.add(shear);
                add(column, source, shear.multiple());
            } else if (k > 0 && norms[k] < (LOVASZ - row[k - 1] * row[k - 1]) * norms[k - 1]) {
                int moved = order[k];
                order[k] = order[k - 1];
                order[--k] = moved;
            } else {
                k++;
            }
        }
    }

    /** The covariance times the number of terms. */
    private static double covariance(long[] a, long[] b) {
        double products = 0;
        double aSum = 0;
        double bSum = 0;
        for (int i = 1; i < a.length; i++) {
            double x = (double) (a[i] - a[0]);
            double y = (double) (b[i] - b[0]);
            products += x * y;
            aSum += x;
            bSum += y;
        }
        return products - aSum * bSum / a.length;
    }

    private static void add(long[] target, long[] source, long multiple) {
        for (int i = 0; i < target.length; i++) {
            target[i] += multiple * source[i];
        }
    }

    /** Moves a column so that its least entry is 0, and returns its greatest. */
    private static long normalize(long[] column) {
        long least = 0;
        long greatest = 0;
        for (long entry : column) {
            least = Math.min(least, entry - column[0]);
            greatest = Math.max(greatest, entry - column[0]);
        }
        long offset = column[0] + least;
        for (int i = 0; i < column.length; i++) {
            column[i] -= offset;
        }
        return greatest - least;
    }

    private static long[][] columns(Sparse<?> f) {
        long[][] columns = new long[f.variables()][f.size()];
        for (int v = 0; v < columns.length; v++) {
            int[] powers = f.powersOf(v);
            for (int term = 0; term < powers.length; term++) {
                columns[v][term] = powers[term];
            }
        }
        return columns;
    }

    /** The image of the polynomial that this change was found for, without a monomial factor. */
    <A> Sparse<A> apply(SparseRing<A> ring, Sparse<A> f) {
        long[][] columns = columns(f);
        for (Shear shear : shears) {
            add(columns[shear.target()], columns[shear.source()], shear.multiple());
        }
        return withColumns(ring, f, columns);
    }

    /** The divisor that has this divisor of the image as its own. */
    <A> Sparse<A> undo(SparseRing<A> ring, Sparse<A> divisor) {
        long[][] columns = columns(divisor);
        for (int i = shears.size() - 1; i >= 0; i--) {
            Shear shear = shears.get(i);
            add(columns[shear.target()], columns[shear.source()], -shear.multiple());
        }
        return withColumns(ring, divisor, columns);
    }

    private static <A> Sparse<A> withColumns(SparseRing<A> ring, Sparse<A> f, long[][] columns) {
        for (long[] column : columns) {
            normalize(column);
        }
        TermList<A> terms = new TermList<>(ring, f.size());
        int[] exponents = new int[columns.length];
        for (int term = 0; term < f.size(); term++) {
            for (int v = 0; v < exponents.length; v++) {
                exponents[v] = Math.toIntExact(columns[v][term]);
            }
            terms.add(exponents, f.coefficients(), term);
        }
        return terms.build();
    }
}

package org.polyfield.internal.multivariate.resultant;

import java.util.stream.IntStream;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.TermList;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;

/**
 * The dense boxes that hold two polynomials and their resultant, with an axis for each other variable that occurs.
 *
 * <p>The input has a row for each coefficient of f and then of g, in which axis 0 varies fastest. In the result it varies
 * slowest, so places follow the order of the terms.
 */
final class Grid {
    /** The arrays may take this share of the heap. */
    private static final int HEAP_SHARE = 8;

    private final int main;
    private final int m;
    private final int n;
    private final int[] variables;
    private final long[] lengths;
    private final long[] points;

    /** For polynomials in which the main variable occurs. */
    Grid(Sparse<?> f, Sparse<?> g, int main) {
        this.main = main;
        this.m = f.degree(main);
        this.n = g.degree(main);
        this.variables = IntStream.range(0, f.variables())
                .filter(v -> v != main && (f.degree(v) > 0 || g.degree(v) > 0))
                .toArray();
        this.lengths = new long[variables.length];
        this.points = new long[variables.length];
        for (int axis = 0; axis < variables.length; axis++) {
            int v = variables[axis];
            lengths[axis] = 1L + Math.max(f.degree(v), g.degree(v));
            // The rows of Sylvester's matrix give one bound, and Bezout's theorem another.
            double byRows = (double) n * f.degree(v) + (double) m * g.degree(v);
            double byTotals = n * (jointDegree(f, v) - m) + m * jointDegree(g, v);
            points[axis] = (long) (1 + Math.min(byRows, byTotals));
        }
    }

    private double jointDegree(Sparse<?> a, int variable) {
        double degree = 0;
        for (int term = 0; term < a.size(); term++) {
            degree = Math.max(degree, (double) a.exponent(term, main) + a.exponent(term, variable));
        }
        return degree;
    }

    /** The degree of f in the main variable. */
    int m() {
        return m;
    }

    /** The degree of g in the main variable. */
    int n() {
        return n;
    }

    int axes() {
        return variables.length;
    }

    /** The variable of an axis. */
    int variable(int axis) {
        return variables[axis];
    }

    /** The number of places of the result. */
    double size() {
        double size = 1;
        for (long count : points) {
            size *= (double) count;
        }
        return size;
    }

    /** Whether every array is within the limits, if a coefficient takes this many bits. Only then do the rest work. */
    boolean fits(SparseRing<?> ring, double bits) {
        double largest = size();
        double rows = 2.0 + m + n;
        for (int axis = axes() - 1; axis >= 0; axis--) {
            largest = Math.max(largest, rows * (double) points[axis]);
            rows *= (double) lengths[axis];
        }
        return largest <= ring.control().bounds().terms()
                && largest * bits / Byte.SIZE * HEAP_SHARE
                        <= (double) Runtime.getRuntime().maxMemory();
    }

    /** The length of the input along an axis. */
    int length(int axis) {
        return (int) lengths[axis];
    }

    /** The length of the result along an axis. */
    int points(int axis) {
        return (int) points[axis];
    }

    /** The number of places of the input, once the axes before this one have values. */
    int inputSize(int axis) {
        return axis == axes() ? m + n + 2 : length(axis) * inputSize(axis + 1);
    }

    <A> Poly<A> pack(Arithmetic<A> arithmetic, Sparse<A> f, Sparse<A> g) {
        A data = arithmetic.allocate(inputSize(0));
        place(arithmetic, data, f, 0);
        place(arithmetic, data, g, m + 1);
        return arithmetic.wrap(data, inputSize(0));
    }

    private <A> void place(Arithmetic<A> arithmetic, A data, Sparse<A> a, int firstRow) {
        for (int term = 0; term < a.size(); term++) {
            int place = firstRow + a.exponent(term, main);
            for (int axis = axes() - 1; axis >= 0; axis--) {
                place = place * length(axis) + a.exponent(term, variables[axis]);
            }
            arithmetic.copy(data, place, a.coefficients(), term, 1);
        }
    }

    <A> Sparse<A> unpack(SparseRing<A> ring, Poly<A> result) {
        TermList<A> terms = new TermList<>(ring, 1);
        int[] exponents = new int[ring.variables()];
        for (int place = result.degree(); place >= 0; place--) {
            if (!ring.arithmetic().isZero(result.data(), place)) {
                int rest = place;
                for (int axis = axes() - 1; axis >= 0; axis--) {
                    exponents[variables[axis]] = rest % points(axis);
                    rest /= points(axis);
                }
                terms.add(exponents, result.data(), place);
            }
        }
        return terms.build();
    }
}

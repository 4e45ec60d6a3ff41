package org.polyfield.internal.multivariate.resultant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.recursive.MainVariable;

/**
 * The resultant of low degrees as the determinant of Bezout's matrix, expanded by minors.
 *
 * <p>The matrix has m rows, where Sylvester's has m + n. All minors of its first rows are kept, which takes up to m 2^m
 * products. But each has a mere entry as one factor, and nothing is divided. In many variables that is far less than the
 * products of two large minors that subresultants need. Gentleman and Johnson, "Analysis of algorithms, a case study:
 * determinants of matrices with polynomial entries", 1976.
 */
record BezoutMinors<A>(MainVariable<A> x, Budget<A> budget) {
    /** For degrees 31 > m >= n >= 1. */
    Sparse<A> resultant(Sparse<A> f, Sparse<A> g) {
        Map<Integer, Sparse<A>> minors = Map.of(0, x.ring().one());
        for (Sparse<A> row : rows(f, g)) {
            minors = extend(minors, x.coefficients(row));
        }
        return minors.getOrDefault((1 << x.degree(f)) - 1, x.ring().zero());
    }

    /** The shifts of g, and then combinations with f in which all powers from x^m up cancel. Column j holds x^j. */
    private List<Sparse<A>> rows(Sparse<A> f, Sparse<A> g) {
        SparseRing<A> ring = x.ring();
        int m = x.degree(f);
        int n = x.degree(g);
        List<Sparse<A>> rows = new ArrayList<>();
        for (int i = 0; i < m - n; i++) {
            rows.add(x.shift(g, i));
        }
        Sparse<A> raised = x.shift(g, m - n);
        Sparse<A> row = ring.zero();
        for (int i = 0; i < n; i++) {
            Sparse<A> cross = ring.subtract(
                    budget.multiply(raised, x.coefficient(f, m - i)), budget.multiply(f, x.coefficient(g, n - i)));
            row = ring.add(x.shift(row, 1), cross);
            rows.add(row);
        }
        return rows;
    }

    /** The minors with one more row that are not zero, by the bits of their columns. */
    private Map<Integer, Sparse<A>> extend(Map<Integer, Sparse<A>> minors, Map<Integer, Sparse<A>> row) {
        SparseRing<A> ring = x.ring();
        Set<Integer> reached = new TreeSet<>();
        Map<Integer, Sparse<A>> negated = new HashMap<>();
        row.forEach((column, entry) -> {
            negated.put(column, ring.negate(entry));
            for (int columns : minors.keySet()) {
                if ((columns >> column & 1) == 0) {
                    reached.add(columns | (1 << column));
                }
            }
        });
        Map<Integer, Sparse<A>> larger = new HashMap<>();
        long terms = 0;
        for (int columns : reached) {
            Sparse<A> sum = ring.zero();
            for (int rest = columns; rest != 0; rest &= rest - 1) {
                Map<Integer, Sparse<A>> signed = Integer.bitCount(rest) % 2 == 1 ? row : negated;
                Sparse<A> entry = signed.get(Integer.numberOfTrailingZeros(rest));
                Sparse<A> minor = minors.get(columns ^ Integer.lowestOneBit(rest));
                if (entry != null && minor != null) {
                    Sparse<A> product = budget.multiply(entry, minor);
                    sum = sum.isZero() ? product : ring.add(sum, product);
                }
            }
            if (!sum.isZero()) {
                terms += sum.size();
                SizeLimits.requireTerms(ring, terms, sum);
                larger.put(columns, sum);
            }
        }
        return larger;
    }
}

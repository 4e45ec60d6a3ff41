package org.polyfield.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.polyfield.internal.linear.Echelon;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** The textbook's matrix algorithms, a column at a time and with exchanges of rows, as an oracle over any field. */
public final class NaiveMatrices {
    private NaiveMatrices() {}

    public static <A> List<Poly<A>> multiply(PolyRing<A> ring, List<Poly<A>> a, List<Poly<A>> b) {
        List<Poly<A>> product = new ArrayList<>();
        for (Poly<A> weights : a) {
            Poly<A> sum = ring.zero();
            for (int i = 0; i < weights.length(); i++) {
                sum = ring.add(sum, ring.scale(b.get(i), ring.coefficient(weights, i)));
            }
            product.add(sum);
        }
        return product;
    }

    /** Compares the echelon form, the rank and, for a square matrix, the determinant with the textbook's. */
    public static <A> void assertReduces(LinearAlgebra<A> algebra, List<Poly<A>> matrix, int columns) {
        PolyRing<A> ring = algebra.ring();
        List<Poly<A>> rows = new ArrayList<>(matrix);
        List<Integer> pivots = new ArrayList<>();
        Poly<A> determinant = ring.one();
        for (int column = 0; column < columns; column++) {
            int rank = pivots.size();
            int found = rank;
            while (found < rows.size()
                    && ring.coefficient(rows.get(found), column).isZero()) {
                found++;
            }
            if (found == rows.size()) {
                determinant = ring.zero();
                continue;
            }
            Collections.swap(rows, rank, found);
            Poly<A> pivot = ring.coefficient(rows.get(rank), column);
            determinant = ring.scale(determinant, found == rank ? pivot : ring.negate(pivot));
            Poly<A> source = ring.scale(rows.get(rank), ring.invertLead(pivot));
            for (int i = 0; i < rows.size(); i++) {
                Poly<A> entry = ring.coefficient(rows.get(i), column);
                rows.set(i, entry.isZero() ? rows.get(i) : ring.subtract(rows.get(i), ring.scale(source, entry)));
            }
            rows.set(rank, source);
            pivots.add(column);
        }
        Echelon<A> echelon = algebra.echelon(matrix, columns);
        assertThat(echelon.pivots()).isEqualTo(pivots);
        assertSameRows(ring, echelon.rows(), rows.subList(0, pivots.size()));
        assertThat(algebra.rank(matrix, columns)).isEqualTo(pivots.size());
        if (matrix.size() == columns) {
            assertSameRows(ring, List.of(algebra.determinant(matrix)), List.of(determinant));
        }
    }

    public static <A> void assertSameRows(PolyRing<A> ring, List<Poly<A>> actual, List<Poly<A>> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(ring.equal(actual.get(i), expected.get(i)))
                    .as("row %d", i)
                    .isTrue();
        }
    }
}

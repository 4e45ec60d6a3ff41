package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The reduced row echelon form of a matrix over a field.
 *
 * @param rows the rows that are not zero; entry j of a row is its coefficient j
 * @param pivots for each row, the column of its first entry, which is 1
 */
public record Echelon<A>(PolyRing<A> ring, List<Poly<A>> rows, List<Integer> pivots, int columns) {
    /** Reduces the matrix with these rows, none longer than {@code columns}, by {@link Elimination}. */
    public static <A> Echelon<A> of(PolyRing<A> ring, List<Poly<A>> matrix, int columns) {
        return Elimination.complete(ring, matrix, columns).echelon();
    }

    public int rank() {
        return pivots.size();
    }

    /** A basis of the vectors v with M v = 0: for each column without a pivot, in order, the one that ends in 1 there. */
    public List<Poly<A>> nullSpace() {
        Arithmetic<A> arithmetic = ring.arithmetic();
        List<Poly<A>> basis = new ArrayList<>();
        int passed = 0;
        for (int column = 0; column < columns; column++) {
            if (passed < rank() && pivots.get(passed) == column) {
                passed++;
                continue;
            }
            ring.control().check();
            A vector = arithmetic.allocate(column + 1);
            arithmetic.setWordCode(vector, column, 1);
            for (int i = 0; i < passed; i++) {
                if (column < rows.get(i).length()) {
                    arithmetic.negate(vector, pivots.get(i), rows.get(i).data(), column, 1);
                }
            }
            basis.add(new Poly<>(vector, column + 1));
        }
        return basis;
    }
}

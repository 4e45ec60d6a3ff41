package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Matrices as lists of rows, where entry j of a row is its coefficient j. */
public final class Matrices {
    private Matrices() {}

    /** The product a b, where b has {@code columns} columns. */
    public static <A> List<Poly<A>> multiply(PolyRing<A> ring, List<Poly<A>> a, List<Poly<A>> b, int columns) {
        return ring.arithmetic().prepareRows(b, columns).combine(a);
    }

    public static <A> List<Poly<A>> transpose(PolyRing<A> ring, List<Poly<A>> rows, int columns) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int height = rows.size();
        ring.control().require("the number of entries", (long) height * columns, Integer.MAX_VALUE - 64);
        A flat = arithmetic.allocate(height * columns);
        for (int i = 0; i < height; i++) {
            ring.control().check();
            arithmetic.copyStrided(
                    flat, i, height, rows.get(i).data(), 0, 1, rows.get(i).length());
        }
        List<Poly<A>> transposed = new ArrayList<>(columns);
        for (int j = 0; j < columns; j++) {
            transposed.add(ring.copyOf(flat, j * height, height));
        }
        return transposed;
    }

    /** The determinant of a square matrix over a field. */
    public static <A> Poly<A> determinant(PolyRing<A> ring, List<Poly<A>> rows) {
        Elimination<A> elimination = Elimination.forward(ring, rows, rows.size());
        return elimination.rank() == rows.size() ? elimination.minor() : ring.zero();
    }

    /** The inverse of a square matrix over a field; throws {@link ArithmeticException} if it is singular. */
    public static <A> List<Poly<A>> inverse(PolyRing<A> ring, List<Poly<A>> rows) {
        int size = rows.size();
        List<Poly<A>> augmented = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            augmented.add(ring.addShifted(rows.get(i), ring.one(), size + i));
        }
        Echelon<A> echelon = Echelon.of(ring, augmented, 2 * size);
        if (size > 0 && echelon.pivots().get(size - 1) >= size) {
            throw new ArithmeticException("the matrix is singular, so it has no inverse");
        }
        return echelon.rows().stream().map(row -> ring.shiftDown(row, size)).toList();
    }

    /** The solution of M v = right whose free entries are zero, or null if there is none. */
    public static <A> @Nullable Poly<A> solve(PolyRing<A> ring, List<Poly<A>> rows, int columns, Poly<A> right) {
        List<Poly<A>> augmented = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            augmented.add(ring.addShifted(rows.get(i), ring.coefficient(right, i), columns));
        }
        Echelon<A> echelon = Echelon.of(ring, augmented, columns + 1);
        if (echelon.pivots().contains(columns)) {
            return null;
        }
        A solution = ring.arithmetic().allocate(columns);
        for (int i = 0; i < echelon.rank(); i++) {
            Poly<A> entry = ring.coefficient(echelon.rows().get(i), columns);
            ring.arithmetic().copy(solution, echelon.pivots().get(i), entry.data(), 0, 1);
        }
        return ring.arithmetic().wrap(solution, columns);
    }
}

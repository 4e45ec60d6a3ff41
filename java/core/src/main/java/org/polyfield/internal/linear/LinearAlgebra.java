package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The operations on matrices over a field, by {@link Elimination} in the field itself. A field whose elements grow
 * overrides the product, the rank, the echelon form and the determinant; the rest is read from an echelon form.
 */
public class LinearAlgebra<A> {
    private final PolyRing<A> ring;

    public LinearAlgebra(PolyRing<A> ring) {
        this.ring = ring;
    }

    public final PolyRing<A> ring() {
        return ring;
    }

    /** The product a b, where b has {@code columns} columns. */
    public List<Poly<A>> multiply(List<Poly<A>> a, List<Poly<A>> b, int columns) {
        return Matrices.multiply(ring, a, b, columns);
    }

    public int rank(List<Poly<A>> rows, int columns) {
        return Elimination.forward(ring, rows, columns).rank();
    }

    public Echelon<A> echelon(List<Poly<A>> rows, int columns) {
        return Echelon.of(ring, rows, columns);
    }

    /** The determinant of a square matrix. */
    public Poly<A> determinant(List<Poly<A>> rows) {
        Elimination<A> elimination = Elimination.forward(ring, rows, rows.size());
        return elimination.rank() == rows.size() ? elimination.minor() : ring.zero();
    }

    /** The inverse of a square matrix; throws {@link ArithmeticException} if it is singular. */
    public List<Poly<A>> inverse(List<Poly<A>> rows) {
        int size = rows.size();
        List<Poly<A>> augmented = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            ring.control().checkAtNumber(i);
            A row = ring.mutableCopy(rows.get(i), size + i + 1);
            ring.arithmetic().setWordCode(row, size + i, 1);
            augmented.add(new Poly<>(row, size + i + 1));
        }
        Echelon<A> echelon = echelon(augmented, 2 * size);
        if (size > 0 && echelon.pivots().get(size - 1) >= size) {
            throw singular();
        }
        List<Poly<A>> inverse = new ArrayList<>(size);
        for (Poly<A> row : echelon.rows()) {
            inverse.add(ring.shiftDown(row, size));
        }
        return inverse;
    }

    /** The solution of M v = right whose free entries are zero, or null if there is none. */
    public @Nullable Poly<A> solve(List<Poly<A>> rows, int columns, Poly<A> right) {
        List<Poly<A>> augmented = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            augmented.add(ring.addShifted(rows.get(i), ring.coefficient(right, i), columns));
        }
        Echelon<A> echelon = echelon(augmented, columns + 1);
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

    protected static ArithmeticException singular() {
        return new ArithmeticException("the matrix is singular, so it has no inverse");
    }
}

package org.polyfield.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.linear.Echelon;
import org.polyfield.internal.linear.LinearAlgebra;
import org.polyfield.internal.linear.Matrices;
import org.polyfield.internal.matrix.RationalAlgebra;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** One matrix with its storage type recovered, for one call. The caller has checked the shapes. */
public record MatrixEngine<A>(LinearAlgebra<A> algebra, List<Poly<A>> rows, int columns) {
    public static MatrixEngine<?> of(PolyRing<?> ring, List<Poly<?>> rows, int columns) {
        LinearAlgebra<?> algebra =
                switch (ring.arithmetic().kind()) {
                    case FINITE_FIELD -> new LinearAlgebra<>(ring);
                    case RATIONALS -> new RationalAlgebra(ring.arithmetic().context());
                    case RESIDUES, INTEGERS -> throw new IllegalArgumentException("a matrix needs a field");
                };
        return of(algebra, rows, columns);
    }

    private static <A> MatrixEngine<A> of(LinearAlgebra<A> algebra, List<Poly<?>> rows, int columns) {
        Growth.requireTable(algebra.ring(), "the matrix", (long) rows.size() * columns);
        List<Poly<A>> adopted = new ArrayList<>(rows.size());
        for (Poly<?> row : rows) {
            adopted.add(algebra.ring().adopt(row));
        }
        return new MatrixEngine<>(algebra, adopted, columns);
    }

    public List<Poly<A>> transpose() {
        return Matrices.transpose(algebra.ring(), rows, columns);
    }

    public List<Poly<A>> multiply(List<Poly<?>> right, int rightColumns) {
        Growth.requireTable(algebra.ring(), "the product", (long) rows.size() * rightColumns);
        return algebra.multiply(rows, of(algebra, right, rightColumns).rows(), rightColumns);
    }

    public int rank() {
        return algebra.rank(rows, columns);
    }

    public Echelon<A> echelon() {
        return algebra.echelon(rows, columns);
    }

    public List<Poly<A>> nullSpace() {
        Echelon<A> echelon = echelon();
        Growth.requireTable(algebra.ring(), "the null space", (long) (columns - echelon.rank()) * columns);
        return echelon.nullSpace();
    }

    public Poly<A> determinant() {
        return algebra.determinant(rows);
    }

    public List<Poly<A>> inverse() {
        return algebra.inverse(rows);
    }

    public @Nullable Poly<A> solve(Poly<?> right) {
        return algebra.solve(rows, columns, algebra.ring().adopt(right));
    }
}

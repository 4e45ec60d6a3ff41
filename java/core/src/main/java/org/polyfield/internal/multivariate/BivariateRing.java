package org.polyfield.internal.multivariate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/** Operations on dense polynomials in x and y. Contents and quotients need a field. */
public record BivariateRing<A>(PolyRing<A> ring) {
    /** Swaps x and y. */
    public Bivariate<A> transpose(Bivariate<A> a) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int width = a.degreeX() + 1;
        int height = a.rows().size();
        A flat = flatten(a, width);
        List<Poly<A>> columns = new ArrayList<>(width);
        for (int i = 0; i < width; i++) {
            A column = arithmetic.allocate(height);
            arithmetic.copyStrided(column, 0, 1, flat, i, width, height);
            columns.add(arithmetic.wrap(column, height));
        }
        return new Bivariate<>(columns);
    }

    /** The polynomial a(x, c) for a constant c. */
    public Poly<A> atY(Bivariate<A> a, Poly<A> c) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        int length = a.degreeX() + 1;
        A powers = CoefficientArrays.powers(arithmetic, c.data(), 0, a.rows().size());
        A sum = arithmetic.allocate(length);
        for (int j = 0; j <= a.degreeY(); j++) {
            Poly<A> row = a.rows().get(j);
            if (!row.isZero()) {
                arithmetic.addScaled(sum, 0, row.data(), 0, row.length(), powers, j);
            }
        }
        return arithmetic.wrap(sum, length);
    }

    /** The same for each of the points. */
    public List<Poly<A>> atY(Bivariate<A> a, List<Poly<A>> points) {
        List<Poly<A>> results = new ArrayList<>(points.size());
        int height = a.rows().size();
        boolean asMatrix = Math.min(points.size(), height) >= Crossover.PLANE_MATRIX.value();
        for (Poly<A> c : points) {
            results.add(
                    asMatrix
                            ? ring.arithmetic()
                                    .wrap(CoefficientArrays.powers(ring.arithmetic(), c.data(), 0, height), height)
                            : atY(a, c));
        }
        return asMatrix
                ? ring.arithmetic().prepareRows(a.rows(), a.degreeX() + 1).combine(results)
                : results;
    }

    /** The product with a polynomial in x alone, such as a constant. */
    public Bivariate<A> scale(Bivariate<A> a, Poly<A> c) {
        return new Bivariate<>(
                a.rows().stream().map(row -> ring.multiply(row, c)).toList());
    }

    public Bivariate<A> multiply(Bivariate<A> a, Bivariate<A> b) {
        if (a.isZero() || b.isZero()) {
            return new Bivariate<>(List.of());
        }
        int width = a.degreeX() + b.degreeX() + 1;
        return unpack(ring.multiply(pack(a, width), pack(b, width)), width);
    }

    /** The exact quotient by a non-zero polynomial, or null if there is none. */
    public @Nullable Bivariate<A> divide(Bivariate<A> a, Bivariate<A> b) {
        int width = a.degreeX() + 1;
        if (b.degreeX() >= width) {
            return a.isZero() ? a : null;
        }
        Division.Result<A> result = Division.divide(ring, pack(a, width), pack(b, width));
        Bivariate<A> quotient = unpack(result.quotient(), width);
        return result.remainder().isZero() && quotient.degreeX() + b.degreeX() < width ? quotient : null;
    }

    /** The monic gcd of the rows: the greatest factor in x alone. */
    public Poly<A> rowContent(Bivariate<A> a) {
        List<Poly<A>> rows = new ArrayList<>(a.rows());
        rows.sort(Comparator.comparingInt(Poly::length));
        Poly<A> content = ring.zero();
        for (int j = 0; j < rows.size() && content.degree() != 0; j++) {
            if (!rows.get(j).isZero()) {
                content = Euclid.gcd(ring, rows.get(j), content);
            }
        }
        return content;
    }

    /** The quotient by a polynomial in x that divides every row. */
    public Bivariate<A> divideRows(Bivariate<A> a, Poly<A> divisor) {
        if (ring.isOne(divisor)) {
            return a;
        }
        return new Bivariate<>(a.rows().stream()
                .map(row -> Division.quotient(ring, row, divisor))
                .toList());
    }

    /** The polynomial a(x, x^width), for a width above the degree in x. */
    public Poly<A> pack(Bivariate<A> a, int width) {
        return ring.arithmetic().wrap(flatten(a, width), a.rows().size() * width);
    }

    /** Undoes {@link #pack}. */
    public Bivariate<A> unpack(Poly<A> a, int width) {
        List<Poly<A>> rows = new ArrayList<>();
        for (int from = 0; from < a.length(); from += width) {
            rows.add(ring.slice(a, from, from + width));
        }
        return new Bivariate<>(rows);
    }

    private A flatten(Bivariate<A> a, int width) {
        A flat = ring.arithmetic().allocate(Math.multiplyExact(a.rows().size(), width));
        for (int j = 0; j <= a.degreeY(); j++) {
            Poly<A> row = a.rows().get(j);
            ring.arithmetic().copy(flat, j * width, row.data(), 0, row.length());
        }
        return flat;
    }
}

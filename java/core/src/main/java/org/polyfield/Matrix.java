package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.engine.Conversions;
import org.polyfield.internal.engine.MatrixEngine;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.text.Coefficients;
import org.polyfield.internal.text.exchange.ListReader;

/** A dense matrix over a field. Rows and columns are counted from 0. */
public final class Matrix implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern SHAPE = Pattern.compile("matrix\\( *(\\d{1,9}) *, *(\\d{1,9}) *\\)");

    /** In multiplications within a matrix product: the handling of an entry, and a coefficient of a polynomial product. */
    private static final int ENTRY_COST = 32;

    private static final int PRODUCT_COST = 128;

    private final transient Ring ring;
    /** Entry j of a row is its coefficient j. */
    private final transient List<Poly<?>> rows;

    private final transient int columns;

    Matrix(Ring ring, List<? extends Poly<?>> rows, int columns) {
        this.ring = ring;
        this.rows = List.copyOf(rows);
        this.columns = columns;
    }

    /**
     * Returns the matrix with these rows.
     *
     * @throws IllegalArgumentException if the ring is no field, the rows differ in length, or an entry belongs to
     *     another ring
     */
    public static Matrix of(Ring field, List<List<Element>> rows) {
        field.requireField("a matrix");
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        List<Poly<?>> packed = new ArrayList<>();
        for (List<Element> row : rows) {
            requireLength("a row", row.size(), columns);
            packed.add(field.pack(row));
        }
        return new Matrix(field, packed, columns);
    }

    /**
     * Returns the matrix whose entries have these codes, as {@link PolynomialRing#fromCodes} takes them.
     *
     * @throws IllegalArgumentException if the ring is no field, the rows differ in length, or a code is too large
     */
    public static Matrix fromCodes(Ring field, long[][] rows) {
        field.requireField("a matrix");
        int columns = rows.length == 0 ? 0 : rows[0].length;
        List<Poly<?>> packed = new ArrayList<>();
        for (long[] row : rows) {
            requireLength("a row", row.length, columns);
            packed.add(Conversions.fromCodes(field.plain().ring(), row));
        }
        return new Matrix(field, packed, columns);
    }

    /** Like {@link #parse(Ring, String, Options)} with the default options. */
    public static Matrix parse(Ring field, String text) {
        return parse(field, text, Options.defaults());
    }

    /**
     * Reads what {@link #toString} prints: rows between semicolons and their entries between commas, as in {@code [1, 2;
     * 3, 4]}, or {@code matrix(0, 3)} for a matrix of zeros with these counts of rows and columns. Blanks
     * may separate the entries of a row of plain numbers.
     *
     * @throws SyntaxException if the text is malformed
     * @throws LimitExceededException if the text is past the limits
     * @throws IllegalArgumentException if the ring is no field, or the rows differ in length
     */
    public static Matrix parse(Ring field, String text, Options options) {
        PolyRing<?> ring = field.engine(options).ring();
        Matcher shape = SHAPE.matcher(text.strip());
        if (shape.matches()) {
            field.requireField("a matrix");
            int rows = Integer.parseInt(shape.group(1));
            int columns = Integer.parseInt(shape.group(2));
            Control control = ring.control();
            control.require(
                    "the entries of a matrix",
                    (long) Math.max(1, rows) * Math.max(1, columns),
                    control.bounds().terms());
            return new Matrix(field, Collections.nCopies(rows, field.pack(List.of())), columns);
        }
        return of(
                field,
                SyntaxException.reading(
                                () -> new ListReader<>(new Coefficients<>(ring, options.style(field)), text).rows())
                        .stream()
                        .map(field::wrapAll)
                        .toList());
    }

    /** Returns the field of the entries. */
    public Ring ring() {
        return ring;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rows.size();
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return columns;
    }

    /**
     * Returns one entry.
     *
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public Element get(int row, int column) {
        return ring.wrap(ring.plain().coefficient(rows.get(row), Objects.checkIndex(column, columns)));
    }

    /**
     * Returns the entries of one row.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public List<Element> row(int row) {
        return vector(rows.get(row));
    }

    /** Returns the transpose. */
    public Matrix transpose() {
        return new Matrix(
                ring,
                engine(Effort.PASS.choose(Options.defaults(), ring, entries())).transpose(),
                rows.size());
    }

    /** Like {@link #multiply(Matrix, Options)} with the default options. */
    public Matrix multiply(Matrix right) {
        return multiply(right, Options.defaults());
    }

    /**
     * Returns the product.
     *
     * @throws IllegalArgumentException if the rings differ or the shapes do not fit
     */
    public Matrix multiply(Matrix right, Options options) {
        ring.requireSame(right.ring);
        requireLength("a column of the right factor", right.rowCount(), columns);
        return new Matrix(ring, engine(options, right.columns).multiply(right.rows, right.columns), right.columns);
    }

    /** Like {@link #rank(Options)} with the default options. */
    public int rank() {
        return rank(Options.defaults());
    }

    /** Returns the rank. */
    public int rank(Options options) {
        return eliminating(options).rank();
    }

    /** Like {@link #echelonForm(Options)} with the default options. */
    public Matrix echelonForm() {
        return echelonForm(Options.defaults());
    }

    /** Returns the reduced row echelon form, of the same shape. */
    public Matrix echelonForm(Options options) {
        List<Poly<?>> reduced = new ArrayList<>(eliminating(options).echelon().rows());
        reduced.addAll(
                Collections.nCopies(rows.size() - reduced.size(), ring.zero().value()));
        return new Matrix(ring, reduced, columns);
    }

    /** Like {@link #nullSpace(Options)} with the default options. */
    public Matrix nullSpace() {
        return nullSpace(Options.defaults());
    }

    /** Returns a matrix whose rows are a basis of the v with M v = 0, one for each column that has no pivot. */
    public Matrix nullSpace(Options options) {
        return new Matrix(ring, eliminating(options).nullSpace(), columns);
    }

    /** Like {@link #determinant(Options)} with the default options. */
    public Element determinant() {
        return determinant(Options.defaults());
    }

    /**
     * Returns the determinant.
     *
     * @throws IllegalArgumentException if this is not square
     */
    public Element determinant(Options options) {
        requireSquare();
        return ring.wrap(eliminating(options).determinant());
    }

    /** Like {@link #inverse(Options)} with the default options. */
    public Matrix inverse() {
        return inverse(Options.defaults());
    }

    /**
     * Returns the inverse.
     *
     * @throws IllegalArgumentException if this is not square
     * @throws ArithmeticException if it is singular
     */
    public Matrix inverse(Options options) {
        requireSquare();
        return new Matrix(ring, eliminating(options).inverse(), columns);
    }

    /** Like {@link #solve(List, Options)} with the default options. */
    public Optional<List<Element>> solve(List<Element> right) {
        return solve(right, Options.defaults());
    }

    /**
     * Returns the solution of M v = right whose free entries are zero, or nothing if there is no solution.
     *
     * @throws IllegalArgumentException unless {@code right} has one element of this ring for each row
     */
    public Optional<List<Element>> solve(List<Element> right, Options options) {
        requireLength("the right side", right.size(), rows.size());
        Poly<?> solution = eliminating(options).solve(ring.pack(right));
        return solution == null ? Optional.empty() : Optional.of(vector(solution));
    }

    List<Poly<?>> rows() {
        return rows;
    }

    private double entries() {
        return (double) rows.size() * columns;
    }

    /** Over Q the numbers grow with the rank. */
    private MatrixEngine<?> eliminating(Options options) {
        double rank = Math.min(rows.size(), columns);
        return engine(options, ring.isFinite() ? rank : rank * rank);
    }

    /** The engine for a call that takes about {@code depth} multiplications for each entry. */
    private MatrixEngine<?> engine(Options options, double depth) {
        double size = entries() * (ENTRY_COST + depth) / PRODUCT_COST;
        return engine(Effort.PRODUCT.choose(options, ring, size, rows.isEmpty() ? null : rows.get(0)));
    }

    private MatrixEngine<?> engine(Options options) {
        return MatrixEngine.of(ring.engine(options).ring(), rows, columns);
    }

    private List<Element> vector(Poly<?> entries) {
        return ring.wrapAll(Conversions.unpack(ring.plain().ring(), entries, columns));
    }

    private void requireSquare() {
        if (rows.size() != columns) {
            throw new IllegalArgumentException("the matrix is " + rows.size() + " by " + columns + ", not square");
        }
    }

    private static void requireLength(String what, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(what + " has length " + length + ", but needs " + expected);
        }
    }

    private Object writeReplace() {
        return new SerialForm(this);
    }

    private Object readResolve() throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Matrix matrix)
                || !ring.equals(matrix.ring)
                || columns != matrix.columns
                || rows.size() != matrix.rows.size()) {
            return false;
        }
        for (int i = 0; i < rows.size(); i++) {
            if (ring.plain().compare(rows.get(i), matrix.rows.get(i)) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = ring.hashCode() + columns;
        for (Poly<?> row : rows) {
            hash = 31 * hash + ring.plain().hash(row);
        }
        return hash;
    }

    /** Returns the rows as PARI/GP writes them, such as {@code [1, 2; 3, 4]}, or {@code matrix(0, 3)} without entries. */
    @Override
    public String toString() {
        if (rows.isEmpty() || columns == 0) {
            return "matrix(" + rows.size() + ", " + columns + ")";
        }
        StringJoiner text = new StringJoiner("; ", "[", "]");
        for (Poly<?> row : rows) {
            text.add(String.join(
                    ", ", vector(row).stream().map(Element::toString).toList()));
        }
        return text.toString();
    }
}

package org.polyfield.internal.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RowCombiner;

/**
 * Gauss-Jordan elimination over a field, recursive in the rows, so that nearly all the work is in matrix products. Over
 * GF(2) those are the four Russians'.
 *
 * <p>The upper half of the rows is reduced, one product clears its pivot columns from the lower half, that is reduced,
 * and another product clears the new pivot columns from the upper half. A row's pivot is its first entry, so the pivots
 * are those of the echelon form and no row or column is ever exchanged. Each product leaves out the columns at both ends
 * in which its right factor has only pivots and zeros. A determinant then takes n^3 / 3 multiplications and an inverse
 * n^3, like an LU decomposition, with no triangular system to solve.
 */
public final class Elimination<A> {
    /** The most rows in a right factor, which keeps a block of it in the cache. */
    private static final int DEPTH = 512;

    /** The rows of a product that are held at a time, and the grain of a parallel task. */
    private static final int BATCH = 512;

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final Control control;
    private final int height;
    private final int columns;
    private final int leaf;
    private final BitSet taken = new BitSet();
    private final A scalar;
    private final A pivotProduct;

    /** The rows with a pivot, in the order of the matrix. */
    private final List<Row<A>> found = new ArrayList<>();

    /** A pivot is scaled to -1, so that clearing its column is an addition. */
    private static final class Row<A> implements Comparable<Row<A>> {
        final A data;
        final int index;
        /** The entries from here on are zero. */
        int end;

        int pivot;

        Row(A data, int index, int end) {
            this.data = data;
            this.index = index;
            this.end = end;
        }

        @Override
        public int compareTo(Row<A> other) {
            return Integer.compare(pivot, other.pivot);
        }
    }

    private Elimination(PolyRing<A> ring, List<Poly<A>> matrix, int columns, boolean upwards) {
        this.ring = ring;
        this.columns = columns;
        arithmetic = ring.arithmetic();
        control = ring.control();
        height = matrix.size();
        leaf = leafRows(ring);
        scalar = arithmetic.allocate(1);
        pivotProduct = arithmetic.allocate(1);
        arithmetic.setWordCode(pivotProduct, 0, 1);
        int capacity = columns + arithmetic.granule() - 1;
        List<Row<A>> rows = new ArrayList<>(height);
        for (int i = 0; i < height; i++) {
            control.checkAtNumber(i);
            Poly<A> row = matrix.get(i);
            if (!row.isZero()) {
                rows.add(new Row<>(ring.mutableCopy(row, capacity), i, row.length()));
            }
        }
        if (rows.size() <= 2 * leaf) {
            reduceDirectly(rows, upwards);
        } else {
            reduce(rows, upwards);
        }
    }

    /** The rows that are reduced one by one. */
    static int leafRows(PolyRing<?> ring) {
        Arithmetic<?> field = ring.arithmetic();
        long bits = field.storageBits();
        if (field.extensionDegree() > 1
                && (bits <= Long.SIZE || !field.characteristic().testBit(0))) {
            return ring.crossover(Crossover.TABLE_ELIMINATION);
        }
        if (bits == 1) {
            return ring.crossover(Crossover.BIT_ELIMINATION);
        }
        return ring.crossover(bits <= Long.SIZE ? Crossover.WORD_ELIMINATION : Crossover.WIDE_ELIMINATION);
    }

    /** Finds the pivots of the matrix with these rows, none longer than {@code columns}. */
    public static <A> Elimination<A> forward(PolyRing<A> ring, List<Poly<A>> matrix, int columns) {
        return new Elimination<>(ring, matrix, columns, false);
    }

    /** The same, and goes on to the {@link #echelon} form. */
    public static <A> Elimination<A> complete(PolyRing<A> ring, List<Poly<A>> matrix, int columns) {
        return new Elimination<>(ring, matrix, columns, true);
    }

    public int rank() {
        return found.size();
    }

    /** The columns that are independent of those before them, rising. */
    public int[] pivotColumns() {
        int[] pivots = new int[rank()];
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = taken.nextSetBit(i == 0 ? 0 : pivots[i - 1] + 1);
        }
        return pivots;
    }

    /** The rows that are independent of those before them, rising. */
    public int[] pivotRows() {
        int[] indices = new int[rank()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = found.get(i).index;
        }
        return indices;
    }

    /** The determinant of the pivot rows in the pivot columns, which is not zero. */
    public Poly<A> minor() {
        int inversions = 0;
        int greatest = -1;
        for (int i = 0; i < rank(); i++) {
            int pivot = found.get(i).pivot;
            for (int j = 0; pivot < greatest && j < i; j++) {
                inversions ^= found.get(j).pivot > pivot ? 1 : 0;
            }
            greatest = Math.max(greatest, pivot);
        }
        Poly<A> product = new Poly<>(pivotProduct, 1);
        return inversions == 0 ? product : ring.negate(product);
    }

    /** The result of a {@link #complete} elimination. It takes over the rows, so ask only once. */
    public Echelon<A> echelon() {
        List<Row<A>> sorted = new ArrayList<>(found);
        sorted.sort(null);
        List<Poly<A>> rows = new ArrayList<>(rank());
        List<Integer> pivots = new ArrayList<>(rank());
        for (Row<A> row : sorted) {
            control.checkAtNumber(rows.size());
            arithmetic.negate(row.data, row.pivot, row.data, row.pivot, row.end - row.pivot);
            rows.add(arithmetic.wrap(row.data, row.end));
            pivots.add(row.pivot);
        }
        return new Echelon<>(ring, rows, pivots, columns);
    }

    /** Finds the pivots of rows that are zero in all pivot columns so far. */
    private void reduce(List<Row<A>> rows, boolean upwards) {
        if (rows.size() <= leaf) {
            reduceDirectly(new ArrayList<>(rows), upwards);
            return;
        }
        int half = (rows.size() / 2 + leaf - 1) / leaf * leaf;
        int start = rank();
        reduce(rows.subList(0, half), true);
        int middle = rank();
        if (middle < columns) {
            List<Row<A>> lower = rows.subList(half, rows.size());
            clear(lower, start, middle);
            reduce(lower, upwards);
            if (upwards) {
                clear(found.subList(start, middle), middle, rank());
            }
        }
    }

    private void reduceDirectly(List<Row<A>> rows, boolean upwards) {
        for (int i = 0; i < rows.size() && rank() < columns; i++) {
            Row<A> row = rows.get(i);
            control.progress("elimination", row.index, height);
            row.end = arithmetic.significant(row.data, row.end);
            row.pivot = firstEntry(row, 0, row.end);
            if (row.pivot < row.end) {
                taken.set(row.pivot);
                found.add(row);
                arithmetic.multiplyEach(pivotProduct, 0, pivotProduct, 0, row.data, row.pivot, 1);
                if (upwards || i + 1 < rows.size()) {
                    arithmetic.invert(scalar, 0, row.data, row.pivot);
                    arithmetic.negate(scalar, 0, scalar, 0, 1);
                    arithmetic.scale(row.data, row.pivot, row.data, row.pivot, span(row), scalar, 0);
                    clearColumn(rows, upwards ? 0 : i + 1, row);
                }
            }
        }
    }

    /** The first column in a range that has no pivot and in which the row is not zero, or else the range's end. */
    private int firstEntry(Row<A> row, int from, int to) {
        int column = taken.nextClearBit(from);
        while (column < to && arithmetic.isZero(row.data, column)) {
            column = taken.nextClearBit(column + 1);
        }
        return Math.min(column, to);
    }

    private int span(Row<A> row) {
        return arithmetic.padded(row.end - row.pivot);
    }

    private void clearColumn(List<Row<A>> targets, int first, Row<A> source) {
        int column = source.pivot;
        int count = span(source);
        for (int i = first; i < targets.size(); i++) {
            control.checkAtNumber(i);
            Row<A> row = targets.get(i);
            if (row.index != source.index && !arithmetic.isZero(row.data, column)) {
                arithmetic.addScaled(row.data, column, source.data, column, count, row.data, column);
                row.end = Math.max(row.end, source.end);
            }
        }
    }

    /** Clears the columns of the latest pivots, numbers {@code first} to {@code end - 1}, whose rows are reduced. */
    private void clear(List<Row<A>> targets, int first, int end) {
        List<Row<A>> sources = new ArrayList<>(found.subList(first, end));
        if (2 * Math.min(sources.size(), targets.size()) < leaf) {
            for (Row<A> source : sources) {
                control.check();
                clearColumn(targets, 0, source);
            }
            return;
        }
        sources.sort(null);
        int pieces = (sources.size() + DEPTH - 1) / DEPTH;
        for (int piece = 0, from = 0; piece < pieces; piece++) {
            int to = from + (sources.size() - from) / (pieces - piece);
            clearByProduct(targets, sources.subList(from, to));
            from = to;
        }
    }

    private void clearByProduct(List<Row<A>> targets, List<Row<A>> sources) {
        int to = 0;
        for (Row<A> source : sources) {
            to = Math.max(to, source.end);
        }
        int first = to;
        for (Row<A> source : sources) {
            first = firstEntry(source, source.pivot, first);
        }
        // Packed bits are copied fastest from the start of a word.
        int from = first < to && arithmetic.storageBits() == 1 ? first & -Long.SIZE : first;
        List<A> right = new ArrayList<>(sources.size());
        int[] pivots = new int[sources.size()];
        for (Row<A> source : sources) {
            pivots[right.size()] = source.pivot;
            right.add(source.data);
        }
        if (from == to) {
            takeWeights(targets, pivots, from, 0, new ArrayList<>());
            return;
        }
        int end = to;
        RowCombiner<A> combiner = arithmetic.prepareColumns(right, from, to - from);
        int count = targets.size();
        int tasks = Math.max((count + BATCH - 1) / BATCH, Math.min(Parallel.ways(control), count / (4 * leaf)));
        Parallel.run(control, tasks, task -> {
            int low = (int) ((long) count * task / tasks);
            int high = (int) (count * (task + 1L) / tasks);
            List<A> touched = new ArrayList<>(high - low);
            List<Poly<A>> weights = takeWeights(targets.subList(low, high), pivots, from, end, touched);
            combiner.addTo(arithmetic, touched, from, weights);
        });
    }

    /**
     * The entries in the pivot columns of each row in which they are not all zero; such a row is added to {@code touched}.
     * The product has the columns {@code from} to {@code to - 1}, so the entries before those are cleared here.
     */
    private List<Poly<A>> takeWeights(List<Row<A>> rows, int[] pivots, int from, int to, List<A> touched) {
        int[] runs = new int[pivots.length + 1];
        int count = 0;
        for (int i = 1; i <= pivots.length; i++) {
            if (i == pivots.length || pivots[i] != pivots[i - 1] + 1) {
                runs[++count] = i;
            }
        }
        List<Poly<A>> weights = new ArrayList<>(rows.size());
        for (Row<A> row : rows) {
            A entries = arithmetic.allocate(pivots.length);
            for (int run = 0; run < count; run++) {
                int column = pivots[runs[run]];
                int length = runs[run + 1] - runs[run];
                arithmetic.copy(entries, runs[run], row.data, column, length);
                if (column < from) {
                    arithmetic.clear(row.data, column, Math.min(length, from - column));
                }
            }
            Poly<A> weight = arithmetic.wrap(entries, pivots.length);
            if (!weight.isZero()) {
                weights.add(weight);
                touched.add(row.data);
                row.end = Math.max(row.end, to);
            }
        }
        return weights;
    }
}

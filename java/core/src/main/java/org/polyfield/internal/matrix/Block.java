package org.polyfield.internal.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Rows and columns of a matrix, both rising, that can be worked on apart from the rest. Primes treat all entries as if they
 * were as long as a minor of the whole matrix, which for a diagonal or a triangular one is far too long.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Block(int[] rows, int[] columns) {
    /** The blocks outside which all entries are zero. A row or a column of zeros is in none. */
    static List<Block> diagonal(IntegerMatrix matrix) {
        List<Block> blocks = new ArrayList<>();
        addConnected(blocks, matrix, all(matrix.rows()), all(matrix.columns()));
        return blocks;
    }

    /** Blocks on one side of which all entries are zero. Each row that is left with a single entry makes one. */
    static List<Block> triangular(IntegerMatrix matrix) {
        BitSet rows = all(matrix.rows());
        BitSet columns = all(matrix.columns());
        int[] counts = new int[matrix.rows()];
        Deque<Integer> single = new ArrayDeque<>();
        for (int i = 0; i < counts.length; i++) {
            matrix.control().checkAtNumber(i);
            for (int j = 0; j < matrix.columns(); j++) {
                counts[i] += matrix.isZero(i, j) ? 0 : 1;
            }
            if (counts[i] == 1) {
                single.add(i);
            }
        }
        List<Block> blocks = new ArrayList<>();
        while (!single.isEmpty()) {
            matrix.control().check();
            int row = single.remove();
            for (int column : takeEntries(matrix, columns, row, true)) {
                blocks.add(new Block(new int[] {row}, new int[] {column}));
                rows.clear(row);
                for (int i = 0; i < counts.length; i++) {
                    if (!matrix.isZero(i, column) && --counts[i] == 1) {
                        single.add(i);
                    }
                }
            }
        }
        addConnected(blocks, matrix, rows, columns);
        return blocks;
    }

    /** The sign by which a determinant differs from the product of its blocks'; 0 unless they are square and hold all rows. */
    static int sign(List<Block> blocks, int size) {
        int[] partners = new int[size];
        int count = 0;
        for (Block block : blocks) {
            if (block.rows.length != block.columns.length) {
                return 0;
            }
            for (int i = 0; i < block.rows.length; i++) {
                partners[block.rows[i]] = block.columns[i];
            }
            count += block.rows.length;
        }
        int sign = count == size ? 1 : 0;
        for (int i = 0; sign != 0 && i < size; i++) {
            while (partners[i] != i) {
                int other = partners[i];
                partners[i] = partners[other];
                partners[other] = other;
                sign = -sign;
            }
        }
        return sign;
    }

    IntegerMatrix of(IntegerMatrix matrix) {
        return matrix.select(rows, columns);
    }

    private static BitSet all(int count) {
        BitSet set = new BitSet(count);
        set.set(0, count);
        return set;
    }

    /** Searches breadth first from each row that is left, along the entries that are not zero. */
    private static void addConnected(List<Block> blocks, IntegerMatrix matrix, BitSet rowsLeft, BitSet columnsLeft) {
        for (int start = rowsLeft.nextSetBit(0); start >= 0; start = rowsLeft.nextSetBit(start)) {
            rowsLeft.clear(start);
            List<Integer> rows = new ArrayList<>(List.of(start));
            List<Integer> columns = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                matrix.control().checkAtNumber(i + start);
                for (int column : takeEntries(matrix, columnsLeft, rows.get(i), true)) {
                    columns.add(column);
                    rows.addAll(takeEntries(matrix, rowsLeft, column, false));
                }
            }
            if (!columns.isEmpty()) {
                blocks.add(new Block(sorted(rows), sorted(columns)));
            }
        }
    }

    /** Takes out of {@code left} the places at which a row or a column is not zero. */
    private static List<Integer> takeEntries(IntegerMatrix matrix, BitSet left, int line, boolean isRow) {
        List<Integer> places = new ArrayList<>();
        for (int i = left.nextSetBit(0); i >= 0; i = left.nextSetBit(i + 1)) {
            if (isRow ? !matrix.isZero(line, i) : !matrix.isZero(i, line)) {
                places.add(i);
                left.clear(i);
            }
        }
        return places;
    }

    private static int[] sorted(List<Integer> places) {
        int[] array = new int[places.size()];
        Arrays.setAll(array, places::get);
        Arrays.sort(array);
        return array;
    }
}

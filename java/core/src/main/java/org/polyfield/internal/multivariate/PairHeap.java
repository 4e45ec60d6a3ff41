package org.polyfield.internal.multivariate;

import java.util.Arrays;

/**
 * Yields the products of the groups of one polynomial, the rows, with those of another, the columns, by descending key.
 *
 * <p>Each row is in the heap once, at its next column (Johnson 1974). A row that meets its own key on the way up is chained
 * to that entry (Monagan and Pearce 2007), so equal keys cost little more than one. Only first words lie in the heap.
 */
final class PairHeap {
    private static final int NONE = -1;

    private final Groups rows;
    private final Groups columns;
    private final int words;

    /** The heap, from index 1: the first word of a key, and the first row of its chain. */
    private long[] firstWords;

    private int[] heads;
    private int size;

    private int[] nextInChain;
    private int[] columnOf;

    /** The rows that {@link #take} took. */
    private int[] taken;

    private int takenCount;

    PairHeap(Groups rows, Groups columns, int words) {
        this.rows = rows;
        this.columns = columns;
        this.words = words;
        int room = rows.count + 2;
        firstWords = new long[room];
        heads = new int[room];
        nextInChain = new int[room];
        columnOf = new int[room];
        taken = new int[room];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Enters a row at a column, unless that is past the last. Rows are first entered in their order. */
    void enter(int row, int column) {
        if (column == columns.count) {
            return;
        }
        if (row + 2 > heads.length) {
            grow(2 * row + 2);
        }
        columnOf[row] = column;
        long first = rows.keys[row * words] + columns.keys[column * words];
        if (size > 0 && chains(first, row, 1)) {
            return;
        }
        int place = size + 1;
        while (place > 1 && compare(first, row, place >> 1) > 0) {
            place >>= 1;
        }
        if (place > 1 && chains(first, row, place >> 1)) {
            return;
        }
        for (int hole = ++size; hole > place; hole >>= 1) {
            move(hole, hole >> 1);
        }
        firstWords[place] = first;
        heads[place] = row;
        nextInChain[row] = NONE;
    }

    private void grow(int room) {
        firstWords = Arrays.copyOf(firstWords, room);
        heads = Arrays.copyOf(heads, room);
        nextInChain = Arrays.copyOf(nextInChain, room);
        columnOf = Arrays.copyOf(columnOf, room);
        taken = Arrays.copyOf(taken, room);
    }

    private boolean chains(long first, int row, int place) {
        if (compare(first, row, place) != 0) {
            return false;
        }
        nextInChain[row] = heads[place];
        heads[place] = row;
        return true;
    }

    private void move(int to, int from) {
        firstWords[to] = firstWords[from];
        heads[to] = heads[from];
    }

    private long word(int row, int w) {
        return rows.keys[row * words + w] + columns.keys[columnOf[row] * words + w];
    }

    /** Has the sign of the row's key less that at a place. The words of keys are not negative. */
    private long compare(long first, int row, int place) {
        long order = first - firstWords[place];
        for (int w = 1; w < words && order == 0; w++) {
            order = word(row, w) - word(heads[place], w);
        }
        return order;
    }

    /** Writes the greatest key. */
    void peek(long[] key) {
        for (int w = 0; w < words; w++) {
            key[w] = word(heads[1], w);
        }
    }

    /** Takes out all pairs with this key, which no other exceeds. */
    void take(long[] key) {
        takenCount = 0;
        while (size > 0 && hasOnTop(key)) {
            for (int row = heads[1]; row != NONE; row = nextInChain[row]) {
                taken[takenCount++] = row;
            }
            removeTop();
        }
    }

    private boolean hasOnTop(long[] key) {
        boolean equal = firstWords[1] == key[0];
        for (int w = 1; w < words && equal; w++) {
            equal = word(heads[1], w) == key[w];
        }
        return equal;
    }

    /** Sinks the hole to the bottom, with no branch on the keys, and lets the last entry rise from there. */
    private void removeTop() {
        int last = size--;
        int hole = 1;
        for (int child = 2; child < last; child = 2 * hole) {
            child += (int) (compare(firstWords[child], heads[child], child + 1) >>> 63);
            move(hole, child);
            hole = child;
        }
        long first = firstWords[last];
        int row = heads[last];
        for (; hole > 1 && compare(first, row, hole >> 1) > 0; hole >>= 1) {
            move(hole, hole >> 1);
        }
        firstWords[hole] = first;
        heads[hole] = row;
    }

    int takenCount() {
        return takenCount;
    }

    int row(int pair) {
        return taken[pair];
    }

    int column(int pair) {
        return columnOf[taken[pair]];
    }

    /** Enters the rows that were taken again, each at its next column. */
    void advance() {
        for (int pair = 0; pair < takenCount; pair++) {
            enter(row(pair), column(pair) + 1);
        }
    }
}

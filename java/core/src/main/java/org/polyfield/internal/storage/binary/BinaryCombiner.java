package org.polyfield.internal.storage.binary;

import static org.polyfield.internal.kernel.BinaryKernel.TILE;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.BinaryKernel.Rows;
import org.polyfield.internal.kernel.Bits;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.DirectCombiner;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.RowCombiner;

/**
 * The matrix product over GF(2) by the method of the four Russians (Arlazarov, Dinic, Kronrod and Faradzev, 1970).
 *
 * <p>For each block of 64 rows and 512 columns the kernel tabulates the 16 sums of every four rows, and then four
 * weights cost one addition. The tables and the sums under way stay in the first-level cache.
 */
final class BinaryCombiner implements RowCombiner<long[]> {
    /** The sums that share one filling of the tables. */
    private static final int BATCH = 512;

    private final BinaryArithmetic arithmetic;
    private final BinaryKernel kernel;
    private final List<Poly<long[]>> rows;
    private final int columns;

    BinaryCombiner(BinaryArithmetic arithmetic, BinaryKernel kernel, List<Poly<long[]>> rows, int columns) {
        this.arithmetic = arithmetic;
        this.kernel = kernel;
        this.rows = rows;
        this.columns = columns;
    }

    @Override
    public List<Poly<long[]>> combine(List<Poly<long[]>> weights) {
        if (weights.size() < Crossover.FOUR_RUSSIANS.value()) {
            return new DirectCombiner<>(arithmetic, rows, columns).combine(weights);
        }
        List<long[]> arrays = new ArrayList<>(weights.size());
        for (int i = 0; i < weights.size(); i++) {
            arithmetic.context().control().checkAtNumber(i);
            arrays.add(arithmetic.allocate(columns));
        }
        addTo(arithmetic, arrays, 0, weights);
        List<Poly<long[]>> sums = new ArrayList<>(weights.size());
        for (long[] sum : arrays) {
            sums.add(arithmetic.wrap(sum, columns));
        }
        return sums;
    }

    @Override
    public void addTo(Arithmetic<long[]> ring, List<long[]> sums, int pos, List<Poly<long[]>> weights) {
        if (pos % Long.SIZE != 0 || weights.size() < Crossover.FOUR_RUSSIANS.value()) {
            RowCombiner.super.addTo(ring, sums, pos, weights);
            return;
        }
        for (int from = 0; from < weights.size(); from += BATCH) {
            int to = Math.min(weights.size(), from + BATCH);
            addBatch(sums.subList(from, to).toArray(new long[0][]), pos / Long.SIZE, weights.subList(from, to));
        }
    }

    private void addBatch(long[][] sums, int firstWord, List<Poly<long[]>> weights) {
        int count = weights.size();
        int blocks = Bits.words(rows.size());
        long[] selectors = new long[blocks * count];
        for (int i = 0; i < count; i++) {
            Poly<long[]> weight = weights.get(i);
            for (int block = 0; block < Bits.words(weight.length()); block++) {
                selectors[block * count + i] = weight.data()[block];
            }
        }
        int words = Bits.words(columns);
        Rows strip = new Rows(new long[count * TILE], 0, TILE);
        long[] space = new long[BinaryKernel.COMBINATION_SPACE];
        Rows tile = new Rows(new long[64 * TILE], 0, TILE);
        for (int column = 0; column < words; column += TILE) {
            arithmetic.context().control().check();
            int width = Math.min(TILE, words - column);
            for (int i = 0; i < count; i++) {
                System.arraycopy(sums[i], firstWord + column, strip.words(), i * TILE, width);
            }
            for (int block = 0; block < blocks; block++) {
                int height = Math.min(64, rows.size() - 64 * block);
                gather(tile.words(), 64 * block, height, column);
                kernel.addCombinations(strip, count, tile, (height + 7) & -8, selectors, block * count, space);
            }
            for (int i = 0; i < count; i++) {
                System.arraycopy(strip.words(), i * TILE, sums[i], firstWord + column, width);
            }
        }
    }

    private void gather(long[] tile, int first, int height, int column) {
        for (int i = 0; i < height; i++) {
            long[] row = rows.get(first + i).data();
            if (column + TILE <= row.length) {
                System.arraycopy(row, column, tile, i * TILE, TILE);
            } else {
                for (int j = 0; j < TILE; j++) {
                    tile[i * TILE + j] = column + j < row.length ? row[column + j] : 0;
                }
            }
        }
    }
}

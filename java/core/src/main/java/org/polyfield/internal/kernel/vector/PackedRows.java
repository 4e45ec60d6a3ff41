package org.polyfield.internal.kernel.vector;

import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.standby.StandbySums;
import org.polyfield.internal.kernel.vector.loops.Lanes;
import org.polyfield.internal.kernel.vector.loops.Tile;

/**
 * The right factor of matrix products, cut into limbs and packed in panels as wide as a {@link Tile}, so that the
 * inner loop reads memory in order. A slice of one panel stays in the first-level cache while a batch of left rows passes
 * over it.
 */
final class PackedRows implements WordKernel.Rows {
    /** Columns in a block. */
    private static final int BLOCK = 128;

    /** Left rows are cut and multiplied in batches with this many limbs in a column. */
    private static final int BATCH = 128;

    /** The most rows in a slice of a panel. */
    private static final int SLICE = 256;

    private final LimbSplit split;
    private final Control control;
    private final int height;
    private final int depth;
    private final int columns;
    private final int spacing;
    /** The left rows that share a double, as {@link StackedSums}. */
    private final int stack;
    /** For each block, its panels, each with {@code depth} rows: those of the first limb, then of the second. */
    private final double[][] blocks;

    PackedRows(LimbSplit split, List<long[]> rows, int from, int columns, Control control) {
        this.split = split;
        this.columns = columns;
        this.control = control;
        height = rows.size();
        depth = height * split.rightLimbs();
        spacing = StackedSums.spacing(split.weights().modulus().bits(), SLICE);
        stack = depth < Crossover.STACKED_DEPTH.value() ? 1 : StackedSums.height(spacing);
        int width = (columns + Tile.WIDTH - 1) & -Tile.WIDTH;
        blocks = new double[(width + BLOCK - 1) / BLOCK][];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = new double[Math.multiplyExact(depth, Math.min(BLOCK, width - b * BLOCK))];
        }
        double[] limbs = new double[width * split.rightLimbs()];
        long[] words = new long[width];
        for (int i = 0; i < height; i++) {
            control.checkAtNumber(i);
            int count = Math.min(columns, rows.get(i).length - from);
            System.arraycopy(rows.get(i), from, words, 0, count);
            Arrays.fill(words, count, columns, 0);
            split.cutRight(limbs, 0, width, words, width);
            for (int limb = 0; limb < split.rightLimbs(); limb++) {
                for (int column = 0; column < width; column += Tile.WIDTH) {
                    int pos = column % BLOCK * depth + (limb * height + i) * Tile.WIDTH;
                    System.arraycopy(limbs, limb * width + column, blocks[column / BLOCK], pos, Tile.WIDTH);
                }
            }
        }
    }

    @Override
    public void addTo(List<long[]> sums, int pos, List<long[]> weights) {
        int step = BATCH * stack / split.leftLimbs();
        for (int start = 0; start < weights.size(); start += step) {
            int end = Math.min(weights.size(), start + step);
            int limbRows = (limbRows(end - start) + Tile.ROWS - 1) & -Tile.ROWS;
            double[] left = cut(weights.subList(start, end), limbRows);
            double[] scratch = VectorNttKernel.POOL.take(limbRows * BLOCK);
            for (int b = 0; b < blocks.length; b++) {
                multiplyBlock(sums.subList(start, end), pos, left, b, scratch);
            }
            VectorNttKernel.POOL.give(scratch);
            VectorNttKernel.POOL.give(left);
        }
    }

    private int limbRows(int rows) {
        return (rows + stack - 1) / stack * split.leftLimbs();
    }

    private double unit(int level) {
        return (double) (1L << (level * spacing));
    }

    /** One row of {@code depth} entries for each limb of each left row. The rows of a tile are interleaved. */
    private double[] cut(List<long[]> batch, int limbRows) {
        double[] left = VectorNttKernel.POOL.take(Math.multiplyExact(limbRows, depth));
        Arrays.fill(left, 0, limbRows * depth, 0);
        double[] limbs = new double[split.leftLimbs() * height];
        for (int i = 0; i < batch.size(); i++) {
            int count = Math.min(height, batch.get(i).length);
            double unit = unit(i % stack);
            for (int limb = 0; limb < split.rightLimbs(); limb++) {
                split.cutLeft(limbs, 0, height, split.shifted(batch.get(i), count, limb), count);
                for (int j = 0; j < split.leftLimbs(); j++) {
                    int row = i / stack * split.leftLimbs() + j;
                    int pos = (row & -Tile.ROWS) * depth + limb * height * Tile.ROWS + row % Tile.ROWS;
                    for (int k = 0; k < count; k++) {
                        left[pos + k * Tile.ROWS] += unit * limbs[j * height + k];
                    }
                }
            }
        }
        return left;
    }

    private void multiplyBlock(List<long[]> sums, int pos, double[] left, int b, double[] scratch) {
        int count = Math.min(BLOCK, columns - b * BLOCK);
        int longest = Math.min(SLICE, split.run());
        int low = 0;
        for (int slices = (depth + longest - 1) / longest; slices > 0; slices--) {
            control.check();
            int terms = (depth - low) / slices;
            for (int column = 0; column < count; column += Tile.WIDTH) {
                multiplyPanel(scratch, column, left, limbRows(sums.size()), blocks[b], low, terms);
            }
            if (stack > 1) {
                addStacked(sums, pos + b * BLOCK, count, scratch);
            } else {
                for (int i = 0; i < sums.size(); i++) {
                    add(sums.get(i), pos + b * BLOCK, count, scratch, i * split.leftLimbs() * BLOCK);
                }
            }
            low += terms;
        }
    }

    private void add(long[] sum, int pos, int count, double[] limbs, int start) {
        WeightedRows.reduce(split.kernel().set(), sum, pos, count, limbs, start, BLOCK, split.weights());
    }

    private void addStacked(List<long[]> sums, int pos, int count, double[] scratch) {
        int padded = Lanes.padded(count);
        double[] top = new double[padded];
        double[] rest = new double[padded];
        for (int first = 0; first < sums.size(); first += stack) {
            System.arraycopy(scratch, first / stack * BLOCK, rest, 0, padded);
            for (int level = Math.min(stack, sums.size() - first) - 1; level > 0; level--) {
                StackedSums.takeTop(top, rest, padded, unit(level));
                add(sums.get(first + level), pos, count, top, 0);
            }
            add(sums.get(first), pos, count, rest, 0);
        }
    }

    private void multiplyPanel(
            double[] scratch, int column, double[] left, int limbRows, double[] block, int low, int terms) {
        KernelSet set = split.kernel().set();
        int rightPos = column * depth + low * Tile.WIDTH;
        for (int row = 0; row < limbRows; row += Tile.ROWS) {
            int leftPos = row * depth + low * Tile.ROWS;
            int outPos = row * BLOCK + column;
            if (set.admits(Tile.MULTIPLY, terms * Tile.WIDTH)) {
                Tile.multiply(scratch, outPos, BLOCK, left, leftPos, block, rightPos, terms);
            } else {
                StandbySums.multiplyTile(scratch, outPos, BLOCK, left, leftPos, block, rightPos, terms, Tile.WIDTH);
            }
        }
    }
}

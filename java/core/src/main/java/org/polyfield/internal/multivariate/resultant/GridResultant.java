package org.polyfield.internal.multivariate.resultant;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.control.Parallel;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The resultant over a field, interpolated from its values on a {@link Grid}, one axis at a time (Collins, "The
 * calculation of multivariate polynomial resultants", 1971). The images in one variable are collected until they fill
 * the lanes of {@link LaneResultants}.
 */
final class GridResultant<A> {
    /** Enough to pay for a call, and few enough that the rows stay in the cache. */
    private static final int LANES = 256;

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final Grid grid;
    private final List<Axis<A>> axes = new ArrayList<>();
    private final int size;
    private final A values;
    private final int batch;
    private final List<A> images = new ArrayList<>();
    private int waiting;
    private int done;

    private GridResultant(PolyRing<A> ring, Grid grid) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.grid = grid;
        for (int axis = 0; axis < grid.axes(); axis++) {
            axes.add(new Axis<>(ring, grid.length(axis), grid.points(axis)));
        }
        this.size = (int) grid.size();
        this.values = arithmetic.allocate(size);
        int line = grid.points(grid.axes() - 1);
        this.batch = Math.min(size, line * Math.max(1, LANES * Parallel.ways(ring.control()) / line));
        for (int row = grid.inputSize(grid.axes()); row > 0; row--) {
            images.add(arithmetic.allocate(batch));
        }
    }

    /** The packed resultant of a packed input. There is an axis, and the field has the points of each. */
    static <A> Poly<A> of(PolyRing<A> ring, Grid grid, Poly<A> input) {
        GridResultant<A> work = new GridResultant<>(ring, grid);
        work.evaluate(0, ring.mutableCopy(input, grid.inputSize(0)), 0);
        A data = work.values;
        for (int axis = grid.axes() - 1; axis >= 0; axis--) {
            data = work.axes.get(axis).interpolateAcross(data, work.size / grid.points(axis));
        }
        return ring.arithmetic().wrap(data, work.size);
    }

    private void evaluate(int axis, A data, int offset) {
        int lines = grid.inputSize(axis + 1);
        int points = grid.points(axis);
        if (axis < grid.axes() - 1) {
            A slices = axes.get(axis).evaluateAcross(data, offset, lines);
            for (int point = 0; point < points; point++) {
                evaluate(axis + 1, slices, point * lines);
            }
            return;
        }
        int row = 0;
        for (Poly<A> line : axes.get(axis).evaluate(data, offset, lines)) {
            A target = images.get(row++);
            arithmetic.copy(target, waiting, line.data(), 0, line.length());
            arithmetic.clear(target, waiting + line.length(), points - line.length());
        }
        waiting += points;
        if (waiting == batch || done + waiting == size) {
            solveWaiting();
        }
    }

    private void solveWaiting() {
        int total = waiting;
        int tasks = (total + LANES - 1) / LANES;
        int width = (total + tasks - 1) / tasks;
        List<A> results = Parallel.map(
                ring.control(),
                (total + width - 1) / width,
                task -> LaneResultants.of(ring, images, grid.m(), task * width, Math.min(width, total - task * width)));
        for (A result : results) {
            int count = Math.min(width, waiting);
            arithmetic.copy(values, done, result, 0, count);
            done += count;
            waiting -= count;
        }
        ring.control().progress("resultants at points", done, size);
    }
}

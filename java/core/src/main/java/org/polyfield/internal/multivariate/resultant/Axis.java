package org.polyfield.internal.multivariate.resultant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.DirectCombiner;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.ring.RowCombiner;
import org.polyfield.internal.univariate.Evaluation;
import org.polyfield.internal.univariate.Multipoint;

/**
 * The points of one variable, which are the elements with the first codes. Many short lines are evaluated or
 * interpolated by one matrix product, and long ones by {@link Multipoint}.
 */
final class Axis<A> {
    /** The lines of one matrix product hold about this many coefficients. */
    private static final int BATCH = 1 << 14;

    /** Lagrange's polynomials take about as long as to interpolate this share of their number of lines. */
    private static final int BASIS_SHARE = 4;

    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final int length;
    private final int count;
    private final A points;
    private final Multipoint<A> tree;
    private final RowCombiner<A> evaluation;

    /** For lines of {@code length} coefficients and {@code count} values, which the field must have. */
    Axis(PolyRing<A> ring, int length, int count) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.length = length;
        this.count = count;
        this.points = arithmetic.allocate(count);
        for (int i = 0; i < count; i++) {
            arithmetic.setWordCode(points, i, i);
        }
        this.tree = new Multipoint<>(ring, points, count);
        this.evaluation = isSmall(length) ? powers() : each(line -> arithmetic.wrap(tree.evaluate(line), count));
    }

    /** The values of each line. */
    List<Poly<A>> evaluate(A data, int offset, int lines) {
        return evaluation.combine(split(data, offset, lines, length));
    }

    /** The values of consecutive lines, with those at one point together. */
    A evaluateAcross(A data, int offset, int lines) {
        return across(evaluation, data, offset, lines, length);
    }

    /** The polynomials with consecutive lines as their values, with the coefficients of one power together. */
    A interpolateAcross(A data, int lines) {
        RowCombiner<A> interpolation = isSmall(count) && (long) lines * BASIS_SHARE > count
                ? lagrange()
                : each(line -> tree.interpolate(ring.mutableCopy(line, count)));
        return across(interpolation, data, 0, lines, count);
    }

    private boolean isSmall(int rows) {
        return (long) rows * count <= Crossover.GRID_MATRIX.value();
    }

    private RowCombiner<A> powers() {
        List<Poly<A>> rows = new ArrayList<>();
        rows.add(new Poly<>(Elementwise.ones(arithmetic, count), count));
        while (rows.size() < length) {
            ring.control().check();
            A power = arithmetic.allocate(count);
            arithmetic.multiplyEach(power, 0, rows.get(rows.size() - 1).data(), 0, points, 0, count);
            rows.add(arithmetic.wrap(power, count));
        }
        return matrix(rows);
    }

    private RowCombiner<A> lagrange() {
        List<Poly<A>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ring.control().check();
            Poly<A> others = Evaluation.syntheticDivision(ring, tree.vanishing(), ring.copyOf(points, i, 1))
                    .quotient();
            rows.add(ring.scale(others, ring.copyOf(tree.weights(), i, 1)));
        }
        return matrix(rows);
    }

    /** A small extension multiplies by tables, and would lose by spreading these thin matrices over its prime field. */
    private RowCombiner<A> matrix(List<Poly<A>> rows) {
        return arithmetic.extensionDegree() > 1 && arithmetic.storageBits() <= Character.SIZE
                ? new DirectCombiner<>(arithmetic, rows, count)
                : arithmetic.prepareRows(rows, count);
    }

    private RowCombiner<A> each(UnaryOperator<Poly<A>> map) {
        return lines -> lines.stream().map(map).toList();
    }

    private A across(RowCombiner<A> map, A data, int offset, int lines, int width) {
        A result = arithmetic.allocate(lines * count);
        int batch = 1 + BATCH / count;
        for (int first = 0; first < lines; first += batch) {
            ring.control().check();
            int line = first;
            for (Poly<A> image :
                    map.combine(split(data, offset + first * width, Math.min(batch, lines - first), width))) {
                arithmetic.copyStrided(result, line++, lines, image.data(), 0, 1, image.length());
            }
        }
        return result;
    }

    private List<Poly<A>> split(A data, int offset, int lines, int width) {
        List<Poly<A>> result = new ArrayList<>(lines);
        for (int line = 0; line < lines; line++) {
            result.add(ring.copyOf(data, offset + line * width, width));
        }
        return result;
    }
}

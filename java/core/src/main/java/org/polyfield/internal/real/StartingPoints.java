package org.polyfield.internal.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/**
 * Starting points for the complex roots, from the Newton polygon. An edge of the upper convex hull of the points
 * (i, log |a_i|) that spans m places stands for m roots whose size is given by its slope (Ostrowski, 1940).
 */
final class StartingPoints {
    private StartingPoints() {}

    /** A point above the axis for each pair of conjugate roots, given the logarithms of the sizes of the real ones. */
    static List<Complex> start(Poly<IntegerArray> f, double[] realSizes, Control control) {
        NavigableMap<Double, Integer> circles = circles(f);
        for (double size : realSizes) {
            Double below = circles.floorKey(size);
            Double above = circles.ceilingKey(size);
            Double nearest = above == null || (below != null && size - below < above - size) ? below : above;
            circles.compute(
                    Objects.requireNonNull(nearest), (key, roots) -> roots == null || roots == 1 ? null : roots - 1);
        }
        List<Complex> points = new ArrayList<>();
        int seen = 0;
        for (Map.Entry<Double, Integer> circle : circles.entrySet()) {
            seen += circle.getValue();
            int pairs = seen / 2 - points.size();
            // An irrational turn keeps the points off every line of symmetry, and apart from the last circle's.
            double offset = 0.2 + 0.6 * ((seen * 0.6180339887498949) % 1);
            for (int j = 0; j < pairs; j++) {
                control.check();
                points.add(Complex.polar(circle.getKey() + 0.3 / f.degree(), Math.PI * (j + offset) / pairs));
            }
        }
        return points;
    }

    /** The number of roots for each logarithm of a size. The constant term is not zero. */
    private static NavigableMap<Double, Integer> circles(Poly<IntegerArray> f) {
        double[] heights = new double[f.length()];
        int[] hull = new int[f.length()];
        int size = 0;
        for (int i = 0; i < f.length(); i++) {
            if (f.data().signum(i) != 0) {
                heights[i] = Complex.of(Dyadic.of(f.data().get(i))).logModulus();
                while (size > 1 && fall(heights, hull[size - 2], hull[size - 1]) >= fall(heights, hull[size - 1], i)) {
                    size--;
                }
                hull[size++] = i;
            }
        }
        NavigableMap<Double, Integer> circles = new TreeMap<>();
        for (int j = 1; j < size; j++) {
            circles.merge(fall(heights, hull[j - 1], hull[j]), hull[j] - hull[j - 1], Integer::sum);
        }
        return circles;
    }

    private static double fall(double[] heights, int from, int to) {
        return (heights[from] - heights[to]) / (to - from);
    }
}

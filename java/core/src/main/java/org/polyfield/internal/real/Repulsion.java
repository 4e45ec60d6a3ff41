package org.polyfield.internal.real;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;

/**
 * The estimates of {@link Aberth}, and the sum of 1 / (z - w) over all the other estimates, conjugates and real roots.
 * Pairs that are well apart are taken in doubles, and the others exactly.
 */
final class Repulsion {
    /** Doubles give the difference of two points to 2^-20 of itself if its square is this share of theirs. */
    private static final double APART = 0x1p-60;

    /** Points beyond this many binary places from 1 are not taken in doubles, whose squares must not overflow. */
    private static final int RANGE = 400;

    /** The bits of a real root that are taken at first, a few more than a double holds. */
    private static final int DOUBLE_BITS = 55;

    /** The bits of an exact term. */
    private static final int BITS = 32;

    private final Context context;
    private final int count;

    /** The estimates, their conjugates in the same order, and the real roots. */
    private final Complex[] points;

    private final double[] re;
    private final double[] im;
    private final RealNumber[] realRoots;

    /** For each real root, the unit that its point is within. */
    private final long[] units;

    /** The sum, and a unit that is no greater than the distance to any other point. */
    record Force(Complex sum, long gap) {}

    /** Points within about 2^size of each other, and about 2^outside from all the rest. Estimates have low indices. */
    record Group(List<Integer> members, long size, long outside) {}

    Repulsion(Poly<IntegerArray> f, List<RealNumber> realRoots, Context context) {
        this.context = context;
        this.realRoots = realRoots.toArray(RealNumber[]::new);
        count = (f.degree() - realRoots.size()) / 2;
        points = new Complex[f.degree()];
        re = new double[points.length];
        im = new double[points.length];
        units = new long[realRoots.size()];
        double[] realSizes = new double[units.length];
        for (int j = 0; j < units.length; j++) {
            placeReal(j, this.realRoots[j].leastSize() - DOUBLE_BITS);
            realSizes[j] = points[2 * count + j].logModulus();
        }
        List<Complex> start = StartingPoints.start(f, realSizes, context.control());
        for (int i = 0; i < count; i++) {
            context.control().check();
            set(i, start.get(i), start.get(i).magnitude());
        }
    }

    Complex get(int i) {
        return points[i];
    }

    /** Moves an estimate. One that lands on the axis or below is put back above it, at a distance near the unit. */
    void set(int i, Complex z, long unit) {
        Complex above = new Complex(z.re(), z.im().signum() == 0 ? Dyadic.power(unit - 2) : z.im().abs());
        place(i, above);
        place(count + i, above.conjugate());
    }

    private void place(int j, Complex z) {
        points[j] = z;
        boolean inRange = Math.abs(z.magnitude()) < RANGE;
        re[j] = inRange ? z.re().toDouble(0) : Double.NaN;
        im[j] = inRange ? z.im().toDouble(0) : Double.NaN;
    }

    private void placeReal(int j, long unit) {
        realRoots[j] = realRoots[j].narrowTo(unit - 1, context);
        units[j] = unit;
        place(2 * count + j, Complex.of(Dyadic.near(realRoots[j].lower(), unit - 1, context)));
    }

    Force on(int i) {
        double near = APART * (re[i] * re[i] + im[i] * im[i]);
        double least = Double.POSITIVE_INFINITY;
        double sumRe = 0;
        double sumIm = 0;
        Complex exact = Complex.ZERO;
        long gap = Long.MAX_VALUE;
        for (int j = 0; j < points.length; j++) {
            double x = re[i] - re[j];
            double y = im[i] - im[j];
            double norm = x * x + y * y;
            if (norm > near) {
                least = Math.min(least, norm);
                sumRe += x / norm;
                sumIm -= y / norm;
            } else if (j != i) {
                Complex difference = difference(i, j);
                if (difference.isZero()) {
                    set(i, points[i].add(Complex.polar((double) points[i].im().magnitude() - BITS, i)), 0);
                    return on(i);
                }
                gap = Math.min(gap, difference.magnitude() - 1);
                exact = exact.add(difference.reciprocal(BITS, context)).truncate(2 * BITS);
            }
        }
        if (Double.isFinite(least)) {
            gap = Math.min(gap, Math.floorDiv(Math.getExponent(least), 2) - 1);
        }
        return new Force(exact.add(Complex.ofDoubles(sumRe, sumIm)), gap);
    }

    /**
     * The nearest points to an estimate, itself first, up to the first gap of {@code gapBits} binary orders in their
     * distances; or null if there is no such gap below the size of the estimate.
     */
    @Nullable
    Group groupAround(int i, int gapBits) {
        long[] distances = new long[points.length];
        Arrays.setAll(distances, j -> j == i ? Dyadic.NOTHING : difference(i, j).magnitude());
        List<Integer> order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingLong(j -> distances[j]))
                .toList();
        for (int k = 2; k <= points.length; k++) {
            long size = distances[order.get(k - 1)];
            long outside =
                    Math.min(points[i].magnitude(), k < points.length ? distances[order.get(k)] : Long.MAX_VALUE);
            if (size > Dyadic.NOTHING && size + gapBits <= outside) {
                return new Group(order.subList(0, k), size, outside);
            }
        }
        return null;
    }

    /** The difference of two points, after a real root has been narrowed far enough to give it. */
    private Complex difference(int i, int j) {
        context.control().check();
        Complex difference = points[i].subtract(points[j]);
        int real = j - 2 * count;
        while (real >= 0 && units[real] > difference.magnitude() - BITS / 2) {
            placeReal(
                    real,
                    2 * (difference.magnitude() - BITS) - Math.max(points[j].magnitude(), difference.magnitude()));
            difference = points[i].subtract(points[j]);
        }
        return difference;
    }
}

package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.field.Context;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.numbers.Rational;

/**
 * The estimates of {@link Aberth}, and the sum of 1 / (z - w) over all the other estimates, conjugates and real roots.
 * Pairs that are well apart are taken in doubles, and the others exactly.
 */
final class Repulsion {
    /** Doubles give the difference of two points to 2^-20 of itself if its square is this share of theirs. */
    private static final double APART = 0x1p-60;

    /** Points beyond this many binary places from 1 are not taken in doubles, whose squares must not overflow. */
    private static final int RANGE = 400;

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

    Repulsion(Poly<BigInteger[]> f, List<RealNumber> realRoots, Context context) {
        this.context = context;
        this.realRoots = realRoots.toArray(RealNumber[]::new);
        count = (f.degree() - realRoots.size()) / 2;
        points = new Complex[f.degree()];
        re = new double[points.length];
        im = new double[points.length];
        units = new long[realRoots.size()];
        double[] realSizes = new double[units.length];
        for (int j = 0; j < units.length; j++) {
            // A root is not zero, and neither is an end of its interval.
            Rational near = this.realRoots[j].lower().abs();
            near = near.compareTo(this.realRoots[j].upper().abs()) < 0
                    ? near
                    : this.realRoots[j].upper().abs();
            placeReal(j, near.numerator().bitLength() - near.denominator().bitLength() - 56L);
            realSizes[j] = points[2 * count + j].logModulus();
        }
        List<Complex> start = NewtonPolygon.start(f, realSizes);
        for (int i = 0; i < count; i++) {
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

    /** The difference of two points, after a real root has been narrowed far enough to give it. */
    private Complex difference(int i, int j) {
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

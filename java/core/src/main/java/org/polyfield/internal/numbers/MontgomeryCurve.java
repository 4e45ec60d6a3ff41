package org.polyfield.internal.numbers;

import java.math.BigInteger;

/**
 * Multiples of points on B y^2 = x^3 + A x^2 + x modulo n, in the coordinates (X : Z) alone (Montgomery, Math. Comp.
 * 48, 1987). A sum needs the difference of its terms and costs six products; a double costs five. An instance belongs
 * to one thread.
 */
final class MontgomeryCurve {
    private final LimbMontgomery ring;
    private final LimbMontgomery.Sum sum;
    private final long[] quarter;
    private final long[] first;
    private final long[] second;
    private final long[] third;

    /** The curve with {@code quarter} = (A + 2) / 4. */
    MontgomeryCurve(LimbMontgomery ring, BigInteger quarter) {
        this.ring = ring;
        this.sum = ring.new Sum();
        this.quarter = ring.of(quarter);
        this.first = ring.zero();
        this.second = ring.zero();
        this.third = ring.zero();
    }

    /** A mutable point. */
    static final class Point {
        final long[] x;
        final long[] z;

        Point(long[] x, long[] z) {
            this.x = x;
            this.z = z;
        }

        Point copy() {
            return new Point(x.clone(), z.clone());
        }
    }

    /** The multiple by a positive k, from a ladder whose two points always differ by {@code point}. */
    Point multiple(Point point, long k) {
        Point low = point.copy();
        Point high = point.copy();
        twice(high);
        for (long bit = Long.highestOneBit(k) >>> 1; bit != 0; bit >>>= 1) {
            if ((k & bit) != 0) {
                addTo(low, high, point);
                twice(high);
            } else {
                addTo(high, low, point);
                twice(low);
            }
        }
        return low;
    }

    /** The point a + b, given a - b. */
    Point sum(Point a, Point b, Point difference) {
        Point sum = a.copy();
        addTo(sum, b, difference);
        return sum;
    }

    private void addTo(Point a, Point b, Point difference) {
        ring.subtract(first, 0, a.x, 0, a.z, 0);
        ring.add(third, 0, b.x, 0, b.z, 0);
        sum.multiply(first, first, third);
        ring.add(second, 0, a.x, 0, a.z, 0);
        ring.subtract(third, 0, b.x, 0, b.z, 0);
        sum.multiply(second, second, third);
        ring.add(third, 0, first, 0, second, 0);
        sum.multiply(third, third, third);
        sum.multiply(a.x, third, difference.z);
        ring.subtract(third, 0, first, 0, second, 0);
        sum.multiply(third, third, third);
        sum.multiply(a.z, third, difference.x);
    }

    private void twice(Point a) {
        ring.add(first, 0, a.x, 0, a.z, 0);
        sum.multiply(first, first, first);
        ring.subtract(second, 0, a.x, 0, a.z, 0);
        sum.multiply(second, second, second);
        sum.multiply(a.x, first, second);
        ring.subtract(first, 0, first, 0, second, 0);
        sum.multiply(third, first, quarter);
        ring.add(third, 0, third, 0, second, 0);
        sum.multiply(a.z, first, third);
    }
}

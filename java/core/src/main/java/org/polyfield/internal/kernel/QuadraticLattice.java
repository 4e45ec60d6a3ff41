package org.polyfield.internal.kernel;

import java.util.Optional;

/**
 * Writes residues modulo an odd prime p as complex numbers of size about sqrt(p), so that one complex transform
 * multiplies them exactly.
 *
 * <p>Let -D be a discriminant that is a square modulo p, and t = (s + sqrt(-D)) / 2 with s = D mod 2. Sending t to its
 * value modulo p maps the ring Z[t] onto GF(p). The kernel of that map is a lattice in the plane, and taking the nearest
 * multiples of a reduced basis off a residue leaves a small number u + v t (Babai, "On Lovász' lattice reduction and the
 * nearest lattice point problem", 1986).
 *
 * @param root the value of t modulo p, nearest to zero
 * @param shift the real part of t
 * @param height its imaginary part
 * @param first the shorter vector of the basis
 * @param second the other one
 */
public record QuadraticLattice(double prime, double root, double shift, double height, Point first, Point second) {
    /** The most bits of a prime; every coordinate is then exact in a double. */
    public static final int BITS = 44;

    /** Sizes grow with D. One prime in thousands has no smaller one than this. */
    private static final int GREATEST_DISCRIMINANT = 72;

    /** The number u + v t, by its real part and v. */
    public record Point(double real, double v) {
        private Point minus(double times, Point other) {
            return new Point(real - times * other.real, v - times * other.v);
        }
    }

    /** The lattice with the least D for an odd prime, if it has a small one. */
    public static Optional<QuadraticLattice> of(WordModulus m) {
        long p = m.value();
        for (int d = 3; d <= GREATEST_DISCRIMINANT && m.bits() <= BITS; d += d % 4 == 3 ? 1 : 3) {
            long square = m.negate(m.reduce(d));
            if (m.power(square, p >> 1) == 1) {
                long t = m.balance(m.multiply(m.add(d % 2, m.squareRoot(square)), (p + 1) / 2));
                double shift = d % 2 / 2.0;
                Point first = new Point(shift - (double) t, 1);
                Point second = new Point((double) p, 0);
                return Optional.of(
                        new QuadraticLattice((double) p, (double) t, shift, Math.sqrt(d) / 2, first, second).reduced());
            }
        }
        return Optional.empty();
    }

    /** Lagrange's reduction. Its steps are exact; floating point only chooses them. */
    private QuadraticLattice reduced() {
        Point shorter = first;
        Point longer = second.minus(Math.rint(share(second, first)), first);
        while (dot(longer, longer) < dot(shorter, shorter)) {
            Point next = shorter.minus(Math.rint(share(shorter, longer)), longer);
            shorter = longer;
            longer = next;
        }
        return new QuadraticLattice(prime, root, shift, height, shorter, longer);
    }

    private double dot(Point a, Point b) {
        return a.real * b.real + a.v * b.v * height * height;
    }

    private double share(Point a, Point along) {
        return dot(a, along) / dot(along, along);
    }

    /** The coordinate of the number 1 on the second vector. */
    public double secondOfOne() {
        return first.v / (second.real * first.v - first.real * second.v);
    }

    /** The projection of the number 1 on the first vector, as a multiple of it. */
    public double firstOfOne() {
        return share(new Point(1, 0), first);
    }

    /** The same for the second vector. */
    public double firstOfSecond() {
        return share(second, first);
    }

    /** A bound on the squared size of a residue's number: the corner of the basis's rectangle, and some slack. */
    public double squaredRadius() {
        double squared = dot(first, first);
        double area = prime * height;
        return 1.001 * (squared + area * area / squared) / 4;
    }
}

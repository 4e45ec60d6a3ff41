package org.polyfield.internal.multivariate.bivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.BivariateRing;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/**
 * Hensel lifting for many small polynomials of the same degrees, at one point of a finite field, by dot products alone.
 *
 * <p>Each factor is lifted against its cofactor, f = g h with g monic in x. At each power of y, a coefficient of the error
 * is one dot product of the flat arrays of g and of h reversed, and the corrections are a product with the inverse of
 * Sylvester's matrix. For degree n and precision N that costs (n N)^2 / 4. The precision that one polynomial needed is tried
 * first on the next. Not thread-safe.
 */
public final class ShortLifting<A> {
    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final BivariateRing<A> plane;
    private final int width;
    private final int height;
    private final A forward;
    private final A backward;
    private final int[] precisions;

    /** Bounds the length of each column of the current polynomial. */
    private final int[] lengths;

    /** The value of y at which a lift is tested as a divisor. */
    private final Poly<A> probe;

    /** For lifts of so many factors, known at y = {@code point}, of polynomials with at most these degrees. */
    public ShortLifting(
            PolyRing<A> ring, int degreeX, int degreeY, Poly<A> point, int factors, SplittableRandom random) {
        this.ring = ring;
        arithmetic = ring.arithmetic();
        plane = new BivariateRing<>(ring);
        width = degreeX + 1;
        height = degreeY + 1;
        forward = pascal(point);
        backward = pascal(ring.negate(point));
        precisions = new int[factors];
        lengths = new int[width];
        probe = ring.add(point, new Poly<>(CoefficientArrays.randomNonZero(arithmetic, 1, random), 1));
    }

    /** Whether this is faster than {@link BivariateFactoring#lift}. */
    public static boolean suits(int degreeX, int degreeY, int factors) {
        double size = Math.max(degreeX + 1.0, degreeY / 8.0) * (degreeY + 1.0);
        return size * Math.sqrt(factors) <= Crossover.SHORT_LIFT.value();
    }

    /** The matrix whose entry j of row k is the coefficient of y^k in (y + c)^j. */
    private A pascal(Poly<A> c) {
        A matrix = arithmetic.allocate(height * height);
        A power = arithmetic.allocate(height);
        A previous = arithmetic.allocate(height);
        arithmetic.setWordCode(power, height - 1, 1);
        for (int j = 0; j < height; j++) {
            int start = height - 1 - j;
            arithmetic.copyStrided(matrix, j, height, power, start, 1, j + 1);
            if (start > 0) {
                arithmetic.copy(previous, 0, power, start, j + 1);
                arithmetic.addScaled(power, start - 1, previous, 0, j + 1, c.data(), 0);
            }
        }
        return matrix;
    }

    /**
     * The factors without content in y that have the given images, up to constants; null if one has none, or shares a
     * root with its cofactor. Rarely a result is no factor, so the caller verifies what it builds from them.
     */
    public @Nullable List<Bivariate<A>> lift(Bivariate<A> f, List<Poly<A>> images) {
        ring.control().check();
        A columns = arithmetic.allocate(width * height);
        Arrays.fill(lengths, 0);
        for (int j = 0; j <= f.degreeY(); j++) {
            Poly<A> row = f.rows().get(j);
            arithmetic.copyStrided(columns, j, height, row.data(), 0, 1, row.length());
            Arrays.fill(lengths, 0, row.length(), j + 1);
        }
        Poly<A> fibre = arithmetic.wrap(shiftedRow(columns, 0, arithmetic.allocate(width)), width);
        if (fibre.length() < width) {
            return null;
        }
        Poly<A> lead = shifted(ring.copyOf(columns, (width - 1) * height, height), forward);
        Poly<A> sample = plane.atY(f, probe);
        List<Bivariate<A>> factors = new ArrayList<>(images.size());
        for (int i = 0; i < images.size(); i++) {
            Poly<A> image = ring.monic(images.get(i));
            A inverse = sylvesterInverse(fibre, image);
            if (inverse == null) {
                return null;
            }
            int guess = precisions[i] > 0 ? precisions[i] : (height - 1) * image.degree() / (width - 1) + 1;
            Bivariate<A> factor = null;
            for (int precision = Math.max(guess, lead.length()); factor == null; precision = height) {
                A series = series(columns, inverse, image, precision);
                factor = divisor(i, series, image.degree(), precision, lead, sample);
                if (factor == null && precision == height) {
                    return null;
                }
            }
            factors.add(factor);
        }
        return factors;
    }

    /** Writes the coefficient of y^k after the shift to the point. */
    private A shiftedRow(A columns, int k, A row) {
        for (int a = 0; a < width; a++) {
            if (lengths[a] > k) {
                arithmetic.dot(row, a, columns, a * height + k, forward, k * height + k, lengths[a] - k);
            } else {
                arithmetic.clear(row, a, 1);
            }
        }
        return row;
    }

    private Poly<A> shifted(Poly<A> column, A pascal) {
        A result = arithmetic.allocate(column.length());
        for (int k = 0; k < column.length(); k++) {
            arithmetic.dot(result, k, column.data(), k, pascal, k * height + k, column.length() - k);
        }
        return new Poly<>(result, column.length());
    }

    /** The matrix whose column j has the coefficients of s and then t with s h + t g = x^j, for the fibre g h; or null. */
    private @Nullable A sylvesterInverse(Poly<A> fibre, Poly<A> g) {
        Division.Result<A> division = Division.divide(ring, fibre, g);
        Poly<A> h = division.quotient();
        Euclid.Bezout<A> bezout = division.remainder().isZero() ? Euclid.bezout(ring, h, g) : null;
        if (bezout == null || bezout.gcd().degree() != 0) {
            return null;
        }
        int degree = g.degree();
        // A column is a window that slides down this array. When s passes the degree of g, a multiple of (-g, h) is
        // added.
        A window = arithmetic.allocate(2 * width);
        arithmetic.copy(window, width, bezout.s().data(), 0, bezout.s().length());
        arithmetic.copy(window, width + degree, bezout.t().data(), 0, bezout.t().length());
        A relation = arithmetic.allocate(width);
        arithmetic.negate(relation, 0, g.data(), 0, degree);
        arithmetic.copy(relation, degree, h.data(), 0, h.length());
        arithmetic.subtract(relation, degree, relation, degree, g.data(), degree, 1);
        A matrix = arithmetic.allocate(width * width);
        for (int j = 0; j < width; j++) {
            int start = width - j;
            arithmetic.copyStrided(matrix, j, width, window, start, 1, width);
            arithmetic.addScaled(window, start - 1, relation, 0, width, window, start + degree - 1);
        }
        return matrix;
    }

    /** The monic factor modulo y^precision: a run of that length for each power of x but the highest. */
    private A series(A columns, A inverse, Poly<A> image, int precision) {
        int degree = image.degree();
        int others = width - degree;
        // Terms that are not known yet are zero, as are those of y^0, so a dot product may run across the ends of runs.
        A g = arithmetic.allocate(degree * precision);
        A reversed = arithmetic.allocate(others * precision);
        A error = arithmetic.allocate(width);
        A products = arithmetic.allocate(width);
        // The greatest degree in x of a coefficient of each power of y so far, in g and in h.
        int[] gDegrees = new int[precision];
        int[] hDegrees = new int[precision];
        for (int k = 1; k < precision; k++) {
            int top = -1;
            int gTop = -1;
            int hTop = -1;
            for (int i = 1; i < k; i++) {
                if (gDegrees[i] >= 0 && hDegrees[k - i] >= 0) {
                    top = Math.max(top, gDegrees[i] + hDegrees[k - i]);
                    gTop = Math.max(gTop, gDegrees[i]);
                    hTop = Math.max(hTop, hDegrees[k - i]);
                }
            }
            for (int c = 0; c <= top; c++) {
                int low = Math.max(0, c - hTop);
                int runs = Math.min(gTop, c) - low;
                int opposite = (others - c + low) * precision - k;
                arithmetic.dot(products, c, g, low * precision + 1, reversed, opposite, runs * precision + k - 1);
            }
            arithmetic.subtract(error, 0, shiftedRow(columns, k, error), 0, products, 0, top + 1);
            int length = arithmetic.significant(error, width);
            gDegrees[k] = apply(inverse, 0, degree, error, length, g, k, precision);
            if (k < precision - 1) {
                hDegrees[k] =
                        apply(inverse, degree, others, error, length, reversed, others * precision - 1 - k, -precision);
            }
        }
        arithmetic.copyStrided(g, 0, precision, image.data(), 0, 1, degree);
        return g;
    }

    /** Writes so many rows of the matrix times a vector at evenly spaced places, and returns the last that is not zero. */
    private int apply(A matrix, int firstRow, int rows, A vector, int length, A target, int place, int stride) {
        int last = -1;
        for (int i = 0; i < rows && length > 0; i++) {
            arithmetic.dot(target, place + i * stride, matrix, (firstRow + i) * width, vector, 0, length);
            last = arithmetic.isZero(target, place + i * stride) ? last : i;
        }
        return last;
    }

    /** The primitive part of the series times the leading coefficient, if it divides the sample at the probe. */
    private @Nullable Bivariate<A> divisor(
            int index, A series, int degree, int precision, Poly<A> lead, Poly<A> sample) {
        List<Poly<A>> columns = new ArrayList<>(degree + 1);
        for (int a = 0; a < degree; a++) {
            Poly<A> column = ring.copyOf(series, a * precision, precision);
            columns.add(lead.length() == 1 ? column : ring.multiplySlice(column, lead, 0, precision));
        }
        columns.add(lead.length() == 1 ? ring.one() : lead);
        Bivariate<A> scaled = new Bivariate<>(columns);
        Bivariate<A> primitive = lead.length() == 1 ? scaled : plane.divideRows(scaled, plane.rowContent(scaled));
        for (int a = 0; a <= degree; a++) {
            columns.set(a, shifted(primitive.rows().get(a), backward));
        }
        Bivariate<A> factor = plane.transpose(new Bivariate<>(columns));
        Poly<A> value = plane.atY(factor, probe);
        if (!value.isZero() && !Division.remainder(ring, sample, value).isZero()) {
            return null;
        }
        precisions[index] = scaled.degreeX() + 1;
        return factor;
    }
}

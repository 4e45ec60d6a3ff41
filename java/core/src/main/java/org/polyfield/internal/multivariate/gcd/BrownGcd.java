package org.polyfield.internal.multivariate.gcd;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.polyfield.internal.multivariate.Bivariate;
import org.polyfield.internal.multivariate.BivariateRing;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Evaluation;

/**
 * The dense gcd in two variables over a finite field with several times more elements than the degrees.
 *
 * <p>The variable of lower degree takes random values. The monic gcds there, times the gcd of the leading coefficients,
 * are interpolated in Newton's form until nothing changes; only images of the least degree seen count. The result is
 * the gcd unless all points were unlucky, and the caller verifies it. Brown, "On Euclid's algorithm and the computation
 * of polynomial greatest common divisors", 1971.
 */
final class BrownGcd {
    /** The interpolation stops after this many points in a row that it predicted. */
    private static final int CONFIRMATIONS = 2;

    /** The most points at which the inputs are evaluated at once. A limit on space. */
    private static final int BATCH = 32;

    private BrownGcd() {}

    /** The probable gcd of two non-zero polynomials, up to a constant. */
    static <A> Bivariate<A> gcd(PolyRing<A> ring, Bivariate<A> a, Bivariate<A> b, SplittableRandom random) {
        BivariateRing<A> plane = new BivariateRing<>(ring);
        Bivariate<A> aColumns = plane.transpose(a);
        Bivariate<A> bColumns = plane.transpose(b);
        if (Math.max(a.degreeY(), b.degreeY()) > Math.max(a.degreeX(), b.degreeX())) {
            return gcdByColumns(plane, aColumns, bColumns, a, b, random);
        }
        return plane.transpose(gcdByColumns(plane, a, b, aColumns, bColumns, random));
    }

    /** The transpose of the gcd. */
    private static <A> Bivariate<A> gcdByColumns(
            BivariateRing<A> plane,
            Bivariate<A> a,
            Bivariate<A> b,
            Bivariate<A> aColumns,
            Bivariate<A> bColumns,
            SplittableRandom random) {
        PolyRing<A> ring = plane.ring();
        Poly<A> content = plane.rowContent(aColumns);
        if (content.degree() > 0) {
            content = Euclid.gcd(ring, content, plane.rowContent(bColumns));
        }
        Poly<A> lead = Euclid.gcd(
                ring, aColumns.rows().get(aColumns.degreeY()), bColumns.rows().get(bColumns.degreeY()));
        Bivariate<A> multiple = plane.transpose(interpolate(plane, a, b, lead, random));
        return plane.scale(plane.divideRows(multiple, plane.rowContent(multiple)), content);
    }

    /** The primitive gcd times the polynomial in y that makes {@code lead} its leading coefficient in x. */
    private static <A> Bivariate<A> interpolate(
            BivariateRing<A> plane, Bivariate<A> a, Bivariate<A> b, Poly<A> lead, SplittableRandom random) {
        PolyRing<A> ring = plane.ring();
        Arithmetic<A> arithmetic = ring.arithmetic();
        int points = Math.min(a.degreeY(), b.degreeY()) + 1;
        int length = Integer.MAX_VALUE;
        List<A> rows = new ArrayList<>();
        Poly<A> basis = ring.one();
        int confirmed = 0;
        List<Poly<A>> batch = new ArrayList<>();
        List<Poly<A>> left = List.of();
        List<Poly<A>> right = List.of();
        for (int next = 0; rows.size() < points && confirmed < CONFIRMATIONS; next++) {
            ring.control().check();
            if (next == batch.size()) {
                // The first batch is enough for a gcd of half the degree.
                int size = next == 0 ? points / 2 + 1 + CONFIRMATIONS : points / 4 + 1;
                batch.clear();
                while (batch.size() < Math.min(size, Math.min(BATCH, points - rows.size()))) {
                    batch.add(ring.random(1, random));
                }
                left = plane.atY(a, batch);
                right = plane.atY(b, batch);
                next = 0;
            }
            Poly<A> point = batch.get(next);
            Poly<A> leadValue = Evaluation.at(ring, lead, point);
            if (leadValue.isZero() || Evaluation.at(ring, basis, point).isZero()) {
                continue;
            }
            Poly<A> image = Euclid.gcd(ring, left.get(next), right.get(next));
            if (image.length() == 1) {
                return new Bivariate<>(List.of(image));
            }
            if (image.length() < length) {
                length = image.length();
                rows.clear();
                basis = ring.one();
            }
            if (image.length() == length) {
                Poly<A> error = ring.subtract(ring.scale(image, leadValue), plane.atY(view(ring, rows, length), point));
                confirmed = error.isZero() ? confirmed + 1 : 0;
                Poly<A> weights = ring.scale(basis, ring.invertLead(Evaluation.at(ring, basis, point)));
                rows.add(arithmetic.allocate(length));
                for (int j = 0; j < rows.size(); j++) {
                    arithmetic.addScaled(rows.get(j), 0, error.data(), 0, error.length(), weights.data(), j);
                }
                basis = ring.subtract(ring.shiftUp(basis, 1), ring.scale(basis, point));
            }
        }
        return view(ring, rows, length);
    }

    private static <A> Bivariate<A> view(PolyRing<A> ring, List<A> rows, int length) {
        return new Bivariate<>(
                rows.stream().map(row -> ring.arithmetic().wrap(row, length)).toList());
    }
}

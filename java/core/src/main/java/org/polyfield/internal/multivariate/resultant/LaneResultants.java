package org.polyfield.internal.multivariate.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Euclid;

/**
 * Many resultants over a field, side by side. A lane holds one pair of polynomials, and each bulk operation takes a step
 * of Euclid's algorithm in all lanes, which also share one inversion.
 *
 * <p>Degrees are formal: the answer is the determinant of Sylvester's matrix for m and n, even where a leading
 * coefficient vanishes. So no point is bad. A lane whose remainders have lower degrees than the others' is done alone.
 */
final class LaneResultants<A> {
    private final PolyRing<A> ring;
    private final Arithmetic<A> arithmetic;
    private final int count;
    private final BitSet alone = new BitSet();
    private final A product;
    private List<A> upper;
    private List<A> lower;

    private LaneResultants(PolyRing<A> ring, List<A> rows, int m, int from, int count) {
        this.ring = ring;
        this.arithmetic = ring.arithmetic();
        this.count = count;
        this.product = Elementwise.ones(arithmetic, count);
        List<A> copies = new ArrayList<>(rows.size());
        for (A row : rows) {
            A copy = arithmetic.allocate(count);
            arithmetic.copy(copy, 0, row, from, count);
            copies.add(copy);
        }
        this.upper = new ArrayList<>(copies.subList(0, m + 1));
        this.lower = new ArrayList<>(copies.subList(m + 1, copies.size()));
    }

    /**
     * The resultants of {@code count} lanes.
     *
     * @param rows the m + 1 coefficients of the first polynomials from the constant up, and then those of the second
     */
    static <A> A of(PolyRing<A> ring, List<A> rows, int m, int from, int count) {
        int n = rows.size() - m - 2;
        A values;
        BitSet alone;
        if (Math.min(m, n) <= Crossover.RESULTANT_LANES.value()) {
            LaneResultants<A> lanes = new LaneResultants<>(ring, rows, m, from, count);
            values = lanes.run();
            alone = lanes.alone;
        } else {
            values = ring.arithmetic().allocate(count);
            alone = new BitSet();
            alone.set(0, count);
        }
        for (int lane = alone.nextSetBit(0); lane >= 0; lane = alone.nextSetBit(lane + 1)) {
            ring.control().check();
            Poly<A> f = column(ring, rows.subList(0, m + 1), from + lane);
            Poly<A> g = column(ring, rows.subList(m + 1, rows.size()), from + lane);
            ring.arithmetic().copy(values, lane, formal(ring, f, m, g, n).data(), 0, 1);
        }
        return values;
    }

    private static <A> Poly<A> column(PolyRing<A> ring, List<A> rows, int lane) {
        A data = ring.arithmetic().allocate(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            ring.arithmetic().copy(data, i, rows.get(i), lane, 1);
        }
        return ring.arithmetic().wrap(data, rows.size());
    }

    /** One resultant with the formal degrees m and n, which are positive. */
    private static <A> Poly<A> formal(PolyRing<A> ring, Poly<A> f, int m, Poly<A> g, int n) {
        if (f.isZero() || g.isZero() || (f.degree() < m && g.degree() < n)) {
            return ring.zero();
        }
        Poly<A> lead = f.degree() == m ? ring.lead(f) : n % 2 == 0 ? ring.lead(g) : ring.negate(ring.lead(g));
        int missing = m - f.degree() + n - g.degree();
        return ring.scale(Euclid.resultant(ring, f, g), ring.power(lead, BigInteger.valueOf(missing)));
    }

    /** The answer is always {@code product} times the resultant of {@code upper} and {@code lower}. */
    private A run() {
        while (lower.size() > 1) {
            ring.control().check();
            int m = upper.size() - 1;
            int n = lower.size() - 1;
            if (arithmetic.significant(lower.get(n), count) == 0) {
                multiplyBy(upper.get(m));
                lower.remove(n);
                continue;
            }
            if (m >= n) {
                separate();
                reduce(m, n);
            }
            if ((m & n & 1) == 1) {
                arithmetic.negate(product, 0, product, 0, count);
            }
            List<A> divisor = lower;
            lower = upper;
            upper = divisor;
        }
        multiplyBy(Elementwise.power(arithmetic, lower.get(0), count, BigInteger.valueOf(upper.size() - 1L)));
        return product;
    }

    /** Gives up the lanes in which the divisor's leading coefficient vanishes. They go on as copies of another. */
    private void separate() {
        A lead = lower.get(lower.size() - 1);
        int model = arithmetic.significant(lead, count) - 1;
        for (int lane = 0; lane < count; lane++) {
            if (arithmetic.isZero(lead, lane)) {
                alone.set(lane);
                for (List<A> polynomial : List.of(upper, lower)) {
                    for (A row : polynomial) {
                        arithmetic.copy(row, lane, row, model, 1);
                    }
                }
            }
        }
    }

    /** Leaves the remainder in {@code upper}, with the formal degree n - 1. */
    private void reduce(int m, int n) {
        A inverse = arithmetic.allocate(count);
        A scaled = arithmetic.allocate(count);
        arithmetic.copy(inverse, 0, lower.get(n), 0, count);
        Elementwise.invertAll(arithmetic, inverse, count);
        for (int top = m; top >= n; top--) {
            ring.control().check();
            A quotient = upper.remove(top);
            arithmetic.multiplyEach(quotient, 0, quotient, 0, inverse, 0, count);
            for (int i = 0; i < n; i++) {
                A row = upper.get(top - n + i);
                arithmetic.multiplyEach(scaled, 0, quotient, 0, lower.get(i), 0, count);
                arithmetic.subtract(row, 0, row, 0, scaled, 0, count);
            }
            multiplyBy(lower.get(n));
        }
    }

    private void multiplyBy(A factors) {
        arithmetic.multiplyEach(product, 0, product, 0, factors, 0, count);
    }
}

package org.polyfield.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/**
 * What the exponents alone say about conjugate factors. They share one Newton polytope, and that of a product is the sum
 * of those of its factors (Ostrowski), so the number of conjugates divides every coordinate of every vertex.
 */
final class NewtonPolytope {
    private NewtonPolytope() {}

    /**
     * A polynomial whose exponents lie on a line, as v^s g(u / v) for coprime monomials u and v that are not both
     * powers. Its absolute factors are the u - c v for the roots c of g.
     */
    record Segment(int[] upper, int[] lower, int length) {
        /** The polynomial g. */
        <A> Poly<A> univariate(SparseRing<A> ring, Sparse<A> f) {
            SizeLimits.requireLine(ring.control(), length);
            A data = ring.arithmetic().allocate(length + 1);
            for (int term = 0; term < f.size(); term++) {
                ring.arithmetic().copy(data, position(f, term), f.coefficients(), term, 1);
            }
            return new Poly<>(data, length + 1);
        }

        private int position(Sparse<?> f, int term) {
            int variable = 0;
            while (upper[variable] == 0) {
                variable++;
            }
            return f.exponent(term, variable) / upper[variable];
        }

        /** The polynomial u - c v, in a ring that may have more variables. */
        <A> Sparse<A> factor(SparseRing<A> ring, Sparse<A> c) {
            Poly<A> one = ring.univariate().one();
            return ring.subtract(
                    ring.term(one, Arrays.copyOf(upper, ring.variables())),
                    ring.multiply(c, ring.term(one, Arrays.copyOf(lower, ring.variables()))));
        }
    }

    /** The gcd of the first and last exponent vectors and of the extreme degrees; 0 for a constant. */
    static int divisor(Sparse<?> f) {
        int divisor = 0;
        for (int v = 0; v < f.variables(); v++) {
            divisor = Exponents.gcd(divisor, f.degree(v));
            divisor = Exponents.gcd(divisor, Exponents.gcd(f.exponent(0, v), f.exponent(f.size() - 1, v)));
        }
        if (divisor > 1) {
            long lowest =
                    IntStream.range(0, f.size()).mapToLong(f::termDegree).min().orElseThrow();
            divisor =
                    Exponents.gcd(divisor, Exponents.gcd((int) (lowest % divisor), (int) (f.totalDegree() % divisor)));
        }
        return divisor;
    }

    /** The segment of an irreducible polynomial with two or more terms, or null if its polytope is none. */
    static @Nullable Segment segment(Sparse<?> f) {
        int length = divisor(f);
        int[] upper = IntStream.range(0, f.variables())
                .map(v -> f.exponent(0, v) / length)
                .toArray();
        int[] lower = IntStream.range(0, f.variables())
                .map(v -> f.exponent(f.size() - 1, v) / length)
                .toArray();
        Segment segment = new Segment(upper, lower, length);
        for (int term = 0; term < f.size(); term++) {
            long k = segment.position(f, term);
            for (int v = 0; v < f.variables(); v++) {
                if (f.exponent(term, v) != k * upper[v] + (length - k) * lower[v]) {
                    return null;
                }
            }
        }
        return segment;
    }
}

package org.polyfield.internal.multivariate.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.gcd.Cofactors;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.PolyRing;

/**
 * What follows from a gcd over a field or Z. Each is normalised as {@link SparseGcd#gcd} is: monic over a field, and over
 * Z with its integer factor and a positive leading coefficient.
 */
public final class CommonDivisors {
    private CommonDivisors() {}

    /** The gcd and the quotients by it; three zeros for two zeros. */
    public static <A> Cofactors<A> withCofactors(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.isZero() && b.isZero()) {
            return new Cofactors<>(a, a, a);
        }
        if (ring.isOne(a) || ring.isOne(b)) {
            return new Cofactors<>(ring.one(), a, b);
        }
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES -> SparseGcd.withCofactors(ring, a, b);
            case INTEGERS -> withContent(ring, SparseGcd.withCofactors(ring, a, b));
            case RATIONALS -> overRationals(ring, a, b);
        };
    }

    /** The gcd of any number of polynomials; zero if all are. */
    public static <A> Sparse<A> gcd(SparseRing<A> ring, Collection<Sparse<A>> polynomials) {
        List<Sparse<A>> shortestFirst = new ArrayList<>(polynomials);
        shortestFirst.sort(Comparator.comparingInt(Sparse::size));
        Sparse<A> gcd = ring.zero();
        for (int i = 0; i < shortestFirst.size() && !ring.isOne(gcd); i++) {
            ring.control().check();
            gcd = SparseGcd.gcd(ring, shortestFirst.get(i), gcd);
        }
        return gcd;
    }

    /** The least common multiple; zero if either is. */
    public static <A> Sparse<A> lcm(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.isZero() || b.isZero()) {
            return ring.zero();
        }
        Sparse<A> multiple = ring.multiply(a, withCofactors(ring, a, b).right());
        return byUnitOf(ring, multiple, multiple);
    }

    /** Divides by the unit that normalises {@code model}, which is not zero. */
    static <A> Sparse<A> byUnitOf(SparseRing<A> ring, Sparse<A> model, Sparse<A> a) {
        if (ring.kind().isField()) {
            return ring.scale(a, ring.univariate().invertLead(ring.lead(model)));
        }
        return ring.arithmetic().code(model.coefficients(), 0).signum() < 0 ? ring.negate(a) : a;
    }

    private static <A> Cofactors<A> withContent(SparseRing<A> ring, Cofactors<A> primitive) {
        Sparse<A> left = primitive.left();
        Sparse<A> right = primitive.right();
        BigInteger content = left.size() <= right.size()
                ? content(ring, right, content(ring, left, BigInteger.ZERO))
                : content(ring, left, content(ring, right, BigInteger.ZERO));
        if (content.equals(BigInteger.ONE)) {
            return primitive;
        }
        Sparse<A> constant = ring.constant(ring.univariate().integer(content));
        return new Cofactors<>(
                ring.multiply(primitive.gcd(), constant),
                ring.divideExactly(left, constant),
                ring.divideExactly(right, constant));
    }

    /** The gcd of an integer and the coefficients. */
    private static <A> BigInteger content(SparseRing<A> ring, Sparse<A> a, BigInteger start) {
        LongIntegers numbers = IntegerProducts.numbers(ring.arithmetic().context());
        BigInteger content = start;
        for (int term = 0; term < a.size() && !content.equals(BigInteger.ONE); term++) {
            ring.control().checkAtNumber(term);
            content = numbers.gcd(content, ring.arithmetic().code(a.coefficients(), term));
        }
        return content;
    }

    private static <A> Cofactors<A> overRationals(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        Cofactors<IntegerArray> cleared = SparseGcd.withCofactors(
                IntegerForms.ring(ring),
                IntegerForms.clearDenominators(ring, a),
                IntegerForms.clearDenominators(ring, b));
        return new Cofactors<>(
                ring.monic(IntegerForms.map(ring, cleared.gcd())),
                withLeadOf(ring, a, IntegerForms.map(ring, cleared.left())),
                withLeadOf(ring, b, IntegerForms.map(ring, cleared.right())));
    }

    private static <A> Sparse<A> withLeadOf(SparseRing<A> ring, Sparse<A> model, Sparse<A> a) {
        PolyRing<A> line = ring.univariate();
        return a.isZero() ? a : ring.scale(a, line.scale(ring.lead(model), line.invertLead(ring.lead(a))));
    }
}

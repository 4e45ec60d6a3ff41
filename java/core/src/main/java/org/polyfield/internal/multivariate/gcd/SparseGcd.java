package org.polyfield.internal.multivariate.gcd;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Normal;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/** Greatest common divisors over finite fields, Z and Q. Removes monomials and deflates, then picks the algorithm. */
public final class SparseGcd {
    private SparseGcd() {}

    /** The gcd: monic over a field, with a positive leading coefficient over Z, and zero for two zeros. */
    public static <A> Sparse<A> gcd(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        return switch (ring.kind()) {
            case FINITE_FIELD, RESIDUES ->
                a.isZero() && b.isZero() ? a : withCofactors(ring, a, b).gcd();
            case INTEGERS -> ring.scale(primitiveGcd(ring, a, b), commonContent(ring, a, b));
            case RATIONALS -> ring.monic(primitiveGcd(ring, a, b));
        };
    }

    private static <A> Sparse<A> primitiveGcd(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        List<Sparse<IntegerArray>> cleared =
                List.of(IntegerForms.clearDenominators(ring, a), IntegerForms.clearDenominators(ring, b));
        return IntegerForms.map(ring, normalGcd(IntegerForms.ring(ring), cleared));
    }

    private static <A> Poly<A> commonContent(SparseRing<A> integers, Sparse<A> a, Sparse<A> b) {
        Arithmetic<A> arithmetic = integers.arithmetic();
        BigInteger first = arithmetic.code(Normal.unit(integers, a).data(), 0);
        BigInteger second = arithmetic.code(Normal.unit(integers, b).data(), 0);
        return integers.univariate()
                .integer(IntegerProducts.numbers(arithmetic.context()).gcd(first, second));
    }

    /** The normal form of the gcd of many polynomials over a finite field or Z; zero if all are. */
    public static <A> Sparse<A> normalGcd(SparseRing<A> ring, Collection<Sparse<A>> polynomials) {
        Sparse<A> gcd = ring.zero();
        for (Sparse<A> next : polynomials.stream()
                .filter(polynomial -> !polynomial.isZero())
                .sorted(Comparator.comparingInt(Sparse::size))
                .toList()) {
            gcd = gcd.isZero()
                    ? Normal.form(ring, next)
                    : withCofactors(ring, next, gcd).gcd();
            if (gcd.isConstant()) {
                break;
            }
        }
        return gcd;
    }

    /** The normal form of the gcd over a finite field or Z, with the quotients. At most one input is zero. */
    public static <A> Cofactors<A> withCofactors(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.isZero() || b.isZero()) {
            return Cofactors.of(ring, Normal.form(ring, a.isZero() ? b : a), a, b);
        }
        int[] aLow = a.lowestDegrees();
        int[] bLow = b.lowestDegrees();
        int[] common = new int[aLow.length];
        Arrays.setAll(common, v -> Math.min(aLow[v], bLow[v]));
        Cofactors<A> rest =
                withoutMonomials(ring, Exponents.shiftDown(ring, a, aLow), Exponents.shiftDown(ring, b, bLow));
        Arrays.setAll(aLow, v -> aLow[v] - common[v]);
        Arrays.setAll(bLow, v -> bLow[v] - common[v]);
        return new Cofactors<>(
                Exponents.shiftUp(ring, rest.gcd(), common),
                Exponents.shiftUp(ring, rest.left(), aLow),
                Exponents.shiftUp(ring, rest.right(), bLow));
    }

    private static <A> Cofactors<A> withoutMonomials(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.isConstant() || b.isConstant()) {
            return new Cofactors<>(ring.one(), a, b);
        }
        if (areProportional(ring, a, b)) {
            return Cofactors.of(ring, Normal.form(ring, a), a, b);
        }
        if (a.isHomogeneous() && b.isHomogeneous()) {
            // The last variable never decides which term leads, so the gcd stays normal.
            int last = IntStream.concat(Arrays.stream(a.occurring()), Arrays.stream(b.occurring()))
                    .max()
                    .orElseThrow();
            if (a.degree(last) > 0 && b.degree(last) > 0) {
                return withoutMonomials(
                                ring, Exponents.dehomogenize(ring, a, last), Exponents.dehomogenize(ring, b, last))
                        .map(part -> Exponents.homogenize(ring, part, last));
            }
        }
        int[] steps = Exponents.steps(List.of(a, b));
        Sparse<A> left = Exponents.deflate(ring, a, steps);
        Sparse<A> right = Exponents.deflate(ring, b, steps);
        Cofactors<A> deflated =
                switch (ring.kind()) {
                    case FINITE_FIELD, RESIDUES -> FiniteFieldGcd.gcd(ring, left, right);
                    case INTEGERS -> overIntegers(ring, left, right);
                    case RATIONALS -> throw IntegerForms.notCleared();
                };
        return deflated.map(part -> Exponents.inflate(ring, part, steps));
    }

    /** Compares in runs that double, since scaling all terms by a long coefficient would take far more than the input. */
    private static <A> boolean areProportional(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        if (a.size() != b.size() || !ring.equal(a, ring.withCoefficients(b, a.coefficients()))) {
            return false;
        }
        PolyRing<A> line = ring.univariate();
        for (int from = 1; from < a.size(); from *= 2) {
            int count = Math.min(from, a.size() - from);
            if (!line.equal(
                    line.scale(line.copyOf(a.coefficients(), from, count), ring.lead(b)),
                    line.scale(line.copyOf(b.coefficients(), from, count), ring.lead(a)))) {
                return false;
            }
        }
        return true;
    }

    private static <A> Cofactors<A> overIntegers(SparseRing<A> ring, Sparse<A> a, Sparse<A> b) {
        SparseRing<IntegerArray> integers = IntegerForms.ring(ring);
        Cofactors<IntegerArray> found = IntegerGcd.gcd(integers, integers.adopt(a), integers.adopt(b));
        return new Cofactors<>(ring.adopt(found.gcd()), ring.adopt(found.left()), ring.adopt(found.right()));
    }
}

package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.EqualDegree;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.univariate.Division;

/**
 * The rational roots of a polynomial over Z, without factoring it or any integer (Loos, 1983): the roots modulo a
 * good prime are lifted until they determine a linear factor, and a division proves it.
 */
public final class RationalRoots {
    /** A root and how often it occurs. */
    public record Root(Rational value, int multiplicity) {}

    private RationalRoots() {}

    /** The roots, ascending. Throws {@link ArithmeticException} if f is zero. */
    public static List<Root> find(PolyRing<BigInteger[]> z, Poly<BigInteger[]> f) {
        if (f.isZero()) {
            throw new ArithmeticException("every number is a root of the zero polynomial");
        }
        List<Root> roots = new ArrayList<>();
        for (Power<BigInteger[]> part : IntegerSquareFree.decompose(z, f)) {
            Deflation deflation = Deflation.of(z, part.base());
            if (deflation.valuation() > 0) {
                roots.add(new Root(Rational.ZERO, part.exponent()));
            }
            for (Poly<BigInteger[]> linear : linearFactors(z, deflation.core())) {
                Rational root = exactRoot(Rational.of(linear.data()[0].negate(), linear.data()[1]), deflation.step());
                if (root != null) {
                    roots.add(new Root(root, part.exponent()));
                    if (deflation.step() % 2 == 0) {
                        roots.add(new Root(root.negate(), part.exponent()));
                    }
                }
            }
        }
        roots.sort(Comparator.comparing(Root::value));
        return roots;
    }

    /** The greatest rational k-th root of a value that is not zero, or null if there is none. */
    public static @Nullable Rational exactRoot(Rational value, int k) {
        if (value.signum() < 0 && k % 2 == 0) {
            return null;
        }
        Rational root =
                Rational.of(PerfectPowers.root(value.numerator().abs(), k), PerfectPowers.root(value.denominator(), k));
        Rational signed = value.signum() < 0 ? root.negate() : root;
        return signed.pow(k).equals(value) ? signed : null;
    }

    /** The linear factors of a primitive square-free f with f(0) not zero. */
    private static List<Poly<BigInteger[]>> linearFactors(PolyRing<BigInteger[]> z, Poly<BigInteger[]> f) {
        if (f.degree() <= 1) {
            return f.degree() == 1 ? List.of(f) : List.of();
        }
        GoodPrimes.Good good = new GoodPrimes(z, f, true).next();
        PolyRing<long[]> field = good.ring();
        BigInteger prime = BigInteger.valueOf(good.prime());
        Poly<long[]> split = Roots.linearPart(field, good.image());
        if (split.degree() == 0) {
            return List.of();
        }
        List<Poly<BigInteger[]>> factors = new ArrayList<>();
        for (Poly<long[]> linear : EqualDegree.split(field, split, 1)) {
            factors.add(Reductions.lift(field, linear));
        }
        if (split.degree() < f.degree()) {
            factors.add(Reductions.lift(field, Division.quotient(field, good.image(), split)));
        }
        // For a root r, lead(f) r and f(0) / r are integers that divide lead(f) f(0), and are below Cauchy's bound.
        long ends = (long) f.data()[0].bitLength() + Content.lead(f).bitLength();
        PadicRing ring = new PadicRing(z, prime);
        int precision = ring.precisionFor(Math.min(ends, Heights.bits(f) + 1L) + 2, f.length());
        HenselTree<Poly<BigInteger[]>> tree = new HenselTree<>(ring, factors, 1, z.control());
        tree.lift(ring.monic(f, precision), precision);
        TrialFactors trial = TrialFactors.of(z, ring, f, tree.factors().subList(0, split.degree()), precision);
        List<Poly<BigInteger[]>> found = new ArrayList<>(trial.found());
        if (trial.rest().degree() == 1) {
            found.add(trial.rest());
        }
        return found;
    }
}

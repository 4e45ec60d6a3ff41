package org.polyfield.internal.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.Deflation;
import org.polyfield.internal.integer.ExactDivision;
import org.polyfield.internal.integer.IntegerSquareFree;
import org.polyfield.internal.integer.RationalRoots;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.ProductTree;

/**
 * Finds all real roots of a polynomial over Z, in disjoint closed intervals.
 *
 * <p>Each square-free part is written as g(x^k), and the rational roots of g are found exactly and divided out. What is
 * left is never zero at a rational point, so no later step has to prove that a value is zero, and no root is a tie for
 * rounding. The roots of all parts are distinct, so narrowing them ends all overlaps. A part of
 * few terms and high degree goes to {@link Rolle} as it is, since dividing would make it dense.
 */
public final class Isolation {
    private Isolation() {}

    /** A root and how often it occurs. */
    public record Root(RealNumber value, int multiplicity) {}

    /** The roots of a polynomial that is not zero, ascending. */
    public static List<Root> roots(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        List<Root> roots = new ArrayList<>();
        for (Power<IntegerArray> part : IntegerSquareFree.decompose(z, f)) {
            for (RealNumber value : ofSquareFree(z, part.base())) {
                roots.add(new Root(value, part.exponent()));
            }
        }
        separate(roots, z.arithmetic().context());
        return roots;
    }

    /** Those in a closed interval, which also holds their intervals. */
    public static List<Root> between(PolyRing<IntegerArray> z, Poly<IntegerArray> f, Rational lower, Rational upper) {
        Context context = z.arithmetic().context();
        List<Root> roots = new ArrayList<>();
        for (Root root : roots(z, f)) {
            RealNumber value = root.value.apartFrom(lower, context).apartFrom(upper, context);
            if (value.lower().compareTo(lower, IntegerProducts.numbers(z)) >= 0
                    && value.upper().compareTo(upper, IntegerProducts.numbers(z)) <= 0) {
                roots.add(new Root(value, root.multiplicity));
            }
        }
        return roots;
    }

    /** The roots of a square-free polynomial in any order, in intervals that may overlap. */
    private static List<RealNumber> ofSquareFree(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        Deflation deflation = Deflation.of(z, f);
        int k = deflation.step();
        List<RealNumber> roots = new ArrayList<>();
        if (deflation.valuation() > 0) {
            roots.add(new RealNumber.Exact(Rational.ZERO));
        }
        if (Rolle.suits(deflation.core())) {
            List<Rational> rational = RationalRoots.ofSquareFree(z, z.shiftDown(f, deflation.valuation()));
            rational.forEach(x -> roots.add(new RealNumber.Exact(x)));
            roots.addAll(Rolle.roots(z, z.shiftDown(f, deflation.valuation()), rational));
            return roots;
        }
        List<Poly<IntegerArray>> linear = new ArrayList<>(List.of(z.one()));
        for (Rational root : RationalRoots.ofSquareFree(z, deflation.core())) {
            linear.add(z.fromCodes(root.numerator().negate(), root.denominator()));
            addRootsOf(root, k, z.arithmetic().context(), roots);
        }

        Poly<IntegerArray> g =
                Objects.requireNonNull(ExactDivision.quotient(z, deflation.core(), ProductTree.product(z, linear)));
        Horner inflated = Horner.of(z.inflate(g, k));
        List<Bracket> positive = PositiveRoots.of(z, g, k, inflated);
        roots.addAll(positive);
        for (Bracket negated :
                k % 2 == 0 ? positive : PositiveRoots.of(z, RootBounds.mirror(g), k, inflated.mirror())) {
            roots.add(negated.mirror(inflated));
        }
        return roots;
    }

    /** Adds the real k-th roots of a fraction that is not zero. */
    private static void addRootsOf(Rational value, int k, Context context, List<RealNumber> roots) {
        if (value.signum() < 0 && k % 2 == 0) {
            return;
        }
        Rational exact = k == 1 ? value : RationalRoots.exactRoot(value, k, IntegerProducts.numbers(context));
        if (exact != null) {
            roots.add(new RealNumber.Exact(exact));
            if (k % 2 == 0) {
                roots.add(new RealNumber.Exact(exact.negate()));
            }
            return;
        }
        long log =
                (long) value.numerator().abs().bitLength() - value.denominator().bitLength();
        Horner binomial = Horner.binomial(k, value.abs());
        Dyadic lower = Dyadic.power(Math.floorDiv(log - 1, k));
        Dyadic upper = Dyadic.power(Math.floorDiv(log, k) + 1);
        Bracket size = Objects.requireNonNull(Bracket.of(binomial, lower, upper, Long.MAX_VALUE, context));
        if (value.signum() > 0) {
            roots.add(size);
        }
        if (value.signum() < 0 || k % 2 == 0) {
            roots.add(size.mirror(binomial.mirror()));
        }
    }

    /** Sorts the roots, and narrows the wider of two neighbours until no two intervals meet. */
    private static void separate(List<Root> roots, Context context) {
        LongIntegers numbers = IntegerProducts.numbers(context);
        boolean apart = false;
        while (!apart) {
            context.control().check();
            roots.sort((a, b) -> a.value.lower().compareTo(b.value.lower(), numbers));
            apart = true;
            for (int i = 1; i < roots.size(); i++) {
                RealNumber left = roots.get(i - 1).value;
                RealNumber right = roots.get(i).value;
                if (left.upper().compareTo(right.lower(), numbers) >= 0) {
                    int wider = left.width() > right.width() ? i - 1 : i;
                    roots.set(wider, new Root(roots.get(wider).value.narrow(context), roots.get(wider).multiplicity));
                    apart = false;
                }
            }
        }
    }
}

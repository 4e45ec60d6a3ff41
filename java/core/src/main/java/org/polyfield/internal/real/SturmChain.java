package org.polyfield.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.integer.Content;
import org.polyfield.internal.integer.Heights;
import org.polyfield.internal.integer.ModularGcd;
import org.polyfield.internal.integer.PseudoDivision;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The Sturm sequence of the square-free part g of a polynomial: g, g', and then each negated remainder, all scaled by
 * positive numbers to content 1. Its changes of sign drop by one at each root of g and nowhere else (Sturm, 1829). It
 * takes O(n^2) products of numbers that are n times as long as the coefficients.
 */
public record SturmChain(List<Poly<IntegerArray>> members) {
    /** The sequence of a polynomial that is not zero. */
    public static SturmChain of(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        Poly<IntegerArray> part = f.degree() == 0
                ? f
                : ModularGcd.withCofactors(z, f, z.derivative(f)).first();
        List<Poly<IntegerArray>> members = new ArrayList<>(List.of(shrink(z, part)));
        Poly<IntegerArray> next = z.derivative(part);
        double bits = 0;
        while (!next.isZero()) {
            z.control().progress("Sturm sequence", members.size(), part.length());
            Poly<IntegerArray> member = shrink(z, next);
            bits += (double) member.length() * Heights.bits(member);
            Growth.requireNumbers(z.control(), bits / Long.SIZE, Long.SIZE);
            next = z.negate(PseudoDivision.of(z, members.get(members.size() - 1), member)
                    .remainder());
            members.add(member);
        }
        return new SturmChain(List.copyOf(members));
    }

    private static Poly<IntegerArray> shrink(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        return Content.divide(z, f, Content.of(z, f).abs());
    }

    /** The changes of sign at a point. */
    public int variations(Rational x, Context context) {
        return RootBounds.variations(members.stream().mapToInt(member -> sign(member, x, context)));
    }

    /** The changes of sign far to the right if {@code direction} is 1, and far to the left if it is -1. */
    public int variationsAtInfinity(int direction) {
        return RootBounds.variations(members.stream()
                .mapToInt(f -> f.data().get(f.degree()).signum() * (f.degree() % 2 == 0 ? 1 : direction)));
    }

    /** The distinct roots in a closed interval. At a root, the changes of sign are already those to its right. */
    public int count(Rational lower, Rational upper, Context context) {
        int atLower = sign(members.get(0), lower, context) == 0 ? 1 : 0;
        return variations(lower, context) - variations(upper, context) + atLower;
    }

    private static int sign(Poly<IntegerArray> f, Rational x, Context context) {
        Growth.requireNumbers(
                context.control(),
                1,
                (double) f.degree()
                        * Math.max(x.numerator().bitLength(), x.denominator().bitLength()));
        BigInteger sum = BigInteger.ZERO;
        BigInteger weight = BigInteger.ONE;
        for (int i = f.degree(); i >= 0; i--) {
            context.control().check();
            sum = IntegerProducts.multiply(sum, x.numerator(), context)
                    .add(IntegerProducts.multiply(f.data().get(i), weight, context));
            weight = IntegerProducts.multiply(weight, x.denominator(), context);
        }
        return sum.signum();
    }
}

package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.ProductTree;

/**
 * A quotient over a field as a polynomial plus fractions whose denominators are powers of irreducibles.
 *
 * <p>The part over a whole power P is the numerator divided by the other powers, modulo P. One {@link ProductTree} gives
 * all those remainders. The digits of that part in the base of the irreducible then come by halving.
 */
public record PartialFractionExpansion<A>(Poly<A> polynomial, List<Summand<A>> summands) {
    /** The fraction numerator / factor^power. */
    public record Summand<A>(Poly<A> numerator, Poly<A> factor, int power) {}

    /** In the order of the factors, and for each by rising power. The denominator is not zero. */
    public static <A> PartialFractionExpansion<A> of(Engine<A> engine, Poly<?> numerator, Poly<?> denominator) {
        Division.Result<A> division = engine.divide(numerator, denominator);
        List<Summand<A>> summands = new ArrayList<>();
        if (!division.remainder().isZero()) {
            Factored<A> factored = engine.factor(denominator, Factoring.Method.AUTO);
            expand(
                    engine,
                    engine.divideByConstant(division.remainder(), factored.unit()),
                    factored.factors(),
                    summands);
        }
        return new PartialFractionExpansion<>(division.quotient(), summands);
    }

    private static <A> void expand(
            Engine<A> engine, Poly<A> numerator, List<Power<A>> factors, List<Summand<A>> summands) {
        PolyRing<A> ring = engine.ring();
        List<Poly<A>> powers = new ArrayList<>();
        for (Power<A> factor : factors) {
            powers.add(engine.power(factor.base(), BigInteger.valueOf(factor.exponent())));
        }
        ProductTree<A> tree = new ProductTree<>(ring, powers);
        List<Poly<A>> remainders = tree.remainders(numerator);
        List<Poly<A>> others = tree.cofactorRemainders();
        for (int i = 0; i < factors.size(); i++) {
            ring.control().progress("partial fractions", i, factors.size());
            Poly<A> inverse = engine.java().inverseMod(others.get(i), powers.get(i));
            Poly<A> part = engine.divide(engine.multiply(remainders.get(i), inverse), powers.get(i))
                    .remainder();
            split(engine, part, factors.get(i).base(), 0, factors.get(i).exponent(), summands);
        }
    }

    /** Adds the fractions of a / factor^to, whose powers are above {@code from}. */
    private static <A> void split(
            Engine<A> engine, Poly<A> a, Poly<A> factor, int from, int to, List<Summand<A>> summands) {
        engine.ring().control().check();
        if (a.degree() >= factor.degree()) {
            int middle = (from + to) / 2;
            Division.Result<A> halves = engine.divide(a, engine.power(factor, BigInteger.valueOf((long) to - middle)));
            split(engine, halves.quotient(), factor, from, middle, summands);
            split(engine, halves.remainder(), factor, middle, to, summands);
        } else if (!a.isZero()) {
            summands.add(new Summand<>(a, factor, to));
        }
    }
}

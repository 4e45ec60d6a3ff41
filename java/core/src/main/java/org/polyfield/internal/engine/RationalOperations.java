package org.polyfield.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.ModularCofactor;
import org.polyfield.internal.integer.RationalEuclid;
import org.polyfield.internal.integer.RationalRoots;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.ChineseRemainder;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/**
 * The algorithms over Q. Factoring clears the denominators and works over Z.
 *
 * @param nativeUse whether that factoring over Z may be native
 */
record RationalOperations(PolyRing<RationalArray> ring, NativeUse nativeUse)
        implements InfiniteOperations<RationalArray> {
    @Override
    public Poly<RationalArray> add(Poly<RationalArray> a, Poly<RationalArray> b) {
        return arithmetic().sum(a, b, false);
    }

    @Override
    public Poly<RationalArray> subtract(Poly<RationalArray> a, Poly<RationalArray> b) {
        return arithmetic().sum(a, b, true);
    }

    @Override
    public Poly<RationalArray> scale(Poly<RationalArray> a, Poly<RationalArray> constant) {
        return arithmetic().times(a, constant);
    }

    @Override
    public Division.Result<RationalArray> divide(Poly<RationalArray> a, Poly<RationalArray> b) {
        return RationalEuclid.divide(ring, a, b);
    }

    @Override
    public @Nullable Poly<RationalArray> exactQuotient(Poly<RationalArray> a, Poly<RationalArray> b) {
        return RationalEuclid.exactQuotient(ring, a, b);
    }

    @Override
    public Poly<RationalArray> gcd(Poly<RationalArray> a, Poly<RationalArray> b) {
        return RationalEuclid.gcd(ring, a, b);
    }

    @Override
    public Euclid.Bezout<RationalArray> bezout(Poly<RationalArray> a, Poly<RationalArray> b) {
        return RationalEuclid.bezout(ring, a, b);
    }

    @Override
    public Poly<RationalArray> resultant(Poly<RationalArray> a, Poly<RationalArray> b) {
        return constant(RationalEuclid.resultant(ring, a, b));
    }

    @Override
    public Poly<RationalArray> discriminant(Poly<RationalArray> f) {
        return constant(RationalEuclid.discriminant(ring, f));
    }

    @Override
    public Poly<RationalArray> inverseMod(Poly<RationalArray> a, Poly<RationalArray> f) {
        return RationalEuclid.inverse(ring, a, f);
    }

    @Override
    public Poly<RationalArray> cofactor(Poly<RationalArray> m, Poly<RationalArray> a, int bound) {
        return ModularCofactor.of(ring, m, a, bound);
    }

    @Override
    public Poly<RationalArray> shortestRecurrence(Poly<RationalArray> reversed, int count) {
        return ModularCofactor.shortestRecurrence(ring, reversed, count);
    }

    @Override
    public ChineseRemainder.Congruence<RationalArray> solve(
            List<Poly<RationalArray>> residues, List<Poly<RationalArray>> moduli) {
        List<ChineseRemainder.Congruence<RationalArray>> system = new ArrayList<>();
        for (int i = 0; i < moduli.size(); i++) {
            system.add(new ChineseRemainder.Congruence<>(
                    RationalEuclid.remainder(ring, residues.get(i), moduli.get(i)), ring.monic(moduli.get(i))));
        }
        return ChineseRemainder.mergeAll(ring, system, this::bezout, this::divide);
    }

    @Override
    public List<Power<RationalArray>> roots(Poly<RationalArray> f) {
        List<Power<RationalArray>> roots = new ArrayList<>();
        for (RationalRoots.Root root :
                RationalRoots.find(integers().ring(), cleared(f).numerator())) {
            roots.add(new Power<>(constant(root.value()), root.multiplicity()));
        }
        return roots;
    }

    @Override
    public boolean isIrreducible(Poly<RationalArray> f) {
        return integers().isIrreducible(cleared(f).numerator());
    }

    @Override
    public Factored<RationalArray> squareFree(Poly<RationalArray> f) {
        RationalArithmetic.Cleared cleared = cleared(f);
        return over(integers().squareFree(cleared.numerator()), cleared.denominator());
    }

    @Override
    public Factored<RationalArray> factor(Poly<RationalArray> f, Factoring.Method method) {
        RationalArithmetic.Cleared cleared = cleared(f);
        return over(nativeUse.around(integers()).factor(cleared.numerator(), method), cleared.denominator());
    }

    private Factored<RationalArray> over(Factored<IntegerArray> factored, BigInteger denominator) {
        RationalArithmetic arithmetic = arithmetic();
        List<Power<RationalArray>> factors = new ArrayList<>();
        for (Power<IntegerArray> factor : factored.factors()) {
            factors.add(new Power<>(arithmetic.over(factor.base(), BigInteger.ONE), factor.exponent()));
        }
        return new Factored<>(arithmetic.over(factored.unit(), denominator), factors);
    }

    private RationalArithmetic.Cleared cleared(Poly<RationalArray> f) {
        return arithmetic().clearDenominators(f);
    }

    private Poly<RationalArray> constant(Rational value) {
        return ring.arithmetic().wrap(RationalArray.of(value), 1);
    }

    private RationalArithmetic arithmetic() {
        return new RationalArithmetic(ring.arithmetic().context());
    }

    private IntegerOperations integers() {
        return new IntegerOperations(IntegerArithmetic.ring(ring.arithmetic().context()));
    }
}

package org.polyfield.internal.integer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.modular.ModularImages;
import org.polyfield.internal.modular.Multimodular;
import org.polyfield.internal.modular.Multimodular.EarlyExit;
import org.polyfield.internal.modular.Outcome;
import org.polyfield.internal.modular.Primes;
import org.polyfield.internal.modular.Reconstruction;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.IntegerArithmetic;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.PartialEuclid;

/**
 * {@link PartialEuclid} over Q, from word primes, so that the rows before the answer never swell. An unlucky prime skips
 * rows, and gives a cofactor of lower degree. So a guess that brings the remainder below the bound is the least one.
 */
public final class ModularCofactor {
    private final PolyRing<RationalArray> q;
    private final RationalArithmetic fractions;
    private final Poly<RationalArray> m;
    private final Poly<RationalArray> a;
    private final int bound;
    private long primes;

    private ModularCofactor(PolyRing<RationalArray> q, Poly<RationalArray> m, Poly<RationalArray> a, int bound) {
        this.q = q;
        this.fractions = new RationalArithmetic(q.arithmetic().context());
        this.m = m;
        this.a = a;
        this.bound = bound;
    }

    /** See {@link PartialEuclid#cofactor}. */
    public static Poly<RationalArray> of(
            PolyRing<RationalArray> q, Poly<RationalArray> m, Poly<RationalArray> a, int bound) {
        return a.degree() < bound ? q.one() : new ModularCofactor(q, m, a, bound).solve();
    }

    /** See {@link PartialEuclid#shortestRecurrence}. */
    public static Poly<RationalArray> shortestRecurrence(
            PolyRing<RationalArray> q, Poly<RationalArray> reversed, int count) {
        Poly<RationalArray> t = of(q, q.monomial(count), reversed, (count + 1) / 2);
        int remainder = q.multiplySlice(t, reversed, 0, count).degree();
        return remainder < t.degree() ? t : of(q, q.monomial(count), reversed, remainder);
    }

    private Poly<RationalArray> solve() {
        ModularImages images = new ModularImages(
                IntegerArithmetic.ring(q.arithmetic().context()),
                List.of(
                        fractions.clearDenominators(m).numerator(),
                        fractions.clearDenominators(a).numerator()));
        return Multimodular.solve(images, EarlyExit.SELDOM, this::modulo, this::confirm);
    }

    private Outcome<Poly<RationalArray>> modulo(ModularImages.Images images) {
        Poly<long[]> t = PartialEuclid.cofactor(images.ring(), images.get(0), images.get(1), bound);
        Growth.requireNumbers(q.control(), t.length(), (double) ++primes * Primes.LONG_BITS / 2);
        return Outcome.ranked(-t.degree(), List.of(t));
    }

    private @Nullable Poly<RationalArray> confirm(Reconstruction known) {
        Poly<IntegerArray> guess = known.fractions(0, Double.POSITIVE_INFINITY);
        if (guess == null) {
            return null;
        }
        Poly<RationalArray> t = fractions.over(guess, Content.lead(guess));
        return RationalEuclid.remainder(q, q.multiply(t, a), m).degree() < bound ? t : null;
    }
}

package org.polyfield.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.Content;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.integer.IntegerSquareFree;
import org.polyfield.internal.integer.ModularGcd;
import org.polyfield.internal.integer.ModularResultant;
import org.polyfield.internal.integer.RationalEuclid;
import org.polyfield.internal.integer.RationalRoots;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.rational.RationalArray;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;

/** The algorithms over Z. */
record IntegerOperations(PolyRing<IntegerArray> ring) implements InfiniteOperations<IntegerArray> {
    private static final String FRACTIONS = "the quotient has fractions, so it does not exist over Z: divide over Q";

    @Override
    public Division.Result<IntegerArray> divide(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        Lift<IntegerArray> lift = new Lift<>(ring);
        Division.Result<RationalArray> result = RationalEuclid.divide(lift.rationals(), lift.up(a), lift.up(b));

        return new Division.Result<>(lift.down(result.quotient(), FRACTIONS), lift.down(result.remainder(), FRACTIONS));
    }

    @Override
    public @Nullable Poly<IntegerArray> exactQuotient(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        Lift<IntegerArray> lift = new Lift<>(ring);
        Poly<RationalArray> quotient = RationalEuclid.exactQuotient(lift.rationals(), lift.up(a), lift.up(b));
        return quotient == null ? null : lift.down(quotient, FRACTIONS);
    }

    @Override
    public Poly<IntegerArray> gcd(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return ModularGcd.gcd(ring, a, b);
    }

    @Override
    public Euclid.Bezout<IntegerArray> bezout(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        throw new IllegalArgumentException("Bezout's cofactors need a field, and Z is not one: use Q");
    }

    @Override
    public Poly<IntegerArray> resultant(Poly<IntegerArray> a, Poly<IntegerArray> b) {
        return ring.integer(ModularResultant.resultant(ring, a, b));
    }

    @Override
    public Poly<IntegerArray> discriminant(Poly<IntegerArray> f) {
        return ring.integer(ModularResultant.discriminant(ring, f));
    }

    @Override
    public Poly<IntegerArray> inverseMod(Poly<IntegerArray> a, Poly<IntegerArray> f) {
        return new Lift<>(ring).inverseMod(a, f);
    }

    @Override
    public List<Power<IntegerArray>> roots(Poly<IntegerArray> f) {
        List<Power<IntegerArray>> roots = new ArrayList<>();
        for (RationalRoots.Root root : RationalRoots.find(ring, f)) {
            if (root.value().isInteger()) {
                roots.add(new Power<>(ring.integer(root.value().numerator()), root.multiplicity()));
            }
        }
        return roots;
    }

    @Override
    public boolean isIrreducible(Poly<IntegerArray> f) {
        if (f.degree() < 1) {
            return false;
        }
        return IntegerFactorizer.factor(ring, f).get(0).base().degree() == f.degree();
    }

    @Override
    public Factored<IntegerArray> squareFree(Poly<IntegerArray> f) {
        return withContent(f, IntegerSquareFree.decompose(ring, f));
    }

    @Override
    public Factored<IntegerArray> factor(Poly<IntegerArray> f, Factoring.Method method) {
        return withContent(f, IntegerFactorizer.factor(ring, f));
    }

    private Factored<IntegerArray> withContent(Poly<IntegerArray> f, List<Power<IntegerArray>> factors) {
        return new Factored<>(ring.integer(Content.of(ring, f, factors)), factors);
    }
}

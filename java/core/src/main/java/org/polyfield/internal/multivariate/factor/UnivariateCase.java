package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.factor.Factoring;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.field.Poly;
import org.polyfield.internal.field.PolyRing;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Integers;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;

/** Hands a sparse polynomial in which one variable occurs to univariate factoring. */
final class UnivariateCase {
    private UnivariateCase() {}

    static <A> List<Part<A>> factor(SparseRing<A> ring, Sparse<A> f, int variable) {
        if (f.degree(variable) == 1) {
            return List.of(new Part<>(f, 1));
        }
        SizeLimits.requireLine(ring.control(), f.degree(variable));
        Poly<A> dense = DenseForms.toUnivariate(ring, f, variable);
        PolyRing<BigInteger[]> integers = Integers.ring(ring).univariate();
        List<? extends Power<?>> powers = ring.isOverIntegers()
                ? IntegerFactorizer.factor(integers, integers.adopt(dense))
                : Factoring.factor(ring.univariate(), dense);
        return powers.stream()
                .map(power -> new Part<>(
                        DenseForms.fromUnivariate(ring, ring.univariate().adopt(power.base()), variable),
                        power.exponent()))
                .toList();
    }
}

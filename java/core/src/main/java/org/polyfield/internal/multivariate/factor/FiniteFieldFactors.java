package org.polyfield.internal.multivariate.factor;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.CoefficientArrays;
import org.polyfield.internal.multivariate.FieldExtension;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.zippel.RandomSearch;
import org.polyfield.internal.multivariate.zippel.Restrictions;

/**
 * Factors in three or more variables over any finite field: by {@link PlaneLifting} from a random plane in a large
 * enough extension, after which conjugate factors are multiplied together.
 */
record FiniteFieldFactors<A>(Sparse<A> f) implements RandomSearch.Attempt<A, List<Sparse<A>>> {
    /** For a polynomial without contents that is separable in variable 0. */
    static <A> List<Sparse<A>> find(SparseRing<A> ring, Sparse<A> f) {
        return RandomSearch.run(ring.arithmetic(), Math.max(f.degree(0), f.degree(1)), new FiniteFieldFactors<>(f));
    }

    @Override
    public <B> @Nullable List<Sparse<A>> run(FieldExtension<A, B> extension, SplittableRandom random) {
        SparseRing<B> ring = new SparseRing<>(extension.field(), f.variables());
        Sparse<B> embedded = extension.embed(f);
        B point = CoefficientArrays.randomNonZero(ring.arithmetic(), ring.variables(), random);
        List<Sparse<B>> restrictions = Restrictions.of(ring, embedded, point);
        List<Sparse<B>> inPlane = PlaneLifting.factorPlane(ring, embedded, restrictions.get(0));
        PlaneLifting<B> lifting = new PlaneLifting<>(ring, random);
        List<Sparse<B>> lifted = inPlane == null ? null : lifting.lift(restrictions, inPlane, point);
        List<Sparse<B>> factors = lifted == null ? null : lifting.complete(embedded, lifted, 0);
        return factors == null ? null : extension.combineConjugates(factors);
    }
}

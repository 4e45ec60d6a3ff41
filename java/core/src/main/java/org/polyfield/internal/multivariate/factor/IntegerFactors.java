package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.zippel.RandomSearch;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.numbers.IntegerArray;

/**
 * Factors in three or more variables over Z, also when the factors split modulo every prime.
 *
 * <p>A restriction to a plane at small random integers is factored over Z; by Hilbert's irreducibility theorem it
 * nearly always splits as the polynomial does, which a reduction modulo a prime need not. Its factors go through {@link
 * PlaneLifting} modulo word-size primes, and are combined until they multiply back. Any failure picks larger integers.
 */
record IntegerFactors(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f, SplittableRandom random) {
    /** The length of the first random point, and what each failure adds to it. */
    private static final int FIRST_POINT_BITS = 7;

    private static final int POINT_BITS_STEP = 3;

    /** For a polynomial without contents that is square-free. */
    static List<Sparse<IntegerArray>> find(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f) {
        IntegerFactors search = new IntegerFactors(ring, f, ring.control().random());
        for (int attempt = 0; attempt < RandomSearch.MOST_ATTEMPTS; attempt++) {
            List<Sparse<IntegerArray>> factors = search.attempt(FIRST_POINT_BITS + attempt * POINT_BITS_STEP);
            if (factors != null) {
                return factors;
            }
        }
        throw RandomSearch.exhausted();
    }

    private @Nullable List<Sparse<IntegerArray>> attempt(int bits) {
        Random source = new Random(random.nextLong());
        BigInteger[] point = IntStream.range(0, ring.variables())
                .mapToObj(v -> new BigInteger(bits, source).add(BigInteger.TWO))
                .toArray(BigInteger[]::new);
        Sparse<IntegerArray> plane =
                Substitution.restrict(ring, f, IntStream.range(2, point.length).toArray(), IntegerArray.of(point));
        List<Sparse<IntegerArray>> inPlane = PlaneLifting.factorPlane(ring, f, plane);
        if (inPlane == null || inPlane.size() == 1) {
            return inPlane == null ? null : List.of(f);
        }
        return ModularFactors.recover(
                ring, f, plane.coefficients().get(0), field -> liftModulo(field, inPlane, point), random);
    }

    private @Nullable List<Sparse<long[]>> liftModulo(
            SparseRing<long[]> field, List<Sparse<IntegerArray>> inPlane, BigInteger[] point) {
        long[] residues = field.arithmetic().allocate(point.length);
        for (int v = 0; v < point.length; v++) {
            field.arithmetic().setInteger(residues, v, point[v]);
        }
        List<Sparse<long[]>> factors = new PlaneLifting<>(field, random)
                .lift(
                        Restrictions.of(field, IntegerForms.map(field, f), residues),
                        inPlane.stream()
                                .map(factor -> IntegerForms.map(field, factor))
                                .toList(),
                        residues);
        // After a merge the order is no longer that of the plane.
        return factors != null && (factors.size() == inPlane.size() || factors.size() == 1) ? factors : null;
    }
}

package org.polyfield.internal.multivariate.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.integer.IntegerFactorizer;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.SizeLimits;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.zippel.RandomSearch;
import org.polyfield.internal.multivariate.zippel.Restrictions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;

/**
 * Factors in three or more variables over Z, also when the factors split modulo every prime.
 *
 * <p>A restriction to a line at small random integers is factored over Z; by Hilbert's irreducibility theorem it
 * nearly always splits as the polynomial does, which a reduction modulo a prime need not. Its factors go through {@link
 * PlaneLifting} modulo word-size primes, and are combined until they divide the polynomial. Any failure picks larger integers.
 */
record IntegerFactors(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f, SplittableRandom random) {
    /** The length of the first random point, and what each failure adds to it. */
    private static final int FIRST_POINT_BITS = 7;

    private static final int POINT_BITS_STEP = 3;

    /** For a polynomial without contents that is square-free. */
    static List<Sparse<IntegerArray>> find(SparseRing<IntegerArray> ring, Sparse<IntegerArray> f) {
        SizeLimits.requireLine(ring.control(), f.degree(0));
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
        BigInteger[] point = new BigInteger[ring.variables()];
        for (int v = 0; v < point.length; v++) {
            point[v] = new BigInteger(bits, source).add(BigInteger.TWO);
        }
        Poly<IntegerArray> line = line(IntegerArray.of(point));
        if (line.degree() != f.degree(0)) {
            return null;
        }
        List<Poly<IntegerArray>> onLine = new ArrayList<>();
        for (Power<IntegerArray> power : IntegerFactorizer.factor(ring.univariate(), line)) {
            if (power.exponent() > 1) {
                return null;
            }
            onLine.add(power.base());
        }
        if (onLine.size() == 1) {
            return List.of(f);
        }
        // Of factors with as many terms the first is left to the division, so it should be the one that takes most
        // primes.
        onLine.sort(Comparator.comparingInt(factor -> -factor.data().bits(0, factor.length())));
        return ModularFactors.recover(
                ring, f, line.data().get(line.degree()), field -> liftModulo(field, onLine, point), random);
    }

    /** The polynomial in variable 0 that f becomes at a point. Like terms are added while they are still short. */
    private Poly<IntegerArray> line(IntegerArray point) {
        Sparse<IntegerArray> rest = f;
        for (int v = ring.variables() - 1; v > 0; v--) {
            rest = Substitution.restrict(ring, rest, new int[] {v}, point);
        }
        return DenseForms.toUnivariate(ring, rest, 0);
    }

    private @Nullable List<Sparse<long[]>> liftModulo(
            SparseRing<long[]> field, List<Poly<IntegerArray>> onLine, BigInteger[] point) {
        long[] residues = field.arithmetic().allocate(point.length);
        for (int v = 0; v < point.length; v++) {
            field.arithmetic().setInteger(residues, v, point[v]);
        }
        List<Poly<long[]>> images = new ArrayList<>();
        for (Poly<IntegerArray> factor : onLine) {
            images.add(Reductions.reduce(field.univariate(), factor));
        }
        List<Sparse<long[]>> restrictions = Restrictions.of(field, IntegerForms.map(field, f), residues);
        PlaneLifting<long[]> lifting = new PlaneLifting<>(field, random);
        List<Sparse<long[]>> inPlane = lifting.liftLine(restrictions.get(0), images, residues);
        List<Sparse<long[]>> factors = inPlane == null ? null : lifting.lift(restrictions, inPlane, residues);
        // After a merge the order is no longer that of the line.
        return factors != null && (factors.size() == onLine.size() - 1 || factors.isEmpty()) ? factors : null;
    }
}

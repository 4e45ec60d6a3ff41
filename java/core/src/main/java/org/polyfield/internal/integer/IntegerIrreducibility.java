package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Decides irreducibility over Q, and gives the simplest reason that it finds: Eisenstein's criterion, a prime modulo
 * which the polynomial is irreducible, factor degrees that contradict each other, or else the factorization. Some
 * irreducible polynomials, such as x^4 + 1, split modulo every prime, so the search through primes gives up.
 */
public final class IntegerIrreducibility {
    /**
     * Up to this degree a single prime is likely enough, and cheap enough, to be preferred to several. No crossover: it
     * decides which certificate is reported.
     */
    private static final int SMALL_DEGREE = 16;

    /** The search gives up after this many primes in a row that rule out no further degree. */
    private static final int IDLE_PRIMES = 4;

    /** The same budget for a small degree. */
    private static final int IDLE_PRIMES_OF_SMALL_DEGREE = 24;

    private IntegerIrreducibility() {}

    public static Verdict test(PolyRing<IntegerArray> z, Poly<IntegerArray> polynomial) {
        if (polynomial.degree() < 2) {
            return polynomial.degree() < 1 ? new Verdict.Constant() : new Verdict.Linear();
        }
        Poly<IntegerArray> f = Content.primitivePart(z, polynomial);
        Verdict quick = f.data().signum(0) == 0 ? null : quickReason(z, f);
        return quick != null ? quick : new Verdict.Factored(IntegerFactorizer.factor(z, f));
    }

    private static @Nullable Verdict quickReason(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        Verdict eisenstein = EisensteinSearch.find(z, f);
        if (eisenstein != null) {
            return eisenstein;
        }
        Deflation deflation = Deflation.of(z, f);
        Poly<IntegerArray> core = deflation.core();
        if (ModularGcd.gcd(z, core, z.derivative(core)).degree() > 0) {
            return null;
        }
        CyclotomicFactors cyclotomic = CyclotomicFactors.of(z, core);
        if (cyclotomic.indices().isEmpty()) {
            return throughPrimes(z, f);
        }
        List<Long> indices = Cyclotomic.indicesOfInflation(cyclotomic.indices().get(0), deflation.step(), z.control());
        if (cyclotomic.indices().size() > 1 || cyclotomic.rest().degree() > 0 || indices.size() > 1) {
            return null;
        }
        Verdict modular = f.degree() <= SMALL_DEGREE ? throughPrimes(z, f) : null;
        return modular != null ? modular : new Verdict.CyclotomicIndex(indices.get(0));
    }

    private static @Nullable Verdict throughPrimes(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        boolean small = f.degree() <= SMALL_DEGREE;
        GoodPrimes primes = new GoodPrimes(z, f, false);
        SortedMap<Long, List<Integer>> patterns = new TreeMap<>();
        BigInteger sums = BigInteger.ONE.shiftLeft(f.length()).subtract(BigInteger.ONE);
        for (int idle = 0; idle < (small ? IDLE_PRIMES_OF_SMALL_DEGREE : IDLE_PRIMES); idle++) {
            ModularPattern pattern = ModularPattern.of(primes.next());
            if (pattern.degrees().size() == 1) {
                return new Verdict.ModuloPrime(pattern.prime());
            }
            BigInteger fewer = sums.and(pattern.sums());
            if (!fewer.equals(sums)) {
                sums = fewer;
                patterns.put(pattern.prime(), List.copyOf(pattern.degrees()));
                idle = -1;
            }
            if (!small && sums.bitCount() == 2) {
                break;
            }
        }
        return sums.bitCount() == 2 ? new Verdict.DegreePatterns(Collections.unmodifiableSortedMap(patterns)) : null;
    }
}

package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Complete factoring in Z[x].
 *
 * <p>Each square-free part is written as g(x^k). The cyclotomic factors of g are recognised, and theirs in x^k are
 * known. The rest of g is factored modulo a good prime and recombined by {@link VanHoeij}. Then x^q replaces x in
 * each factor, for one prime q of k at a time, so every recombination sees as few modular factors as can be.
 */
public final class IntegerFactorizer {
    /** One more prime is tried for each so many modular factors. */
    private static final int FACTORS_PER_PRIME = 16;

    /** One more prime is tried for each so many bits to be lifted. */
    private static final int BITS_PER_PRIME = 512;

    /** The most primes that are tried. All three are the budget of a search whose gain is luck, not crossovers. */
    private static final int MOST_PRIMES = 8;

    private final PolyRing<IntegerArray> z;
    private final FactorTrace trace;

    private IntegerFactorizer(PolyRing<IntegerArray> z, FactorTrace trace) {
        this.z = z;
        this.trace = trace;
    }

    /**
     * The irreducible factors of positive degree, primitive, with positive leading coefficients and in the canonical
     * order. The product of their powers is f divided by its {@link Content}.
     *
     * @throws ArithmeticException if f is zero
     */
    public static List<Power<IntegerArray>> factor(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        return factor(z, f, FactorTrace.NONE);
    }

    /** Factors, and tells {@code trace} each step. */
    public static List<Power<IntegerArray>> factor(PolyRing<IntegerArray> z, Poly<IntegerArray> f, FactorTrace trace) {
        IntegerFactorizer factorizer = new IntegerFactorizer(z, trace);
        List<Power<IntegerArray>> factors = new ArrayList<>();
        for (Power<IntegerArray> part : IntegerSquareFree.decompose(z, f)) {
            trace.step("The primitive square-free part of multiplicity " + part.exponent(), List.of(part.base()));
            for (Poly<IntegerArray> factor : factorizer.ofSquareFree(part.base())) {
                factors.add(new Power<>(factor, part.exponent()));
            }
        }
        factors.sort(Comparator.comparing(Power::base, z::compare));
        return factors;
    }

    private List<Poly<IntegerArray>> ofSquareFree(Poly<IntegerArray> f) {
        if (f.degree() == 1) {
            return List.of(f);
        }
        List<Poly<IntegerArray>> factors = new ArrayList<>();
        Deflation deflation = Deflation.of(z, f);
        if (deflation.valuation() > 0) {
            factors.add(z.monomial(1));
            trace.step("The constant term is 0, which gives the factor", List.copyOf(factors));
        }
        if (deflation.step() > 1) {
            trace.step(
                    "All exponents are multiples of " + deflation.step() + "; dividing them by it gives",
                    List.of(deflation.core()));
        }
        CyclotomicFactors cyclotomic = CyclotomicFactors.of(z, deflation.core());
        for (long index : cyclotomic.indices()) {
            for (long inflated : Cyclotomic.indicesOfInflation(index, deflation.step(), z.control())) {
                Poly<IntegerArray> factor = Cyclotomic.polynomial(z, inflated);
                trace.step("The cyclotomic polynomial of index " + inflated + " is a factor", List.of(factor));
                factors.add(factor);
            }
        }
        if (cyclotomic.rest().degree() > 0) {
            factors.addAll(inflate(throughPrime(cyclotomic.rest()), deflation.step()));
        }
        return factors;
    }

    /** The irreducible factors of the g(x^step) for irreducible g. */
    private List<Poly<IntegerArray>> inflate(List<Poly<IntegerArray>> irreducibles, int step) {
        if (step == 1) {
            return irreducibles;
        }
        int prime = IntegerFactoring.factor(step).primes().get(0).intValue();
        List<Poly<IntegerArray>> factors = new ArrayList<>();
        for (Poly<IntegerArray> g : irreducibles) {
            Poly<IntegerArray> inflated = z.inflate(g, prime);
            trace.step("Multiplying the exponents of a factor by " + prime + " gives", List.of(inflated));
            Optional<String> reason = Capelli.whyIrreducible(z, g, prime);
            reason.ifPresent(text -> trace.step("It is irreducible by Capelli's theorem: " + text, List.of()));
            factors.addAll(reason.isPresent() ? List.of(inflated) : throughPrime(inflated));
        }
        return inflate(factors, step / prime);
    }

    /** Factors a primitive square-free f with a positive leading coefficient and f(0) not zero. */
    private List<Poly<IntegerArray>> throughPrime(Poly<IntegerArray> f) {
        if (f.degree() == 1) {
            return List.of(f);
        }
        GoodPrimes primes = new GoodPrimes(z, f, true);
        int liftedBits = Math.min(f.data().get(0).bitLength(), Content.lead(f).bitLength());
        ModularPattern best = null;
        BigInteger sums = BigInteger.ONE.negate();
        for (int tried = 0; best == null || tried < primesToTry(best, liftedBits); tried++) {
            ModularPattern pattern = ModularPattern.of(primes.next());
            trace.step("Modulo " + pattern.prime() + " the factors have the degrees " + pattern.degrees(), List.of());
            sums = sums.and(pattern.sums());
            if (sums.bitCount() == 2) {
                trace.step("No proper factor fits these degrees, so this is irreducible", List.of(f));
                return List.of(f);
            }
            if (best == null || pattern.degrees().size() < best.degrees().size()) {
                best = pattern;
            }
        }
        List<Poly<IntegerArray>> factors = best.factors();
        trace.step("The monic irreducible factors modulo " + best.prime(), factors);
        return VanHoeij.factor(z, f, best.prime(), factors, trace);
    }

    private static int primesToTry(ModularPattern best, int liftedBits) {
        int extra = best.degrees().size() / FACTORS_PER_PRIME + liftedBits / BITS_PER_PRIME;
        return Math.min(1 + extra, MOST_PRIMES);
    }
}

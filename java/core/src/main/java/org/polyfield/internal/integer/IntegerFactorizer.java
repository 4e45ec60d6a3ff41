package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Complete factoring in Z[x].
 *
 * <p>Low degrees first try {@link Quadratics} and {@link WordRoots}. Each square-free part is written as g(x^k). The cyclotomic factors of g are recognised, and theirs in x^k are
 * known. The rest of g is factored modulo a good prime and recombined by {@link VanHoeij}. Then x^q replaces x in
 * each factor, for one prime q of k at a time, so every recombination sees as few modular factors as can be.
 */
public final class IntegerFactorizer {
    /** One more prime is tried for each so many modular factors, past the few that the degree outweighs. */
    private static final int FACTORS_PER_PRIME = 16;

    /** One more prime is tried for each so many bits to be lifted. */
    private static final int BITS_PER_PRIME = 512;

    /** A prime that ties with the best counts as so many more, since there may be none better. */
    private static final int TIE_PRIMES = 3;

    /** The most primes that are tried. All these are the budget of a search whose gain is luck, not crossovers. */
    private static final int MOST_PRIMES = 8;

    /** So many primes may prove that the input is square-free, before it is decomposed. Another budget. */
    private static final int SQUARE_FREE_PRIMES = 3;

    /** At a q-th of the degree, q times as many primes are tried, or at most so many times. */
    private static final int CHEAPER_PRIMES = 3;

    /** About one prime in q tests a root at all, so around this q some q more primes are tried. */
    private static final int LARGE_EXPONENT = 32;

    private static final String CAPELLI = "It is irreducible by Capelli's theorem: ";

    private final PolyRing<IntegerArray> z;
    private final FactorTrace trace;

    /** The search that proved the input square-free, whose prime is then factored modulo. */
    private @Nullable GoodPrimes begun;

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
        if (f.degree() < 1) {
            return IntegerSquareFree.decompose(z, f);
        }
        List<Power<IntegerArray>> factors = new IntegerFactorizer(z, trace).ofPrimitive(Content.primitivePart(z, f));
        factors.sort((a, b) -> z.compare(a.base(), b.base()));
        return factors;
    }

    private List<Power<IntegerArray>> ofPrimitive(Poly<IntegerArray> f) {
        List<Power<IntegerArray>> factors = new ArrayList<>();
        if (f.degree() == 2) {
            List<Poly<IntegerArray>> bases = Quadratics.factor(z, f, trace);
            boolean isSquare = bases.size() == 2 && z.equal(bases.get(0), bases.get(1));
            for (int i = isSquare ? 1 : 0; i < bases.size(); i++) {
                factors.add(new Power<>(bases.get(i), isSquare ? 2 : 1));
            }
            return factors;
        }
        Poly<IntegerArray> rest = f;
        WordRoots roots = f.degree() > 2 && Deflation.of(z, f).step() == 1 ? WordRoots.of(f) : null;
        if (roots != null) {
            rest = roots.rest();
            report(roots);
            for (Poly<IntegerArray> linear : roots.linear()) {
                factors.add(new Power<>(linear, 1));
            }
            if (rest.degree() <= 3) {
                if (rest.degree() > 0) {
                    trace.step("Without a rational root, a polynomial of degree 2 or 3 is irreducible", List.of(rest));
                    factors.add(new Power<>(rest, 1));
                }
                return factors;
            }
        }
        for (Power<IntegerArray> part : squareFreeParts(rest)) {
            if (trace.listens()) {
                trace.step("The primitive square-free part of multiplicity " + part.exponent(), List.of(part.base()));
            }
            for (Poly<IntegerArray> factor : ofSquareFree(part.base())) {
                factors.add(new Power<>(factor, part.exponent()));
            }
        }
        return factors;
    }

    private void report(WordRoots roots) {
        if (trace.listens()) {
            String outcome = roots.linear().isEmpty() ? "no rational root" : "all linear factors";
            trace.step("Hensel lifting of the roots modulo " + roots.prime() + " gives " + outcome, roots.linear());
        }
    }

    private List<Power<IntegerArray>> squareFreeParts(Poly<IntegerArray> primitive) {
        Deflation deflation = Deflation.of(z, primitive);
        Poly<IntegerArray> core = deflation.core();
        begun = new GoodPrimes(z, core, true);
        boolean isSquareFree =
                deflation.valuation() < 2 && (core.degree() < 2 || begun.hasNextWithin(SQUARE_FREE_PRIMES));
        return isSquareFree ? List.of(new Power<>(primitive, 1)) : IntegerSquareFree.decompose(z, primitive);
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
        if (deflation.step() > 1 && trace.listens()) {
            trace.step(
                    "All exponents are multiples of " + deflation.step() + "; dividing them by it gives",
                    List.of(deflation.core()));
        }
        CyclotomicFactors cyclotomic = deflation.step() == 1 && f.degree() < Crossover.CYCLOTOMIC_DEGREE.value()
                ? new CyclotomicFactors(List.of(), deflation.core())
                : CyclotomicFactors.of(z, deflation.core());
        for (long index : cyclotomic.indices()) {
            for (long inflated : Cyclotomic.indicesOfInflation(index, deflation.step(), z.control())) {
                Poly<IntegerArray> factor = Cyclotomic.polynomial(z, inflated);
                if (trace.listens()) {
                    trace.step("The cyclotomic polynomial of index " + inflated + " is a factor", List.of(factor));
                }
                factors.add(factor);
            }
        }
        if (cyclotomic.rest().degree() > 0) {
            factors.addAll(inflate(split(cyclotomic.rest()), deflation.step()));
        }
        return factors;
    }

    /** The irreducible factors of the g(x^step) for irreducible g. */
    private List<Poly<IntegerArray>> inflate(List<Poly<IntegerArray>> irreducibles, int step) {
        if (step == 1) {
            return irreducibles;
        }
        int prime = 2;
        while (step % prime != 0) {
            prime++;
        }
        List<Poly<IntegerArray>> factors = new ArrayList<>();
        for (Poly<IntegerArray> g : irreducibles) {
            factors.addAll(inflateByPrime(g, prime));
        }
        return inflate(factors, step / prime);
    }

    private List<Poly<IntegerArray>> inflateByPrime(Poly<IntegerArray> g, int q) {
        Poly<IntegerArray> f = z.inflate(g, q);
        if (trace.listens()) {
            trace.step("Multiplying the exponents of a factor by " + q + " gives", List.of(f));
        }
        if (!Capelli.hasPowerAsNorm(z, g, q)) {
            if (trace.listens()) {
                trace.step(
                        CAPELLI + "the product of the roots of the factor is not a rational number to the power " + q,
                        List.of());
            }
            return List.of(f);
        }
        if (f.degree() == 2) {
            return Quadratics.factor(z, f, trace);
        }
        GoodPrimes primes = new GoodPrimes(z, g, true);
        ModularPattern best = null;
        int fewest = 0;
        long extra = (long) q * Math.min(q, LARGE_EXPONENT * CHEAPER_PRIMES) / LARGE_EXPONENT;
        for (long tried = -extra;
                best == null || tried < (long) Math.min(q, CHEAPER_PRIMES) * primesToTry(g, fewest);
                tried++) {
            GoodPrimes.Good good = primes.next();
            ModularPattern pattern = ModularPattern.of(good.prime() == q ? primes.next() : good);
            int count = Capelli.count(pattern, q);
            if (best != null && count >= fewest) {
                continue;
            }
            if (trace.listens()) {
                trace.step(
                        count == 0
                                ? CAPELLI + "modulo " + pattern.prime()
                                        + " a root of the factor is no element of its field to the power " + q
                                : "Modulo " + pattern.prime() + " it has " + count + " factors",
                        List.of());
            }
            if (count == 0) {
                return List.of(f);
            }
            best = pattern;
            fewest = count;
        }
        return recombine(f, best, Capelli.factors(best, q));
    }

    /** Factors a primitive square-free f with a positive leading coefficient and f(0) not zero. */
    private List<Poly<IntegerArray>> split(Poly<IntegerArray> f) {
        if (f.degree() == 1) {
            return List.of(f);
        }
        return f.degree() == 2 ? Quadratics.factor(z, f, trace) : throughPrime(f);
    }

    private List<Poly<IntegerArray>> throughPrime(Poly<IntegerArray> f) {
        GoodPrimes primes = begun != null && z.equal(begun.polynomial(), f) ? begun : new GoodPrimes(z, f, true);
        begun = null;
        ModularPattern best = null;
        BigInteger sums = BigInteger.ONE.negate();
        for (int tried = 0; best == null || tried < primesToTry(f, best.count()); tried++) {
            ModularPattern pattern = ModularPattern.of(primes.next());
            if (trace.listens()) {
                trace.step(
                        "Modulo " + pattern.prime() + " the factors have the degrees " + pattern.degrees(), List.of());
            }
            if (best == null || pattern.count() < best.count()) {
                best = pattern;
            } else if (pattern.count() == best.count()) {
                tried += TIE_PRIMES;
            }
            if (primesToTry(f, best.count()) > 1) {
                sums = sums.and(pattern.sums());
            }
            if (best.count() == 1 || (sums.signum() > 0 && sums.bitCount() == 2)) {
                trace.step("No proper factor fits these degrees, so this is irreducible", List.of(f));
                return List.of(f);
            }
        }
        return recombine(f, best, best.factors());
    }

    private List<Poly<IntegerArray>> recombine(Poly<IntegerArray> f, ModularPattern best, List<Poly<long[]>> factors) {
        PolyRing<long[]> field = best.ring();
        if (trace.listens()) {
            trace.step(
                    "The monic irreducible factors modulo " + best.prime(),
                    factors.stream()
                            .map(factor -> Reductions.lift(field, factor))
                            .toList());
        }
        return VanHoeij.factor(z, f, field, factors, trace);
    }

    private static int primesToTry(Poly<IntegerArray> f, int count) {
        int liftedBits = Math.min(f.data().bits(0), f.data().bits(f.degree()));
        int extra =
                Math.max(0, count - (int) Math.sqrt(f.degree()) / 2) / FACTORS_PER_PRIME + liftedBits / BITS_PER_PRIME;
        return Math.min(1 + extra, MOST_PRIMES);
    }
}

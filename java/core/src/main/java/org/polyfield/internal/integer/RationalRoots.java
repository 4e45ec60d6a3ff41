package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.EqualDegree;
import org.polyfield.internal.factor.Power;
import org.polyfield.internal.factor.Roots;
import org.polyfield.internal.integer.padic.Lifting;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.PerfectPowers;
import org.polyfield.internal.numbers.PrimeSieve;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Evaluation;

/**
 * The rational roots of a polynomial over Z, without factoring it or any integer (Loos, 1983): the roots modulo a
 * good prime are lifted until they determine a linear factor, and a division proves it.
 */
public final class RationalRoots {
    /** Primes up to this try to rule out rational roots. The budget of a filter. */
    private static final int ROOT_FILTER_PRIMES = 40;

    /** A root and how often it occurs. */
    public record Root(Rational value, int multiplicity) {}

    private RationalRoots() {}

    /** The roots, ascending. Throws {@link ArithmeticException} if f is zero. */
    public static List<Root> find(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.isZero()) {
            throw new ArithmeticException("every number is a root of the zero polynomial");
        }
        LongIntegers numbers = IntegerProducts.numbers(z);
        List<Root> roots = new ArrayList<>();
        for (Power<IntegerArray> part : IntegerSquareFree.decompose(z, f)) {
            ofSquareFree(z, part.base()).forEach(root -> roots.add(new Root(root, part.exponent())));
        }
        roots.sort((a, b) -> a.value.compareTo(b.value, numbers));
        return roots;
    }

    /** The roots of a primitive square-free polynomial, in any order. */
    public static List<Rational> ofSquareFree(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        Deflation deflation = Deflation.of(z, f);
        List<Rational> roots = new ArrayList<>();
        if (deflation.valuation() > 0) {
            roots.add(Rational.ZERO);
        }
        for (Poly<IntegerArray> linear : linearFactors(z, deflation.core())) {
            Rational power =
                    Rational.of(linear.data().get(0).negate(), linear.data().get(1), BigInteger.ONE, numbers);
            Rational root = exactRoot(power, deflation.step(), numbers);
            if (root != null) {
                roots.addAll(deflation.step() % 2 == 0 ? List.of(root, root.negate()) : List.of(root));
            }
        }
        return roots;
    }

    /** The greatest rational k-th root of a value that is not zero, or null if there is none. */
    public static @Nullable Rational exactRoot(Rational value, int k, LongIntegers numbers) {
        if (value.signum() < 0 && k % 2 == 0) {
            return null;
        }
        BigInteger above = PerfectPowers.exactRoot(value.numerator().abs(), k, numbers);
        BigInteger below = above == null ? null : PerfectPowers.exactRoot(value.denominator(), k, numbers);
        return above == null || below == null
                ? null
                : Rational.of(value.signum() < 0 ? above.negate() : above, below, BigInteger.ONE, numbers);
    }

    /** Most polynomials have no root modulo about one prime in three, which takes neither a gcd with f' nor lifting. */
    private static boolean lacksRootModuloSomePrime(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        for (int prime : PrimeSieve.upTo(ROOT_FILTER_PRIMES)) {
            PolyRing<long[]> field = Reductions.primeField(z, prime);
            Poly<long[]> image = Reductions.reduce(field, f);
            // Modulo x^(p - 1) - 1 the values at all units stay the same.
            Poly<long[]> folded = field.fold(image, prime - 1, false);
            if (image.degree() == f.degree()
                    && image.data()[0] != 0
                    && IntStream.range(1, prime).noneMatch(x -> Evaluation.at(field, folded, field.integer(x))
                            .isZero())) {
                return true;
            }
        }
        return false;
    }

    /** The linear factors of a primitive square-free f with f(0) not zero. */
    private static List<Poly<IntegerArray>> linearFactors(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        if (f.degree() <= 1) {
            return f.degree() == 1 ? List.of(f) : List.of();
        }
        WordRoots inWords = WordRoots.of(f);
        if (inWords != null) {
            return inWords.linear();
        }
        if (lacksRootModuloSomePrime(z, f)) {
            return List.of();
        }
        // For a root r, lead(f) r and f(0) / r are integers that divide lead(f) f(0).
        Poly<IntegerArray> read = TrialFactors.isReadByLead(f) ? f : z.reverse(f, f.length());
        long ends = (long) f.data().get(0).bitLength() + Content.lead(f).bitLength();
        long bits = Math.min(ends, Content.lead(read).bitLength() + Math.max(0, Heights.rootBits(read)));
        GoodPrimes.Good good = new GoodPrimes(z, f, true).next();
        Poly<long[]> split = Roots.linearPart(good.ring(), good.image());

        PolyRing<long[]> field = good.ring();
        if (split.degree() == 0) {
            return List.of();
        }
        List<Poly<long[]>> factors = new ArrayList<>(EqualDegree.split(field, split, 1));
        if (split.degree() < f.degree()) {
            factors.add(Division.quotient(field, good.image(), split));
        }
        PadicRing ring = new PadicRing(z, BigInteger.valueOf(good.prime()));
        Lifting lifting = new Lifting(ring, field, f, factors);
        List<Poly<IntegerArray>> lifted = lifting.lift(bits + 2 + TrialFactors.MARGIN_BITS);
        TrialFactors trial = new TrialFactors(z, ring, f);
        List<Poly<IntegerArray>> found = new ArrayList<>();
        List<List<Poly<IntegerArray>>> singles =
                lifted.subList(0, split.degree()).stream().map(List::of).toList();
        for (Poly<IntegerArray> linear : trial.take(singles, lifting.precision())) {
            if (linear != null) {
                found.add(linear);
            }
        }
        if (trial.rest().degree() == 1) {
            found.add(trial.rest());
        }
        return found;
    }
}

package org.polyfield.internal.multivariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polyfield.internal.linear.Echelon;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Context;
import org.polyfield.internal.ring.Elementwise;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.storage.word.WordArithmetic;

/**
 * Raises a sparse polynomial to a power. In characteristic p the exponent is taken digit by digit, since a p-th power
 * has no more terms than its base. Terms whose products seldom coincide go by the binomial theorem. Otherwise each step squares or multiplies repeatedly by the base, whichever a bound on the
 * number of terms shows to be cheaper; the same bound refuses a power that cannot fit.
 */
final class SparsePower {
    /** The terms that are looked at to find the dimension of a Newton polytope. */
    private static final int SAMPLED_TERMS = 1 << 10;

    /** A term of the cost model: the term products that cost as much as one coefficient of a dense product. */
    private static final int DENSE_COST = 4;

    private SparsePower() {}

    static <A> Sparse<A> power(SparseRing<A> ring, Sparse<A> a, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return ring.one();
        }
        if (a.isZero() || exponent.equals(BigInteger.ONE)) {
            return a;
        }
        Arithmetic<A> arithmetic = ring.arithmetic();
        BigInteger p = arithmetic.characteristic();
        double bits =
                switch (ring.kind()) {
                    case FINITE_FIELD, RESIDUES -> 0;
                    case INTEGERS, RATIONALS -> normBits(arithmetic, a);
                };
        if (bits > 0) {
            SizeLimits.requireIntegers(ring.control(), 1, bits * exponent.doubleValue());
        }
        if (a.isConstant()) {
            return ring.constant(ring.univariate().power(ring.lead(a), exponent));
        }
        int largest = Arrays.stream(a.degrees()).max().orElse(0);
        if (exponent.bitLength() >= Integer.SIZE) {
            throw ring.control().limit("an exponent would be above the limit of " + Integer.MAX_VALUE);
        }
        int e = exponent.intValue();
        int words = a.packing()
                .holding(SizeLimits.requireExponent(ring.control(), (long) largest * e))
                .words();
        if (a.size() == 1) {
            return termwise(ring, a, e);
        }
        int radix = hasPrimeCharacteristic(ring) && p.compareTo(exponent) <= 0 ? p.intValue() : 0;
        double terms = termBound(a, e);
        if (radix > 0) {
            double byDigits = 1;
            for (int rest = e; rest > 0; rest /= radix) {
                byDigits *= termBound(a, rest % radix);
            }
            terms = Math.min(terms, byDigits);
        }
        if (terms > SizeLimits.mostTerms(ring, words)) {
            // The bound can be far off when the exponents are related; then the products have to find out.
            terms = Math.min(terms, choose(e, dimension(a)));
        }
        SizeLimits.requireTerms(ring, (long) terms, words);
        SizeLimits.requireIntegers(ring.control(), terms, bits * e);
        return radix > 0 ? byDigits(ring, a, e, radix) : byHalving(ring, a, e);
    }

    private static boolean hasPrimeCharacteristic(SparseRing<?> ring) {
        return switch (ring.kind()) {
            case FINITE_FIELD -> true;
            case RESIDUES, INTEGERS, RATIONALS -> false;
        };
    }

    private static <A> Sparse<A> byDigits(SparseRing<A> ring, Sparse<A> a, int e, int p) {
        Sparse<A> low = byHalving(ring, a, e % p);
        return e < p ? low : ring.multiply(low, termwise(ring, byDigits(ring, a, e / p, p), p));
    }

    /** The sum of the powers of the terms. */
    private static <A> Sparse<A> termwise(SparseRing<A> ring, Sparse<A> a, int e) {
        int[] steps = new int[ring.variables()];
        Arrays.fill(steps, e);
        A powers = Elementwise.power(ring.arithmetic(), a.coefficients(), a.size(), BigInteger.valueOf(e));
        return Exponents.inflate(ring, ring.withCoefficients(a, powers), steps);
    }

    private static <A> Sparse<A> byHalving(SparseRing<A> ring, Sparse<A> a, int e) {
        if (e <= 1) {
            return e == 0 ? ring.one() : a;
        }
        double choices = choose(e, a.size() - 1);
        boolean denseIsCheap = ring.kind().isFinite() && boxBound(a, e) <= choices * DENSE_COST;
        if (e > a.size() && choices <= termBound(a, e) && !denseIsCheap) {
            return byBinomials(ring, a, e);
        }
        Sparse<A> result = byHalving(ring, a, e / 2);
        int done = e / 2;
        double squaring = (double) result.size() * result.size();
        double box = boxBound(a, e);
        if (SizeLimits.allowsDense(ring.arithmetic(), box, 2 * SparseProduct.coefficientBits(ring, result))) {
            squaring = Math.min(squaring, box * DENSE_COST);
        }
        if (squaring < (termBound(a, e) + result.size()) * a.size() * done) {
            result = ring.multiply(result, result);
            done *= 2;
        }
        for (; done < e; done++) {
            result = ring.multiply(result, a);
        }
        return result;
    }

    /** The binomial theorem for the first term and the rest. Over a field, e is below the characteristic. */
    private static <A> Sparse<A> byBinomials(SparseRing<A> ring, Sparse<A> a, int e) {
        PolyRing<A> scalars = ring.univariate();
        Sparse<A> first = ring.term(ring.lead(a), a.exponents(0, new int[ring.variables()]));
        Sparse<A> rest = ring.subtract(a, first);
        TermList<A> sum = new TermList<>(ring, e + 1);
        Sparse<A> restPower = ring.one();
        Poly<A> binomial = scalars.one();
        BigInteger exact = BigInteger.ONE;
        for (int k = 0; k < e; k++) {
            ring.control().check();
            sum.add(ring.multiply(ring.scale(termwise(ring, first, e - k), binomial), restPower));
            restPower = ring.multiply(restPower, rest);
            if (hasPrimeCharacteristic(ring)) {
                binomial = scalars.scale(
                        scalars.scale(binomial, scalars.integer(e - k)), scalars.invertLead(scalars.integer(k + 1)));
            } else {
                exact = exact.multiply(BigInteger.valueOf(e - k)).divide(BigInteger.valueOf(k + 1L));
                binomial = scalars.integer(exact);
            }
        }
        return sum.add(restPower).build();
    }

    /** At least the number of terms of the power: by choices of terms, by its box, and by its total degree. */
    private static double termBound(Sparse<?> a, int e) {
        int dimension = a.occurring().length - (a.isHomogeneous() ? 1 : 0);
        double simplex = choose((double) a.totalDegree() * e, dimension);
        return Math.min(Math.min(choose(e, a.size() - 1), simplex), boxBound(a, e));
    }

    private static double boxBound(Sparse<?> a, int e) {
        int[] occurring = a.occurring();
        double box = 1;
        for (int i = a.isHomogeneous() ? 1 : 0; i < occurring.length; i++) {
            box *= (double) a.degree(occurring[i]) * e + 1;
        }
        return box;
    }

    /** The dimension d of the Newton polytope, at least. Unless terms cancel, a power has a d-simplex of terms. */
    private static int dimension(Sparse<?> a) {
        PolyRing<long[]> field = new PolyRing<>(WordArithmetic.of(Integer.MAX_VALUE, true, Context.PLAIN));
        int[] variables = a.occurring();
        List<Poly<long[]>> edges = new ArrayList<>();
        for (int term = 1; term < a.size(); term += 1 + a.size() / SAMPLED_TERMS) {
            long[] edge = field.arithmetic().allocate(variables.length);
            for (int i = 0; i < variables.length; i++) {
                long difference = (long) a.exponent(term, variables[i]) - a.exponent(0, variables[i]);
                field.arithmetic().setInteger(edge, i, BigInteger.valueOf(difference));
            }
            edges.add(field.arithmetic().wrap(edge, variables.length));
        }
        return Echelon.of(field, edges, variables.length).rank();
    }

    /** The binomial coefficient of n + k over k. */
    private static double choose(double n, int k) {
        double result = 1;
        for (int i = 1; i <= k; i++) {
            result = result * (n + i) / i;
        }
        return result;
    }

    /** About how many bits each factor adds to the coefficients of a power over Z or Q. */
    private static <A> double normBits(Arithmetic<A> arithmetic, Sparse<A> a) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (int term = 0; term < a.size(); term++) {
            sum = sum.add(arithmetic.code(a.coefficients(), term).abs());
            denominator = denominator.max(arithmetic.denominator(a.coefficients(), term));
        }
        return sum.multiply(denominator).subtract(BigInteger.ONE).bitLength();
    }
}

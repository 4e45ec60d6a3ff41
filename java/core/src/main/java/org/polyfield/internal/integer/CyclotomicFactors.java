package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.PrimeSieve;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Finds every cyclotomic factor of a polynomial without factoring it.
 *
 * <p>Phi_m divides f exactly when x^m - 1 divides f times the product of x^(m/p) - 1 over the primes p of m, since
 * that product has every other factor of x^m - 1. One coefficient of the remainder, taken modulo 2^64, is a signed
 * sum of few coefficients of f, and the first that is not zero rules m out. There are about 2n indices m with phi(m)
 * at most n, so all of them cost little more than reading f. A division proves each one that passes.
 *
 * @param indices the m of each factor Phi_m, ascending
 * @param rest the quotient by their product
 */
record CyclotomicFactors(List<Long> indices, Poly<IntegerArray> rest) {
    /** Splits a square-free polynomial of positive degree. */
    static CyclotomicFactors of(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        Search search = new Search(z.control(), f);
        search.visit(1, 1, 0, new long[0]);
        Collections.sort(search.candidates);
        List<Long> indices = new ArrayList<>();
        Poly<IntegerArray> rest = f;
        for (long index : search.candidates) {
            Poly<IntegerArray> quotient = ExactDivision.quotient(z, rest, Cyclotomic.polynomial(z, index));
            if (quotient != null) {
                indices.add(index);
                rest = quotient;
            }
        }
        return new CyclotomicFactors(indices, rest);
    }

    private static final class Search {
        /** A prime above every index, so that its multiples visit all positions, far apart. */
        private static final long STRIDE = (1L << 61) - 1;

        final List<Long> candidates = new ArrayList<>();
        private final Control control;
        private final long[] words;
        private final int[] primes;

        Search(Control control, Poly<IntegerArray> f) {
            this.control = control;
            words = f.data().stream(f.length()).mapToLong(BigInteger::longValue).toArray();
            primes = PrimeSieve.upTo(f.length());
        }

        /** Tests m, which has these prime divisors, and its multiples by the primes from number {@code first} on. */
        void visit(long m, long phi, int first, long[] divisors) {
            control.check();
            if (vanishes(m, divisors)) {
                candidates.add(m);
            }
            for (int i = first; i < primes.length && phi * (primes[i] - 1) < words.length; i++) {
                long[] more = Arrays.copyOf(divisors, divisors.length + 1);
                more[divisors.length] = primes[i];
                long power = primes[i];
                for (long next = phi * (primes[i] - 1); next < words.length; next *= primes[i]) {
                    visit(m * power, next, i + 1, more);
                    power *= primes[i];
                }
            }
        }

        private boolean vanishes(long m, long[] divisors) {
            long stride = STRIDE % m;
            long position = 0;
            for (int tried = 0; tried < m; tried++) {
                control.checkAtNumber(tried);
                if (coefficient(m, divisors, divisors.length, position) != 0) {
                    return false;
                }
                position = (position + stride) % m;
            }
            return true;
        }

        /** A coefficient modulo x^m - 1 of f times the first {@code count} binomials. */
        private long coefficient(long m, long[] divisors, int count, long position) {
            if (count > 0) {
                long earlier = Math.floorMod(position - m / divisors[count - 1], m);
                return coefficient(m, divisors, count - 1, earlier) - coefficient(m, divisors, count - 1, position);
            }
            long sum = 0;
            for (long i = position; i < words.length; i += m) {
                sum += words[(int) i];
            }
            return sum;
        }
    }
}

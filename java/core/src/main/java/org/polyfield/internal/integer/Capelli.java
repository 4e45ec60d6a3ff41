package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.List;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.Lengths;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * Quick proofs that g(x^q) is irreducible, for an irreducible g and a prime q. By Capelli's theorem it is, unless a
 * root of g is a q-th power in the field that it generates. Then its norm would be a q-th power in Q. And modulo a good
 * prime p a root of each factor of g would be one in its finite field, and so the norm of that in GF(p), which for p = 1
 * modulo q few residues are. All this takes place at the degree of g.
 */
final class Capelli {
    /** The budget of the search: primes are tried until a chance of one in q each has become one in so many. */
    private static final int ODDS = 16;

    private Capelli() {}

    /** Whether it was shown that a root of the primitive irreducible g, which is not x, is no q-th power. */
    static boolean provesIrreducible(PolyRing<IntegerArray> z, Poly<IntegerArray> g, int q, FactorTrace trace) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger constant = g.data().get(0);
        Rational norm = Rational.of(g.degree() % 2 == 0 ? constant : constant.negate(), Content.lead(g), numbers);
        if (RationalRoots.exactRoot(norm, q, numbers) == null) {
            return report(trace, 0, q);
        }
        GoodPrimes primes = new GoodPrimes(z, g, true, q);
        int left = Lengths.bits(g.degree()) - 1;
        for (long odds = 1; left > 0 && odds < Math.max(ODDS, q + 1L); left--, odds *= q) {
            GoodPrimes.Good good = primes.next();
            PolyRing<long[]> field = good.ring();
            BigInteger exponent = BigInteger.valueOf(good.prime() / q);
            for (Poly<long[]> factor : ModularPattern.of(good).factors()) {
                Poly<long[]> end = field.coefficient(factor, 0);
                if (!field.isOne(field.power(factor.degree() % 2 == 0 ? end : field.negate(end), exponent))) {
                    return report(trace, good.prime(), q);
                }
            }
        }
        return false;
    }

    private static boolean report(FactorTrace trace, long prime, int q) {
        if (trace.listens()) {
            String reason = prime == 0
                    ? "the product of the roots of the factor is not a rational number"
                    : "modulo " + prime + " the factor has a divisor, the product of whose roots is not a residue";
            trace.step("It is irreducible by Capelli's theorem: " + reason + " to the power " + q, List.of());
        }
        return true;
    }
}

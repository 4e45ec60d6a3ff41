package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.factor.DistinctDegree;
import org.polyfield.internal.factor.EqualDegree;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.LongIntegers;
import org.polyfield.internal.numbers.Rational;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Division;
import org.polyfield.internal.univariate.Euclid;
import org.polyfield.internal.univariate.Modulus;

/**
 * What an irreducible g tells of g(x^q) for a prime q, by work at the degree of g. By Capelli's theorem it is
 * irreducible, unless a root of g is a q-th power in the field that it generates. Then the norm of that root is a q-th
 * power in Q, and modulo a good prime p other than q a root of each factor h is one in its finite field.
 *
 * <p>If it is, and h has the degree d, then h(x^q) has one factor of the degree d. The others have the degree d k, for
 * the order k of p^d modulo q.
 */
final class Capelli {
    private Capelli() {}

    /** Whether the product of the roots of g, which is not x, is a q-th power in Q. */
    static boolean hasPowerAsNorm(PolyRing<IntegerArray> z, Poly<IntegerArray> g, int q) {
        LongIntegers numbers = IntegerProducts.numbers(z);
        BigInteger constant = g.data().get(0);
        Rational norm = Rational.of(g.degree() % 2 == 0 ? constant : constant.negate(), Content.lead(g), numbers);
        return RationalRoots.exactRoot(norm, q, numbers) != null;
    }

    /** The number of factors of g(x^q) modulo the prime of this pattern of g, or 0 if a root is no q-th power. */
    static int count(ModularPattern pattern, int q) {
        int count = 0;
        for (DistinctDegree.Group<long[]> part : pattern.parts()) {
            int order = order(pattern.prime(), part.degree(), q);
            if (order == 1 && !hasPowersAsRoots(pattern, part, q)) {
                return 0;
            }
            count += part.product().degree() / part.degree() * (1 + (q - 1) / order);
        }
        return count;
    }

    /** The order of p^d modulo q. */
    private static int order(long p, int d, int q) {
        long unit = 1;
        for (int i = 0; i < d; i++) {
            unit = unit * (p % q) % q;
        }
        int order = 1;
        for (long power = unit; power != 1; power = power * unit % q) {
            order++;
        }
        return order;
    }

    private static boolean hasPowersAsRoots(ModularPattern pattern, DistinctDegree.Group<long[]> part, int q) {
        PolyRing<long[]> field = pattern.ring();
        Poly<long[]> product = part.product();
        if (product.degree() == part.degree() && pattern.prime() % q == 1) {
            // The norm to GF(p) takes the q-th powers to the q-th powers, and nothing else.
            Poly<long[]> end = field.coefficient(product, 0);
            Poly<long[]> norm = product.degree() % 2 == 0 ? end : field.negate(end);
            return field.isOne(field.power(norm, BigInteger.valueOf(pattern.prime() / q)));
        }
        BigInteger exponent = field.arithmetic().size().pow(part.degree()).divide(BigInteger.valueOf(q));
        return field.isOne(new Modulus<>(field, product).powerOfX(exponent));
    }

    /** The monic irreducible factors of g(x^q), by rising degree, for a pattern of g with a positive {@link #count}. */
    static List<Poly<long[]>> factors(ModularPattern pattern, int q) {
        PolyRing<long[]> field = pattern.ring();
        List<Poly<long[]>> factors = new ArrayList<>();
        for (Poly<long[]> h : pattern.factors()) {
            int order = order(pattern.prime(), h.degree(), q);
            Poly<long[]> rest = field.inflate(h, q);
            if (order > 1) {
                // Modulo h, x has one q-th root r(x). The roots b of the factor of degree d have r(b^q) = b.
                // powers.
                BigInteger units = field.arithmetic().size().pow(h.degree()).subtract(BigInteger.ONE);
                Poly<long[]> root =
                        new Modulus<>(field, h).powerOfX(BigInteger.valueOf(q).modInverse(units));
                Poly<long[]> first = Euclid.gcd(field, rest, field.subtract(field.inflate(root, q), field.monomial(1)));
                factors.add(first);
                rest = Division.quotient(field, rest, first);
            }
            factors.addAll(EqualDegree.split(field, rest, h.degree() * order));
        }
        factors.sort(field::compare);
        return factors;
    }
}

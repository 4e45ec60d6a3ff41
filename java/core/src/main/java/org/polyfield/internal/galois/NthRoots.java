package org.polyfield.internal.galois;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.factor.SquareRoots;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.PrimeFactors;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;

/**
 * The n-th root with the least code in GF(q), without factoring q - 1.
 *
 * <p>With g = gcd(n, q - 1), one power turns x^n = a into x^g = b, which has g roots or none. Another power gives a root
 * up to an error whose order has only the primes of g, and a logarithm in that subgroup removes it. The least root is
 * then one of g multiples. Where the roots are so many that they lie close together, the codes are tried in turn.
 */
public final class NthRoots {
    private NthRoots() {}

    /** The least root of the constant a for a positive n, or null if there is none. */
    public static <A> @Nullable Poly<A> least(PolyRing<A> field, Poly<A> a, BigInteger n) {
        if (a.isZero() || field.isOne(a)) {
            return a;
        }
        BigInteger size = field.arithmetic().size();
        if (n.equals(BigInteger.TWO) && size.testBit(0)) {
            return SquareRoots.of(field, a);
        }
        BigInteger units = size.subtract(BigInteger.ONE);
        BigInteger count = n.mod(units).gcd(units);
        BigInteger powers = units.divide(count);
        if (!count.equals(BigInteger.ONE) && !field.isOne(field.power(a, powers))) {
            return null;
        }
        Poly<A> b = field.power(a, n.divide(count).modInverse(powers));
        if (count.equals(BigInteger.ONE)) {
            return b;
        }
        long limit = field.control().bounds().terms();
        field.control().require("the candidates for the least root", Growth.saturate(count.min(powers)), limit);
        boolean close =
                Growth.saturate(count) > limit || count.longValue() / size.bitLength() > Growth.saturate(powers);
        return close ? byTrial(field, b, count) : amongAll(field, b, count);
    }

    private static <A> Poly<A> byTrial(PolyRing<A> field, Poly<A> b, BigInteger count) {
        // The codes below p are the prime field, whose powers may all miss b.
        BigInteger p = field.arithmetic().characteristic();
        BigInteger small = p.subtract(BigInteger.ONE);
        BigInteger code = field.isOne(field.power(b, small.divide(small.gcd(count)))) ? BigInteger.ONE : p;
        while (!field.equal(field.power(field.fromCodes(code), count), b)) {
            field.control().check();
            code = code.add(BigInteger.ONE);
        }
        return field.fromCodes(code);
    }

    private static <A> Poly<A> amongAll(PolyRing<A> field, Poly<A> b, BigInteger count) {
        PrimeFactors primes = IntegerFactoring.factor(count.longValue());
        BigInteger coprime = field.arithmetic().size().subtract(BigInteger.ONE).divide(count);
        PrimeFactors excess = PrimeFactors.ONE;
        for (BigInteger prime : primes.primes()) {
            int exponent = 0;
            while (coprime.mod(prime).signum() == 0) {
                field.control().checkAtNumber(exponent++);
                coprime = coprime.divide(prime);
            }
            excess = excess.times(PrimeFactors.of(prime, exponent));
        }
        BigInteger order = excess.value().multiply(count);
        SplittableRandom random = field.control().random();
        Poly<A> generator;
        do {
            field.control().check();
            generator = field.power(field.random(1, random), coprime);
        } while (generator.isZero() || !Scalars.orders(field).isNoPower(generator, order, primes.primes()));
        Poly<A> rough = field.power(b, count.modInverse(coprime));
        Poly<A> error = field.scale(b, field.invertLead(field.power(rough, count)));
        BigInteger log = new PohligHellman<>(field)
                .log(field.power(generator, count), excess, error)
                .orElseThrow()
                .solution();
        Poly<A> root = field.scale(rough, field.power(generator, log));
        return leastMultiple(field, root, field.power(generator, excess.value()), count.intValue());
    }

    /** The least product of a root with a power of {@code unity}, whose order is {@code count}. */
    private static <A> Poly<A> leastMultiple(PolyRing<A> field, Poly<A> root, Poly<A> unity, int count) {
        Arithmetic<A> arithmetic = field.arithmetic();
        int lanes = Math.min(count, Scalars.lanes(arithmetic));
        A block = Scalars.geometric(field, root, unity, lanes);
        Poly<A> jump = field.power(unity, BigInteger.valueOf(lanes));
        Poly<A> least = root;
        for (int from = 0; from < count; from += lanes) {
            field.control().check();
            for (int i = 0; i < lanes; i++) {
                if (arithmetic.compare(block, i, least.data(), 0) < 0) {
                    least = field.copyOf(block, i, 1);
                }
            }
            arithmetic.scale(block, 0, block, 0, lanes, jump.data(), 0);
        }
        return least;
    }
}

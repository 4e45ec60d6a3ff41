package org.polyfield.internal.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.integer.padic.PadicRing;
import org.polyfield.internal.modular.Reductions;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.product.IntegerProducts;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.ring.PolyRing;
import org.polyfield.internal.univariate.Evaluation;

/**
 * Looks for a prime and a small shift c at which Eisenstein's criterion holds, without shifting over Z. The prime
 * must divide f(c), f'(c) and the second coefficient of f(x + c), and it will do if its square does not divide f(c)
 * and f is a constant times (x - c)^n modulo it.
 */
final class EisensteinSearch {
    /** The budget of shifts in either direction. No constant here is a crossover: each decides what is reported. */
    private static final int LARGEST_SHIFT = 5;

    /** Shifts evaluate f, at a cost that is quadratic in the degree, so they end here. */
    private static final int LARGEST_SHIFTED_DEGREE = 2048;

    /** The end of trial division. */
    private static final int TRIAL_DIVISORS = 1 << 10;

    /** What trial division leaves is tested for being prime up to this length. */
    private static final int LONGEST_PRIME_BITS = 2048;

    private EisensteinSearch() {}

    /** A criterion that holds for a primitive f of degree 2 or more with f(0) not zero, or null if none is found. */
    static Verdict.@Nullable Eisenstein find(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        BigInteger prime = unshifted(z, f);
        if (prime != null) {
            return new Verdict.Eisenstein(prime, 0, false);
        }
        prime = unshifted(z, z.reverse(f, f.length()));
        if (prime != null) {
            return new Verdict.Eisenstein(prime, 0, true);
        }
        for (int i = 2; i <= 2 * LARGEST_SHIFT + 1 && f.degree() <= LARGEST_SHIFTED_DEGREE; i++) {
            int shift = i % 2 == 0 ? i / 2 : -(i / 2);
            prime = shifted(z, f, shift);
            if (prime != null) {
                return new Verdict.Eisenstein(prime, shift, false);
            }
        }
        return null;
    }

    private static @Nullable BigInteger unshifted(PolyRing<IntegerArray> z, Poly<IntegerArray> f) {
        BigInteger common = Content.of(z, z.slice(f, 0, f.degree())).abs();
        return simplePrimes(z, common, f.data().get(0)).stream().findFirst().orElse(null);
    }

    private static @Nullable BigInteger shifted(PolyRing<IntegerArray> z, Poly<IntegerArray> f, int shift) {
        BigInteger value = Evaluation.at(z, f, z.integer(shift)).data().get(0);
        if (value.signum() == 0) {
            return null;
        }
        BigInteger slope =
                Evaluation.at(z, z.derivative(f), z.integer(shift)).data().get(0);
        BigInteger second = Content.lead(f)
                .multiply(BigInteger.valueOf((long) shift * f.degree()))
                .add(f.data().get(f.degree() - 1));
        for (BigInteger prime :
                simplePrimes(z, Content.of(z, z.fromCodes(value, slope, second)).abs(), value)) {
            if (isPowerOfLinear(new PadicRing(z, prime).ring(1), f, shift)) {
                return prime;
            }
        }
        return null;
    }

    private static <A> boolean isPowerOfLinear(PolyRing<A> field, Poly<IntegerArray> f, int root) {
        Poly<A> linear = field.subtract(field.monomial(1), field.integer(root));
        return field.equal(
                field.monic(Reductions.reduce(field, f)), field.power(linear, BigInteger.valueOf(f.degree())));
    }

    /** The primes of a positive n that are easy to find, and whose squares do not divide {@code value}. */
    private static List<BigInteger> simplePrimes(PolyRing<IntegerArray> z, BigInteger n, BigInteger value) {
        List<BigInteger> primes = new ArrayList<>();
        BigInteger rest = n;
        for (int d = 2; d < TRIAL_DIVISORS && rest.bitLength() >= Long.SIZE; d++) {
            BigInteger divisor = BigInteger.valueOf(d);
            if (Primality.isPrime(d) && ExactDivision.divides(z, divisor, rest)) {
                primes.add(divisor);
                rest = IntegerProducts.numbers(z).valuation(rest, divisor).rest();
            }
        }
        if (rest.bitLength() < Long.SIZE) {
            primes.addAll(IntegerFactoring.factor(rest.longValue()).primes());
        } else if (rest.bitLength() <= LONGEST_PRIME_BITS && Primality.isPrime(rest, z.control())) {
            primes.add(rest);
        }
        primes.removeIf(prime -> ExactDivision.divides(z, prime.multiply(prime), value));
        return primes;
    }
}

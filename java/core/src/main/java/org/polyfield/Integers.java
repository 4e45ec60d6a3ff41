package org.polyfield;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.numbers.Congruences;
import org.polyfield.internal.numbers.IntegerFactoring;
import org.polyfield.internal.numbers.Primality;
import org.polyfield.internal.numbers.PrimeFactors;

/**
 * The number theory behind residues and finite fields. Factoring an integer, which {@link #phi} and {@link #mu} do
 * too, takes a time that grows quickly with its second largest prime: set a timeout beyond about 30 digits.
 *
 * @see ChineseRemainders#solveIntegers
 */
public final class Integers {
    private Integers() {}

    /** Like {@link #isPrime(BigInteger, Options)} with the default options. */
    public static boolean isPrime(BigInteger n) {
        return isPrime(n, Options.defaults());
    }

    /**
     * Returns whether n is prime. Below 2^64 the answer is proven. Above, it is that of the Baillie-PSW test, which no
     * known composite passes.
     */
    public static boolean isPrime(BigInteger n, Options options) {
        return Primality.isPrime(n, options.control());
    }

    /** Like {@link #factor(BigInteger, Options)} with the default options. */
    public static List<Factor<BigInteger>> factor(BigInteger n) {
        return factor(n, Options.defaults());
    }

    /**
     * Returns the prime factors, ascending.
     *
     * @throws IllegalArgumentException if n is not positive
     */
    public static List<Factor<BigInteger>> factor(BigInteger n, Options options) {
        List<Factor<BigInteger>> factors = new ArrayList<>();
        primes(n, options).exponents().forEach((prime, exponent) -> factors.add(new Factor<>(prime, exponent)));
        return List.copyOf(factors);
    }

    /** Like {@link #phi(BigInteger, Options)} with the default options. */
    public static BigInteger phi(BigInteger n) {
        return phi(n, Options.defaults());
    }

    /**
     * Returns Euler's function: the number of units modulo n.
     *
     * @throws IllegalArgumentException if n is not positive
     */
    public static BigInteger phi(BigInteger n, Options options) {
        return primes(n, options).phi();
    }

    /** Like {@link #mu(BigInteger, Options)} with the default options. */
    public static int mu(BigInteger n) {
        return mu(n, Options.defaults());
    }

    /**
     * Returns the Moebius function: 0 if a prime divides n twice, and otherwise -1 to the number of its primes.
     *
     * @throws IllegalArgumentException if n is not positive
     */
    public static int mu(BigInteger n, Options options) {
        return primes(n, options).mu();
    }

    /** Like {@link #bezout(BigInteger, BigInteger, Options)} with the default options. */
    public static Bezout<BigInteger> bezout(BigInteger a, BigInteger b) {
        return bezout(a, b, Options.defaults());
    }

    /** Returns the gcd, which is not negative, and the least cofactors with {@code s * a + t * b = gcd}. */
    public static Bezout<BigInteger> bezout(BigInteger a, BigInteger b, Options options) {
        Congruences.Bezout result = Congruences.bezout(a, b, options.control());
        return new Bezout<>(result.gcd(), result.s(), result.t());
    }

    private static PrimeFactors primes(BigInteger n, Options options) {
        return IntegerFactoring.factor(n, options.control());
    }
}

package org.polyfield.internal.numbers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.polyfield.internal.control.Control;

/**
 * A positive integer as a product of prime powers, and the functions that are read off from it. Immutable.
 *
 * @param exponents the positive exponent of each prime, ascending by prime
 */
public record PrimeFactors(SortedMap<BigInteger, Integer> exponents) {
    /** The empty product. */
    public static final PrimeFactors ONE = new PrimeFactors(new TreeMap<>());

    public PrimeFactors {
        exponents = Collections.unmodifiableSortedMap(new TreeMap<>(exponents));
    }

    /** The power of a prime by an exponent that is not negative. */
    public static PrimeFactors of(BigInteger prime, int exponent) {
        return exponent == 0 ? ONE : new PrimeFactors(new TreeMap<>(Map.of(prime, exponent)));
    }

    /** The distinct primes, ascending. */
    public List<BigInteger> primes() {
        return List.copyOf(exponents.keySet());
    }

    /** How often the prime occurs; 0 if it does not. */
    public int exponent(BigInteger prime) {
        return exponents.getOrDefault(prime, 0);
    }

    public BigInteger value() {
        BigInteger value = BigInteger.ONE;
        for (Map.Entry<BigInteger, Integer> entry : exponents.entrySet()) {
            value = value.multiply(entry.getKey().pow(entry.getValue()));
        }
        return value;
    }

    public PrimeFactors times(PrimeFactors other) {
        SortedMap<BigInteger, Integer> merged = new TreeMap<>(exponents);
        other.exponents.forEach((prime, exponent) -> merged.merge(prime, exponent, Integer::sum));
        return new PrimeFactors(merged);
    }

    /** Euler's function: the number of units modulo this integer. */
    public BigInteger phi() {
        BigInteger phi = BigInteger.ONE;
        for (BigInteger prime : exponents.keySet()) {
            phi = phi.multiply(phiOfPart(prime));
        }
        return phi;
    }

    /** Moebius' function: 0 if a prime repeats, and else -1 to the number of primes. */
    public int mu() {
        if (exponents.values().stream().anyMatch(exponent -> exponent > 1)) {
            return 0;
        }
        return exponents.size() % 2 == 0 ? 1 : -1;
    }

    /** All positive divisors, ascending. Their number must be within the limit on terms. */
    public List<BigInteger> divisors(Control control) {
        long count = 1;
        for (int exponent : exponents.values()) {
            count *= exponent + 1L;
            control.require("the number of divisors", count, control.bounds().terms());
        }
        List<BigInteger> divisors = new ArrayList<>(List.of(BigInteger.ONE));
        for (Map.Entry<BigInteger, Integer> entry : exponents.entrySet()) {
            int more = divisors.size() * entry.getValue();
            for (int i = 0; i < more; i++) {
                control.check();
                divisors.add(divisors.get(i).multiply(entry.getKey()));
            }
            Collections.sort(divisors);
        }
        return divisors;
    }

    private BigInteger phiOfPart(BigInteger prime) {
        return prime.pow(exponent(prime) - 1).multiply(prime.subtract(BigInteger.ONE));
    }
}

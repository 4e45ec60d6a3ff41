package org.polyfield.bench;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Generates the inputs with schoolbook arithmetic, so that they owe nothing to a library under test. */
final class Inputs {
    private Inputs() {}

    /** As many SplitMix64 words as the bound has, least significant first, modulo the bound. */
    private static BigInteger below(SplittableRandom random, BigInteger bound) {
        if (bound.bitLength() < Long.SIZE) {
            return BigInteger.valueOf(Long.remainderUnsigned(random.nextLong(), bound.longValue()));
        }
        BigInteger value = ZERO;
        for (int shift = 0; shift < bound.bitLength(); shift += Long.SIZE) {
            value = value.add(new BigInteger(Long.toUnsignedString(random.nextLong())).shiftLeft(shift));
        }
        return value.mod(bound);
    }

    private static int below(SplittableRandom random, int bound) {
        return below(random, BigInteger.valueOf(bound)).intValue();
    }

    static Plain symbols(long seed, BigInteger order, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        return Plain.dense(
                Stream.generate(() -> below(random, order)).limit(count).toList());
    }

    static Plain monic(long seed, BigInteger order, int degree) {
        List<BigInteger> coefficients =
                new ArrayList<>(symbols(seed, order, degree).coefficients());
        coefficients.add(ONE);
        return Plain.dense(coefficients);
    }

    /** A word of this length with exactly {@code weight} symbols that are not zero. */
    static Plain errors(long seed, BigInteger order, int length, int weight) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] word = new int[length];
        for (int placed = 0; placed < weight; ) {
            int position = below(random, length);
            if (word[position] == 0) {
                word[position] = 1 + below(random, order.intValueExact() - 1);
                placed++;
            }
        }
        return Plain.dense(word);
    }

    /** Signed 64-bit coefficients, none of them zero. */
    static Plain signed(long seed, int degree) {
        return Plain.dense(symbols(seed, ONE.shiftLeft(64), degree + 1).coefficients().stream()
                .map(c -> c.subtract(ONE.shiftLeft(63)))
                .map(c -> c.signum() == 0 ? ONE : c)
                .toList());
    }

    static Plain bivariate(long seed, BigInteger order, int degree) {
        SplittableRandom random = new SplittableRandom(seed);
        SortedMap<int[], BigInteger> terms = Plain.terms();
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; i + j <= degree; j++) {
                terms.put(new int[] {i, j}, below(random, order));
            }
        }
        return Plain.sparse(terms);
    }

    /** Twenty terms in five variables, of degree at most 10 in each, with a constant term. */
    static Plain sparse(long seed, BigInteger bound) {
        SplittableRandom random = new SplittableRandom(seed);
        SortedMap<int[], BigInteger> terms = Plain.terms();
        terms.put(new int[5], ONE);
        while (terms.size() < 20) {
            int[] exponents = new int[5];
            Arrays.setAll(exponents, v -> below(random, 11));
            terms.put(exponents, below(random, bound.subtract(ONE)).add(ONE));
        }
        return Plain.sparse(terms);
    }

    /** The product of polynomials in several variables, modulo {@code prime} unless that is 0. */
    static Plain multiplySparse(Plain a, Plain b, BigInteger prime) {
        SortedMap<int[], BigInteger> terms = Plain.terms();
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                int[] exponents = a.exponents().get(i).clone();
                for (int v = 0; v < exponents.length; v++) {
                    exponents[v] += b.exponents().get(j)[v];
                }
                terms.merge(
                        exponents,
                        a.coefficients().get(i).multiply(b.coefficients().get(j)),
                        BigInteger::add);
            }
        }
        if (prime.signum() != 0) {
            terms.replaceAll((exponents, c) -> c.mod(prime));
        }
        return Plain.sparse(terms);
    }

    static Plain multiplyDense(Plain a, Plain b) {
        List<BigInteger> product = zeros(a.size() + b.size() - 1);
        for (int i = 0; i < a.size(); i++) {
            addScaled(product, i, b, a.coefficients().get(i));
        }
        return Plain.dense(product);
    }

    private static List<BigInteger> zeros(int count) {
        return new ArrayList<>(Collections.nCopies(count, ZERO));
    }

    private static void addScaled(List<BigInteger> sum, int shift, Plain a, BigInteger scale) {
        for (int i = 0; i < a.size(); i++) {
            sum.set(shift + i, sum.get(shift + i).add(a.coefficients().get(i).multiply(scale)));
        }
    }

    /** The product of all x ± √2 ± √3 ± ... over the first primes. If f(x + √p) = a + b√p, the next is a² - p b². */
    static Plain swinnertonDyer(int primes) {
        Plain f = Plain.dense(List.of(ZERO, ONE));
        BigInteger p = TWO;
        for (int step = 0; step < primes; step++, p = p.nextProbablePrime()) {
            Plain a = Plain.dense(List.of());
            Plain b = a;
            for (int i = f.size() - 1; i >= 0; i--) {
                List<BigInteger> nextA = zeros(a.size() + 1);
                List<BigInteger> nextB = zeros(a.size() + 1);
                nextA.set(0, f.coefficients().get(i));
                addScaled(nextA, 1, a, ONE);
                addScaled(nextA, 0, b, p);
                addScaled(nextB, 1, b, ONE);
                addScaled(nextB, 0, a, ONE);
                a = Plain.dense(nextA);
                b = Plain.dense(nextB);
            }
            List<BigInteger> norm = new ArrayList<>(multiplyDense(a, a).coefficients());
            addScaled(norm, 0, multiplyDense(b, b), p.negate());
            f = Plain.dense(norm);
        }
        return f;
    }

    /** x^n - 1. */
    static Plain cyclic(int n) {
        List<BigInteger> f = zeros(n + 1);
        f.set(0, ONE.negate());
        f.set(n, ONE);
        return Plain.dense(f);
    }

    static Plain chebyshev(int n) {
        Plain previous = Plain.dense(List.of(ONE));
        Plain current = Plain.dense(List.of(ZERO, ONE));
        for (int degree = 2; degree <= n; degree++) {
            List<BigInteger> next = zeros(degree + 1);
            addScaled(next, 1, current, TWO);
            addScaled(next, 0, previous, ONE.negate());
            previous = current;
            current = Plain.dense(next);
        }
        return current;
    }

    /** x^n - 2 (101 x - 1)^2, two of whose roots are very close. */
    static Plain mignotte(int n) {
        Plain line = Plain.dense(List.of(ONE.negate(), BigInteger.valueOf(101)));
        List<BigInteger> f = zeros(n + 1);
        f.set(n, ONE);
        addScaled(f, 0, multiplyDense(line, line), TWO.negate());
        return Plain.dense(f);
    }
}

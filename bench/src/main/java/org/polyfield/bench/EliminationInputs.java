package org.polyfield.bench;

import static org.polyfield.bench.Inputs.below;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;

/** Generates the operands of resultants in several variables, and of sums of fractions. */
final class EliminationInputs {
    private static final int LARGEST_COEFFICIENT = 100;
    private static final int SPARSE_DEGREE = 5;
    private static final int FACTORS = 10;
    private static final int FACTORS_A_DENOMINATOR = 3;
    private static final int NUMERATOR_TERMS = 4;

    private EliminationInputs() {}

    /** Every monomial up to a total degree. */
    static Plain dense(long seed, int variables, int degree) {
        SortedMap<int[], BigInteger> terms = Plain.terms();
        fill(terms, new int[variables], 0, degree, new SplittableRandom(seed));
        return Plain.sparse(terms);
    }

    private static void fill(
            SortedMap<int[], BigInteger> terms, int[] exponents, int variable, int left, SplittableRandom random) {
        if (variable == exponents.length) {
            terms.put(exponents.clone(), coefficient(random));
            return;
        }
        for (int exponent = 0; exponent <= left; exponent++) {
            exponents[variable] = exponent;
            fill(terms, exponents, variable + 1, left - exponent, random);
        }
    }

    /** Terms of degree up to 5 in each variable, which take the powers of the first in turn from the highest down. */
    static Plain sparse(long seed, int variables, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        SortedMap<int[], BigInteger> terms = Plain.terms();
        for (int i = 0; i < count; i++) {
            int[] exponents = new int[variables];
            Arrays.setAll(exponents, v -> below(random, SPARSE_DEGREE + 1));
            exponents[0] = SPARSE_DEGREE - i % (SPARSE_DEGREE + 1);
            terms.put(exponents, coefficient(random));
        }
        return Plain.sparse(terms);
    }

    /** Numerators and denominators in turn. Each denominator is a product of three of the same ten linear polynomials. */
    static List<Plain> fractions(long seed, int variables, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Plain> factors = new ArrayList<>();
        while (factors.size() < FACTORS) {
            factors.add(dense(random.nextLong(), variables, 1));
        }
        List<Plain> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SortedMap<int[], BigInteger> numerator = Plain.terms();
            for (int term = 0; term < NUMERATOR_TERMS; term++) {
                int[] exponents = new int[variables];
                Arrays.setAll(exponents, v -> below(random, 2));
                numerator.put(exponents, coefficient(random));
            }
            for (int k = 0; k < FACTORS_A_DENOMINATOR; k++) {
                Collections.swap(factors, k, k + below(random, FACTORS - k));
            }
            parts.add(Plain.sparse(numerator));
            parts.add(factors.stream()
                    .limit(FACTORS_A_DENOMINATOR)
                    .reduce(SparseInputs::multiply)
                    .orElseThrow());
        }
        return parts;
    }

    private static BigInteger coefficient(SplittableRandom random) {
        int value = below(random, 2 * LARGEST_COEFFICIENT) - LARGEST_COEFFICIENT;
        return BigInteger.valueOf(value < 0 ? value : value + 1);
    }
}

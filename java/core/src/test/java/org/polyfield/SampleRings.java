package org.polyfield;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One ring of each kind and storage, and random values in them that are made without the parser. */
final class SampleRings {
    static final List<Ring> ALL = List.of(
                    "Z",
                    "Q",
                    "Z/12",
                    "Z/2^64",
                    "Z/10^30",
                    "GF(2)",
                    "GF(7)",
                    "GF(2^64-59)",
                    "GF(2^127-1)",
                    "GF(4)",
                    "GF(3^5)",
                    "GF(2^64)",
                    "GF(2^128, a^128+a^7+a^2+a+1)",
                    "GF((2^31-1)^2, a^2+1)")
            .stream()
            .map(Ring::parse)
            .toList();

    private SampleRings() {}

    static List<Ring> all() {
        return ALL;
    }

    static List<Ring> fields() {
        return ALL.stream().filter(Ring::isField).toList();
    }

    static List<Ring> domains() {
        return ALL.stream().filter(ring -> !(ring instanceof ResidueRing)).toList();
    }

    /** Often 0, 1 or -1, which printers treat specially. */
    static Element element(Ring ring, Random random) {
        if (random.nextInt(3) == 0) {
            return ring.element(random.nextInt(3) - 1L);
        }
        BigInteger bits = new BigInteger(1 + random.nextInt(150), random);
        if (ring.isFinite()) {
            return ring.fromCode(bits.mod(ring.size()));
        }
        Element integer = ring.element(random.nextBoolean() ? bits : bits.negate());
        return ring.isField() ? integer.divide(ring.element(1L + random.nextInt(20))) : integer;
    }

    static List<Element> elements(Ring ring, int count, Random random) {
        List<Element> elements = new ArrayList<>();
        while (elements.size() < count) {
            elements.add(element(ring, random));
        }
        return elements;
    }

    /** Of degree below {@code length}; sometimes zero. */
    static Polynomial polynomial(PolynomialRing ring, int length, Random random) {
        return ring.of(elements(ring.coefficientRing(), random.nextInt(length + 1), random));
    }

    static Polynomial monic(PolynomialRing ring, int degree, Random random) {
        return polynomial(ring, degree, random).add(ring.monomial(degree));
    }

    /** Not zero, with up to this many terms and this degree in each variable. */
    static MultivariatePolynomial small(MultivariateRing ring, int most, int degree, Random random) {
        List<Term> terms = new ArrayList<>();
        for (Element coefficient : elements(ring.coefficientRing(), most, random)) {
            terms.add(new Term(
                    coefficient,
                    random.ints(ring.variables().size(), 0, degree + 1).boxed().toList()));
        }
        MultivariatePolynomial sum = ring.fromTerms(terms);
        return sum.isZero() ? small(ring, most, degree, random) : sum;
    }

    /** Sparse, with exponents that are often 0 or 1 and now and then huge; sometimes zero. */
    static MultivariatePolynomial polynomial(MultivariateRing ring, int most, Random random) {
        List<Term> terms = new ArrayList<>();
        for (Element coefficient : elements(ring.coefficientRing(), random.nextInt(most + 1), random)) {
            List<Integer> exponents = new ArrayList<>();
            while (exponents.size() < ring.variables().size()) {
                exponents.add(random.nextInt(random.nextInt(8) == 0 ? 1_000_000 : 3));
            }
            terms.add(new Term(coefficient, exponents));
        }
        return ring.fromTerms(terms);
    }
}

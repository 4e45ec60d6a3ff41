package org.polyfield.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.polyfield.internal.multivariate.Decomposition;
import org.polyfield.internal.multivariate.DenseForms;
import org.polyfield.internal.multivariate.Exponents;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseDivision;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.Substitution;
import org.polyfield.internal.multivariate.TermList;
import org.polyfield.internal.multivariate.factor.SparseFactoring;
import org.polyfield.internal.multivariate.fraction.CommonDivisors;
import org.polyfield.internal.multivariate.gcd.Cofactors;
import org.polyfield.internal.multivariate.gcd.SparseGcd;
import org.polyfield.internal.multivariate.gcd.SparseSquareFree;
import org.polyfield.internal.multivariate.recursive.Composition;
import org.polyfield.internal.ring.Poly;
import org.polyfield.internal.text.Notation;
import org.polyfield.internal.text.SparseExpressions;
import org.polyfield.internal.text.Style;

/** The operations in several variables on values whose storage type the public API has forgotten. */
public record SparseEngine<A>(SparseRing<A> ring) {
    public Sparse<A> fromTerms(List<? extends Poly<?>> coefficients, List<int[]> monomials) {
        TermList<A> terms = new TermList<>(ring, monomials.size());
        for (int i = 0; i < monomials.size(); i++) {
            terms.add(
                    monomials.get(i),
                    ring.univariate().adopt(coefficients.get(i)).data(),
                    0);
        }
        return terms.build();
    }

    /** The sum of the terms with these coefficients, whose exponents follow one another. */
    public Sparse<A> fromTerms(Poly<?> coefficients, int[] exponents) {
        A data = ring.univariate().adopt(coefficients).data();
        TermList<A> terms = new TermList<>(ring, coefficients.length());
        int[] monomial = new int[ring.variables()];
        for (int term = 0; term < coefficients.length(); term++) {
            System.arraycopy(exponents, term * monomial.length, monomial, 0, monomial.length);
            terms.add(monomial, data, term);
        }
        return terms.build();
    }

    /** The exponents of all terms, one term after another. */
    public int[] exponents(Sparse<?> a) {
        int[] monomial = new int[ring.variables()];
        long count = (long) a.size() * monomial.length;
        ring.control().require("the number of exponents in one array", count, Integer.MAX_VALUE / 2);
        int[] exponents = new int[(int) count];
        for (int term = 0; term < a.size(); term++) {
            System.arraycopy(a.exponents(term, monomial), 0, exponents, term * monomial.length, monomial.length);
        }
        return exponents;
    }

    public Sparse<A> fromUnivariate(Poly<?> a, int variable) {
        return DenseForms.fromUnivariate(ring, ring.univariate().adopt(a), variable);
    }

    public Poly<A> toUnivariate(Sparse<?> a, int variable) {
        return DenseForms.toUnivariate(ring, ring.adopt(a), variable);
    }

    /** The coefficients of the terms in turn, as those of a polynomial in one variable. */
    public Poly<A> coefficients(Sparse<?> a) {
        return ring.univariate().copyOf(ring.adopt(a).coefficients(), 0, a.size());
    }

    /**
     * Moves the monomials of a polynomial of any ring into this one, with new {@link #coefficients}. The variables
     * that occur go to {@code places}.
     */
    public Sparse<A> rename(Sparse<?> a, Poly<?> coefficients, int[] places) {
        A data = ring.univariate().mutableCopy(ring.univariate().adopt(coefficients), a.size());
        Sparse<A> image = ring.withVariables(a.variables()).withCoefficients(a, data);
        return Exponents.spread(ring, Exponents.select(ring, image, a.occurring()), places);
    }

    public Poly<A> coefficient(Sparse<?> a, int term) {
        return ring.coefficient(ring.adopt(a), term);
    }

    public Sparse<A> add(Sparse<?> a, Sparse<?> b) {
        return ring.add(ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> scale(Sparse<?> a, Poly<?> constant) {
        return ring.scale(ring.adopt(a), ring.univariate().adopt(constant));
    }

    public Sparse<A> multiply(Sparse<?> a, Sparse<?> b) {
        return ring.multiply(ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> power(Sparse<?> a, int exponent) {
        return ring.power(ring.adopt(a), exponent);
    }

    public SparseDivision.Result<A> divide(Sparse<?> a, Sparse<?> b) {
        return SparseDivision.withRemainder(ring, ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> divideExactly(Sparse<?> a, Sparse<?> b) {
        return ring.divideExactly(ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> derivative(Sparse<?> a, int variable) {
        return ring.derivative(ring.adopt(a), variable);
    }

    /** The value at the point whose coordinates are the coefficients of a polynomial. */
    public Poly<A> evaluate(Sparse<?> a, Poly<?> point) {
        A coordinates = ring.univariate().mutableCopy(ring.univariate().adopt(point), ring.variables());
        return Substitution.evaluate(ring, ring.adopt(a), coordinates);
    }

    public Sparse<A> substitute(Sparse<?> a, int variable, Sparse<?> value) {
        return Substitution.substitute(ring, ring.adopt(a), variable, ring.adopt(value));
    }

    public Sparse<A> substitute(Sparse<?> a, SortedMap<Integer, Sparse<?>> values) {
        List<Composition.Replacement<A>> replacements = new ArrayList<>();
        values.forEach((variable, value) -> replacements.add(
                new Composition.Replacement<>(variable, ring.adopt(value), ring.one(), a.degree(variable))));
        return new Composition<>(ring, replacements).apply(ring.adopt(a));
    }

    public Sparse<A> gcd(Sparse<?> a, Sparse<?> b) {
        return SparseGcd.gcd(ring, ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> gcd(List<? extends Sparse<?>> polynomials) {
        List<Sparse<A>> adopted = new ArrayList<>();
        polynomials.forEach(a -> adopted.add(ring.adopt(a)));
        return CommonDivisors.gcd(ring, adopted);
    }

    public Cofactors<A> gcdAndCofactors(Sparse<?> a, Sparse<?> b) {
        return CommonDivisors.withCofactors(ring, ring.adopt(a), ring.adopt(b));
    }

    public Sparse<A> lcm(Sparse<?> a, Sparse<?> b) {
        return CommonDivisors.lcm(ring, ring.adopt(a), ring.adopt(b));
    }

    public Decomposition<A> squareFree(Sparse<?> a) {
        return SparseSquareFree.decompose(ring, ring.adopt(a));
    }

    public Decomposition<A> factor(Sparse<?> a) {
        return SparseFactoring.factor(ring, ring.adopt(a));
    }

    public int compare(Sparse<?> a, Sparse<?> b) {
        return ring.compare(ring.adopt(a), ring.adopt(b));
    }

    /** A hash that does not depend on the packing. */
    public int hash(Sparse<?> a) {
        A coefficients = ring.adopt(a).coefficients();
        int[] exponents = new int[ring.variables()];
        int hash = 0;
        for (int term = 0; term < a.size(); term++) {
            hash = 31 * hash + Arrays.hashCode(a.exponents(term, exponents));
            hash = 31 * hash + Long.hashCode(ring.arithmetic().wordCode(coefficients, term));
        }
        return hash;
    }

    public String print(Sparse<?> a, List<String> variables, Notation notation, Style style) {
        return SparseExpressions.print(ring, variables, ring.adopt(a), notation, style);
    }
}

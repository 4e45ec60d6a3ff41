package org.polyfield.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.polyfield.Element;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Ring;
import org.polyfield.internal.access.Access;
import org.polyfield.internal.geometry.AbsoluteDecision;
import org.polyfield.internal.geometry.FiniteConjugates;
import org.polyfield.internal.geometry.NumberFieldFactor;
import org.polyfield.internal.multivariate.IntegerForms;
import org.polyfield.internal.multivariate.Part;
import org.polyfield.internal.multivariate.Sparse;
import org.polyfield.internal.multivariate.SparseRing;
import org.polyfield.internal.multivariate.factor.SparseFactoring;
import org.polyfield.internal.numbers.IntegerArray;
import org.polyfield.internal.storage.rational.RationalArithmetic;
import org.polyfield.internal.storage.rational.RationalArray;

/**
 * The factors of a polynomial over the algebraic closure of a finite field or of Q, in any number of variables. The
 * polynomial is {@code unit} times all the absolute factors, each to its multiplicity. Every result is verified.
 *
 * <pre>{@code
 * var f = MultivariateRing.of(FiniteField.of(5), "x", "y").parse("x^2 - 2y^2");
 * AbsoluteFactorization.of(f).classes().get(0).factors();  // two lines over GF(25)
 * }</pre>
 *
 * @param unit the leading coefficient of the polynomial
 * @param classes the conjugate factors of each irreducible factor, in the order of those
 */
public record AbsoluteFactorization(Element unit, List<ConjugateFactors> classes) {
    /** Copies the list. */
    public AbsoluteFactorization {
        Objects.requireNonNull(unit, "unit");
        classes = List.copyOf(classes);
    }

    /** Like {@link #of(MultivariatePolynomial, Options)} with the default options. */
    public static AbsoluteFactorization of(MultivariatePolynomial f) {
        return of(f, Options.defaults());
    }

    /**
     * Factors a polynomial over a finite field, Z or Q.
     *
     * @throws IllegalArgumentException for zero, and over Z/n for a composite n
     * @throws org.polyfield.LimitExceededException if the degree, or the field of the factors, is too large
     */
    public static AbsoluteFactorization of(MultivariatePolynomial f, Options options) {
        List<ConjugateFactors> classes = classes(Bridge.open(f, options), f.ring());
        return new AbsoluteFactorization(f.leadingCoefficient(), classes);
    }

    /** Like {@link #countOf(MultivariatePolynomial, Options)} with the default options. */
    public static long countOf(MultivariatePolynomial f) {
        return countOf(f, Options.defaults());
    }

    /**
     * Returns the number of distinct absolute factors. It builds no field where the exponents tell the number, as in
     * one variable.
     *
     * @throws IllegalArgumentException for zero, and over Z/n for a composite n
     * @throws org.polyfield.LimitExceededException if the degree is too high
     */
    public static long countOf(MultivariatePolynomial f, Options options) {
        return count(Bridge.open(f, options), f.ring());
    }

    private static <A> long count(Bridge.Operand<A> f, MultivariateRing ring) {
        return new AbsoluteDecision<>(f.ring(), ring.variables()).countFactors(f.value());
    }

    /** Returns the number of distinct absolute factors. */
    public long count() {
        return classes.stream().mapToLong(ConjugateFactors::count).sum();
    }

    private static <A> List<ConjugateFactors> classes(Bridge.Operand<A> f, MultivariateRing ring) {
        List<ConjugateFactors> classes = new ArrayList<>();
        for (Part<A> part : SparseFactoring.factor(f.ring(), f.value()).parts()) {
            MultivariatePolynomial norm = Access.get().polynomial(ring, part.base());
            classes.add(
                    switch (f.ring().arithmetic().kind()) {
                        case FINITE_FIELD, RESIDUES ->
                            overFiniteField(norm, part.exponent(), FiniteConjugates.of(f.ring(), part.base()));
                        case INTEGERS, RATIONALS -> overRationals(norm, part, f.ring());
                    });
        }
        return classes;
    }

    private static ConjugateFactors overFiniteField(
            MultivariatePolynomial norm, int multiplicity, FiniteConjugates<?> found) {
        MultivariateRing ring = Bridge.over(norm.ring(), found.ring());
        return new ConjugateFactors(norm, multiplicity, Bridge.wrap(ring, found.factors()), Optional.empty());
    }

    private static <A> ConjugateFactors overRationals(MultivariatePolynomial norm, Part<A> part, SparseRing<A> ring) {
        Sparse<IntegerArray> integral = IntegerForms.clearDenominators(ring, part.base());
        NumberFieldFactor found = NumberFieldFactor.of(IntegerForms.ring(ring), integral);
        List<String> names = new ArrayList<>(norm.ring().variables());
        if (found == null) {
            SparseRing<RationalArray> q = new SparseRing<>(
                    RationalArithmetic.PLAIN.with(ring.arithmetic().context()), names.size());
            List<MultivariatePolynomial> monic =
                    Bridge.wrap(Bridge.over(norm.ring(), q), List.of(q.monic(IntegerForms.map(q, integral))));
            return new ConjugateFactors(norm, part.exponent(), monic, Optional.empty());
        }
        String root = Bridge.freeName(names);
        names.add(root);
        return new ConjugateFactors(
                norm,
                part.exponent(),
                Bridge.wrap(MultivariateRing.of(Ring.rationals(), names), List.of(found.factor())),
                Optional.of(Access.get().polynomial(Ring.rationals().polynomials(root), found.minimalPolynomial())));
    }
}

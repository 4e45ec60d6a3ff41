package org.polyfield.geometry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Polynomial;
import org.polyfield.Ring;

/**
 * The absolute factors of one irreducible factor. They are conjugate, and monic; their product is {@code norm} over its
 * leading coefficient.
 *
 * <p>Over GF(q), {@code factors} holds all s of them, over GF(q^s). That field has the default modulus, except for a
 * polynomial in one variable or one ratio of monomials over GF(p) with p^s above 2^32: there the polynomial itself is
 * the modulus. A variable called {@code a} is renamed to {@code a0} or the next free such name.
 *
 * <p>Over Z and Q, {@code factors} holds one, over Q. If there are more, it has a further, last variable that stands for
 * a root of {@code minimalPolynomial}, and each root gives one absolute factor.
 *
 * @param norm the irreducible factor, in the ring and the normal form of {@link MultivariatePolynomial#factor()}
 * @param multiplicity the exponent of the norm, and so of each absolute factor
 * @param factors the absolute factors in canonical order, or one that stands for all
 * @param minimalPolynomial the monic polynomial that defines the number field, if the factors need one
 */
public record ConjugateFactors(
        MultivariatePolynomial norm,
        int multiplicity,
        List<MultivariatePolynomial> factors,
        Optional<Polynomial> minimalPolynomial) {
    /**
     * Copies the list.
     *
     * @throws IllegalArgumentException if there is no factor or the multiplicity is not positive
     */
    public ConjugateFactors {
        Objects.requireNonNull(norm, "norm");
        Objects.requireNonNull(minimalPolynomial, "minimalPolynomial");
        factors = List.copyOf(factors);
        if (factors.isEmpty() || multiplicity < 1) {
            throw new IllegalArgumentException("there must be a factor, and its multiplicity must be positive");
        }
    }

    /** Returns the number of absolute factors, which is also the degree of their field. */
    public int count() {
        return minimalPolynomial.map(Polynomial::degree).orElse(factors.size());
    }

    /** Returns the coefficient ring of {@link #factors}: their finite field, or Q. */
    public Ring field() {
        return factors.get(0).ring().coefficientRing();
    }
}

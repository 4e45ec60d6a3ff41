package org.polyfield;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.polyfield.internal.access.StoredRecords;

/**
 * A rational function in one variable as a polynomial plus proper fractions, from {@link
 * RationalFunction#partialFractions}.
 *
 * @param polynomial the quotient of the numerator by the denominator
 * @param fractions in the order of their factors, and for each factor by rising power
 */
public record PartialFractions(Polynomial polynomial, List<Fraction> fractions) implements Serializable {
    /** Keeps an unmodifiable copy of the list. */
    public PartialFractions {
        Objects.requireNonNull(polynomial);
        fractions = List.copyOf(fractions);
    }

    /**
     * The summand {@code numerator / factor^power}.
     *
     * @param numerator not zero, and of lower degree than the factor
     * @param factor irreducible, and normalised as in a {@link Factorization}
     * @param power at least 1
     */
    public record Fraction(Polynomial numerator, Polynomial factor, int power) implements Serializable {
        /**
         * Makes a summand.
         *
         * @throws IllegalArgumentException if the power is not positive
         */
        public Fraction {
            Objects.requireNonNull(numerator);
            Objects.requireNonNull(factor);
            if (power < 1) {
                throw new IllegalArgumentException("a power must be positive, not " + power);
            }
        }

        private Object readResolve() throws InvalidObjectException {
            return StoredRecords.checked(this);
        }
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredRecords.checked(this);
    }
}

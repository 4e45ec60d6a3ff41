package org.polyfield.internal.multivariate.fraction;

import org.polyfield.internal.multivariate.Sparse;

/**
 * A rational function in lowest terms. Over a finite field the denominator is monic. Over Z its leading coefficient is
 * positive, and the two share no integer factor either. Zero is 0/1.
 */
public record Fraction<A>(Sparse<A> numerator, Sparse<A> denominator) {
    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isConstant() {
        return numerator.isConstant() && denominator.isConstant();
    }

    /** The degree in one variable of the numerator or the denominator, whichever is greater. */
    public int degree(int variable) {
        return Math.max(numerator.degree(variable), denominator.degree(variable));
    }
}

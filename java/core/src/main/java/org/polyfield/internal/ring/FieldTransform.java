package org.polyfield.internal.ring;

/**
 * The number-theoretic transform in a field itself, between the coefficients of a polynomial and its values on a
 * subgroup whose size is a power of two, or on a coset of it. Value i belongs to the point shift * root^j, where j is i
 * with its bits reversed. Immutable.
 */
public interface FieldTransform<A> {
    /** Replaces as many coefficients as the subgroup has elements by the values. A shift of 1 is the subgroup. */
    void forward(A data, int pos, Poly<A> shift);

    /** Undoes {@link #forward}, for a shift that is not zero. */
    void inverse(A data, int pos, Poly<A> shift);
}

package org.polyfield.internal.multivariate;

/**
 * An array of sums of products, each of a left and a right coefficient. The product of two terms goes to the sum of
 * their slots.
 */
interface TermSums<A> {
    /** The coefficients of two factors, in the form in which they are multiplied. Threads may share it while it does not grow. */
    interface Factors<A> {
        /** The size of one sum. */
        int sumWords();

        /** About the nanoseconds of one product. */
        double cost();

        /** Adds the next left coefficient, or returns false if it is too long for this form. */
        boolean append(A source, int pos);

        /** New sums, all zero. */
        TermSums<A> sums(int slots);
    }

    /** Adds the products of a range of left terms with a range of right ones. */
    void addProducts(int[] leftSlots, int leftFrom, int leftTo, int[] rightSlots, int rightFrom, int rightTo);

    /** Moves a sum to {@code dst[pos]}, or returns false if it is zero; {@code dst[pos]} is then as before, or zero. */
    boolean take(int slot, A dst, int pos);
}

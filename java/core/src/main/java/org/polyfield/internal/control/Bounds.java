package org.polyfield.internal.control;

/**
 * The largest input and result that a call accepts. They are checked before memory is taken.
 *
 * @param degree degree of a dense polynomial
 * @param terms terms of a polynomial in several variables, and entries of a matrix or table
 * @param digits decimal digits of one integer, or of a requested precision
 * @param variables variables of one polynomial
 * @param fieldBits bits of a finite ring's size
 * @param nesting depth of parentheses in text
 */
public record Bounds(int degree, int terms, int digits, int variables, int fieldBits, int nesting) {
    /** Set well above real use. */
    public static final Bounds DEFAULT = new Bounds(1 << 25, 1 << 25, 10_000_000, 1000, 1 << 16, 20_000);
}

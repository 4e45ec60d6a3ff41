package org.polyfield.internal.text;

import org.polyfield.internal.control.Control;

/** Joins terms into a sum, with their signs between them and no factor 1. */
public final class SumPrinter {
    private static final int CHARACTERS_PER_CHECK = 1 << 12;

    private final Notation notation;
    private final Control control;
    private final StringBuilder text = new StringBuilder();
    private int checked;

    /** With {@link Control#NONE} it never stops: that serves toString, which must work on an interrupted thread. */
    SumPrinter(Notation notation, Control control) {
        this.notation = notation;
        this.control = control;
    }

    /** Whether printed text has a plus or minus sign between two terms, and so needs brackets as a factor. */
    public static boolean isSum(String printed) {
        return printed.contains(" + ") || printed.contains(" - ");
    }

    /**
     * Appends a term.
     *
     * @param coefficient not zero, as {@link Coefficients#print} gives it
     * @param monomial the product of the variables, which is empty for the constant term
     */
    void add(String coefficient, String monomial) {
        boolean negative = coefficient.charAt(0) == '-';
        if (text.length() > 0) {
            text.append(negative ? " - " : " + ");
        } else if (negative) {
            text.append('-');
        }
        String size = negative ? coefficient.substring(1) : coefficient;
        if (monomial.isEmpty()) {
            text.append(size);
        } else if (isSum(size)) {
            text.append('(').append(size).append(')').append(notation.times());
        } else if (!size.equals("1")) {
            text.append(size).append(notation.times());
        }
        text.append(monomial);
        if (text.length() - checked > CHARACTERS_PER_CHECK && !control.equals(Control.NONE)) {
            checked = text.length();
            control.check();
        }
    }

    /** The sum so far, which is "0" without a term. */
    @Override
    public String toString() {
        return text.length() == 0 ? "0" : text.toString();
    }
}

package org.polyfield.internal.text;

/** Joins terms into a sum, with their signs between them and no factor 1. */
public final class SumPrinter {
    private final Notation notation;
    private final StringBuilder text = new StringBuilder();

    public SumPrinter(Notation notation) {
        this.notation = notation;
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
    public void add(String coefficient, String monomial) {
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
    }

    /** The sum so far, which is "0" without a term. */
    @Override
    public String toString() {
        return text.length() == 0 ? "0" : text.toString();
    }
}

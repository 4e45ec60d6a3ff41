package org.polyfield.internal.text;

import static org.polyfield.internal.text.Characters.at;
import static org.polyfield.internal.text.Characters.blanksEnd;
import static org.polyfield.internal.text.Characters.digitsEnd;
import static org.polyfield.internal.text.Characters.isDigit;
import static org.polyfield.internal.text.Characters.isSign;
import static org.polyfield.internal.text.SyntaxError.quote;

import java.util.regex.Pattern;

/** Text that is a valid formula and yet looks like something else: a list, a bit string, two formulas, a spreadsheet's cell. */
public final class Lookalikes {
    private static final int LONGEST_CELL = 64;

    private Lookalikes() {}

    /** Checks the whole text of a polynomial. */
    static void checkPolynomial(String text, Coefficients<?> coefficients, Warnings warnings) {
        int start = blanksEnd(text, 0);
        if (coefficients.isBinary()
                && at(text, start) == '0'
                && Patterns.BITS.matcher(text).matches()) {
            boolean hexadecimal = Character.toLowerCase(text.charAt(start + 1)) == 'x';
            throw new SyntaxError(
                    "this looks like the bits of a polynomial: "
                            + (hexadecimal ? "" : "write them in hexadecimal, and ")
                            + "read it in that format (--format hex on the command line)",
                    text,
                    start);
        }
        boolean bracketed = "[({".indexOf(at(text, start)) >= 0;
        int count = warnings.wants(Warnings.Kind.LIST) ? countNumbers(text, bracketed ? start + 1 : start) : 0;
        if (count > 2 || (count == 2 && (bracketed || text.strip().contains("\t")))) {
            warnings.warn(
                    Warnings.Kind.LIST,
                    start,
                    "these numbers are read as a sum: for a list, from the constant term up, use --input-format"
                            + " coefficients");
        }
    }

    /** Warns of a product without a sign that follows a division by something with a variable. */
    static void checkDenominator(Lexer lexer) {
        lexer.warn(
                Warnings.Kind.PRODUCT,
                "this factor multiplies the fraction before it: put brackets around the whole denominator if it"
                        + " belongs there, and otherwise a * before it");
    }

    /** Checks a product without a sign, whose second factor starts with the current token. */
    static void checkProduct(Lexer lexer) {
        int from = lexer.previousEnd();
        boolean tight = from == lexer.start() || (from + 1 == lexer.start() && at(lexer.text(), from) == ' ');
        if ((tight && lexer.token() != Token.FRACTION) || !lexer.warnings().wants(Warnings.Kind.PRODUCT)) {
            return;
        }
        String text = lexer.text();
        String gap = text.substring(from, lexer.start());
        if (gap.contains("\n")
                || gap.contains("\t")
                || gap.contains("\\\\")
                || (gap.contains("quad") && lexer.token() == Token.OPEN)) {
            lexer.warn(
                    Warnings.Kind.PRODUCT,
                    "what stands on both sides of a line break or a wide gap is read as a product: put an operator"
                            + " between them, and write exponents on the line, with ^");
        } else if (lexer.token() == Token.FRACTION
                && isWholeNumber(text, from)
                && Patterns.FRACTION
                        .matcher(text)
                        .region(lexer.end(), text.length())
                        .lookingAt()) {
            lexer.warn(
                    Warnings.Kind.PRODUCT,
                    "a number before a fraction is read as a product: for a mixed number, put a + between them and"
                            + " brackets around them");
        }
    }

    /** Whether the digits that end here are a number of their own, and no exponent or part of a name. */
    private static boolean isWholeNumber(String text, int end) {
        int start = end;
        while (isDigit(at(text, start - 1))) {
            start--;
        }
        return start < end && "^_".indexOf(at(text, start - 1)) < 0 && !Characters.isLetter(at(text, start - 1));
    }

    /** Checks one cell of a list or matrix. */
    static void checkCell(String text, Warnings warnings) {
        int start = blanksEnd(text, 0);
        boolean wanted = warnings.wants(Warnings.Kind.CELL) || warnings.wants(Warnings.Kind.LIST);
        if (!wanted || digitsEnd(text, start) == text.length() || text.length() > LONGEST_CELL) {
            return;
        }
        String cell = text.strip();
        if (countNumbers(text, start) > 1) {
            warnings.warn(Warnings.Kind.LIST, start, quote(cell) + " is read as a sum: put commas between entries");
        } else if (cell.startsWith("(") && Patterns.DEBIT.matcher(cell).matches()) {
            String amount =
                    cell.substring(1, cell.length() - 1).replace("$", "").strip();
            warnings.warn(
                    Warnings.Kind.CELL,
                    start,
                    quote(cell) + " is read as positive: write '-" + amount + "' for an accountant's negative number");
        } else if (isDigit(at(cell, 0)) && Patterns.DATE.matcher(cell).matches()) {
            warnings.warn(
                    Warnings.Kind.CELL,
                    start,
                    quote(cell) + " looks like a date, but is read as a formula: put the number itself in the cell");
        }
    }

    /**
     * How many numbers there are from a position to the end or a closing bracket, each with its sign attached and with
     * blanks between them. It is 0 if there is anything else.
     */
    public static int countNumbers(String text, int from) {
        int count = 0;
        int at = blanksEnd(text, from);
        while (at < text.length() && "])};".indexOf(text.charAt(at)) < 0) {
            int end = isSign(text.charAt(at)) ? at + 1 : at;
            if (!isDigit(at(text, end)) && !(at(text, end) == '.' && isDigit(at(text, end + 1)))) {
                return 0;
            }
            while (isDigit(at(text, end)) || "./".indexOf(at(text, end)) >= 0 || isExponent(text, end)) {
                end += isExponent(text, end) ? 2 : 1;
            }
            at = blanksEnd(text, end);
            if (at == end && at < text.length() && "])};".indexOf(text.charAt(at)) < 0) {
                return 0;
            }
            count++;
        }
        boolean goesOn = at(text, at) != ';' && "\0;,".indexOf(at(text, blanksEnd(text, at + 1))) < 0;
        return goesOn ? 0 : count;
    }

    private static boolean isExponent(String text, int at) {
        return Character.toLowerCase(at(text, at)) == 'e'
                && (isDigit(at(text, at + 1)) || (isSign(at(text, at + 1)) && isDigit(at(text, at + 2))));
    }

    /** Compiled on first use. */
    private static final class Patterns {
        static final Pattern BITS =
                Pattern.compile("\\s*+0(?:[xX](?![01]\\W*+$)[\\p{XDigit}_]++|[bB][01][01_]++|[oO][0-7]++)[\\s;,]*+");
        static final Pattern FRACTION = Pattern.compile(" ?(?:\\{[0-9]++}|[0-9]){2}");
        static final Pattern DEBIT = Pattern.compile("\\(\\s*\\$?[0-9]*\\.?[0-9]+\\s*\\)");
        static final Pattern DATE = Pattern.compile("[0-9]{1,4}([-/])[0-9]{1,2}\\1[0-9]{2,4}");
    }
}

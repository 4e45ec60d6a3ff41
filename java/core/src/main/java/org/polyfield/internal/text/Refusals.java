package org.polyfield.internal.text;

import static org.polyfield.internal.text.SyntaxError.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why a name or a character is not read. What a message offers in quotes can replace the name that it is about. */
final class Refusals {
    static final String SERIES = "this is a truncated series, not a polynomial: ";
    static final String MAGMA = "this is Magma's unnamed variable or generator: give it a name, such as x";
    static final String DENOMINATOR =
            "an equation with a variable in a denominator is no polynomial: it is read only where its roots are sought";
    static final String ELLIPSIS = "terms are left out here: write them all";
    static final String COMMA = "unexpected ',': write a decimal with a point, and a number without separators;"
            + " a list of coefficients needs its format (--input-format coefficients)";

    private static final String MODULO = " is not read: name the ring of the coefficients (--over on the command line)";
    private static final int MOST_NAMES_LISTED = 8;

    private static final Set<String> FUNCTIONS =
            Set.of(("abs sqrt cbrt root rootof surd exp log ln log2 log10 pow power"
                            + " sin cos tan cot sec csc sinh cosh tanh coth asin acos atan arcsin arccos arctan asinh acosh"
                            + " atanh erf gamma zeta floor ceil ceiling round frac sign sgn max min gcd lcm mod rem quo det"
                            + " conj conjugate real imag arg norm diff int sum prod binomial factorial factor expand"
                            + " poly pol polrev rational subscript subs")
                    .split(" "));

    /** In another case these could well be products. */
    private static final Set<String> SHORT_FUNCTIONS = Set.of("Re", "Im", "Eq");

    private static final Set<String> CONSTANTS = Set.of("pi", "oo", "inf", "infty", "infinity", "nan", "zoo");

    private Refusals() {}

    static boolean isFunction(String name) {
        return name.length() > 1
                && (FUNCTIONS.contains(name.toLowerCase(Locale.ROOT)) || SHORT_FUNCTIONS.contains(name));
    }

    static String function(String name) {
        return name.equals("mod")
                ? quote(name) + MODULO
                : "the function " + quote(name) + " is not read: a polynomial has only sums, products and whole powers";
    }

    /** For a command of LaTeX, given without its backslash. */
    static String command(String name) {
        return switch (name) {
            case "dots", "ldots", "cdots" -> ELLIPSIS;
            case "mod", "pmod", "bmod", "equiv" -> quote("\\" + name) + MODULO;
            default -> isFunction(name) ? function("\\" + name) : "unknown LaTeX command " + quote("\\" + name);
        };
    }

    /** For a number that follows an operand. */
    static String missingOperator(Lexer lexer) {
        String text = lexer.text();
        int start = Characters.blanksEnd(text, 0);
        String problem = "an operator is missing before " + lexer.shown();
        if (lexer.previousEnd() == lexer.start() && text.charAt(lexer.start() - 1) == ')') {
            return problem + ": an exponent needs a ^, which cmd.exe drops outside double quotes";
        }
        if (text.charAt(start) == '[' && Lookalikes.countNumbers(text, start + 1) > 1) {
            return problem + ": a list of coefficients needs its format (--input-format coefficients)";
        }
        boolean group = Characters.isDigit(Characters.at(text, lexer.previousEnd() - 1))
                && Characters.digitsEnd(text, lexer.start()) == lexer.start() + 3;
        return group ? problem + ": write a number without separators" : problem;
    }

    static String character(int c) {
        return switch (c) {
            case '…', '⋯' -> ELLIPSIS;
            case '≡' -> "'≡'" + MODULO;
            case '√' -> function("√");
            default ->
                "unexpected character "
                        + (c > ' ' && c < 127 ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c));
        };
    }

    /** For a name that the vocabulary lacks; {@code defined} tells whether a lone equals sign follows it. */
    static String name(String name, Vocabulary vocabulary, boolean defined) {
        String quoted = quote(name);
        String lower = name.toLowerCase(Locale.ROOT);
        if (name.length() > Names.LONGEST) {
            return "the name " + quoted + " is longer than " + Names.LONGEST + " characters";
        }
        if (defined) {
            return "unknown name " + quoted + ": for a definition write := in place of =, or else declare it";
        }
        if (lower.equals("mod") || CONSTANTS.contains(lower)) {
            return quoted + (lower.equals("mod") ? MODULO : " is not read: it is no exact coefficient");
        }
        if (name.equals(Coefficients.GENERATOR) && vocabulary.generator() != null) {
            return "'a' cannot be a variable over an extension field, and the generator is called "
                    + vocabulary.generator() + " here";
        }
        if (!vocabulary.open()) {
            return "unknown name " + quoted + ": " + known(vocabulary.names());
        }
        String generator = vocabulary.generator() == null ? "" : ", or name the generator so (--generator)";
        return "the name " + quoted + " is ambiguous: " + products(name)
                + "declare it (--variables on the command line)" + generator;
    }

    private static String known(Set<String> names) {
        if (names.isEmpty()) {
            return "a number is expected";
        }
        return names.size() > MOST_NAMES_LISTED
                ? "it is not among the variables"
                : "expected " + String.join(" or ", names);
    }

    /** The ways to read a name as a product, unless it looks like a word. */
    private static String products(String name) {
        List<String> pieces = new ArrayList<>();
        Matcher piece = Pattern.compile("[\\p{Ll}\\p{Lu}](_?[0-9]+|_[\\p{Ll}\\p{Lu}])?(_[0-9]+)*")
                .matcher(name);
        for (int at = 0; at < name.length(); at = piece.end()) {
            if (!piece.region(at, name.length()).lookingAt()) {
                return "";
            }
            pieces.add(piece.group());
        }
        if (pieces.size() < 2 || !LatexNames.letter(name).isEmpty() || isFunction(name)) {
            return "";
        }
        String product = String.join("*", pieces);
        String advice = "write '" + product + "' for a product, or ";
        // Singular prints x^2*y^3 as x2y3.
        boolean powers = name.matches("(\\p{L}([2-9][0-9]*|1[0-9]+)?)+") && !name.matches("\\p{L}+");
        return powers ? advice + "'" + product.replaceAll("([0-9]+)", "^$1") + "' for powers, or " : advice;
    }
}

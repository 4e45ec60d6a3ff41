package org.polyfield.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Cuts text into tokens, one at a time, and hides the many ways in which people write each of them. */
final class Lexer {
    enum Token {
        NUMBER,
        DECIMAL,
        NAME,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER,
        SUPERSCRIPT,
        OPEN,
        CLOSE,
        FRACTION,
        EQUALS,
        SEMICOLON,
        END
    }

    private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String INVISIBLE = "\u200B\u2060\u2062\uFEFF";
    private static final String LATEX_SPACES = " ,:;!";
    private static final Set<String> FUNCTIONS = Set.of("sqrt", "exp", "log", "ln", "sin", "cos", "tan", "abs", "pi");
    private static final int MOST_NAMES_LISTED = 8;

    private final String text;
    private final Vocabulary vocabulary;
    private Token token = Token.END;
    private int start;
    private int end;
    private String name = "";

    /** Starts on the first token. */
    Lexer(String text, Vocabulary vocabulary) {
        this.text = text;
        this.vocabulary = vocabulary;
        advance();
    }

    /** Whether all of {@code text} is one name, spelled as it is printed. */
    static boolean isName(String text) {
        if (text.isEmpty() || text.length() > Vocabulary.LONGEST_NAME || !isLetter(text.codePointAt(0))) {
            return false;
        }
        return nameEnd(text, 0) == text.length() && spell(text).equals(text);
    }

    static boolean isBlank(char c) {
        return c == ' '
                || Character.isWhitespace(c)
                || (c > 127 && (Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0));
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    String text() {
        return text;
    }

    Token token() {
        return token;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** The name that the current token spells. */
    String name() {
        return name;
    }

    /** The last character of the token, which is the bracket even after a size command of LaTeX. */
    char last() {
        return text.charAt(end - 1);
    }

    /** The current superscript in ordinary digits, with its sign. */
    String superscript() {
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFKC)
                .replace('−', '-');
    }

    /** The current token, as a message shows it. */
    String shown() {
        return token == Token.END ? "the end of the text" : SyntaxError.quote(text.substring(start, end));
    }

    SyntaxError error(String problem) {
        return new SyntaxError(problem, text, start);
    }

    void advance() {
        skipBlanks();
        start = end;
        token = start == text.length() ? Token.END : scan();
    }

    private void skipBlanks() {
        while (end < text.length()) {
            char c = text.charAt(end);
            if (isBlank(c) || c == '$') {
                end++;
            } else if (c == '\\' && LATEX_SPACES.indexOf(peek(end + 1)) >= 0) {
                end += 2;
            } else {
                return;
            }
        }
    }

    private char peek(int position) {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    private Token scan() {
        char c = text.charAt(end++);
        return switch (c) {
            case '+', '＋' -> Token.PLUS;
            case '-', '−', '–', '‐', '‑', '－' -> Token.MINUS;
            case '*' -> star();
            case '·', '×', '⋅', '∙', '∗' -> Token.TIMES;
            case '/', '÷', '⁄' -> Token.DIVIDE;
            case '^', 'ˆ' -> Token.POWER;
            case '(', '[', '{' -> Token.OPEN;
            case ')', ']', '}' -> Token.CLOSE;
            case '=' -> equalsSign();
            case ';' -> Token.SEMICOLON;
            case '\\' -> command();
            case ',' -> throw error("unexpected ',': write a decimal with a point, and a number without separators");
            default -> word(c);
        };
    }

    private Token star() {
        return accept('*') ? Token.POWER : Token.TIMES;
    }

    private Token equalsSign() {
        accept('=');
        return Token.EQUALS;
    }

    private boolean accept(char c) {
        boolean found = peek(end) == c;
        end += found ? 1 : 0;
        return found;
    }

    private Token word(char c) {
        if (isDigit(c) || (c == '.' && isDigit(peek(end)))) {
            return number();
        }
        int codePoint = text.codePointAt(start);
        if (isLetter(codePoint)) {
            return variable();
        }
        if (SUPERSCRIPT_DIGITS.indexOf(c) >= 0 || (c == '⁻' && SUPERSCRIPT_DIGITS.indexOf(peek(end)) >= 0)) {
            while (SUPERSCRIPT_DIGITS.indexOf(peek(end)) >= 0) {
                end++;
            }
            return Token.SUPERSCRIPT;
        }
        String code = String.format(Locale.ROOT, "U+%04X", codePoint);
        boolean visible = codePoint > ' ' && codePoint < 127;
        throw error("unexpected character " + (visible ? "'" + c + "'" : code));
    }

    private Token number() {
        if (start == 0 && vocabulary.open() && Hexadecimal.isNumeral(text)) {
            throw error(
                    "this looks like a hexadecimal number: read it in that format (--format hex on the command line)");
        }
        end = digitsEnd(text, start);
        boolean decimal = accept('.');
        end = digitsEnd(text, end);
        if (decimal && !vocabulary.decimals()) {
            throw error("a decimal point is read over Q only, and never in an exponent");
        }
        char next = peek(end);
        if (vocabulary.open() && (next == 'e' || next == 'E')) {
            boolean signed = peek(end + 1) == '-' || peek(end + 1) == '+';
            boolean scientific = signed ? decimal && isDigit(peek(end + 2)) : isDigit(peek(end + 1));
            if (scientific) {
                throw error("a number followed by '" + next + "' is ambiguous: write *10^ for a power of ten, or put"
                        + " a * before the variable");
            }
        }
        return decimal ? Token.DECIMAL : Token.NUMBER;
    }

    private Token command() {
        while (peek(end) < 128 && isLetter(peek(end))) {
            end++;
        }
        String command = text.substring(start + 1, end);
        if ((command.equals("left") && (accept('(') || accept('[')))) {
            return Token.OPEN;
        }
        if ((command.equals("right") && (accept(')') || accept(']')))) {
            return Token.CLOSE;
        }
        return switch (command) {
            case "cdot", "times" -> Token.TIMES;
            case "frac", "dfrac", "tfrac" -> Token.FRACTION;
            case LatexNames.WORD_COMMAND -> typesetWord();
            default -> greekLetter(command);
        };
    }

    private Token typesetWord() {
        int close = text.indexOf('}', end);
        if (!accept('{') || close < 0) {
            throw error("expected a name in braces after \\" + LatexNames.WORD_COMMAND);
        }
        String written = text.substring(end, close).replace("\\_", "_");
        end = close + 1;
        return named(written);
    }

    private Token greekLetter(String command) {
        String letter = LatexNames.letter(command);
        if (letter.isEmpty()) {
            throw error("unknown LaTeX command " + SyntaxError.quote("\\" + command));
        }
        int subscript = end;
        end = peek(end) == '_' ? nameEnd(text, end) : end;
        return named(spell(letter + text.substring(subscript, end)));
    }

    /** A name, or the first of several declared names that are run together. */
    private Token variable() {
        end = nameEnd(text, start);
        String whole = spell(text.substring(start, end));
        if (admits(whole)) {
            return Token.NAME;
        }
        for (int cut = end - 1; cut > start; cut--) {
            if (!vocabulary.open() && isLetter(text.codePointAt(cut)) && admits(spell(text.substring(start, cut)))) {
                end = cut;
                return Token.NAME;
            }
        }
        throw unknown(whole);
    }

    private Token named(String written) {
        if (!admits(written)) {
            throw unknown(written);
        }
        return Token.NAME;
    }

    /** Whether the vocabulary has this name, which then becomes the current one. */
    private boolean admits(String written) {
        name = written;
        if (vocabulary.names().contains(name) || (vocabulary.open() && isSimple(name))) {
            return true;
        }
        // LaTeX prints x2 with a subscript.
        name = written.replace("_", "");
        return vocabulary.names().contains(name);
    }

    private SyntaxError unknown(String written) {
        String quoted = SyntaxError.quote(written);
        if (written.equalsIgnoreCase("mod")) {
            return error(quoted + " is not read: name the ring of the coefficients (--over on the command line)");
        }
        if (FUNCTIONS.contains(written)) {
            return error(quoted + " is not read: a polynomial has only sums, products and whole powers");
        }
        if (!vocabulary.open()) {
            return error("unknown name " + quoted + ": " + known());
        }
        String product = written.replaceAll("(?<=.)(?=\\p{L})", "*");
        String advice = product.equals(written) ? "" : "write " + SyntaxError.quote(product) + " for a product, or ";
        return error(
                "the name " + quoted + " is ambiguous: " + advice + "declare it (--variables on the command line)");
    }

    private String known() {
        int count = vocabulary.names().size();
        if (count == 0) {
            return "a number is expected";
        }
        return count > MOST_NAMES_LISTED
                ? "it is not among the variables"
                : "expected " + String.join(" or ", new TreeSet<>(vocabulary.names()));
    }

    /** Looks at most a little past the longest name, so that a long run of letters is not scanned again and again. */
    private static int nameEnd(String text, int from) {
        int limit = Math.min(text.length(), from + Vocabulary.LONGEST_NAME + 1);
        int at = from;
        while (at < limit) {
            int c = text.codePointAt(at);
            if (c == '_' && text.startsWith("{", at + 1)) {
                int close = digitsEnd(text, at + 2);
                return close > at + 2 && text.startsWith("}", close) ? close + 1 : at;
            }
            if (!isLetter(c) && !isDigit(c) && c != '_' && (c < '₀' || c > '₉')) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Turns subscript digits and the italic letters of typeset formulas into plain ones, and drops braces. */
    private static String spell(String written) {
        for (int i = 0; i < written.length(); i++) {
            if (written.charAt(i) > 'z') {
                return Normalizer.normalize(written, Normalizer.Form.NFKC)
                        .replace("{", "")
                        .replace("}", "");
            }
        }
        return written;
    }

    /** Whether a name is one letter with optional digits. */
    static boolean isSimple(String name) {
        if (name.isEmpty() || !isLetter(name.codePointAt(0))) {
            return false;
        }
        int index = name.offsetByCodePoints(0, 1);
        if (name.startsWith("_", index) && index + 1 < name.length()) {
            index++;
        }
        return name.length() <= Vocabulary.LONGEST_NAME && digitsEnd(name, index) == name.length();
    }

    private static boolean isLetter(int c) {
        int type = Character.getType(c);
        return type == Character.LOWERCASE_LETTER || type == Character.UPPERCASE_LETTER;
    }
}

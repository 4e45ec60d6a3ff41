package org.polyfield.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.polyfield.Element;
import org.polyfield.Options;
import org.polyfield.PolynomialFormat;
import org.polyfield.Ring;

/** A list of elements as it was given, with 0 at each position that was given as a question mark. */
record Word(List<Element> symbols, List<Integer> erasures) {
    private static final Pattern NUMERAL = Pattern.compile("[0-9]{1,20000}");
    private static final Pattern PLAIN_LIST = Pattern.compile("[0-9? ]+");

    /** The symbols, for a use that has no meaning with erasures. */
    List<Element> complete() {
        if (!erasures.isEmpty()) {
            throw Failure.invalid("the '?' at position " + erasures.get(0) + " is allowed only in a word to decode");
        }
        return symbols;
    }

    /** Reads a comma-separated list, in which a plain number is a code; {@code what} names it in a message. */
    static Word read(Ring ring, String what, String text, Session session) {
        List<Element> symbols = new ArrayList<>();
        List<Integer> erasures = new ArrayList<>();
        for (String item : split(text.strip())) {
            String symbol = item.strip();
            if (symbol.equals("?")) {
                erasures.add(symbols.size());
                symbols.add(ring.zero());
                continue;
            }
            try {
                symbols.add(
                        NUMERAL.matcher(symbol).matches()
                                ? ring.fromCode(new BigInteger(symbol))
                                : cell(ring, symbol, session.reading("position " + symbols.size() + " of " + what)));
            } catch (IllegalArgumentException | ArithmeticException e) {
                throw Failure.of(e).at("position " + symbols.size() + " of " + what);
            }
        }
        return new Word(symbols, erasures);
    }

    /** A symbol in round brackets is read as a list of one, which knows what else such a cell may mean. */
    private static Element cell(Ring ring, String symbol, Options options) {
        return symbol.matches("\\([0-9]+\\)")
                ? PolynomialFormat.COEFFICIENTS
                        .parse(ring.polynomials("x"), symbol, options)
                        .coefficient(0)
                : ring.element(symbol, options);
    }

    /** The list may be in brackets, as it is printed in Java, and blanks may separate plain numbers. The comma of Mod(3, 7) separates nothing. */
    private static String[] split(String text) {
        String list = text.startsWith("[") && text.endsWith("]")
                ? text.substring(1, text.length() - 1).strip()
                : text;
        if (PLAIN_LIST.matcher(list).matches()) {
            return list.split(" +", -1);
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at <= list.length(); at++) {
            char c = at < list.length() ? list.charAt(at) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (at == list.length() || (c == ',' && depth == 0)) {
                cells.add(list.substring(start, at));
                start = at + 1;
            }
        }
        return cells.toArray(new String[0]);
    }
}

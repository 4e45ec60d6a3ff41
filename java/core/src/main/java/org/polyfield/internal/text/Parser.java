package org.polyfield.internal.text;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.text.Lexer.Token;

/**
 * Evaluates an expression in one pass, with a stack of open brackets in place of recursion.
 *
 * <p>An expression is a sum of products of powers. A product needs no sign between its factors, and runs from left to
 * right, so {@code 1/2x} is half of x. Exponents are integer expressions. The operands of a long sum or product are
 * combined as a balanced tree, so that n of them take O(n log n) even if each operation copies its arguments.
 *
 * @param <V> the value of a subexpression
 */
public final class Parser<V> {
    /** Exponents of exponents are the only recursion. A tower of twos that is a quarter as high passes every limit. */
    private static final int HIGHEST_TOWER = 24;

    private static final int TOKENS_PER_CHECK = 256;

    private final Lexer lexer;
    private final Algebra<V> algebra;
    private final Control control;
    private final int tower;
    private final boolean skipNumbers;
    private final Deque<Bracket> outer = new ArrayDeque<>();
    private Bracket bracket = new Bracket('\0', 0);
    private int operator;
    private int tokens;

    private Parser(Lexer lexer, Algebra<V> algebra, Control control, int tower, boolean skipNumbers) {
        this.lexer = lexer;
        this.algebra = algebra;
        this.control = control;
        this.tower = tower;
        this.skipNumbers = skipNumbers;
    }

    /** The value of {@code text}. Throws {@link SyntaxError}, or what the algebra throws. */
    public static <V> V parse(String text, Vocabulary vocabulary, Algebra<V> algebra, Control control) {
        return new Parser<>(new Lexer(text, vocabulary), algebra, control, 0, false).whole();
    }

    /** Like {@link #parse} with 1 for every coefficient, to find mistakes and sizes before the real work. */
    public static <V> V rehearse(String text, Vocabulary vocabulary, Algebra<V> algebra, Control control) {
        return new Parser<>(new Lexer(text, vocabulary), algebra, control, 0, true).whole();
    }

    /** The value of an integer expression such as {@code 2^61 - 1}. */
    public static BigInteger integer(String text, Control control) {
        return parse(text, Vocabulary.NUMBERS, new IntegerAlgebra(control), control);
    }

    /** The names in {@code text}, each a letter with optional digits, in alphabetical order. */
    public static List<String> names(String text, Control control) {
        Set<String> names = new TreeSet<>(Vocabulary.ALPHABETICAL);
        Lexer lexer = new Lexer(text, new Vocabulary(Set.of(), true, true));
        String previous = "";
        for (int seen = 1; lexer.token() != Token.END; seen++) {
            if (lexer.token() == Token.NAME && !lexer.name().equals(previous)) {
                previous = lexer.name();
                names.add(previous);
                // One name may be the generator of the field.
                control.require(
                        "the number of variables",
                        names.size() - 1L,
                        control.bounds().variables());
            }
            if (seen % TOKENS_PER_CHECK == 0) {
                control.check();
            }
            lexer.advance();
        }
        return new ArrayList<>(names);
    }

    private V whole() {
        if (lexer.token() == Token.END) {
            throw lexer.error("the text is empty");
        }
        V value = evaluate(false);
        if (lexer.token() == Token.EQUALS) {
            lexer.advance();
            if (lexer.token() != Token.NUMBER || number().signum() != 0) {
                throw lexer.error("only 0 may follow '=': move everything to the left side");
            }
            lexer.advance();
        }
        while (lexer.token() == Token.SEMICOLON) {
            lexer.advance();
        }
        if (lexer.token() != Token.END) {
            throw lexer.error("unexpected " + lexer.shown() + " after the end of the expression");
        }
        return value;
    }

    /** Reads an expression, or if {@code single} just one signed power. */
    private V evaluate(boolean single) {
        try {
            while (true) {
                boolean complete = close(operand());
                if (complete && ((single && outer.isEmpty()) || !infix())) {
                    break;
                }
            }
            if (!outer.isEmpty()) {
                throw new SyntaxError("this bracket is never closed", lexer.text(), bracket.position);
            }
            return bracket.total();
        } catch (ArithmeticException e) {
            throw new SyntaxError(String.valueOf(e.getMessage()), lexer.text(), operator);
        }
    }

    /** Passes signs and opening brackets, and reads a number or a name. */
    private V operand() {
        while (true) {
            if (++tokens % TOKENS_PER_CHECK == 0) {
                control.check();
            }
            switch (lexer.token()) {
                case PLUS, MINUS -> {
                    bracket.negative ^= lexer.token() == Token.MINUS;
                    lexer.advance();
                }
                case OPEN -> open();
                case FRACTION -> {
                    lexer.advance();
                    openBrace();
                    bracket.isNumerator = true;
                }
                case NUMBER, DECIMAL, NAME -> {
                    V value = atom();
                    lexer.advance();
                    return value;
                }
                default -> throw lexer.error("expected a number, a variable or '(', but found " + lexer.shown());
            }
        }
    }

    private V atom() {
        operator = lexer.start();
        if (lexer.token() == Token.NAME) {
            return algebra.variable(lexer.name());
        }
        if (skipNumbers) {
            control.require(
                    "the digits of a number",
                    lexer.end() - lexer.start() - 1L,
                    control.bounds().digits());
            return algebra.integer(BigInteger.ONE);
        }
        if (lexer.token() == Token.NUMBER) {
            return algebra.integer(number());
        }
        String written = lexer.text().substring(lexer.start(), lexer.end());
        String digits = written.replace(".", "");
        V numerator = algebra.integer(Numerals.read(digits, 0, digits.length(), control));
        BigInteger places = BigInteger.valueOf((long) digits.length() - written.indexOf('.'));
        return algebra.divide(numerator, algebra.power(algebra.integer(BigInteger.TEN), places));
    }

    private BigInteger number() {
        if (algebra instanceof IntegerAlgebra integers) {
            integers.requireBits(3L * (lexer.end() - lexer.start() - 1));
        }
        return Numerals.read(lexer.text(), lexer.start(), lexer.end(), control);
    }

    private void open() {
        control.require(
                "the depth of brackets", outer.size() + 1L, control.bounds().nesting());
        char opener = lexer.last();
        outer.push(bracket);
        bracket = new Bracket(")]}".charAt("([{".indexOf(opener)), lexer.start());
        lexer.advance();
    }

    private void openBrace() {
        if (lexer.token() != Token.OPEN || lexer.last() != '{') {
            throw lexer.error("expected '{' in \\frac{...}{...}, but found " + lexer.shown());
        }
        open();
    }

    /** Takes in an operand and the brackets that close after it. False if a denominator has to follow. */
    private boolean close(V operand) {
        bracket.take(raise(operand));
        while (lexer.token() == Token.CLOSE && !outer.isEmpty()) {
            Bracket closed = bracket;
            if (lexer.last() != closed.closer) {
                throw lexer.error("expected '" + closed.closer + "', but found " + lexer.shown());
            }
            V value = closed.total();
            bracket = outer.pop();
            lexer.advance();
            if (closed.isNumerator) {
                openBrace();
                bracket.numerator = value;
                return false;
            }
            operator = closed.position;
            bracket.take(raise(closed.numerator == null ? value : algebra.divide(closed.numerator, value)));
        }
        return true;
    }

    /** Passes the operator after an operand. False if the expression ends here. */
    private boolean infix() {
        switch (lexer.token()) {
            case PLUS, MINUS -> bracket.endTerm();
            case TIMES -> lexer.advance();
            case DIVIDE -> {
                bracket.division = lexer.start();
                lexer.advance();
            }
            case NAME, OPEN, FRACTION -> operator = lexer.start();
            case NUMBER, DECIMAL -> throw lexer.error("an operator is missing before " + lexer.shown());
            case CLOSE -> throw lexer.error("no bracket is open for " + lexer.shown());
            case POWER, SUPERSCRIPT -> throw lexer.error("a second exponent needs brackets");
            default -> {
                return false;
            }
        }
        return true;
    }

    private V raise(V base) {
        Token token = lexer.token();
        if (token != Token.POWER && token != Token.SUPERSCRIPT) {
            return base;
        }
        int position = lexer.start();
        BigInteger exponent;
        if (token == Token.SUPERSCRIPT) {
            exponent = integer(lexer.superscript(), control);
            lexer.advance();
        } else {
            control.require("the height of a tower of exponents", tower + 1L, HIGHEST_TOWER);
            lexer.advance();
            exponent = new Parser<>(lexer, new IntegerAlgebra(control), control, tower + 1, false).exponent();
        }
        operator = position;
        return algebra.power(base, exponent);
    }

    private V exponent() {
        if (lexer.token() != Token.NUMBER) {
            return evaluate(true);
        }
        V value = atom();
        lexer.advance();
        return raise(value);
    }

    /** The sum so far inside one pair of brackets, and the product so far of its last term. */
    private final class Bracket {
        private final char closer;
        private final int position;
        private final Chain sum = new Chain(true);
        private final Chain product = new Chain(false);
        private boolean negative;
        private boolean isNumerator;
        private @Nullable V numerator;
        /** The place of the slash before the coming operand, or -1. */
        private int division = -1;

        Bracket(char closer, int position) {
            this.closer = closer;
            this.position = position;
        }

        void take(V factor) {
            if (division < 0) {
                product.push(factor);
            } else {
                V dividend = product.drain();
                operator = division;
                division = -1;
                product.push(algebra.divide(dividend, factor));
            }
        }

        void endTerm() {
            V term = product.drain();
            sum.push(negative ? algebra.negate(term) : term);
            negative = false;
        }

        V total() {
            endTerm();
            return sum.drain();
        }
    }

    /** A binary counter of partial results: it holds one for each set bit of the number of operands. */
    private final class Chain {
        private final boolean isSum;
        private final List<V> partial = new ArrayList<>();
        private int count;

        Chain(boolean isSum) {
            this.isSum = isSum;
        }

        void push(V operand) {
            count++;
            partial.add(merge(operand, Integer.numberOfTrailingZeros(count)));
        }

        V drain() {
            count = 0;
            V last = partial.remove(partial.size() - 1);
            return merge(last, partial.size());
        }

        private V merge(V last, int others) {
            V value = last;
            for (int i = 0; i < others; i++) {
                V before = partial.remove(partial.size() - 1);
                value = isSum ? algebra.add(before, value) : algebra.multiply(before, value);
            }
            return value;
        }
    }
}

package org.polyfield.internal.text;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;

/**
 * Evaluates an expression in one pass, with a stack of open brackets in place of recursion.
 *
 * <p>An expression is a sum of products of powers. A product needs no sign between its factors, and runs from left to
 * right, so {@code 1/2x} is half of x. Exponents are integer expressions. The operands of a long sum or product are
 * combined as a balanced tree, so that n of them take O(n log n) even if each operation copies its arguments.
 *
 * @param <V> the value of a subexpression
 */
final class Parser<V> {
    /** Exponents of exponents are the only recursion. A tower of twos that is a quarter as high passes every limit. */
    private static final int HIGHEST_TOWER = 24;

    private static final int TOKENS_PER_CHECK = 256;

    /** In place of the closing bracket of an argument that has none. */
    private static final char BARE = '\1';

    private final Lexer lexer;
    private final Algebra<V> algebra;
    private final Control control;
    private final int tower;
    /** Null in a rehearsal, which takes 1 for every coefficient. */
    private final @Nullable Literals<V> literals;

    private final Deque<Bracket> outer = new ArrayDeque<>();
    private Bracket bracket = new Bracket('\0', 0);
    private int operator;
    private int tokens;
    /** The place of a division by something with a variable, or -1. */
    private int pole = -1;

    private Parser(Lexer lexer, Algebra<V> algebra, Control control, int tower, boolean rehearsal) {
        this.lexer = lexer;
        this.algebra = algebra;
        this.control = control;
        this.tower = tower;
        Coefficients<?> coefficients = tower == 0 ? lexer.vocabulary().coefficients() : null;
        this.literals = rehearsal ? null : new Literals<>(lexer, algebra, coefficients, control);
    }

    /**
     * The value of a polynomial in the variables of {@code bound}, or of an equation or definition of one. A rehearsal
     * with the bound finds mistakes and sizes before the real work. Throws {@link SyntaxError}, or what the algebra throws.
     */
    static <V> V polynomial(String text, Coefficients<?> coefficients, DegreeBound bound, Algebra<V> algebra) {
        Vocabulary vocabulary = Vocabulary.of(bound.variables(), coefficients);
        Warnings warnings = new Warnings(text, coefficients.style());
        int start = Heading.of(text, vocabulary, warnings).end();
        Control control = bound.control();
        new Parser<>(new Lexer(text, start, vocabulary, Warnings.none()), bound, control, 0, true).whole(start == 0);
        Lookalikes.checkPolynomial(text, coefficients, warnings);
        return new Parser<>(new Lexer(text, start, vocabulary, warnings), algebra, control, 0, false).whole(start == 0);
    }

    /** Whether a text divides by something with a variable, as a rehearsal with a bound that allows it finds. */
    static boolean hasPole(String text, Coefficients<?> coefficients, DegreeBound bound) {
        Vocabulary vocabulary = Vocabulary.of(bound.variables(), coefficients);
        int start = Heading.of(text, vocabulary, Warnings.none()).end();
        Parser<Long> rehearsal =
                new Parser<>(new Lexer(text, start, vocabulary, Warnings.none()), bound, bound.control(), 0, true);
        rehearsal.whole(start == 0);
        return rehearsal.pole >= 0;
    }

    /** The value of an expression without variables. */
    static <V> V constant(Lexer lexer, Algebra<V> algebra, Control control) {
        return new Parser<>(lexer, algebra, control, 0, false).whole(false);
    }

    /** The value of an integer expression such as {@code 2^61 - 1}. */
    static BigInteger integer(String text, Control control) {
        return constant(new Lexer(text, 0, Vocabulary.NUMBERS, Warnings.none()), new IntegerAlgebra(control), control);
    }

    /** Reads all the text. Unless it may be an {@code equation}, only 0 may follow an equals sign. */
    private V whole(boolean equation) {
        if (lexer.token() == Token.END) {
            throw lexer.error(lexer.previousEnd() == 0 ? "the text is empty" : "nothing follows the equals sign");
        }
        V value = evaluate(false);
        if (lexer.token() == Token.EQUALS) {
            lexer.advance();
            if (equation) {
                int right = lexer.start();
                value = algebra.add(value, algebra.negate(evaluate(false)));
                // Dividing first would make a zero of the denominator a solution. A trailing "= 0" is only decoration.
                if (pole >= 0
                        && !algebra.allowsPoles()
                        && !lexer.text().substring(right, lexer.previousEnd()).matches("0+\\.?")) {
                    throw new SyntaxError(Refusals.DENOMINATOR, lexer.text(), pole);
                }
            } else if (lexer.shown().matches("'0+\\.?'")) {
                lexer.advance();
            } else {
                throw lexer.error("only 0 may follow this '=': what stands before it is a definition or a number");
            }
        }
        int stop = lexer.start();
        while (lexer.token() == Token.STOP) {
            lexer.advance();
        }
        if (lexer.token() != Token.END) {
            throw lexer.text().charAt(stop) == ','
                    ? new SyntaxError(Refusals.COMMA, lexer.text(), stop)
                    : lexer.error("unexpected " + lexer.shown() + " after the end of the expression");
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
                if (lexer.token() == Token.STOP && lexer.last() == ',') {
                    throw lexer.error(Refusals.COMMA);
                }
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
                    openArgument();
                    bracket.isNumerator = true;
                }
                case NUMBER, NUMERAL, ELEMENT, NAME -> {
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
        if (literals != null) {
            return literals.value();
        }
        if (lexer.token() == Token.NUMBER) {
            control.require(
                    "the digits of a number",
                    lexer.end() - lexer.start(),
                    control.bounds().digits());
        }
        return algebra.integer(BigInteger.ONE);
    }

    private void open() {
        control.require(
                "the depth of brackets", outer.size() + 1L, control.bounds().nesting());
        char opener = lexer.last();
        outer.push(bracket);
        bracket = new Bracket(")]}".charAt("([{".indexOf(opener)), lexer.start());
        lexer.advance();
    }

    /** Opens an argument of a fraction: braces, or a single number or name. */
    private void openArgument() {
        if (lexer.token() == Token.NUMBER || lexer.token() == Token.NAME) {
            outer.push(bracket);
            bracket = new Bracket(BARE, lexer.start());
        } else if (lexer.token() == Token.OPEN && lexer.last() == '{') {
            open();
        } else {
            throw lexer.error("expected '{' in \\frac{...}{...}, but found " + lexer.shown());
        }
    }

    /** Takes in an operand and the brackets that close after it. False if a denominator has to follow. */
    private boolean close(V operand) {
        bracket.take(bracket.closer == BARE ? operand : raise(operand));
        while (bracket.closer == BARE || (lexer.token() == Token.CLOSE && !outer.isEmpty())) {
            Bracket closed = bracket;
            if (closed.closer != BARE && lexer.last() != closed.closer) {
                throw lexer.error("expected '" + closed.closer + "', but found " + lexer.shown());
            }
            V value = closed.total();
            bracket = outer.pop();
            if (closed.closer != BARE) {
                lexer.advance();
            }
            if (closed.isNumerator) {
                openArgument();
                bracket.numerator = value;
                return false;
            }
            operator = closed.position;
            bracket.take(raise(closed.numerator == null ? value : divide(closed.numerator, value)));
        }
        return true;
    }

    private V divide(V dividend, V divisor) {
        if (algebra.hasVariable(divisor)) {
            pole = operator;
        }
        return algebra.divide(dividend, divisor);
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
            case NAME, ELEMENT, OPEN, FRACTION -> {
                operator = lexer.start();
                Lookalikes.checkProduct(lexer);
                if (bracket.divided && lexer.token() != Token.FRACTION) {
                    Lookalikes.checkDenominator(lexer);
                }
            }
            case NUMBER, NUMERAL -> throw lexer.error(Refusals.missingOperator(lexer));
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
            exponent = exponent();
        }
        operator = position;
        if (exponent.signum() < 0 && algebra.allowsPoles() && algebra.hasVariable(base)) {
            pole = position;
        }
        return algebra.power(base, exponent);
    }

    /** The usual exponent, a short number, needs no parser of its own. */
    private BigInteger exponent() {
        if (lexer.token() != Token.NUMBER || lexer.end() - lexer.start() > Numerals.WORD_DIGITS) {
            return higher().evaluate(true);
        }
        BigInteger value = Numerals.read(lexer.text(), lexer.start(), lexer.end(), control);
        lexer.advance();
        return lexer.token() == Token.POWER || lexer.token() == Token.SUPERSCRIPT ? higher().raise(value) : value;
    }

    private Parser<BigInteger> higher() {
        return new Parser<>(lexer, new IntegerAlgebra(control), control, tower + 1, false);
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
        /** Whether the last operand stood after a slash, and a reader could take the next one for part of it. */
        private boolean divided;

        Bracket(char closer, int position) {
            this.closer = closer;
            this.position = position;
        }

        void take(V factor) {
            divided = false;
            if (division < 0) {
                product.push(factor);
            } else {
                V dividend = product.drain();
                operator = division;
                division = -1;
                // A ratio of two numbers is the usual coefficient, as in 3/4x.
                divided = algebra.allowsPoles() && algebra.hasVariable(factor);
                product.push(divide(dividend, factor));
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

package org.polyfield.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.polyfield.Element;
import org.polyfield.Factor;
import org.polyfield.Factorization;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.PartialFractions;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialFormat;
import org.polyfield.RationalFunction;
import org.polyfield.Ring;

/** Turns the values of an answer into text, in the format that was asked for and within the command's time. */
record Printer(PolynomialFormat format, Session session) {
    /** Whether a format can hold a fraction, or only lists. */
    static boolean writesFormulas(PolynomialFormat format) {
        return format == PolynomialFormat.TEXT || format == PolynomialFormat.LATEX;
    }

    String print(Object value) {
        if (value instanceof Polynomial polynomial) {
            return format.print(polynomial, session.options());
        }
        if (value instanceof MultivariatePolynomial polynomial) {
            return format.print(polynomial, session.options());
        }
        if (value instanceof RationalFunction function) {
            return format.print(function, session.options());
        }
        if (value instanceof PartialFractions fractions) {
            return writesFormulas(format) ? sum(fractions) : table(fractions);
        }
        if (value instanceof BigInteger number) {
            // This is quasi-linear, and BigInteger's own conversion is not.
            return Ring.integers().element(number).toString();
        }

        boolean respelled = session.settings().respells();
        if (value instanceof Element element && (respelled || format == PolynomialFormat.LATEX)) {
            PolynomialFormat formula = format == PolynomialFormat.LATEX ? format : PolynomialFormat.TEXT;
            return formula.print(element.ring().polynomials("x").constant(element), session.options());
        }
        if (value instanceof Factorization<?> factorization && (respelled || format != PolynomialFormat.TEXT)) {
            return switch (format) {
                case TEXT -> product(factorization);
                case LATEX -> typeset(factorization);
                default -> table(factorization);
            };
        }
        if (value instanceof List<?> list) {
            StringJoiner items = new StringJoiner(", ");
            for (Object item : list) {
                items.add(print(item));
            }
            return items.toString();
        }
        return value.toString();
    }

    /** The library lays the product out, from the parts as they are printed here. */
    private String product(Factorization<?> factorization) {
        String unit = print(factorization.unit());
        List<Factor<String>> factors = factorization.factors().stream()
                .map(factor -> new Factor<>(print(factor.base()), factor.multiplicity()))
                .toList();
        if (factors.isEmpty() || factorization.unit().isOne()) {
            return factors.isEmpty() ? unit : new Factorization<>(factorization.unit(), factors).toString();
        }
        StringJoiner product = new StringJoiner(" * ").add(unit.contains("+") ? "(" + unit + ")" : unit);
        factors.forEach(factor -> product.add(factor.toString()));
        return product.toString();
    }

    private String typeset(Factorization<?> factorization) {
        StringJoiner product = new StringJoiner(" ");
        String unit = print(factorization.unit());
        if (!factorization.unit().isOne() || factorization.factors().isEmpty()) {
            product.add(unit.contains("+") ? "(" + unit + ")" : unit);
        }
        for (Factor<?> factor : factorization.factors()) {
            int multiplicity = factor.multiplicity();
            product.add("(" + print(factor.base()) + ")" + (multiplicity == 1 ? "" : "^{" + multiplicity + "}"));
        }
        return product.toString();
    }

    private String sum(PartialFractions fractions) {
        boolean bare = fractions.polynomial().isZero() && !fractions.fractions().isEmpty();
        StringBuilder sum = new StringBuilder(bare ? "" : print(fractions.polynomial()));
        for (PartialFractions.Fraction fraction : fractions.fractions()) {
            Polynomial numerator = fraction.numerator();
            boolean negative = numerator.leadingCoefficient().toString().startsWith("-");
            if (sum.length() > 0) {
                sum.append(negative ? " - " : " + ");
            } else if (negative) {
                sum.append('-');
            }
            sum.append(quotient(
                    print(negative ? numerator.negate() : numerator), print(fraction.factor()), fraction.power()));
        }
        return sum.toString();
    }

    private String quotient(String numerator, String factor, int power) {
        if (format == PolynomialFormat.TEXT) {
            return new Factor<>(numerator, 1) + "/" + new Factor<>(factor, power);
        }
        String base = factor.contains(" ") ? "(" + factor + ")" : factor;
        return "\\frac{" + numerator + "}{" + (power == 1 ? factor : base + "^{" + power + "}") + "}";
    }

    /** In a list format, the polynomial, and then each numerator and its factor, get a line with a comment. */
    private String table(PartialFractions fractions) {
        StringJoiner lines = new StringJoiner("\n").add(print(fractions.polynomial()) + "  # polynomial");
        for (PartialFractions.Fraction fraction : fractions.fractions()) {
            lines.add(print(fraction.numerator()) + "  # numerator");
            lines.add(print(fraction.factor()) + "  # factor, power " + fraction.power());
        }
        return lines.toString();
    }

    /** The list formats have no products, so each factor gets a line, with a comment that a reader skips. */
    private String table(Factorization<?> factorization) {
        StringJoiner lines = new StringJoiner("\n").add("# unit " + print(factorization.unit()));
        for (Factor<?> factor : factorization.factors()) {
            lines.add(print(factor.base()) + "  # multiplicity " + factor.multiplicity());
        }
        return lines.toString();
    }
}

package org.polyfield.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialFormat;
import org.polyfield.PolynomialRing;
import org.polyfield.RationalFunction;
import org.polyfield.Ring;
import org.polyfield.SyntaxException;

/** The texts of the polynomials of one question, which are read into one ring with the variables of them all. */
final class Input {
    private final Session session;
    private final Ring ring;
    private final List<String> texts;
    private final List<String> variables;

    Input(Session session, Ring ring, List<String> declared, List<String> texts) {
        this.session = session;
        this.ring = ring;
        this.texts = texts;
        this.variables = declared.isEmpty() && isText() ? ring.variablesOfAll(texts, session.reading("")) : declared;
    }

    Ring ring() {
        return ring;
    }

    int count() {
        return texts.size();
    }

    /** The declared variables, or else those that occur, in alphabetical order. Constants have none. */
    List<String> variables() {
        return variables;
    }

    boolean isUnivariate() {
        return variables.size() <= 1;
    }

    /** The name of the variable. It fails if there are several. */
    String onlyVariable() {
        if (!isUnivariate()) {
            throw Failure.invalid("this command or format takes one variable, but got " + String.join(", ", variables));
        }
        return variables.isEmpty() ? session.settings().variable(ring) : variables.get(0);
    }

    /** Reads polynomial {@code index}, counted from 0. It fails if there are several variables. */
    Polynomial polynomial(int index) {
        PolynomialRing polynomials = ring.polynomials(onlyVariable());
        return read(index, (text, options) -> session.settings().input().parse(polynomials, text, options));
    }

    /** Like {@link #polynomial} where roots are sought, so that the variable may stand in denominators. */
    Polynomial equation(int index) {
        return isText() ? read(index, ring.polynomials(onlyVariable())::parseEquation) : polynomial(index);
    }

    /** Reads polynomial {@code index} in all the variables, which may be just one. */
    MultivariatePolynomial multivariate(int index) {
        MultivariateRing polynomials = inAllVariables();
        return isText() ? read(index, polynomials::parse) : polynomials.from(polynomial(index));
    }

    /** Reads a rational function in all the variables. */
    RationalFunction fraction(int index) {
        return isText()
                ? read(index, (text, options) -> RationalFunction.parse(inAllVariables(), text, options))
                : RationalFunction.of(multivariate(index));
    }

    private MultivariateRing inAllVariables() {
        return MultivariateRing.of(ring, isUnivariate() ? List.of(onlyVariable()) : variables);
    }

    private boolean isText() {
        return session.settings().input() == PolynomialFormat.TEXT;
    }

    private <T> T read(int index, BiFunction<String, Options, T> parser) {
        try {
            return parser.apply(texts.get(index), reading(index));
        } catch (SyntaxException e) {
            throw located(e, index);
        }
    }

    private Options reading(int index) {
        return session.reading(texts.size() == 1 ? "" : "polynomial " + (index + 1));
    }

    private Failure located(SyntaxException e, int index) {
        return texts.size() == 1 ? Failure.of(e) : Failure.of(e).at("polynomial " + (index + 1));
    }
}

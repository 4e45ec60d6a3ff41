package org.polyfield.bench;

import java.util.List;
import java.util.function.Supplier;
import org.polyfield.Interpolation;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.MultivariateRing;
import org.polyfield.Options;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import org.polyfield.Ring;
import org.polyfield.Units;
import org.polyfield.geometry.Zeros;
import org.polyfield.real.RealRoots;

/** Work that is written out, as in "gcd GF(7): x^2 - 1; x + 1", for crossovers that no workload reaches. */
final class TextTasks {
    private static final int REAL_PLACES = 300;

    private TextTasks() {}

    static Supplier<?> of(String task, Options options) {
        String[] head = task.substring(0, task.indexOf(':')).split(" ");
        String[] texts = task.substring(task.indexOf(':') + 1).split(";");
        String first = texts[0];
        String last = texts[texts.length - 1];
        Ring ring = Ring.parse(head[1]);
        List<String> variables = ring.variablesOf(first + " + " + last);
        if (variables.size() > 1) {
            MultivariateRing polynomials = MultivariateRing.of(ring, variables);
            return inSeveral(head[0], polynomials.parse(first), polynomials.parse(last), options);
        }
        PolynomialRing polynomials = ring.polynomials("x");
        return inOne(head[0], polynomials.parse(first), polynomials.parse(last), options);
    }

    private static Supplier<?> inOne(String operation, Polynomial a, Polynomial b, Options options) {
        return switch (operation) {
            case "mul" -> () -> a.multiply(b, options);
            case "evaluate" -> () -> a.evaluate(b.coefficient(0), options);
            case "values" -> () -> Interpolation.evaluate(a, a.coefficients(), options);
            case "real" -> () -> RealRoots.isolate(a, options).get(0).refine(REAL_PLACES, options);
            case "divide" -> () -> a.divide(b, options);
            case "gcd" -> () -> a.gcd(b, options);
            case "resultant" -> () -> a.resultant(b, options);
            case "factor" -> () -> a.factor(options);
            case "log" -> () -> Units.of(a.coefficient(0).ring(), options).log(a.coefficient(0), b.coefficient(0));
            default -> throw new IllegalArgumentException(operation + " is no operation in one variable");
        };
    }

    private static Supplier<?> inSeveral(
            String operation, MultivariatePolynomial a, MultivariatePolynomial b, Options options) {
        return switch (operation) {
            case "mul" -> () -> a.multiply(b, options);
            case "gcd" -> () -> a.gcd(b, options);
            case "factor" -> () -> a.factor(options);
            case "resultant" -> () -> a.in("x").resultant(b, options);
            case "points" -> () -> Zeros.of(a).count(options);
            default -> throw new IllegalArgumentException(operation + " is no operation in several variables");
        };
    }
}

package org.polyfield.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.polyfield.Polynomial;
import org.polyfield.QuotientRing;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The ring, the modulus and the residues of a command, as a picocli mixin. */
final class Modulo {
    @Mixin
    private Over over = new Over();

    @Option(names = "--modulo", paramLabel = "F", required = true, description = "The polynomial to reduce by.")
    private String modulus = "";

    @Mixin
    private Operands operands = new Operands();

    List<String> arguments() {
        return operands.arguments();
    }

    /** Prints the value of {@code operation} for the polynomial in {@code given}, or for each one of the file. */
    void solve(Session session, List<String> given, BiFunction<QuotientRing, Polynomial, Polynomial> operation) {
        operands.solveModulo(session, over.ring(session), modulus, given, input -> {
            Polynomial f = input.polynomial(0);
            Polynomial residue = input.polynomial(1);
            return new Answer().value("value", operation.apply(QuotientRing.of(f, session.options()), residue));
        });
    }
}

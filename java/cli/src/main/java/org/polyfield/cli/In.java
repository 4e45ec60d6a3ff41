package org.polyfield.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.UnivariateView;
import picocli.CommandLine.Option;

/** The option that names the variable to eliminate, as a picocli mixin. */
final class In {
    @Option(names = "--in", paramLabel = "VARIABLE", description = "The variable to eliminate, if there are several.")
    private @Nullable String variable;

    UnivariateView view(MultivariatePolynomial f) {
        if (variable != null) {
            return f.in(variable.strip());
        }
        List<String> variables = f.ring().variables();
        if (variables.size() > 1) {
            throw Failure.invalid("name the variable to eliminate with --in: one of " + String.join(", ", variables));
        }
        return f.in(variables.get(0));
    }
}

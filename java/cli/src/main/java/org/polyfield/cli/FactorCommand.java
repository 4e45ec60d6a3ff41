package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.Factor;
import org.polyfield.FactoringMethod;
import org.polyfield.Factorization;
import org.polyfield.MultivariatePolynomial;
import org.polyfield.Polynomial;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield factor --over 'GF(2^31-1)' 'x^2000 + 3x^17 + x + 5'",
            "  polyfield factor --over 'GF(2)' --method berlekamp --explain 'x^8 + x^6 + x^4 + x^3 + 1'",
            "  polyfield factor --over 'GF(5)' --absolute 'x^2 - 2y^2'"
        })
final class FactorCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @CommandLine.Option(names = "--absolute", description = "Factor over the algebraic closure.")
    private boolean absolute;

    @CommandLine.Option(names = "--explain", description = "Show the intermediate steps.")
    private boolean explain;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "NAME",
            description = "In one variable over a finite field: auto, berlekamp or cantor-zassenhaus.")
    private String methodName = "auto";

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> answer(input, session));
    }

    private Answer answer(Input input, Session session) {
        FactoringMethod method = Settings.choice("--method", methodName, FactoringMethod.values());
        if (method != FactoringMethod.AUTO && !(input.ring().isFinite() && input.isUnivariate())) {
            throw Failure.invalid("--method " + methodName + " applies in one variable over a finite field only");
        }
        if (absolute) {
            if (method != FactoringMethod.AUTO) {
                throw Failure.invalid("--method does not apply to --absolute");
            }
            return AbsoluteAnswers.factor(input.multivariate(0), explain, session);
        }
        if (!input.isUnivariate()) {
            Factorization<MultivariatePolynomial> factorization =
                    input.multivariate(0).factor(session.options());
            Answer answer = answer(factorization);
            if (explain) {
                LiftingExplanation.explain(answer, factorization, session);
            }
            return answer;
        }
        Polynomial f = input.polynomial(0);
        Answer answer = answer(f.factor(session.options().withFactoringMethod(method)));
        if (explain) {
            new FactorExplanation(answer, session).explain(f, method);
        }
        return answer;
    }

    private static Answer answer(Factorization<?> factorization) {
        List<Answer> factors = new ArrayList<>();
        for (Factor<?> factor : factorization.factors()) {
            factors.add(new Answer().put("factor", factor.base()).put("multiplicity", factor.multiplicity()));
        }
        return new Answer()
                .put("unit", factorization.unit())
                .put("factors", factors)
                .line(factorization);
    }
}

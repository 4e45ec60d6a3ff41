package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.PartialFractions;
import org.polyfield.RationalFunction;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {"  polyfield apart 'x^4/((x - 1)^2 (x^2 + 1))'", "  polyfield apart --over 'GF(5)' '1/(x^2 + 1)'"})
final class ApartCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> answer(input, session));
    }

    private static Answer answer(Input input, Session session) {
        String variable = input.onlyVariable();
        RationalFunction f = input.fraction(0);
        PartialFractions sum = f.partialFractions(variable, session.options());
        List<Answer> entries = new ArrayList<>();
        for (PartialFractions.Fraction fraction : sum.fractions()) {
            entries.add(new Answer()
                    .put("numerator", fraction.numerator())
                    .put("factor", fraction.factor())
                    .put("power", fraction.power()));
        }
        return new Answer()
                .put("polynomial", sum.polynomial())
                .put("fractions", entries)
                .line(sum);
    }
}

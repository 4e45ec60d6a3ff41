package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.ChineseRemainders;
import org.polyfield.Congruence;
import org.polyfield.Polynomial;
import picocli.CommandLine;

@CommandLine.Command(
        footer = "  polyfield crt --over 'GF(5)' 1 'x - 1' x 'x^2 + 1'    # each residue, then its modulus")
final class CrtCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @CommandLine.Option(names = "--explain", description = "Show the intermediate steps.")
    private boolean explain;

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), Operands.ALL, input -> answer(input, session));
    }

    private Answer answer(Input input, Session session) {
        if (input.count() == 0 || input.count() % 2 != 0) {
            throw Failure.invalid("expected pairs of a residue and its modulus, but the count is " + input.count());
        }
        List<Congruence<Polynomial>> system = new ArrayList<>();
        for (int i = 0; i < input.count(); i += 2) {
            system.add(new Congruence<>(input.polynomial(i), input.polynomial(i + 1)));
        }
        Congruence<Polynomial> solution = ChineseRemainders.solve(system, session.options());
        Answer answer = new Answer().labelled("solution", solution.residue()).labelled("modulus", solution.modulus());
        if (explain) {
            new EuclidExplanation(answer, session).congruences(system);
        }
        return answer;
    }
}

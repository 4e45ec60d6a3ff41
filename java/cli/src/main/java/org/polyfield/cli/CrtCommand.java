package org.polyfield.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.ChineseRemainders;
import org.polyfield.Congruence;
import org.polyfield.Polynomial;
import org.polyfield.Ring;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield crt --over 'GF(5)' 1 'x - 1' x 'x^2 + 1'    # each residue, then its modulus",
            "  polyfield crt --over Z 2 3 3 5"
        })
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
        boolean numbers = system.stream().allMatch(CrtCommand::isConstant);
        if (numbers && input.ring().equals(Ring.integers())) {
            return betweenIntegers(system, session);
        }
        Congruence<Polynomial> solution = ChineseRemainders.solve(system, session.options());
        Answer answer = new Answer().labelled("solution", solution.residue()).labelled("modulus", solution.modulus());
        if (numbers && input.ring().equals(Ring.rationals())) {
            answer.line("Over Q these moduli are units: for congruences between integers, add --over Z.");
        }
        if (explain) {
            new EuclidExplanation(answer, session).congruences(system);
        }
        return answer;
    }

    private Answer betweenIntegers(List<Congruence<Polynomial>> constants, Session session) {
        List<Congruence<BigInteger>> system = constants.stream()
                .map(c -> new Congruence<>(
                        c.residue().coefficient(0).code(),
                        c.modulus().coefficient(0).code()))
                .toList();
        Congruence<BigInteger> solution = ChineseRemainders.solveIntegers(system, session.options());
        Answer answer = new Answer().labelled("solution", solution.residue()).labelled("modulus", solution.modulus());
        if (explain) {
            Congruence<BigInteger> known = new Congruence<>(BigInteger.ZERO, BigInteger.ONE);
            for (int i = 0; i < system.size(); i++) {
                known = ChineseRemainders.solveIntegers(List.of(known, system.get(i)), session.options());
                answer.explain("Up to congruence ", i + 1, ": h = ", known.residue(), " modulo ", known.modulus());
            }
        }
        return answer;
    }

    private static boolean isConstant(Congruence<Polynomial> congruence) {
        return congruence.residue().degree() < 1 && congruence.modulus().degree() < 1;
    }
}

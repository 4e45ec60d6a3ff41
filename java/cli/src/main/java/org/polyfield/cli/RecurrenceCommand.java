package org.polyfield.cli;

import java.util.List;
import org.polyfield.Element;
import org.polyfield.LinearRecurrence;
import org.polyfield.Polynomial;
import org.polyfield.PolynomialRing;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield recurrence 0,1,1,2,3,5,8,13",
            "  polyfield recurrence --over 'GF(2)' 0,0,0,1,0,0,1,1,0,1,0,1"
        })
final class RecurrenceCommand implements Command {
    @CommandLine.Mixin
    private ListOperands operands = new ListOperands();

    @Override
    public void run(Session session) {
        operands.solve(session, List.of("the terms"), (ring, lists) -> answer(ring, lists.get(0), session));
    }

    private static Answer answer(PolynomialRing ring, List<Element> terms, Session session) {
        Polynomial shortest =
                LinearRecurrence.find(ring, terms, session.options()).polynomial();
        int needed = 2 * shortest.degree();
        Answer answer = new Answer().value("polynomial", shortest).put("unique", terms.size() >= needed);
        // As a comment, the line does not get in the way of a command that reads the polynomial from a file.
        return terms.size() >= needed
                ? answer
                : answer.line("# one of several: it takes ", needed, " terms to determine a recurrence of this degree");
    }
}

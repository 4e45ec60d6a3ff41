package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.Element;
import org.polyfield.ResidueRing;
import org.polyfield.Root;
import picocli.CommandLine;

@CommandLine.Command(
        footer = {
            "  polyfield roots --over 'GF(13)' 'x^4 - 1'",
            "  polyfield roots '15x^3 + 53x^2 - 30x - 8'",
            "  polyfield roots --over Z/1024 'x^2 + 7'"
        })
final class RootsCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private Operands operands = new Operands();

    @Override
    public void run(Session session) {
        operands.solve(session, over.ring(session), 1, input -> answer(input, session));
    }

    private static Answer answer(Input input, Session session) {
        if (input.ring() instanceof ResidueRing) {
            List<Element> values = input.equation(0).distinctRoots(session.options());
            return listed(
                    input,
                    values.stream().map(root -> new Answer().put("root", root)).toList(),
                    List.of(values));
        }
        List<Answer> roots = new ArrayList<>();
        List<Object> line = new ArrayList<>();
        for (Root root : input.equation(0).roots(session.options())) {
            roots.add(new Answer().put("root", root.value()).put("multiplicity", root.multiplicity()));
            line.add(line.isEmpty() ? "" : ", ");
            line.add(root.value());
            line.add(root.multiplicity() == 1 ? "" : " (multiplicity " + root.multiplicity() + ")");
        }
        return listed(input, roots, line);
    }

    private static Answer listed(Input input, List<Answer> roots, List<Object> line) {
        return new Answer()
                .put("roots", roots)
                .line(roots.isEmpty() ? new Object[] {"no roots in ", input.ring()} : line.toArray());
    }
}

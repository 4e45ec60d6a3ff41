package org.polyfield.cli;

import java.util.List;
import org.polyfield.Interpolation;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Find the polynomial of least degree that takes the points of one list to the values of another.",
        footer = {"  polyfield interpolate 0,1,2 1,2,5", "  polyfield interpolate --over 'GF(101)' 4,17,13 2,20,62"})
final class InterpolateCommand implements Command {
    @CommandLine.Mixin
    private ListOperands operands = new ListOperands();

    @Override
    public void run(Session session) {
        operands.solve(session, List.of("the points", "the values"), (ring, lists) -> new Answer()
                .value("polynomial", Interpolation.interpolate(ring, lists.get(0), lists.get(1), session.options())));
    }
}

package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield count-irreducible --over 'GF(5)' 4")
final class CountIrreducibleCommand implements Command {
    @CommandLine.Mixin
    private Family family = new Family();

    @Override
    public void run(Session session) {
        session.answer(new Answer().value("count", family.members(session).count()));
    }
}

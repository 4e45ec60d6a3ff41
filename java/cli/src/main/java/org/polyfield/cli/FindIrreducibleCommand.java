package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield find-irreducible --over 'GF(2)' --primitive 64")
final class FindIrreducibleCommand implements Command {
    @CommandLine.Mixin
    private Family family = new Family();

    @Override
    public void run(Session session) {
        session.answer(new Answer().value("polynomial", family.members(session).find()));
    }
}

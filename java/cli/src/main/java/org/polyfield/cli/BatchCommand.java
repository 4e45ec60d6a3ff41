package org.polyfield.cli;

import picocli.CommandLine;

@CommandLine.Command(
        description = {
            "Reads one command a line, with shell quoting, and writes one line of JSON for each at once.",
            "A line that fails does not stop the batch. The options below, --timeout too, apply to each line."
        },
        footer = "  echo \"factor --over 'GF(7)' 'x^2 - 2'\" | polyfield batch")
final class BatchCommand implements Command {
    @CommandLine.Option(names = "--file", paramLabel = "PATH", description = "Read this and not standard input.")
    private String file = "-";

    @Override
    public void run(Session session) {
        if (session.inBatch()) {
            throw Failure.invalid("a batch cannot hold another batch");
        }
        try (Lines lines = Lines.open(file, session)) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                Line command = line;
                session.shell().runLine(session.settings(), () -> ShellWords.split(command.text()));
            }
        }
    }
}

package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.polyfield.Backend;
import picocli.CommandLine;

@CommandLine.Command(footer = "  polyfield backends --json")
final class BackendsCommand implements Command {
    @Override
    public void run(Session session) {
        Answer answer = new Answer();
        List<Answer> backends = new ArrayList<>();
        for (Backend backend : Backend.values()) {
            boolean available = backend.isAvailable();
            backends.add(new Answer()
                    .put("name", backend)
                    .put("available", available)
                    .put("status", backend.status()));
            answer.line(String.format(
                    Locale.ROOT, "%-10s %-12s %s", backend, available ? "available" : "unavailable", backend.status()));
        }
        session.answer(answer.put("backends", backends).put("auto", Backend.AUTO.javaBackend()));
    }
}

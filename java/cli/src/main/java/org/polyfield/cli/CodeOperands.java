package org.polyfield.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polyfield.FiniteField;
import org.polyfield.codes.ReedSolomonCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Reed-Solomon code of a command and its words, from the arguments or from a file, as a picocli mixin. */
final class CodeOperands {
    @Mixin
    private Over over = new Over();

    @Option(names = "--dimension", paramLabel = "K", required = true, description = "The symbols of a message.")
    private int dimension;

    @Option(names = "--points", paramLabel = "P", description = "Distinct elements; by default 1, 2, ..., q - 1.")
    private @Nullable String points;

    @Option(names = "--file", paramLabel = "PATH", description = "Read one word a line; - is standard input.")
    private @Nullable String file;

    @Parameters(
            paramLabel = "SYMBOLS",
            description = "Comma-separated elements. A plain number is a code: 6 is a^2+a in GF(8).")
    private @Nullable List<String> arguments;

    /** Prints the answer of {@code solver} for each word. A line that fails does not stop the others. */
    void solve(Session session, BiFunction<ReedSolomonCode, Word, Answer> solver) {
        int given = (arguments == null ? 0 : arguments.size()) + (file == null ? 0 : 1);
        if (given != 1) {
            throw Failure.invalid("expected one comma-separated list of symbols or --file, but got " + given);
        }
        FiniteField field = over.field(session);
        ReedSolomonCode code = points == null
                ? ReedSolomonCode.standard(field, dimension)
                : ReedSolomonCode.of(
                        field,
                        dimension,
                        Word.read(field, "--points", points, session).complete());
        Consumer<String> answer =
                text -> session.answer(solver.apply(code, Word.read(field, "the symbols", text, session)));
        if (file == null) {
            Objects.requireNonNull(arguments).forEach(answer);
            return;
        }
        try (Lines lines = Lines.open(file, session)) {
            Line line = lines.next();
            if (line == null) {
                throw Failure.invalid(lines.name() + " holds no symbols");
            }
            while (line != null) {
                Line current = line;
                boolean inTime = session.attempt(
                        lines.name() + ", line " + line.number(), () -> answer.accept(current.cells(session)));
                line = inTime ? lines.next() : null;
            }
        }
    }
}

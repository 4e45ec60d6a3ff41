package org.polyfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polyfield.PolynomialFormat;
import org.polyfield.Ring;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The polynomials of a command, from its arguments or from a file, as a picocli mixin. */
final class Operands {
    /** The arity of a command that takes all its polynomials at once, however many there are. */
    static final int ALL = Integer.MAX_VALUE;

    @Parameters(paramLabel = "POLYNOMIAL", description = "As people write it, such as '3x^2 - (x + 1)(x - 2)'.")
    private @Nullable List<String> arguments;

    @Option(
            names = "--file",
            paramLabel = "PATH",
            description = "Read polynomials from a file, one a line; - is standard input.")
    private @Nullable String file;

    @Option(
            names = "--variables",
            paramLabel = "x,y,z",
            description = "The variables. Without this, they are those that occur, each a letter with optional digits.")
    private @Nullable String variables;

    /**
     * Prints the answer of {@code solver} for each group of {@code arity} polynomials. The lines of a file come first
     * in a group and the arguments fill it up. A group that fails is reported and does not stop the others.
     */
    void solve(Session session, Ring ring, int arity, Function<Input, Answer> solver) {
        solve(session, arguments(), arity, texts -> solver.apply(new Input(session, ring, declared(), texts)));
    }

    /** Like {@link #solve} for one polynomial from {@code given} or the file, which comes after a modulus. */
    void solveModulo(Session session, Ring ring, String modulus, List<String> given, Function<Input, Answer> solver) {
        solve(
                session,
                given,
                1,
                texts -> solver.apply(new Input(session, ring, declared(), List.of(modulus, texts.get(0)))));
    }

    List<String> arguments() {
        return arguments == null ? List.of() : arguments;
    }

    /** Whether an option was given that only polynomials have a use for. */
    boolean hasOptions() {
        return file != null || variables != null;
    }

    private void solve(Session session, List<String> given, int arity, Function<List<String>, Answer> solver) {
        if (file == null) {
            if (arity != ALL && given.size() != arity) {
                throw Failure.invalid("expected " + count(arity, "polynomial") + " but got " + given.size()
                        + (given.size() > arity ? ": put quotes around a polynomial that holds spaces" : ""));
            }
            session.answer(solver.apply(given));
        } else if (given.size() >= arity) {
            throw Failure.invalid(
                    "expected " + count(arity, "polynomial") + ", from --file or as arguments, but got both");
        } else {
            try (Lines lines = Lines.open(file, session)) {
                Function<Line, String> reading = session.settings().input() == PolynomialFormat.COEFFICIENTS
                        ? line -> line.cells(session)
                        : Line::polynomial;
                solveLines(session, lines, arity == ALL ? ALL : arity - given.size(), "polynomial", reading, texts -> {
                    List<String> all = new ArrayList<>(texts);
                    all.addAll(given);
                    return solver.apply(all);
                });
            }
        }
    }

    /** Prints an answer for each group of {@code size} lines; {@code noun} says what a line holds. */
    static void solveLines(
            Session session,
            Lines lines,
            int size,
            String noun,
            Function<Line, String> reading,
            Function<List<String>, Answer> solver) {
        boolean empty = true;
        while (true) {
            List<Line> group = lines.nextGroup(size);
            if (group.isEmpty()) {
                break;
            }
            empty = false;
            int first = group.get(0).number();
            int last = group.get(group.size() - 1).number();
            String place = lines.name() + (first == last ? ", line " + first : ", lines " + first + " to " + last);
            if (size != ALL && group.size() < size) {
                throw Failure.invalid(place + ": the file ends, but each answer needs " + count(size, noun));
            }
            Runnable work = () ->
                    session.answer(solver.apply(group.stream().map(reading).toList()));
            if (!session.attempt(place, work)) {
                return;
            }
        }
        if (empty) {
            throw Failure.invalid(lines.name() + " holds no " + noun);
        }
    }

    private List<String> declared() {
        return variables == null ? List.of() : List.of(variables.strip().split("\\s*,\\s*|\\s+", -1));
    }

    static String count(int count, String noun) {
        return count == 1 ? "one " + noun : count + " " + noun + "s";
    }
}

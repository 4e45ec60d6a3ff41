package org.polyfield.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.LogarithmTable;
import org.polyfield.Ring;
import picocli.CommandLine;

@CommandLine.Command(footer = {"  polyfield field 'GF(16)' --table", "  polyfield field Z/18"})
final class FieldCommand implements Command {
    @CommandLine.Mixin
    private Over over = new Over();

    @CommandLine.Mixin
    private KnownFactors known = new KnownFactors();

    /** The lines of a table are held until it is complete. */
    private static final int LONGEST_TABLE = 1 << 20;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "RING", description = "A finite field or Z/n, if not --over.")
    private @Nullable String name;

    @CommandLine.Option(names = "--table", description = "List every power of the primitive element.")
    private boolean table;

    @Override
    public void run(Session session) {
        Ring ring = name == null ? over.ring(session) : session.shell().ring(name, session.options());
        if (!ring.isFinite()) {
            throw Failure.invalid("this command describes a finite field or Z/n, and " + ring + " is neither");
        }
        Answer answer = new Answer()
                .labelled("ring", ring)
                .labelled("size", ring.size())
                .labelled("characteristic", ring.characteristic());
        if (ring instanceof FiniteField field) {
            answer.labelled("degree", field.degree());
            if (field.degree() > 1) {
                answer.labelled("modulus", field.modulus());
            }
        }
        if (table && ring.size().compareTo(BigInteger.valueOf(LONGEST_TABLE)) > 0) {
            throw new Failure(Failure.Kind.LIMIT, "--table is for rings of up to " + LONGEST_TABLE + " elements");
        }
        if (table || known.units(ring, session).isCyclic()) {
            Element generator = known.units(ring, session).primitiveElement();
            answer.put("generator", generator).line("generator of the units: ", generator);
            if (table) {
                tabulate(answer, known.units(ring, session).logarithmTable(generator));
            }
        } else {
            answer.line("no element generates the units");
        }
        session.answer(answer);
    }

    private static void tabulate(Answer answer, LogarithmTable logarithms) {
        List<Answer> rows = new ArrayList<>();
        answer.line("log\telement");
        for (int log = 0; log < logarithms.size(); log++) {
            Element power = logarithms.power(log);
            rows.add(new Answer().put("log", log).put("element", power));
            answer.line(log, "\t", power);
        }
        answer.put("table", rows);
    }
}

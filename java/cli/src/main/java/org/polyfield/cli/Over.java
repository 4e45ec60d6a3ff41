package org.polyfield.cli;

import org.polyfield.FiniteField;
import org.polyfield.Ring;
import picocli.CommandLine.Option;

/** The option that names the ring, as a picocli mixin. */
final class Over {
    @Option(
            names = "--over",
            paramLabel = "RING",
            description = "Z, Q (the default), Z/12, GF(7), GF(2^8), GF(2^8, a^8+a^4+a^3+a+1), ...")
    private String name = "Q";

    Ring ring(Session session) {
        return session.shell().ring(name, session.options());
    }

    /** The ring, which must be a finite field. */
    FiniteField field(Session session) {
        Ring ring = ring(session);
        if (ring instanceof FiniteField field) {
            return field;
        }
        throw Failure.invalid("this command needs a finite field, and " + ring + " is not one: use --over 'GF(q)'");
    }
}

package org.polyfield.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.Ring;
import org.polyfield.Units;
import picocli.CommandLine.Option;

/** The option that spares a command the factoring of a group's order, as a picocli mixin. */
final class KnownFactors {
    @Option(
            names = "--factors",
            paramLabel = "N,N,...",
            description = "Divisors that you know of the group's order, to spare the work of finding them.")
    private String divisors = "";

    List<BigInteger> list(Session session) {
        List<BigInteger> known = new ArrayList<>();
        if (!divisors.isEmpty()) {
            for (String divisor : divisors.split(",", -1)) {
                known.add(Numbers.integer("--factors", divisor, session));
            }
        }
        return known;
    }

    Units units(Ring ring, Session session) {
        return Units.of(ring, session.options()).withKnownFactors(list(session));
    }
}

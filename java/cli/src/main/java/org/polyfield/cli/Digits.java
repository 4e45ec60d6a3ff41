package org.polyfield.cli;

import java.math.BigInteger;
import picocli.CommandLine;

/** The option for the decimal places of roots, as a picocli mixin. */
final class Digits {
    @CommandLine.Option(
            names = "--digits",
            paramLabel = "N",
            description = "Round to N decimal places; the default is 10.")
    private String text = "10";

    /** The number of places. It is checked here, because an answer without roots would never look at it. */
    int places(Session session) {
        if (!text.matches("\\+?[0-9]+")) {
            throw Failure.invalid("--digits needs a whole number that is not negative, not '" + text + "'");
        }
        BigInteger places = new BigInteger(text);
        int limit = session.options().limits().digits();
        if (places.compareTo(BigInteger.valueOf(limit)) > 0) {
            throw new Failure(Failure.Kind.LIMIT, "--digits " + text + " is above the limit of " + limit + " digits");
        }
        return places.intValue();
    }
}

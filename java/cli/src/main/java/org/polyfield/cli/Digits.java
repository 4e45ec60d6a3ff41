package org.polyfield.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.polyfield.PolynomialFormat;
import org.polyfield.Ring;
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

    /** As {@link BigDecimal#toPlainString}, through the library's printer, which is far faster on long numbers. */
    static String plain(BigDecimal value, Session session) {
        BigInteger[] size = {value.unscaledValue().abs()};
        String digits =
                PolynomialFormat.TEXT.print(Ring.integers().polynomials("x").of(size), session.options());
        StringBuilder text =
                new StringBuilder("0".repeat(Math.max(0, value.scale() + 1 - digits.length()))).append(digits);
        if (value.scale() > 0) {
            text.insert(text.length() - value.scale(), '.');
        }
        return (value.signum() < 0 ? "-" : "") + text;
    }
}

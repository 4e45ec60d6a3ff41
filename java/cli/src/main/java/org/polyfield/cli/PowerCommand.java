package org.polyfield.cli;

import java.math.BigInteger;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Raise a polynomial to a power modulo another. The last argument is the exponent, any integer.",
        footer = {
            "  polyfield power --over 'GF(2)' --modulo 'x^4 + x + 1' x '2^127 - 1'",
            "  polyfield power --over 'GF(7)' --modulo 'x^2 + 1' 'x + 1' -5"
        })
final class PowerCommand implements Command {
    @CommandLine.Mixin
    private Modulo modulo = new Modulo();

    @Override
    public void run(Session session) {
        List<String> given = modulo.arguments();
        if (given.isEmpty()) {
            throw Failure.invalid("expected a polynomial and then an exponent: see 'polyfield power --help'");
        }
        int last = given.size() - 1;
        BigInteger exponent = Numbers.integer("the exponent, which is the last argument", given.get(last), session);
        modulo.solve(session, given.subList(0, last), (ring, base) -> ring.pow(base, exponent));
    }
}

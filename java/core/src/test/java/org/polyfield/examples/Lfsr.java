package org.polyfield.examples;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polyfield.Element;
import org.polyfield.FiniteField;
import org.polyfield.LinearRecurrence;

/** Finds a shift register from 160 bits of its output, and predicts what it will give 2^100 steps from its start. */
public final class Lfsr {
    static final long SEED = 0x0123456789ABCDEFL;

    private Lfsr() {}

    /** One step of the register. Only its output, the lowest bit, is shown to the library. */
    static long step(long state) {
        return (state >>> 1) ^ (-(state & 1) & 0xD800000000000000L);
    }

    static void run(PrintStream out) {
        FiniteField bits = FiniteField.of(2);
        List<Element> output = new ArrayList<>();
        for (long state = SEED; output.size() < 160; state = step(state)) {
            output.add(bits.element(state & 1));
        }

        LinearRecurrence register = LinearRecurrence.find(bits.polynomials("x"), output);
        out.println("polynomial: " + register.polynomial());
        out.println("period: " + register.polynomial().order());
        out.println("after 2^100 steps: " + register.terms(BigInteger.TWO.pow(100), 32));
    }

    /** Prints the register's polynomial, its period and the prediction. */
    public static void main(String[] args) {
        run(System.out);
    }
}

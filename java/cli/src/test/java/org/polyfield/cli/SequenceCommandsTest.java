package org.polyfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "power --modulo -t^2+t+1 t 10; 55*t + 34",
                "power --over F7 --modulo x^2+1 3 -1; 5",
                "power --over Z --modulo x^2+1 x 2^127-1; -x",
                "inverse --over Z/4 --modulo x^2 -2x+1; 2*x + 1",
                "recurrence -1,1/2,-1/4; x + 1/2",
                "recurrence 0,0,0; 1",
                "recurrence --over F4 1,2,3,1; x + a",
                "interpolate -1,0,1 1,0,1; x^2",
                "order --over F2 --factors 3,7 --polynomial x^4+x+1; 15",
                "order --over Z/10 --polynomial x^2-x-1; 60",
                "roots --over Z/25 x^2-5; no roots in Z/25",
            })
    void prints(String command, String expected) {
        Run run = Run.line(command);
        assertThat(run.out() + run.err()).isEqualToNormalizingWhitespace(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "power x 2; --modulo",
                "power --modulo x^2+1; an exponent",
                "power --modulo x^2+1 x; the last argument",
                "power --modulo x^2+1 y 2; takes one variable",
                "inverse --over Z/6 --modulo x^2+1 x+1; modulo 2 it shares a factor",
                "inverse --modulo 0 x; zero",
                "recurrence --over Z/4 1,2; needs a field",
                "recurrence 1,?,2; position 1",
                "recurrence 1 2 3; expected one comma-separated list",
                "interpolate 1,2; the points and the values",
                "interpolate 1,2 3; 2 points but 1 values",
                "interpolate 1,1 3,4; point",
                "order --over F2 --polynomial x^2+x; no order",
                "order --polynomial x+1; finite ring",
                "order --over F7; expected one element",
                "order --over F7 --file -; need --polynomial",
                "roots --over Z/4 4x; zero polynomial",
            })
    void refuses(String command, String cause) {
        Run run = Run.line(command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void filesGiveOneAnswerForEachLineOrPair() {
        assertThat(Run.line("x\nx + 1\n", "power --modulo x^2+1 --file - 2").out())
                .isEqualToNormalizingWhitespace("-1 2*x");
        assertThat(Run.line("0,1\n2;2\n", "interpolate --file - 1,2").out()).isEqualToNormalizingWhitespace("x - 1 2");
        assertThat(Run.line("0,1\n2,4\n", "interpolate --file -").out()).isEqualToNormalizingWhitespace("2*x + 2");
        assertThat(Run.line("1,2,4\n0,0,1\n", "recurrence --json --file -").json())
                .extracting(answer -> answer.get("unique").getAsBoolean())
                .containsExactly(true, false);
    }
}

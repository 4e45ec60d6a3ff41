package org.polyfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands of elimination and fractions print for people, and what they refuse. */
class FractionCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "apart '1/(1 - x^2)'; -(1/2)/(x - 1) + (1/2)/(x + 1)",
                "apart '(1 - x)/(x^2 + 1)^2 + x'; x - (x - 1)/(x^2 + 1)^2",
                "apart 0; 0",
                "apart --format latex '1/x^2 - 3/(x + 1)^2'; \\frac{1}{x^{2}} - \\frac{3}{(x + 1)^{2}}",
                "apart --over F4 --generator w 'w/(t + w)'; w/(t + w)",
                "apart --output-format ntl --over F7 '2/x'; [] # polynomial [2] # numerator [0 1] # factor, power 1",
                "simplify --format latex 'x/(2x + 2y)'; \\frac{x}{2 x + 2 y}",
                "simplify --output-format coefficients '2/(x + 3)'; numerator: [2] denominator: [3, 1]",
                "simplify --over F4 --codes '1/(2x)'; 3/x",
                "resultant --format ntl --over Z '[2 0 0 1]' '[-5 1]'; [-127]",
                "discriminant --over Z/12 --in x 'y*x^2 + x + 1'; 8*y + 1",
                "lcm --over Z 4 6; 12",
                "roots --over F7 'x = 2/x'; 3, 4",
                "solve '(x - 1)^3 (x - 2)/(x - 1) = 0'; x = 2",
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
                "resultant x+y x-y; --in: one of x, y",
                "resultant --in t x+y x-y; 't' is not a variable",
                "discriminant 5; no discriminant",
                "simplify --over F7 1/(7x); the denominator is 0 in characteristic 7",
                "apart 1/(x+y); takes one variable",
                "apart --over Z 1/x; needs a field",
                "roots x/x=1; holds wherever",
                "factor x^2/x=x; only where its roots are sought",
            })
    void refuses(String command, String cause) {
        Run run = Run.line(command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}

package org.polyfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryCommandsTest {
    /** Runs a command whose last word is a polynomial and whose other words hold no space. */
    private static Run run(String words, String polynomial) {
        return Run.of(Stream.concat(Arrays.stream(words.split(" ", -1)), Stream.of(polynomial))
                .toArray(String[]::new));
    }

    private static JsonObject json(String words, String polynomial) {
        return run(words + " --json", polynomial).json().get(0);
    }

    @Test
    void absoluteFactorsMultiplyBackInTheFieldThatTheyName() {
        JsonObject answer = json("factor --absolute --over GF(5)", "3(x^2 - 2y^2)^2");
        assertThat(answer.get("absoluteFactorCount").getAsInt()).isEqualTo(2);
        StringBuilder product = new StringBuilder(answer.get("unit").getAsString());
        String field = "";
        for (JsonElement element : answer.getAsJsonArray("factors")) {
            JsonObject factor = element.getAsJsonObject();
            product.append("*(" + factor.get("factor").getAsString() + ")^" + factor.get("multiplicity"));
            field = factor.get("field").getAsString();
        }
        assertThat(Run.of("eval", "--over", field, product.toString()).out().strip())
                .isEqualTo("3*x^4 + 3*x^2*y^2 + 2*y^4");
    }

    @Test
    void absoluteFactorsOverTheRationalsComeWithAMinimalPolynomial() {
        assertThat(run("factor --absolute", "(x^2 - 2y^2)(x y + 1)^2").out().lines())
                .containsExactly(
                        "3 absolute factors, with the unit 1",
                        "(x*y + 1)^2 over Q",
                        "(x - y*a) for each of the 2 roots a of a^2 - 2");
        assertThat(run("factor --absolute --explain", "y^2 - x^3").out()).contains("Stepanov");
    }

    @ParameterizedTest
    @CsvSource({
        "Q, y^2 - x^3 - 1, true, stepanov",
        "GF(5), x^2 - 2(x y + 1)^2, false, extension",
        "GF(7), x^2 + 1, false, one-variable",
        "Z, 6, false, constant",
        "Q, x^1000000000 + y^1000000000 + x y, true, newton-polytope"
    })
    void absoluteIrreducibilityNamesItsCriterion(String ring, String f, boolean irreducible, String criterion) {
        JsonObject answer = json("irreducible --absolute --over " + ring, f);
        assertThat(answer.get("irreducible").getAsBoolean()).isEqualTo(irreducible);
        assertThat(answer.get("criterion").getAsString()).isEqualTo(criterion);
    }

    @Test
    void explainsTheLiftedFactorsAndTheirRecombination() {
        assertThat(run("factor --explain --over GF(13)", "(x^2 - y - 1)(x^2 + y - 4)")
                        .out())
                .contains("At y = 0", "x + 1, x + 2, x + 11, x + 12", "F4 = ")
                .contains("(1, 0, 0, 1)  x^2 + 12*y + 12", "(0, 1, 1, 0)  x^2 + y + 9");
        assertThat(run("factor --explain --over GF(2)", "(x^2 + y)(x + y^2 + y)(x + y^4 + y) z")
                        .out())
                .contains("separable in y", "No good point", "z is in one variable");
    }

    @Test
    void countsListsFindsAndEstimatesZeros() {
        String f = "x^4 + y^4 - 2";
        assertThat(run("points --over GF(5) --distinct", f).out().strip()).isEqualTo("12");
        assertThat(run("points --over GF(5) --variables x,y,z --nonzero", f)
                        .out()
                        .strip())
                .isEqualTo("64");
        assertThat(run("points --over GF(5) --list 2", f).out().lines())
                .containsExactly("(x, y) = (1, 1)", "(x, y) = (1, 2)");
        assertThat(run("points --over GF(5) --find", "x^2 - 2(x y + 1)^2").out().strip())
                .isEqualTo("no zeros");
        assertThat(run("points --over GF(101) --estimate", "y^2 - x^3 - 1")
                        .out()
                        .strip())
                .isEqualTo("between 76 and 126 (Weil)");
    }

    @ParameterizedTest
    @CsvSource({
        "factor --absolute, 0, 2, no factorisation",
        "factor --absolute --over Z/12, x y + 1, 2, Z/12",
        "factor --absolute --method berlekamp --over GF(5), x^2 + 2, 2, --absolute",
        "points --over Q, x y, 2, finite field",
        "points --over GF(5), 0, 2, --variables",
        "points --over GF(5) --find --estimate, x y, 2, at most one",
        "points --over GF(2^61-1), x^3 + y^3 + 1, 3, estimate"
    })
    void refusesWithTheCause(String words, String f, int status, String cause) {
        Run run = run(words, f);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
    }
}

package org.polyfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootCommandsTest {
    private static Run run(String command) {
        return Run.of(command.split(" "));
    }

    @Test
    void realRootsShowsDecimalsIntervalsAndMultiplicities() {
        assertThat(run("real-roots --digits 4 (2-x^2)(2x-3)^2").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("3 real roots"),
                        line -> assertThat(line).startsWith("  -1.4142  in ["),
                        line -> assertThat(line).startsWith("  1.4142  in ["),
                        line -> assertThat(line).isEqualTo("  1.5000  exactly 3/2  (multiplicity 2)"));
        assertThat(run("real-roots -x^2-1").out().lines()).containsExactly("no real roots");
    }

    @Test
    void realRootsIncludesTheEndsOfTheInterval() {
        assertThat(run("real-roots --json --digits 0 --between -1/2 0.25 (2x+1)(4x-1)^3(x-1)")
                        .out()
                        .strip())
                .isEqualTo("{\"count\":2,\"roots\":["
                        + "{\"lower\":\"-1/2\",\"upper\":\"-1/2\",\"multiplicity\":1,\"decimal\":\"-1\"},"
                        + "{\"lower\":\"1/4\",\"upper\":\"1/4\",\"multiplicity\":3,\"decimal\":\"0\"}]}");
    }

    @ParameterizedTest
    @CsvSource({"1000x+7, 5, -0.00700", "1000x+1, 2, 0.00", "x-10^20, 1, 100000000000000000000.0", "2x-1, 1, 0.5"})
    void decimalsAreWrittenInFull(String f, int places, String expected) {
        JsonObject root = run("real-roots --json --digits " + places + " " + f)
                .json()
                .get(0)
                .getAsJsonArray("roots")
                .get(0)
                .getAsJsonObject();
        assertThat(root.get("decimal").getAsString()).isEqualTo(expected);
    }

    @Test
    void realRootsExplainsWithTheSturmSequence() {
        assertThat(run("real-roots --between 1 2 --explain x^3-5x^2+8x-4").out().lines())
                .startsWith(
                        "Descartes' rule of signs: at most 3 positive and 0 negative roots.",
                        "No root is larger in size than 17 (MacLaurin) or 16 (Fujiwara).",
                        "The Sturm sequence of the square-free part, up to positive factors:",
                        "  s0 = x^2 - 3*x + 2",
                        "  s1 = 2*x - 3",
                        "  s2 = 1",
                        "Changes of sign: 2 at -infinity and 0 at +infinity, so the real roots number 2.",
                        "Changes of sign: 1 at 1, which is a root itself, and 0 at 2, so the roots in the interval number 2.",
                        "2 real roots in [1, 2]");
    }

    @Test
    void solveGivesRadicalsAndRealFactors() {
        assertThat(run("solve --digits 3 --split 2(t^2+t+1)(t-1)^2").out().lines())
                .containsExactly(
                        "t = 1  (multiplicity 2)",
                        "t = -1/2 - sqrt(3)*I/2 ~ -0.500 - 0.866*I  (within 1e-3)",
                        "t = -1/2 + sqrt(3)*I/2 ~ -0.500 + 0.866*I  (within 1e-3)",
                        "over the reals: 2 * (t - 1.000)^2 * (t^2 + 1.000*t + 1.000)");
        assertThat(run("solve 5").out().lines()).containsExactly("no roots");
    }

    @Test
    void solveHasNoRadicalAboveDegreeFour() {
        JsonObject answer =
                run("solve --json --digits 5 (x^5-x-1)(x^2+2)").json().get(0);
        assertThat(answer.get("count").getAsInt()).isEqualTo(7);
        assertThat(answer.getAsJsonArray("roots").get(0))
                .hasToString("{\"real\":\"1.16730\",\"imaginary\":\"0.00000\",\"radius\":\"1e-5\",\"isReal\":true,"
                        + "\"multiplicity\":1,\"degree\":5}");
        assertThat(answer.getAsJsonArray("roots")
                        .get(4)
                        .getAsJsonObject()
                        .get("radical")
                        .getAsString())
                .isEqualTo("sqrt(2)*I");
    }

    @Test
    void factorExplainsLiftingAndRecombination() {
        assertThat(run("factor --over Z --explain (x^4-10x^2+1)((x+1)^4-10(x+1)^2+1)")
                        .out())
                .containsSubsequence(
                        "The monic irreducible factors modulo",
                        "Hensel lifting",
                        "belong together",
                        "x^4 - 10*x^2 + 1");
    }

    @ParameterizedTest
    @CsvSource({
        "real-roots 0, 2, zero polynomial",
        "solve x-x, 2, zero polynomial",
        "real-roots --between 2 1 x, 2, reversed",
        "real-roots --between a 1 x, 2, --between",
        "real-roots --between 0 1 --between 0 2 x, 2, only once",
        "real-roots --digits -1 x, 2, not negative",
        "real-roots --digits 99999999999999999999 x^2+1, 3, above the limit",
        "solve --digits 2000000000 x, 3, above the limit",
        "real-roots --over GF(7) x, 2, over Z or Q",
        "solve x*y, 2, one variable",
        "cyclotomic 0, 2, at least 1",
        "cyclotomic 1000000000039, 3, degree"
    })
    void badInputGetsOneLineThatNamesTheCause(String command, int status, String cause) {
        Run run = run(command);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}

package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class RsCommandsTest {
    private static final String SEVEN = " --over GF(7) --dimension 2 ";

    /** The exit status, a space, and all that was printed. */
    private static String run(String command, String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = Main.run(
                List.of(("rs " + command).split(" ")), new ByteArrayInputStream(input.getBytes(UTF_8)), out, out);
        return status + " " + out.toString(UTF_8).strip();
    }

    private static String run(String command) {
        return run(command, "");
    }

    @Test
    void encodesAndDecodes() {
        assertThat(run("encode" + SEVEN + "1,3")).isEqualTo("0 4, 0, 3, 6, 2, 5");
        assertThat(run("decode" + SEVEN + "4,1,3,?,2,5")).isEqualTo("0 message: 1, 3\nerrors: 1");
        assertThat(run("decode --json" + SEVEN + "-3,0,3,6,2,0"))
                .isEqualTo("0 {\"message\":[\"1\",\"3\"],\"errors\":[5]}");
        assertThat(run("decode" + SEVEN + "1,2,3,0,0,0")).startsWith("1 ").contains("radius of 2");
        assertThat(run("decode --list" + SEVEN + "?,?,?,?,?,1"))
                .startsWith("1 ")
                .contains("5 erasures");
    }

    @Test
    void numbersAreCodesInAnExtensionField() {
        assertThat(run("encode --over GF(8) --dimension 2 --points 1,a,6 0,2")).isEqualTo("0 a, a^2, a^2 + a + 1");
    }

    @Test
    void listsBothCodewordsBeyondTheUniqueRadius() {
        assertThat(run("decode --list" + SEVEN + "1,2,3,0,0,0"))
                .isEqualTo("0 radius: 3\nmessage: 0, 0; errors: 0, 1, 2\nmessage: 0, 1; errors: 3, 4, 5");
    }

    @Test
    void reportsDistancesAndTheWorkLimit() {
        assertThat(run("distance --json" + SEVEN + "1,4,2,2,4,1")).contains("\"distance\":4,\"deepHole\":true");
        assertThat(run("deep-hole" + SEVEN + "1,4,2,2,4,1"))
                .startsWith("0 a deep hole")
                .contains("degree k = 2");
        assertThat(run("deep-hole" + SEVEN + "4,0,3,6,2,0")).contains("not a deep hole", "closer: 4, 0, 3, 6, 2, 5");
        assertThat(run("deep-hole --work 0" + SEVEN + "1,4,5,2,3,6"))
                .startsWith("3 ")
                .contains("from 3 to 4");
        assertThat(run("distance --work 0" + SEVEN + "1,4,5,2,3,6"))
                .startsWith("3 ")
                .contains("--work");
    }

    @Test
    void aBadLineOfAFileDoesNotStopTheRest() {
        assertThat(run("encode" + SEVEN + "--file -", "1\r\n# note\n1, 0\n"))
                .startsWith("2 ")
                .contains("line 1: the message has length 1")
                .endsWith("1, 1, 1, 1, 1, 1");
    }

    @Test
    void namesWhatIsWrong() {
        assertThat(run("encode" + SEVEN + "1,7")).startsWith("2 ").contains("position 1", "outside GF(7)");
        assertThat(run("encode" + SEVEN + "1,")).startsWith("2 ").contains("position 1");
        assertThat(run("encode" + SEVEN + "1,?")).startsWith("2 ").contains("'?' at position 1");
        assertThat(run("encode" + SEVEN + "--points 1,2,1 1,3"))
                .startsWith("2 ")
                .contains("repeated");
        assertThat(run("encode --over Z/6 --dimension 2 1,3")).startsWith("2 ").contains("finite field");
        assertThat(run("encode" + SEVEN + "1, 3")).startsWith("2 ").contains("but got 2");
    }
}

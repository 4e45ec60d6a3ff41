package org.polyfield.clmul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polyfield.Backend;
import org.polyfield.FiniteField;
import org.polyfield.MultivariateRing;
import org.polyfield.Polynomial;
import org.polyfield.Ring;

/** When the library is loaded, and what happens where it cannot be. Each case takes a new JVM. */
class LoadingTest {
    private static final String IN_USE = "the carry-less kernel is in use";
    private static final String NOT_IN_USE = "the carry-less kernel is not in use: ";
    private static final String LOADED = Library.class.getName() + " source";

    /** Does small work over GF(2^64), factors x^n + 1, and prints the count of its factors, and then if asked the status. */
    static final class Factor {
        private Factor() {}

        public static void main(String[] args) {
            MultivariateRing.of(Ring.parse("GF(2^64)"), "x", "y")
                    .parse("x^2 + a*y^2")
                    .factor();
            Polynomial f = FiniteField.of(2).polynomials("x").parse("x^" + Integer.getInteger("n", 511) + " + 1");
            System.out.println(f.factor().factors().size() + " factors");
            System.out.println(Boolean.getBoolean("silent") ? "" : Backend.AUTO.status());
        }
    }

    private static String run(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(flags));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", System.getProperty("java.class.path")));
        command.add(Factor.class.getName());
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void autoUsesItAndLeavesNoFile(@TempDir Path folder) throws IOException, InterruptedException {
        TestClmul.get();
        assertThat(run("-Djava.io.tmpdir=" + folder)).startsWith("59 factors").contains(IN_USE);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyLargeWorkOnAutoLoadsIt() throws IOException, InterruptedException {
        assertThat(run("-verbose:class", "-Dsilent=true", "-Dn=8191")).contains(LOADED);
        assertThat(run("-verbose:class", "-Dsilent=true", "-Dn=15", "-Dpolyfield.shortLived=true"))
                .contains("5 factors")
                .doesNotContain(LOADED);
        assertThat(run("-verbose:class", "-Dsilent=true", "-Dn=8191", "-Dpolyfield.backend=reference"))
                .doesNotContain(LOADED);
    }

    @Test
    void aPropertyTurnsItOff() throws IOException, InterruptedException {
        assertThat(run("-verbose:class", "-Dpolyfield.clmul=off"))
                .contains("59 factors", NOT_IN_USE + "-Dpolyfield.clmul=off")
                .doesNotContain(LOADED);
    }

    @Test
    void aPropertyNamesTheInstructions() throws IOException, InterruptedException {
        TestClmul.get();
        String slowest = CheckedKernel.all().get(0).name();
        assertThat(run("-Dpolyfield.clmul=" + slowest).strip())
                .startsWith("59 factors")
                .endsWith("on " + slowest);
        assertThat(run("-Dpolyfield.clmul=fast")).startsWith("59 factors").contains(NOT_IN_USE, "'fast'", slowest);
    }

    @Test
    void itStepsDownWithoutATemporaryFolder(@TempDir Path folder) throws IOException, InterruptedException {
        TestClmul.get();
        assertThat(run("-Djava.io.tmpdir=" + folder.resolve("absent")))
                .contains("59 factors", NOT_IN_USE, "java.io.tmpdir must");
    }

    @Test
    void itStepsDownOnAnotherProcessor() throws IOException, InterruptedException {
        assertThat(run("-Dos.arch=riscv64")).startsWith("59 factors").contains(NOT_IN_USE, "no library for", "riscv64");
    }

    @Test
    void platformsHaveTheNamesOfTheBuild() {
        assertThat(Library.platform("Linux", "amd64")).isEqualTo("linux-x86_64");
        assertThat(Library.platform("Mac OS X", "aarch64")).isEqualTo("macos-aarch64");
        assertThat(Library.platform("Windows 11", "amd64")).isEqualTo("windows-x86_64");
    }
}

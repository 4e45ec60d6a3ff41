package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polyfield.Backend;
import org.polyfield.BackendUnavailableException;
import org.polyfield.FiniteField;
import org.polyfield.Options;
import org.polyfield.Polynomial;

/** When the library cannot be used, {@code auto} carries on, and {@code flint} says why and how to get it. */
class LoadingTest {
    public static void main(String[] args) {
        Polynomial f = FiniteField.of(7).polynomials("x").parse("x^2 - 1");
        try {
            System.out.println("flint: "
                    + f.factor(Options.defaults().withBackend(Backend.FLINT))
                            .factors()
                            .size());
        } catch (BackendUnavailableException e) {
            System.out.println("unavailable: " + e.getMessage());
        }
        System.out.println("auto: " + f.factor().factors().size());
    }

    private static void assertUnavailable(Object library, String reason) throws IOException, InterruptedException {
        String flag = "-D" + FlintProvider.LIBRARY_PROPERTY + "=" + library;
        List<String> lines = ChildJvm.run(LoadingTest.class, "-XX:TieredStopAtLevel=1", flag)
                .lines()
                .toList();
        assertThat(lines).hasSize(2).endsWith("auto: 2");
        assertThat(lines.get(0)).startsWith("unavailable: ").contains(library.toString(), reason, "apt-get install");
    }

    @Test
    void noLibrary() {
        assertThatIllegalStateException()
                .isThrownBy(() -> FlintProvider.search(List.of("libabsent.so.17")))
                .withMessageContainingAll("not found", "apt-get install", FlintProvider.LIBRARY_PROPERTY);
    }

    @Test
    void aWrongPath(@TempDir Path folder) throws IOException, InterruptedException {
        assertUnavailable(folder.resolve("libflint.so"), "no such file");
    }

    @Test
    void aFileThatIsNoLibrary(@TempDir Path folder) throws IOException, InterruptedException {
        assertUnavailable(Files.writeString(folder.resolve("libflint.so"), "text"), "cannot use");
    }

    @Test
    void anotherLibrary() throws IOException, InterruptedException {
        assertUnavailable(Platform.MATH_LIBRARY_NAME, "some other library");
    }

    @Test
    void aTruncatedLibrary(@TempDir Path folder) throws IOException, InterruptedException {
        Path whole = Path.of(TestFlint.get().file());
        assumeTrue(Platform.isLinux(), "only ELF files are checked for truncation");
        try (InputStream in = Files.newInputStream(whole)) {
            assertUnavailable(Files.write(folder.resolve("libflint.so"), in.readNBytes(100_000)), "truncated");
        }
    }

    @Test
    void theStatusGivesVersionAndFile() {
        FlintBackend flint = TestFlint.get();
        assertThat(Backend.FLINT.status()).contains("FLINT " + flint.version(), flint.file());
        assertThat(flint.file()).contains("flint");
    }
}

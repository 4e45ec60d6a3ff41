package org.polyfield.flint;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The names are those that FLINT's builds give, in the folders where package managers put them. */
class LibraryFilesTest {
    @Test
    void windows() {
        Map<String, String> environment = Map.of("CONDA_PREFIX", "D:\\env", "VCPKG_ROOT", "D:\\vcpkg");
        assertThat(LibraryFiles.candidates(Platform.WINDOWS, false, environment))
                .doesNotHaveDuplicates()
                .containsSubsequence(
                        "libflint.21.dll",
                        "libflint-20.dll",
                        "flint-18.dll",
                        "libflint.dll",
                        "D:\\vcpkg\\installed\\x64-windows\\bin\\flint-23.dll",
                        "D:\\env\\Library\\bin\\flint-18.dll");
        assertThat(LibraryFiles.candidates(Platform.WINDOWS, true, environment))
                .contains("D:\\vcpkg\\installed\\arm64-windows\\bin\\flint-23.dll");
    }

    @Test
    void macOs() {
        assertThat(LibraryFiles.candidates(
                        Platform.MAC, true, Map.of("CONDA_PREFIX", "/env", "HOMEBREW_PREFIX", "/brew")))
                .containsSubsequence(
                        "/opt/homebrew/lib/libflint.24.dylib",
                        "/usr/local/lib/libflint.19.dylib",
                        "/usr/local/lib/libflint-17.dylib",
                        "/opt/local/lib/libflint.dylib",
                        "/brew/lib/libflint.22.dylib",
                        "/env/lib/libflint.19.dylib");
    }

    @Test
    void linux() {
        assertThat(LibraryFiles.candidates(
                        Platform.LINUX, false, Map.of("CONDA_PREFIX", "/env", "HOMEBREW_PREFIX", "")))
                .startsWith("libflint.so.24")
                .containsSubsequence("libflint.so.17", "libflint.so", "libflint.so.25", "/env/lib/libflint.so.24")
                .noneMatch(name -> name.startsWith("/lib/"));
    }
}

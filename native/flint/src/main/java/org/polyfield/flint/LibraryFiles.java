package org.polyfield.flint;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What FLINT's library is called on each system, and where it was found. */
final class LibraryFiles {
    /** The sonames of FLINT 2.9 and 3.6. */
    private static final int OLDEST = 17;

    private static final int NEWEST = 24;

    /** How many later sonames are tried, after all the known ones. */
    private static final int FUTURE = 4;

    private static final int ELF_MAGIC = 0x7f454c46;
    private static final int ELF_HEADER_BYTES = 64;
    private static final int ELF_SECTION_TABLE = 0x28;

    private LibraryFiles() {}

    /** The names to try on this machine, best first. */
    static List<String> candidates() {
        return candidates(Platform.getOSType(), Platform.isARM(), System.getenv());
    }

    /**
     * First the places that need no setting, then those that the environment names.
     *
     * @param system one of JNA's {@link Platform} constants
     */
    static List<String> candidates(int system, boolean arm, Map<String, String> environment) {
        List<String> usual = system == Platform.MAC
                ? List.of("", "/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/")
                : List.of("");
        Map<String, String> below = new TreeMap<>(
                system == Platform.WINDOWS
                        ? Map.of(
                                "CONDA_PREFIX",
                                "\\Library\\bin\\",
                                "VCPKG_ROOT",
                                "\\installed\\" + (arm ? "arm64" : "x64") + "-windows\\bin\\")
                        : Map.of("CONDA_PREFIX", "/lib/", "HOMEBREW_PREFIX", "/lib/"));
        List<String> named = new ArrayList<>();
        below.forEach((variable, folder) -> {
            String prefix = environment.getOrDefault(variable, "");
            if (!prefix.isEmpty()) {
                named.add(prefix + folder);
            }
        });
        return Stream.concat(within(usual, system), within(named, system))
                .distinct()
                .toList();
    }

    private static Stream<String> within(List<String> folders, int system) {
        List<String> suffixes = new ArrayList<>();
        for (int soname = NEWEST; soname >= OLDEST; soname--) {
            suffixes.add("." + soname);
        }
        suffixes.add("");
        for (int soname = NEWEST + 1; soname <= NEWEST + FUTURE; soname++) {
            suffixes.add("." + soname);
        }
        return suffixes.stream()
                .flatMap(suffix -> names(suffix, system).stream())
                .flatMap(name -> folders.stream().map(folder -> folder + name));
    }

    /** CMake, and the configure script of FLINT 2.9, put a dash before the number; that of FLINT 3 puts a dot. */
    private static List<String> names(String dotted, int system) {
        String dashed = dotted.replace('.', '-');
        if (system == Platform.WINDOWS) {
            return List.of("flint" + dashed + ".dll", "libflint" + dashed + ".dll", "libflint" + dotted + ".dll");
        }
        if (system == Platform.MAC) {
            return List.of(
                    "libflint" + (dotted.equals("." + OLDEST) ? dashed : dotted) + ".dylib",
                    "libflint" + dotted + ".dylib");
        }
        return List.of("libflint.so" + dotted);
    }

    /** Refuses a missing file, and an ELF file that was cut short, which the system's loader meets with SIGBUS. */
    static void requireWhole(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(ELF_HEADER_BYTES));
            boolean elf64 = header.limit() == ELF_HEADER_BYTES && header.getInt(0) == ELF_MAGIC && header.get(4) == 2;
            if (elf64 && header.order(ByteOrder.nativeOrder()).getLong(ELF_SECTION_TABLE) > Files.size(file)) {
                throw new IOException("the file is truncated");
            }
        }
    }

    /** The library's path from the system's memory map, or else the name under which it was opened. */
    static String locate(NativeLibrary library, long addressInside) {
        String name = library.getFile() == null
                ? library.getName()
                : library.getFile().getPath();
        try {
            for (String line : Files.readAllLines(Path.of("/proc/self/maps"))) {
                String[] fields = line.split("[- ]", 3);
                if (Long.compareUnsigned(addressInside, Long.parseUnsignedLong(fields[1], 16)) < 0) {
                    return line.contains("/") ? line.substring(line.indexOf('/')) : name;
                }
            }
        } catch (IOException ignored) {
            // Only Linux has the map.
        }
        return name;
    }
}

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

    /** The names to try, best first. */
    static List<String> candidates() {
        List<String> suffixes = new ArrayList<>();
        for (int soname = NEWEST; soname >= OLDEST; soname--) {
            suffixes.add("." + soname);
        }
        suffixes.add("");
        for (int soname = NEWEST + 1; soname <= NEWEST + FUTURE; soname++) {
            suffixes.add("." + soname);
        }
        return suffixes.stream().flatMap(suffix -> names(suffix).stream()).toList();
    }

    private static List<String> names(String suffix) {
        if (Platform.isWindows()) {
            String name = "flint" + suffix.replace('.', '-') + ".dll";
            return List.of(name, "lib" + name);
        }
        if (Platform.isMac()) {
            String name = "libflint" + suffix + ".dylib";
            return List.of(name, "/opt/homebrew/lib/" + name, "/usr/local/lib/" + name, "/opt/local/lib/" + name);
        }
        return List.of("libflint.so" + suffix);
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

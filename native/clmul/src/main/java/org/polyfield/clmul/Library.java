package org.polyfield.clmul;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.SplittableRandom;

/** Loads the library that the jar carries for this system, through a temporary file that only its owner can open. */
final class Library {
    private static final int ATTEMPTS = 100;

    private static boolean loaded;

    private Library() {}

    /** Throws {@link IllegalStateException}, with the reason, if it cannot. */
    static synchronized void load() {
        if (!loaded) {
            String platform = platform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
            load(read(platform));
            loaded = true;
        }
    }

    /** The folder that the build gives the library of a system and a processor, as Java names them. */
    static String platform(String system, String processor) {
        String name =
                system.toLowerCase(Locale.ROOT).replace("mac os x", "macos").split(" ", 2)[0];
        return name + "-" + processor.replace("amd64", "x86_64").replace("arm64", "aarch64");
    }

    private static byte[] read(String platform) {
        try (InputStream library = Library.class.getResourceAsStream(platform + "/kernel.lib")) {
            if (library == null) {
                throw new IllegalStateException("polyfield-clmul holds no library for " + platform
                        + "; build it with a C compiler, on Linux or macOS, for x86_64 or aarch64");
            }
            return library.readAllBytes();
        } catch (IOException e) {
            throw new IllegalStateException("its library cannot be read (" + e + ")", e);
        }
    }

    /**
     * A new file that only its owner can open. Creating it fails on any name that exists, so the name need not be secret,
     * and {@link Files#createTempFile} would double the time of loading with its secure generator.
     */
    private static Path createFile() throws IOException {
        SplittableRandom random = new SplittableRandom();
        for (int attempt = 1; ; attempt++) {
            String name = "polyfield-clmul-" + Long.toHexString(random.nextLong()) + ".lib";
            try {
                return Files.createFile(
                        Path.of(System.getProperty("java.io.tmpdir", ""), name),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } catch (FileAlreadyExistsException taken) {
                if (attempt == ATTEMPTS) {
                    throw taken;
                }
            }
        }
    }

    private static void load(byte[] library) {
        try {
            Path file = createFile();
            try {
                Files.write(file, library, StandardOpenOption.WRITE);
                System.load(file.toAbsolutePath().toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InvalidPathException | UnsupportedOperationException | UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    "its library cannot be loaded (" + e + "); java.io.tmpdir must allow writing and running files", e);
        } catch (IllegalCallerException e) {
            throw new IllegalStateException("native access is denied; start Java with --enable-native-access", e);
        }
    }
}

package org.polyfield.flint;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.polyfield.internal.backend.NativeBackend;
import org.polyfield.internal.backend.NativeProvider;

/** Finds FLINT, binds every function that the bridge uses, and runs the self-test. It is no API. */
public final class FlintProvider implements NativeProvider {
    static final String LIBRARY_PROPERTY = "polyfield.flint.library";

    private static final String CURE = "install FLINT 2.9 or 3.x (Debian: apt-get install libflint17 or libflint-dev;"
            + " macOS: brew install flint), or give its file in -D" + LIBRARY_PROPERTY;

    /** With dlopen's RTLD_NOW, a symbol that FLINT itself lacks is an error at load, not the end of the process later. */
    private static final Map<String, Object> OPTIONS = Platform.isWindows()
            ? Map.of(Library.OPTION_FUNCTION_MAPPER, Flint.NAMES)
            : Map.of(Library.OPTION_FUNCTION_MAPPER, Flint.NAMES, Library.OPTION_OPEN_FLAGS, 2);

    /** For {@link java.util.ServiceLoader}. */
    public FlintProvider() {}

    @Override
    public NativeBackend load() {
        if (Native.POINTER_SIZE != Layout.WORD) {
            throw new IllegalStateException("the bridge to FLINT needs a 64-bit JVM");
        }
        String chosen = System.getProperty(LIBRARY_PROPERTY, "");
        if (chosen.isEmpty()) {
            return search(LibraryFiles.candidates());
        }
        try {
            File file = new File(chosen);
            if (file.getParent() == null && !file.exists()) {
                return bind(NativeLibrary.getInstance(chosen, OPTIONS));
            }
            Path path = file.toPath().toAbsolutePath();
            LibraryFiles.requireWhole(path);
            return bind(NativeLibrary.getInstance(path.toString(), OPTIONS));
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError | IllegalStateException e) {
            throw new IllegalStateException("cannot use " + chosen + " as FLINT: " + reason(e) + "; " + CURE, e);
        }
    }

    static NativeBackend search(List<String> names) {
        List<String> rejected = new ArrayList<>();
        for (String name : names) {
            NativeLibrary library;
            try {
                library = NativeLibrary.getInstance(name, OPTIONS);
            } catch (UnsatisfiedLinkError absent) {
                continue;
            }
            try {
                return bind(library);
            } catch (IllegalStateException e) {
                rejected.add("cannot use " + name + ": " + reason(e));
            }
        }
        throw new IllegalStateException(
                (rejected.isEmpty() ? "FLINT's library was not found" : String.join("; ", rejected)) + "; " + CURE);
    }

    private static NativeBackend bind(NativeLibrary library) {
        Pointer version;
        try {
            // The symbol is the array of characters itself.
            version = library.getGlobalVariableAddress("flint_version");
        } catch (UnsatisfiedLinkError e) {
            throw new IllegalStateException("it is some other library", e);
        }
        // Native memory gets the same allowance as the heap, like direct buffers.
        FlintBackend flint = new FlintBackend(
                version.getString(0, "US-ASCII"),
                LibraryFiles.locate(library, Pointer.nativeValue(version)),
                new Budget(Runtime.getRuntime().maxMemory()));
        try {
            Native.register(Flint.class, library);
            SelfTest.run(flint);
            return flint;
        } catch (UnsatisfiedLinkError | RuntimeException e) {
            Native.unregister(Flint.class);
            throw new IllegalStateException("version " + flint.version() + " does not fit: " + reason(e), e);
        }
    }

    /** JNA's messages list every attempt, a line each under a heading; the first attempt says the most. */
    private static String reason(Throwable failure) {
        List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
        return lines.isEmpty() ? failure.toString() : lines.get(Math.min(1, lines.size() - 1));
    }
}

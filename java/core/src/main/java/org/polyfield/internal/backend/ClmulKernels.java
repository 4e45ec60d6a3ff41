package org.polyfield.internal.backend;

import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Loads the carry-less kernel once, on first use. That takes tens of milliseconds, so work asks {@link #isDue} first. */
public final class ClmulKernels {
    private static final String PROPERTY = "polyfield.clmul";

    /**
     * The work in Java, in products of words, that takes a new process about as long as loading does. This and the least
     * work of a call bound what a short program loses; a benchmark of warm code cannot see them.
     */
    private static final long LOADING_WORK = 1 << 22;

    private static final long CALL_WORK = 64;

    /** Threads may race on it; that only moves the moment of loading. */
    private static long workLeft = LOADING_WORK;

    private ClmulKernels() {}

    /** Notes work that the kernel could do, and tells whether there has been enough to ask for it. */
    public static boolean isDue(long work) {
        workLeft = Math.max(0, workLeft - CALL_WORK - work);
        return workLeft == 0;
    }

    private record Outcome(@Nullable ClmulKernel kernel, String status) {}

    private static final class Holder {
        static final Outcome OUTCOME = load();
    }

    /** The kernel, or null if there is none. */
    public static @Nullable ClmulKernel kernel() {
        return Holder.OUTCOME.kernel();
    }

    /** A clause that says whether it is in use, and if not, why. */
    public static String status() {
        return Holder.OUTCOME.status();
    }

    private static Outcome load() {
        workLeft = 0;
        try {
            String setting = System.getProperty(PROPERTY, "").strip().toLowerCase(Locale.ROOT);
            if (setting.equals("off") || setting.equals("false")) {
                return absent("-D" + PROPERTY + "=" + setting + " turns it off");
            }
            Optional<ClmulKernel.Provider> provider = ServiceLoader.load(
                            ClmulKernel.Provider.class, ClmulKernel.class.getClassLoader())
                    .findFirst();
            if (provider.isEmpty()) {
                return absent("add the dependency org.polyfield:polyfield-clmul");
            }
            ClmulKernel kernel = provider.get().load(setting.equals("on") || setting.equals("true") ? "" : setting);
            return new Outcome(kernel, "the carry-less kernel is in use for GF(2) and GF(2^k), on " + kernel.name());
        } catch (IllegalStateException e) {
            return absent(String.valueOf(e.getMessage()));
        } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
            return absent("it cannot start (" + e + ")");
        }
    }

    private static Outcome absent(String reason) {
        return new Outcome(null, "the carry-less kernel is not in use: " + reason);
    }
}

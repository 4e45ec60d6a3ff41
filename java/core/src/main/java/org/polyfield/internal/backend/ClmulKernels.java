package org.polyfield.internal.backend;

import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Loads the carry-less kernel once, on first use. That takes tens of milliseconds, so ask only when it is wanted. */
public final class ClmulKernels {
    private static final String PROPERTY = "polyfield.clmul";

    private ClmulKernels() {}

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

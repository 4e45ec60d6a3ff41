package org.polyfield.internal.backend;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Loads the native backend once, on first use. That takes a good part of a second, so ask only when it is wanted. */
public final class NativeBackends {
    private NativeBackends() {}

    /** Whether the backend can run; {@code detail} gives its version and file, or else the reason and the cure. */
    public record Status(boolean available, String detail) {}

    private record Outcome(@Nullable NativeBackend backend, String detail) {}

    private static final class Holder {
        static final Outcome OUTCOME = load();
    }

    public static Status status() {
        return new Status(Holder.OUTCOME.backend() != null, Holder.OUTCOME.detail());
    }

    public static Optional<NativeBackend> backend() {
        return Optional.ofNullable(Holder.OUTCOME.backend());
    }

    private static Outcome load() {
        try {
            Optional<NativeProvider> provider = ServiceLoader.load(
                            NativeProvider.class, NativeProvider.class.getClassLoader())
                    .findFirst();
            if (provider.isEmpty()) {
                return new Outcome(null, "the bridge is missing: add the dependency org.polyfield:polyfield-flint");
            }
            NativeBackend backend = provider.get().load();
            String note = backend.isKnownVersion() ? "" : " (an unknown version, which auto does not use)";
            return new Outcome(backend, "FLINT " + backend.version() + " from " + backend.file() + note);
        } catch (IllegalStateException e) {
            return new Outcome(null, String.valueOf(e.getMessage()));
        } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
            return new Outcome(
                    null, "the bridge cannot start (" + e + "): it needs net.java.dev.jna:jna and native access");
        }
    }
}

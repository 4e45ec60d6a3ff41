package org.polyfield.internal.backend;

/** Found through {@link java.util.ServiceLoader}. Creating one is cheap and touches no native code. */
public interface NativeProvider {
    /**
     * Loads the library and tests it.
     *
     * @throws IllegalStateException if it cannot run; the message says why, and how to get it
     */
    NativeBackend load();
}

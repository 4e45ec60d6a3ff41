package org.polyfield;

/** A {@link Backend} that was asked for by name cannot run. The message says how to get it. */
public final class BackendUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BackendUnavailableException(String message) {
        super(message);
    }
}

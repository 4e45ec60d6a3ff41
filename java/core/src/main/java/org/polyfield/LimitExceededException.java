package org.polyfield;

/** The input or the result would pass one of the {@link Limits}, or could not fit the heap. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitExceededException(String message) {
        super(message);
    }
}

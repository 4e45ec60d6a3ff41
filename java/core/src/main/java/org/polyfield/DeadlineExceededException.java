package org.polyfield;

/** The time given by {@link Options#withTimeout} ran out. Every value and ring remains usable. */
public final class DeadlineExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DeadlineExceededException(String message) {
        super(message);
    }
}

package org.polyfield.internal.control;

/** Hears how far a long loop has come. */
@FunctionalInterface
public interface Progress {
    /** {@code done} of at most {@code total} steps of {@code stage} are finished; a stage may end early. */
    void report(String stage, long done, long total);
}

package org.polyfield.cli;

/**
 * A command whose picocli fields have been filled in. A batch fills and runs one object many times, so it keeps no other
 * state. It lets the library's exceptions through, and throws {@link Failure} for its own.
 */
interface Command {
    /** Does the work, and hands each answer to {@link Session#answer}. */
    void run(Session session);
}

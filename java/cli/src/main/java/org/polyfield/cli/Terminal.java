package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.polyfield.ProgressListener;

/** The standard streams. Answers go to the output; errors, and progress on a terminal, go to the error stream. */
final class Terminal {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String ERASE_LINE = "\r\u001B[K";

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private boolean showingProgress;

    Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
    }

    InputStream in() {
        return in;
    }

    /** Writes a line of output at once. */
    void print(String line) {
        eraseProgress();
        try {
            out.write(line.concat("\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void complain(String message) {
        eraseProgress();
        err.print("polyfield: " + message + "\n");
    }

    /** A listener for a command that starts now. It stays silent for a second, and for good without a terminal. */
    ProgressListener progress() {
        return new Progress();
    }

    private synchronized void eraseProgress() {
        if (showingProgress) {
            err.print(ERASE_LINE);
            showingProgress = false;
        }
    }

    private synchronized void drawProgress(String text) {
        err.print(ERASE_LINE + text);
        showingProgress = true;
    }

    /** The launcher can tell that the error stream is a terminal; the JVM knows only about input and output. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        String told = System.getProperty("polyfield.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    private final class Progress implements ProgressListener {
        private volatile long due = System.nanoTime() + QUIET_NANOS;

        @Override
        public void report(String stage, long done, long total) {
            long now = System.nanoTime();
            if (now - due >= 0) {
                due = now + REDRAW_NANOS;
                if (isInteractive()) {
                    drawProgress(stage + ": " + done + " of " + total);
                }
            }
        }
    }
}

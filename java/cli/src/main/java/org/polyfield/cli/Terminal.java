package org.polyfield.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.polyfield.Options;

/** The standard streams. Answers go to the output; errors, and progress on a terminal, go to the error stream. */
final class Terminal implements AutoCloseable {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final @Nullable ProgressLine progress;

    /** {@code interactive} tells whether the error stream is a terminal. */
    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.progress = interactive ? new ProgressLine(this.err, System::nanoTime) : null;
    }

    /** The input. Waiting for it is no work, and somebody may be typing. */
    InputStream in() {
        rest();
        return in;
    }

    /** Writes a line of output at once. */
    void print(String line) {
        rest();
        try {
            out.write(line.concat("\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void complain(String message) {
        rest();
        err.print("polyfield: " + message + "\n");
    }

    /** The options for work that starts or goes on now. On a terminal its progress shows until something is printed. */
    Options watch(Options options) {
        if (progress == null) {
            return options;
        }
        progress.begin();
        return options.withProgress(progress);
    }

    private void rest() {
        if (progress != null) {
            progress.end();
        }
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
    }
}

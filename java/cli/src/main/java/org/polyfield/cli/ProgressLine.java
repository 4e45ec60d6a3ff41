package org.polyfield.cli;

import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.polyfield.ProgressListener;

/**
 * The line on a terminal that shows how long the work for an answer has run, and its latest stage. It appears after a
 * second. A thread of its own redraws it, so it moves during steps that report nothing.
 */
final class ProgressLine implements ProgressListener, AutoCloseable {
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final long REDRAW_MILLIS = 200;
    private static final String ERASE = "\r\u001B[K";

    private record Stage(String name, long done, long total) {
        @Override
        public String toString() {
            return name + ": " + done + (total == Long.MAX_VALUE ? "" : " of " + total);
        }
    }

    private final PrintStream terminal;
    private final LongSupplier clock;
    private volatile @Nullable Stage stage;
    private @Nullable Thread painter;
    private boolean working;
    private boolean shown;
    private long start;

    ProgressLine(PrintStream terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    /** Starts the clock, unless it is running. */
    synchronized void begin() {
        if (!working) {
            working = true;
            start = clock.getAsLong();
            stage = null;
        }
        if (painter == null) {
            painter = new Thread(this::paint, "polyfield-progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    @Override
    public void report(String name, long done, long total) {
        stage = new Stage(name, done, total);
    }

    synchronized void draw() {
        long seconds = (clock.getAsLong() - start) / SECOND_NANOS;
        Stage last = stage;
        if (working && seconds > 0) {
            String doing = last == null ? "working" : last.toString();
            terminal.print(ERASE + seconds + " s, " + doing);
            shown = true;
        }
    }

    /** Stops the clock, and leaves the terminal clean. */
    synchronized void end() {
        if (shown) {
            terminal.print(ERASE);
        }
        working = false;
        shown = false;
    }

    @Override
    public synchronized void close() {
        end();
        if (painter != null) {
            painter.interrupt();
        }
    }

    private void paint() {
        try {
            while (true) {
                Thread.sleep(REDRAW_MILLIS);
                draw();
            }
        } catch (InterruptedException closed) {
            end();
        }
    }
}

package org.polyfield.bench;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A workload made ready for a Java library. Only {@code work} is timed.
 *
 * @param <R> the library's own type of result
 */
record Task<R>(Supplier<R> work, Function<R, List<Plain>> export) {
    /** Runs once, and gives the conversion of that result, to be done off the clock. */
    Supplier<List<Plain>> run() {
        R result = work.get();
        return () -> export.apply(result);
    }
}

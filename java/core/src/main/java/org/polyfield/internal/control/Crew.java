package org.polyfield.internal.control;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The threads of the caller's executor that help with one call.
 *
 * <p>Waking a thread takes about as long as many of the tasks do. So a helper that has finished spins for a moment in
 * case another job follows, and only then goes back to the executor. A job that finds no helper is done by its caller.
 */
final class Crew {
    private static final long LINGER_NANOS = 250_000;

    private final Executor executor;
    private final AtomicReference<@Nullable Runnable> open = new AtomicReference<>();
    private final AtomicInteger lingering = new AtomicInteger();

    Crew(Executor executor) {
        this.executor = executor;
    }

    /** Asks this many helpers to run a job, which returns at once when nothing is left of it. */
    void offer(Runnable job, int helpers) {
        Thread caller = Thread.currentThread();
        open.set(job);
        try {
            for (int asked = lingering.get(); asked < helpers; asked++) {
                executor.execute(() -> {
                    job.run();
                    if (!Thread.currentThread().equals(caller)) {
                        linger(job);
                    }
                });
            }
        } catch (RejectedExecutionException full) {
            // The calling thread does what no helper takes.
        }
    }

    void withdraw(Runnable job) {
        open.compareAndSet(job, null);
    }

    private void linger(Runnable first) {
        Runnable done = first;
        for (Runnable job = await(done); job != null; job = await(done)) {
            job.run();
            done = job;
        }
    }

    /** The last look comes after the count is lowered, so a job that relied on this helper is not missed. */
    private @Nullable Runnable await(Runnable done) {
        lingering.incrementAndGet();
        long start = System.nanoTime();
        while (jobAfter(done) == null && System.nanoTime() - start < LINGER_NANOS) {
            Thread.onSpinWait();
        }
        lingering.decrementAndGet();
        return jobAfter(done);
    }

    private @Nullable Runnable jobAfter(Runnable done) {
        Runnable job = open.get();
        return job == done ? null : job;
    }
}

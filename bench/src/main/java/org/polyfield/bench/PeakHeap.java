package org.polyfield.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Collects the whole heap again and again, and reports the most that survived. The times of such a run mean nothing. */
public final class PeakHeap implements InternalProfiler {
    private static final long PAUSE_NANOS = 20_000_000;

    private volatile boolean running;
    private CompletableFuture<Long> peak = CompletableFuture.completedFuture(0L);

    @Override
    public String getDescription() {
        return "The peak of live data";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        running = true;
        peak = CompletableFuture.supplyAsync(this::watch);
    }

    private long watch() {
        long most = 0;
        while (running) {
            LockSupport.parkNanos(PAUSE_NANOS);
            System.gc();
            long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .map(MemoryPoolMXBean::getCollectionUsage)
                    .filter(Objects::nonNull)
                    .mapToLong(MemoryUsage::getUsed)
                    .sum();
            most = Math.max(most, live);
        }
        return most;
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        running = false;
        return List.of(new ScalarResult("heap.peak", peak.join() / 1e6, "MB", AggregationPolicy.MAX));
    }
}

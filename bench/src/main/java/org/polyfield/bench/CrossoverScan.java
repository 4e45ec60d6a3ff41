package org.polyfield.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.kernel.Crossover;
import org.polyfield.internal.kernel.KernelSet;

/**
 * Times each entry of the {@link Crossover} table against other values, in one warm JVM. The two sides of a ratio take
 * turns and are timed on the thread's own clock, so a busy machine disturbs both alike.
 */
public final class CrossoverScan {
    private static final double[] SCALES = {0.25, 0.5, 1, 2, 4};
    private static final long BATCH_NANOS = 3_000_000;
    private static final long PAIR_NANOS = 60_000_000;
    private static final long WARM_UP_NANOS = 300_000_000;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private static final String LEGEND = """
            With # in the workload: at sizes of 1/4 to 4 times the value, the time with the value below the size over the
            time with it above. The value is right where that passes 1.
            Otherwise: the time with 1/4 to 4 times the value over the time with the value. None should be far below 1.
            """;

    private final Crossover crossover;
    private final int value;
    private final Contender backend;

    @SuppressWarnings("UnusedVariable") // It keeps the results alive.
    private volatile @Nullable Object sink;

    private CrossoverScan(Crossover crossover, KernelSet kernels) {
        this.crossover = crossover;
        this.value = crossover.at(kernels);
        this.backend = Contender.valueOf(kernels.name());
    }

    /** The arguments are a backend, {@code vector} or {@code reference}, and a pattern for the entries' names. */
    public static void main(String[] args) throws ReflectiveOperationException {
        KernelSet kernels = KernelSet.valueOf(args.length > 0 ? args[0].toUpperCase(Locale.ROOT) : "VECTOR");
        Pattern names = Pattern.compile(args.length > 1 ? args[1] : "", Pattern.CASE_INSENSITIVE);
        System.out.println(LEGEND);
        for (Crossover crossover : Crossover.values()) {
            boolean used = !crossover.workload().isEmpty() && crossover.at(kernels) < Integer.MAX_VALUE;
            if (used && names.matcher(crossover.name()).find()) {
                new CrossoverScan(crossover, kernels).report();
            }
        }
    }

    private void report() throws ReflectiveOperationException {
        boolean sized = crossover.workload().contains("#");
        List<String> cells = new ArrayList<>();
        for (double scale : SCALES) {
            int scaled = (int) Math.max(2, Math.round(scale * value));
            Workload workload = Workload.named(crossover.workload().replace("#", Integer.toString(scaled)));
            Supplier<?> work = PolyfieldTasks.of(workload, workload.inputs().apply(1), backend)
                    .work();
            int first = sized ? Math.max(1, scaled * 7 / 8 - 1) : scaled;
            int second = sized ? scaled * 9 / 8 + 2 : value;
            double ratio = ratio(work, first, second, PAIR_NANOS + (cells.isEmpty() ? WARM_UP_NANOS : 0));
            cells.add(String.format(Locale.ROOT, "%6d: %4.2f", scaled, ratio));
        }
        set(value);
        System.out.printf("%-24s %6d %-22s %s%n", crossover, value, crossover.workload(), String.join(" ", cells));
    }

    private double ratio(Supplier<?> work, int first, int second, long nanos) throws ReflectiveOperationException {
        double numerator = Double.MAX_VALUE;
        double denominator = Double.MAX_VALUE;
        long end = CLOCK.getCurrentThreadCpuTime() + nanos;
        for (int round = 0; round < 2 || CLOCK.getCurrentThreadCpuTime() < end; round++) {
            set(first);
            numerator = Math.min(numerator, time(work));
            set(second);
            denominator = Math.min(denominator, time(work));
        }
        return numerator / denominator;
    }

    private double time(Supplier<?> work) {
        long start = CLOCK.getCurrentThreadCpuTime();
        for (int calls = 1; ; calls *= 2) {
            for (int i = calls / 2; i < calls; i++) {
                sink = work.get();
            }
            long spent = CLOCK.getCurrentThreadCpuTime() - start;
            if (spent >= BATCH_NANOS) {
                return (double) spent / calls;
            }
        }
    }

    /** The table has no setter, since nothing but this program may change it. */
    private void set(int other) throws ReflectiveOperationException {
        for (String column : List.of("scalar", "vector")) {
            Field field = Crossover.class.getDeclaredField(column);
            field.setAccessible(true);
            field.setInt(crossover, other);
        }
    }
}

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
import org.polyfield.Backend;
import org.polyfield.Options;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.provider.KernelSet;

/**
 * Times each entry of the {@link Crossover} table against other values, in one warm JVM. The two sides of a ratio take
 * turns and are timed on the thread's own clock, so a busy machine disturbs both alike.
 */
public final class CrossoverScan {
    private static final double[] SCALES = {0.25, 0.5, 1, 2, 4};
    private static final long BATCH_NANOS = 3_000_000;
    private static final long SETTLED_NANOS = 100_000_000;
    private static final long LONGEST_NANOS = 2_000_000_000;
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
        this.value = kernels.at(crossover);
        // Only auto has the native kernel.
        this.backend = crossover.name().startsWith("CLMUL") ? Contender.AUTO : Contender.valueOf(kernels.name());
    }

    /** The arguments are a backend, {@code vector} or {@code reference}, and a pattern for the entries' names. */
    public static void main(String[] args) throws ReflectiveOperationException {
        KernelSet kernels = KernelSet.valueOf(args.length > 0 ? args[0].toUpperCase(Locale.ROOT) : "VECTOR");
        Pattern names = Pattern.compile(args.length > 1 ? args[1] : "", Pattern.CASE_INSENSITIVE);
        System.out.println(LEGEND);
        new CrossoverScan(Crossover.NEVER, kernels).warmUp();
        for (Crossover crossover : Crossover.values()) {
            boolean used = !crossover.workload().isEmpty() && kernels.at(crossover) < Integer.MAX_VALUE;
            if (used && names.matcher(crossover.name()).find()) {
                new CrossoverScan(crossover, kernels).report();
            }
        }
    }

    private Supplier<?> work(String name) {
        if (name.contains(":")) {
            return TextTasks.of(name, Options.defaults().withBackend(Backend.parse(backend.label())));
        }
        Workload workload = Workload.named(name);
        return PolyfieldTasks.of(workload, backend).apply(workload.inputs(1)).work();
    }

    /** Runs the main kernels often enough for the JVM to compile them. */
    private void warmUp() {
        for (String name :
                List.of("factor-p31-600", "factor-p60-300", "factor-p255-40", "mul-z50000-2", "factor-gf2-3000")) {
            Supplier<?> work = work(name);
            for (long start = System.nanoTime(); System.nanoTime() - start < LONGEST_NANOS; ) {
                time(work);
            }
        }
    }

    private void report() throws ReflectiveOperationException {
        boolean sized = crossover.workload().contains("#");
        List<String> cells = new ArrayList<>();
        for (double scale : SCALES) {
            int scaled = (int) Math.max(2, Math.round(scale * value));
            Supplier<?> work = work(crossover.workload().replace("#", Integer.toString(scaled)));
            int first = sized ? Math.max(1, scaled * 7 / 8 - 1) : scaled;
            int second = sized ? scaled * 9 / 8 + 2 : value;
            double ratio = ratio(work, first, second);
            cells.add(String.format(Locale.ROOT, "%6d: %4.2f", scaled, ratio));
        }
        set(value);
        System.out.printf("%-24s %6d %s   %s%n", crossover, value, String.join(" ", cells), crossover.workload());
    }

    /** A new branch makes the JVM compile anew, so the measurement goes on until the compiler has been idle a while. */
    private double ratio(Supplier<?> work, int first, int second) throws ReflectiveOperationException {
        double numerator = Double.MAX_VALUE;
        double denominator = Double.MAX_VALUE;
        long start = CLOCK.getCurrentThreadCpuTime();
        long unsettled = start;
        long compiling = -1;
        for (long now = start; now - unsettled < SETTLED_NANOS && now - start < LONGEST_NANOS; ) {
            set(first);
            numerator = Math.min(numerator, time(work));
            set(second);
            denominator = Math.min(denominator, time(work));
            now = CLOCK.getCurrentThreadCpuTime();
            long total = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            unsettled = total == compiling ? unsettled : now;
            compiling = total;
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

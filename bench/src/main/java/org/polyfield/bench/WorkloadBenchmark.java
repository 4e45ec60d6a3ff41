package org.polyfield.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one workload in one Java library. {@link Compare} runs it, and JMH's own command line can too. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class WorkloadBenchmark {
    /** Names the file that gets the answer, or that is left empty if the first call runs past the cap. */
    static final String ANSWER_PROPERTY = "bench.answer";

    static final String CAP_PROPERTY = "bench.capMillis";

    @Param("factor-p31-200")
    public String workload = "";

    @Param("VECTOR")
    public Contender contender = Contender.VECTOR;

    @Param("1")
    public int seed;

    @SuppressWarnings("NullAway.Init") // JMH calls prepare first.
    private Supplier<?> work;

    @Setup
    public void prepare() throws IOException {
        Workload row = Workload.named(workload);
        List<Plain> inputs = row.inputs().apply(seed);
        Task<?> task =
                switch (contender) {
                    case RINGS -> RingsTasks.of(row, inputs);
                    case ZXING -> ZxingTasks.of(row, inputs);
                    default -> PolyfieldTasks.of(row, inputs, contender);
                };
        work = task.work();
        String answer = System.getProperty(ANSWER_PROPERTY);
        if (answer != null) {
            writeAnswer(task, Path.of(answer));
        }
    }

    /** Rings does not heed interrupts, so only ending the fork stops it. */
    private static void writeAnswer(Task<?> task, Path file) throws IOException {
        Files.writeString(file, "");
        Timer watchdog = new Timer(true);
        TimerTask halt = new TimerTask() {
            @Override
            public void run() {
                Runtime.getRuntime().halt(1);
            }
        };
        watchdog.schedule(halt, Long.getLong(CAP_PROPERTY, Integer.MAX_VALUE));
        Supplier<List<Plain>> answer;
        try {
            answer = task.run();
        } finally {
            watchdog.cancel();
            Files.delete(file);
        }
        Exchange.write(file, answer.get());
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}

package org.polyfield.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each contender in a process of its own: a JMH fork, or a driver from bench/peers. */
final class Runs {
    private static final int EXIT_OVER_CAP = 3;

    private final Settings settings;
    private final Path drivers;
    private final Path scratch;
    private final Set<String> versions = new TreeSet<>();
    private final List<String> profiles = new ArrayList<>();

    /** The answer is empty when the call was stopped. */
    record Run(Timing timing, List<Plain> answer) {}

    Runs(Settings settings, Path drivers, Path scratch) {
        this.settings = settings;
        this.drivers = drivers;
        this.scratch = scratch;
    }

    /** The versions of everything that has run. */
    Set<String> versions() {
        return versions;
    }

    /** What the profiler said of each run. */
    List<String> profiles() {
        return profiles;
    }

    /** Stores the inputs that the drivers will read. The forks generate the same ones. */
    void offer(List<Plain> inputs) throws IOException {
        Exchange.write(scratch.resolve("input"), inputs);
    }

    Run run(Contender contender, Workload workload, int seed, double cap) throws IOException, InterruptedException {
        Path answer = scratch.resolve("answer");
        Files.deleteIfExists(answer);
        Timing timing = contender.isNative()
                ? drive(contender, workload, cap, answer)
                : fork(contender, workload, seed, cap, answer);
        return new Run(timing, timing.capped() ? List.of() : Exchange.read(answer));
    }

    private Timing drive(Contender peer, Workload workload, double cap, Path answer)
            throws IOException, InterruptedException {
        Path driver = drivers.resolve(peer.label());
        if (!Files.isExecutable(driver)) {
            throw new IOException("its driver was not built; install it, or leave it out with --peers");
        }
        Process process = new ProcessBuilder(
                        driver.toString(),
                        workload.operation().name().toLowerCase(Locale.ROOT),
                        workload.order().toString(),
                        Double.toString(settings.batchSeconds()),
                        Integer.toString(settings.batches()),
                        Double.toString(cap),
                        scratch.resolve("input").toString(),
                        answer.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n");
        int exit = process.waitFor();
        if (exit != 0 && exit != EXIT_OVER_CAP) {
            throw new IOException("its driver ended with status " + exit);
        }
        versions.add(lines[0]);
        return exit == 0 ? new Timing(Double.parseDouble(lines[1]), false) : new Timing(cap * 1e9, true);
    }

    private Timing fork(Contender contender, Workload workload, int seed, double cap, Path answer) throws IOException {
        List<String> flags = new ArrayList<>(List.of("--enable-native-access=ALL-UNNAMED"));
        flags.addAll(settings.jvmFlags());
        if (contender == Contender.AVX2) {
            flags.add("-XX:UseAVX=2");
        }
        if (flags.stream().noneMatch(flag -> flag.startsWith("-Xm"))) {
            flags.add("-Xms1g");
        }
        if (flags.stream().noneMatch(flag -> flag.matches("-XX:\\+Use.*GC"))) {
            // It keeps collection on the measured thread's clock, not on other cores.
            flags.add("-XX:+UseSerialGC");
        }
        flags.add("-D" + WorkloadBenchmark.ANSWER_PROPERTY + "=" + answer);
        flags.add("-D" + WorkloadBenchmark.CAP_PROPERTY + "=" + Math.round(cap * 1e3));
        flags.add("-D" + PolyfieldTasks.THREADS_PROPERTY + "=" + settings.threads());
        Path log = scratch.resolve("jmh.log");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .param("contender", contender.name())
                .param("seed", Integer.toString(seed))
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(Math.round(settings.warmup() * 1e3)))
                .measurementIterations(settings.batches())
                .measurementTime(TimeValue.milliseconds(Math.round(settings.batchSeconds() * 1e3)))
                .jvmArgs(flags.toArray(String[]::new))
                .shouldFailOnError(true)
                .output(log.toString());
        String java = settings.options().get(contender == Contender.SECOND ? "--second-java" : "--java");
        if (java != null) {
            options.jvm(java);
        }
        if (settings.options().containsKey("-prof")) {
            String profiler = settings.options().get("-prof");
            options.addProfiler(profiler.equals("heap") ? PeakHeap.class.getName() : profiler);
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            versions.add((contender == Contender.SECOND ? "second: Java " : "Java ")
                    + result.getParams().getJdkVersion());
            result.getSecondaryResults()
                    .forEach((name, figure) -> profiles.add(String.join(
                            " ",
                            workload.name(),
                            contender.label(),
                            name,
                            Double.isNaN(figure.getScore()) ? figure.extendedInfo() : figure.toString())));
            return new Timing(result.getPrimaryResult().getStatistics().getMin(), false);
        } catch (RunnerException e) {
            if (Files.exists(answer) && Files.size(answer) == 0) {
                return new Timing(cap * 1e9, true);
            }
            throw new IOException(Files.readString(log), e);
        }
    }
}

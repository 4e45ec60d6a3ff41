package org.polyfield.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each contender in a process of its own: a JMH fork, or a driver from bench/peers. */
final class Runs {
    private static final int EXIT_OVER_CAP = 3;

    /** A quick run stops a peer's first call, and cuts its batches short, at this many times the time to beat. */
    private static final double QUICK_PATIENCE = 1.3;

    /** A first call also fills tables and touches new memory, so it gets at least these seconds. */
    private static final double LEAST_CAP = 0.5;

    /** JMH starts its forks on the class path in this property. */
    private static final String CLASS_PATH = "java.class.path";

    private static final String CORE_JAR = "polyfield.jar";
    private static final String BRIDGE_JAR = "polyfield-flint.jar";
    private static final String CLMUL_JAR = "polyfield-clmul.jar";

    private final Settings settings;
    private final Drivers drivers;
    private final Path scratch;
    private final String classPath = System.getProperty(CLASS_PATH, "");
    private final Set<String> versions = new TreeSet<>();
    private final List<String> profiles = new ArrayList<>();

    Runs(Settings settings, Drivers drivers, Path scratch) {
        this.settings = settings;
        this.drivers = drivers;
        this.scratch = scratch;
    }

    /** The versions of the JVMs that have run. */
    Set<String> versions() {
        return versions;
    }

    /** What the profiler said of each run. */
    List<String> profiles() {
        return profiles;
    }

    /** The file with the answers of the last run, unless it was stopped. */
    Path answer() {
        return scratch.resolve(WorkloadBenchmark.ANSWER_FILE);
    }

    /** A quick run wastes little time on a C library that takes much longer than {@code secondsToBeat}. */
    Timing run(Contender contender, Workload workload, Path input, double secondsToBeat) throws IOException {
        Files.deleteIfExists(answer());
        return contender.isNative()
                ? drive(contender, workload, input, secondsToBeat)
                : fork(contender, workload, input);
    }

    private Timing drive(Contender peer, Workload workload, Path input, double secondsToBeat) throws IOException {
        Path driver = drivers.driver(peer)
                .orElseThrow(
                        () -> new IOException("its driver was not built; install it, or leave it out with --peers"));
        double behind = settings.quick() ? QUICK_PATIENCE * secondsToBeat : Double.POSITIVE_INFINITY;
        double cap = Math.min(settings.cap(), Math.max(LEAST_CAP, behind));
        Drivers.Output output = Drivers.run(Stream.of(
                        driver,
                        workload.operation().name().toLowerCase(Locale.ROOT),
                        workload.domain().characteristic(),
                        workload.domain().modulus(),
                        workload.count(),
                        settings.batchSeconds(peer),
                        settings.batches(peer),
                        cap,
                        behind,
                        input,
                        answer())
                .map(Object::toString)
                .toList());
        return switch (output.status()) {
            case 0 -> new Timing(Double.parseDouble(output.text()), false);
            case EXIT_OVER_CAP -> new Timing(cap * 1e9, true);
            default -> throw new IOException("its driver ended with status " + output.status());
        };
    }

    /** Only the column of the bridge has it, or {@code auto} could call FLINT. */
    private String classPath(Contender backend, Optional<Path> library) {
        return Stream.of(classPath.split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> backend == Contender.BRIDGE || !entry.endsWith(BRIDGE_JAR))
                .map(entry -> library.filter(folder ->
                                Stream.of(CORE_JAR, BRIDGE_JAR, CLMUL_JAR).anyMatch(entry::endsWith))
                        .map(folder -> folder.resolve(entry.getFileName()))
                        .orElse(entry))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private List<String> flags(Contender backend, Path input) {
        List<String> flags = new ArrayList<>(List.of("--enable-native-access=ALL-UNNAMED"));
        flags.addAll(settings.jvmFlags());
        if (backend == Contender.PURE) {
            flags.add("-Dpolyfield.clmul=off");
        }
        if (backend == Contender.AVX2) {
            flags.add("-XX:UseAVX=2");
        }
        if (flags.stream().noneMatch(flag -> flag.startsWith("-Xm"))) {
            flags.add("-Xms1g");
        }
        if (flags.stream().noneMatch(flag -> flag.matches("-XX:\\+Use.*GC"))) {
            // It keeps collection on the measured thread's clock, not on other cores.
            flags.add("-XX:+UseSerialGC");
        }
        flags.add("-D" + WorkloadBenchmark.INPUT_PROPERTY + "=" + input);
        flags.add("-D" + WorkloadBenchmark.FOLDER_PROPERTY + "=" + scratch);
        flags.add("-D" + WorkloadBenchmark.CAP_PROPERTY + "=" + nanos(settings.cap()));
        flags.add("-D" + WorkloadBenchmark.WARM_UP_PROPERTY + "=" + nanos(settings.warmup()));
        flags.add("-D" + WorkloadBenchmark.BATCH_PROPERTY + "=" + nanos(settings.batchSeconds(backend)));
        flags.add("-D" + PolyfieldTasks.THREADS_PROPERTY + "=" + settings.threads());
        return flags;
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }

    private Timing fork(Contender contender, Workload workload, Path input) throws IOException {
        boolean second = contender == Contender.SECOND;
        Contender backend = second ? settings.first() : contender;
        Path stopped = scratch.resolve(WorkloadBenchmark.STOPPED_FILE);
        Files.deleteIfExists(stopped);
        Path log = scratch.resolve("jmh.log");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .param("contender", backend.name())
                .warmupIterations(0)
                .measurementIterations(settings.batches(contender))
                .measurementTime(TimeValue.nanoseconds(nanos(settings.batchSeconds(contender))))
                .jvmArgs(flags(backend, input).toArray(String[]::new))
                .shouldFailOnError(true)
                .output(log.toString());
        settings.optionFor(contender, "java").ifPresent(options::jvm);
        if (settings.options().containsKey("-prof")) {
            String profiler = settings.options().get("-prof");
            options.addProfiler(profiler.equals("heap") ? PeakHeap.class.getName() : profiler);
        }
        System.setProperty(
                CLASS_PATH,
                classPath(backend, settings.optionFor(contender, "library").map(Path::of)));
        try {
            RunResult result = new Runner(options.build()).runSingle();
            versions.add(
                    (second ? "second: Java " : "Java ") + result.getParams().getJdkVersion());
            result.getSecondaryResults()
                    .forEach((name, figure) -> profiles.add(String.join(
                            " ",
                            workload.name(),
                            contender.label(),
                            name,
                            Double.isNaN(figure.getScore()) ? figure.extendedInfo() : figure.toString())));
            return WarmUp.parse(Files.readString(scratch.resolve(WorkloadBenchmark.WARM_UP_FILE)))
                    .timing(result.getPrimaryResult().getStatistics().getMin());
        } catch (RunnerException e) {
            if (Files.exists(stopped)) {
                return new Timing(settings.cap() * 1e9, true);
            }
            throw new IOException(Files.readString(log), e);
        } finally {
            System.setProperty(CLASS_PATH, classPath);
        }
    }
}

package org.polyfield.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs the workloads beside the peers, checks that all answers agree, and prints the ratios as Markdown. */
public final class Compare {
    private final Settings settings;
    private final Drivers drivers;
    private final InputFiles inputs;
    private final Runs runs;
    private final Path expected;
    private final List<String> skipped = new ArrayList<>();
    private boolean failed;

    private interface Step {
        void run(Workload workload, Table.Target target) throws IOException;
    }

    private Compare(Settings settings, Path bench, Path scratch) {
        this.settings = settings;
        this.drivers = new Drivers(bench, settings.path("--tuned"));
        this.inputs = new InputFiles(
                new Sources(settings.path("--hard"), Optional.of(drivers)), settings.path("--cache"), scratch);
        this.runs = new Runs(settings, drivers, scratch);
        this.expected = scratch.resolve("expected");
    }

    /** The first two arguments are the folder bench and a scratch folder. Exits with 1 on a wrong answer or a crash. */
    public static void main(String[] args) throws IOException {
        List<String> arguments = List.of(args).subList(2, args.length);
        if (arguments.contains("--help")) {
            System.out.print(Settings.USAGE);
            return;
        }
        Settings settings;
        try {
            settings = Settings.parse(arguments);
        } catch (IllegalArgumentException e) {
            System.err.print("compare: " + e.getMessage() + "\n" + Settings.USAGE);
            System.exit(2);
            return;
        }
        Compare compare = new Compare(settings, Path.of(args[0]), Path.of(args[1]));
        if (settings.options().containsKey("--prepare")) {
            compare.prepare();
        } else {
            compare.report();
        }
        System.exit(compare.failed ? 1 : 0);
    }

    /** FLINT 2 has no rational functions. */
    private boolean isTooOld(Contender contender, Workload workload) throws IOException {
        return workload.operation() == Operation.SUM
                && drivers.heading(contender).startsWith("FLINT 2.");
    }

    /** Builds the drivers that are not up to date. */
    private Map<Contender, String> headings() throws IOException {
        Map<Contender, String> headings = new EnumMap<>(Contender.class);
        for (Contender contender : settings.contenders()) {
            headings.put(contender, drivers.heading(contender));
        }
        return headings;
    }

    private void prepare() throws IOException {
        System.out.println(String.join("; ", headings().values()));
        eachRow((workload, target) -> {
            long start = System.nanoTime();
            for (int seed = 1; seed <= seeds(workload); seed++) {
                inputs.of(workload, seed);
            }
            System.out.println(workload.name() + "\t" + Timing.threeDigits((System.nanoTime() - start) / 1e9) + " s");
        });
    }

    private void report() throws IOException {
        Report report = new Report(settings, headings(), System.out);
        report.printHeader();
        List<Row> rows = new ArrayList<>();
        eachRow((workload, target) -> {
            Row row = measure(workload, target);
            failed |= row.check().compareTo(Row.Check.FAILED) >= 0;
            report.print(row);
            rows.add(row);
        });
        report.printFooter(rows, skipped, runs);
        Optional<Path> chart = settings.path("--chart");
        if (chart.isPresent()) {
            Files.writeString(chart.get(), Chart.svg(rows, settings.first()));
        }
    }

    private void eachRow(Step step) {
        settings.targets().forEach((name, target) -> {
            try {
                step.run(Workload.named(name), target);
            } catch (Sources.MissingException e) {
                System.err.println(name + " is skipped: " + e.getMessage());
                skipped.add(name);
            } catch (IOException e) {
                System.err.println(name + " failed: " + e);
                skipped.add(name);
                failed = true;
            }
        });
    }

    private int seeds(Workload workload) {
        return workload.seeded() ? settings.seeds() : 1;
    }

    private Row measure(Workload workload, Table.Target target) throws IOException {
        Map<Contender, List<Timing>> samples = new EnumMap<>(Contender.class);
        Set<Row.Check> checks = EnumSet.of(Row.Check.AGREE);
        for (int seed = 1; seed <= seeds(workload); seed++) {
            Map<Contender, Timing> timings = new EnumMap<>(Contender.class);
            checks.add(measure(workload, target, seed, timings));
            timings.forEach((contender, timing) ->
                    samples.computeIfAbsent(contender, key -> new ArrayList<>()).add(timing));
        }
        Map<Contender, Timing> medians = new EnumMap<>(Contender.class);
        samples.forEach((contender, timings) -> medians.put(contender, Timing.median(timings)));
        return new Row(workload, target, medians, Collections.max(checks));
    }

    private Row.Check measure(Workload workload, Table.Target target, int seed, Map<Contender, Timing> timings)
            throws IOException {
        Path input = inputs.of(workload, seed);
        // Decoding must give back the planted message; elsewhere the first to finish sets the answer.
        Files.deleteIfExists(expected);
        if (workload.operation() == Operation.DECODE) {
            Exchange.writeAnswers(
                    expected,
                    workload.problems(Exchange.read(input)).stream()
                            .map(problem -> problem.subList(0, 1))
                            .toList());
        }
        Set<Row.Check> checks = EnumSet.noneOf(Row.Check.class);
        for (Contender contender : settings.contenders()) {
            if (!contender.runs(workload) || isTooOld(contender, workload)) {
                continue;
            }
            String who = workload.name() + ", seed " + seed + ": " + contender.label();
            Timing timing;
            try {
                timing = runs.run(contender, workload, input, secondsToBeat(contender, target, timings));
            } catch (IOException e) {
                System.err.println(who + " failed: " + e.getMessage());
                checks.add(Row.Check.FAILED);
                continue;
            }
            timings.put(contender, timing);
            if (timing.capped()) {
                if (contender == settings.first()) {
                    checks.add(Row.Check.UNCHECKED);
                }
                continue;
            }
            if (!Files.exists(expected)) {
                Files.move(runs.answer(), expected, StandardCopyOption.REPLACE_EXISTING);
            } else if (Answers.agree(workload, expected, runs.answer())) {
                checks.add(Row.Check.AGREE);
            } else {
                System.err.println(who + " disagrees with the first answer");
                checks.add(Row.Check.DIFFER);
            }
        }
        return checks.isEmpty() ? Row.Check.UNCHECKED : Collections.max(checks);
    }

    /** The best time so far of the peers that this one must beat to count, for the ratio or for the target. */
    private static double secondsToBeat(Contender contender, Table.Target target, Map<Contender, Timing> timings) {
        boolean amongPackaged = target.packaged() && !contender.isTuned();
        return timings.entrySet().stream()
                .filter(peer -> peer.getKey().isNative() && !peer.getValue().capped())
                .filter(peer -> !(amongPackaged && peer.getKey().isTuned()))
                .mapToDouble(peer -> peer.getValue().nanos() / 1e9)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}

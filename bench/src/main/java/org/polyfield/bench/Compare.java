package org.polyfield.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the workloads beside the peers, checks that all answers agree, and prints the ratios as Markdown. */
public final class Compare {
    /** A quick run gives each further peer this many times the best time so far, or a second if that is more. */
    private static final double QUICK_PATIENCE = 1.5;

    private final Settings settings;
    private final Runs runs;

    private Compare(Settings settings, Runs runs) {
        this.settings = settings;
        this.runs = runs;
    }

    /** The first two arguments are the drivers' folder and a scratch folder. Exits with 1 on a wrong answer or a crash. */
    public static void main(String[] args) throws IOException, InterruptedException {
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
        Runs runs = new Runs(settings, Path.of(args[0]), Path.of(args[1]));
        Compare compare = new Compare(settings, runs);
        Report report = new Report(settings, System.out);
        report.printHeader();
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<String, Double> entry : settings.targets().entrySet()) {
            Row row = compare.measure(Workload.named(entry.getKey()), entry.getValue());
            report.print(row);
            rows.add(row);
        }
        report.printFooter(rows, runs);
        String chart = settings.options().get("--chart");
        if (chart != null) {
            Files.writeString(Path.of(chart), Chart.svg(rows));
        }
        System.exit(rows.stream().anyMatch(row -> row.check().compareTo(Row.Check.FAILED) >= 0) ? 1 : 0);
    }

    private Row measure(Workload workload, double target) throws IOException, InterruptedException {
        Map<Contender, List<Timing>> samples = new EnumMap<>(Contender.class);
        Set<Row.Check> checks = EnumSet.of(Row.Check.AGREE);
        for (int seed = 1; seed <= (workload.seeded() ? settings.seeds() : 1); seed++) {
            checks.add(measure(workload, seed, samples));
        }
        Map<Contender, Timing> medians = new EnumMap<>(Contender.class);
        samples.forEach((contender, timings) -> medians.put(contender, Timing.median(timings)));
        return new Row(workload.name(), target, medians, Collections.max(checks));
    }

    private Row.Check measure(Workload workload, int seed, Map<Contender, List<Timing>> samples)
            throws IOException, InterruptedException {
        List<Plain> inputs = workload.inputs().apply(seed);
        runs.offer(inputs);
        // Decoding must give back the planted message; elsewhere the first to finish sets the answer.
        List<Plain> expected = workload.operation() == Operation.DECODE ? inputs.subList(0, 1) : List.of();
        Set<Row.Check> checks = EnumSet.noneOf(Row.Check.class);
        double peerCap = settings.cap();
        for (Contender contender : settings.contenders()) {
            if (!contender.runs(workload)) {
                continue;
            }
            String who = workload.name() + ", seed " + seed + ": " + contender.label();
            Runs.Run run;
            try {
                run = runs.run(contender, workload, seed, contender.isNative() ? peerCap : settings.cap());
            } catch (IOException e) {
                System.err.println(who + " failed: " + e.getMessage());
                checks.add(Row.Check.FAILED);
                continue;
            }
            samples.computeIfAbsent(contender, key -> new ArrayList<>()).add(run.timing());
            if (run.timing().capped()) {
                continue;
            }
            if (settings.quick() && contender.isNative()) {
                peerCap = Math.min(
                        peerCap, Math.max(1, QUICK_PATIENCE * run.timing().nanos() / 1e9));
            }
            if (expected.isEmpty()) {
                expected = run.answer();
            } else if (Answers.agree(workload, expected, run.answer())) {
                checks.add(Row.Check.AGREE);
            } else {
                System.err.println(who + " disagrees with the first answer");
                checks.add(Row.Check.DIFFER);
            }
        }
        return checks.isEmpty() ? Row.Check.UNCHECKED : Collections.max(checks);
    }
}

package org.polyfield.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Prints the results as a Markdown table, a row as soon as it is measured. */
record Report(Settings settings, PrintStream out) {
    /** The most that decoding may slow down from length 8,192 to 65,536. */
    private static final int DECODING_GROWTH_TARGET = 15;

    void printHeader() {
        List<String> cells = new ArrayList<>(List.of("workload"));
        settings.contenders().forEach(contender -> cells.add(contender.label()));
        settings.rated()
                .forEach(contender -> cells.add(settings.rated().size() == 1 ? "ratio" : contender.label() + " ratio"));
        cells.addAll(List.of("target", "met", "answers"));
        line(cells);
        line(cells.stream()
                .map(cell -> cell.equals("workload") ? "---" : "---:")
                .toList());
    }

    void print(Row row) {
        List<String> cells = new ArrayList<>(List.of(row.name()));
        for (Contender contender : settings.contenders()) {
            Timing timing = row.timings().get(contender);
            cells.add(timing == null ? "" : timing.millis());
        }
        for (Contender contender : settings.rated()) {
            double ratio = row.ratio(contender);
            cells.add(Double.isNaN(ratio) ? "" : (row.isBound() ? "<" : "") + Timing.threeDigits(ratio));
        }
        cells.add(Double.isNaN(row.target()) ? "" : Timing.threeDigits(row.target()));
        cells.add(row.ratio() <= row.target() ? "yes" : row.ratio() > row.target() && !row.isBound() ? "NO" : "");
        String check = row.check().name();
        cells.add(row.check().compareTo(Row.Check.FAILED) < 0 ? check.toLowerCase(Locale.ROOT) : check);
        line(cells);
    }

    private void line(List<String> cells) {
        out.printf("| %-24s |", cells.get(0));
        cells.subList(1, cells.size()).forEach(cell -> out.printf(" %9s |", cell));
        out.println();
    }

    void printFooter(List<Row> rows, Runs runs) throws IOException {
        out.printf(
                "%nMilliseconds a call on %s, %s. A ratio is to the fastest packaged peer's time.%n",
                settings.threads() == 1 ? "one thread" : settings.threads() + " threads for polyfield",
                settings.seeds() == 1 ? "for seed 1" : "the median over seeds 1 to " + settings.seeds());
        out.printf(
                "Targets met: %d of %d.%n",
                rows.stream().filter(row -> row.ratio() <= row.target()).count(),
                rows.stream().filter(row -> !Double.isNaN(row.target())).count());
        ours(rows, "rs-decode-8192").ifPresent(shorter -> ours(rows, "rs-decode-65536")
                .ifPresent(longer -> out.printf(
                        "Decoding at length 65,536 takes %s times as long as at 8,192; the target is under %d.%n",
                        Timing.threeDigits(longer.nanos() / shorter.nanos()), DECODING_GROWTH_TARGET)));
        if (runs.versions().stream().anyMatch(version -> version.contains("without PCLMUL"))
                && rows.stream().anyMatch(row -> row.name().matches("\\w+-gf(2|256)-.*"))) {
            out.println(
                    "This NTL has no PCLMUL, so a win on a gf2 or gf256 row is no win over NTL built for the processor.");
        }
        List<String> setting = new ArrayList<>(List.of(processor()));
        setting.addAll(runs.versions());
        setting.addAll(settings.jvmFlags());
        out.println(String.join("; ", setting) + ".");
        runs.profiles().forEach(out::println);
    }

    private static Optional<Timing> ours(List<Row> rows, String name) {
        return rows.stream().filter(row -> row.name().equals(name)).findFirst().flatMap(Row::ours);
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}

package org.polyfield.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The comparison's command line.
 *
 * @param targets the workloads to run, each with its target or NaN
 * @param cap the seconds after which a first call is stopped
 */
record Settings(
        Map<String, Double> targets,
        Set<Contender> contenders,
        int seeds,
        boolean quick,
        double warmup,
        double cap,
        List<String> jvmFlags,
        Map<String, String> options) {
    static final String USAGE = """
            usage: bench/compare [OPTION...] [ROW...]
              ROW              a regular expression for rows of the table, or any workload's name; default: all
              --quick          a few seconds a row; stops peers that cannot be the fastest, and leaves out Rings
              --seeds N        the median over seeds 1 to N (default 1)
              --backends LIST  of vector, avx2, reference, flint, auto (default vector,reference; quick: vector)
              --peers LIST     of flint, ntl, pari, zxing, rings, or none (default all)
              --threads N      threads for polyfield (default 1)
              --java PATH      the java command that runs the benchmarks
              --second-java PATH  also runs vector on this java command
              --jvm FLAGS      more flags for it, such as '-XX:UseAVX=2 -Xmx1g'
              --warmup S       seconds of warm-up in Java (default 5; quick: 2)
              --cap S          stop a first call after this many seconds (default 60; quick: 15)
              -prof NAME       a JMH profiler, such as gc or stack, or heap for the peak of live data
              --chart FILE     draw the ratios as an SVG file
            """;

    private static final Set<String> WITH_VALUE = Set.of(
            "--seeds",
            "--threads",
            "--backends",
            "--peers",
            "--java",
            "--second-java",
            "--jvm",
            "--warmup",
            "--cap",
            "-prof",
            "--chart");

    static Settings parse(List<String> arguments) throws IOException {
        Map<String, String> options = new HashMap<>();
        List<String> rows = new ArrayList<>();
        boolean quick = arguments.contains("--quick");
        for (Deque<String> rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
            String argument = rest.remove();
            if (WITH_VALUE.contains(argument) && !rest.isEmpty()) {
                options.put(argument, rest.remove());
            } else if (!argument.startsWith("-")) {
                rows.add(argument);
            } else if (!argument.equals("--quick")) {
                throw new IllegalArgumentException(argument + " is no option, or lacks its value");
            }
        }
        Set<Contender> contenders = EnumSet.noneOf(Contender.class);
        for (String name : options.getOrDefault("--backends", quick ? "vector" : "vector,reference")
                .split(",")) {
            contenders.add(contender(name.equals("flint") ? "bridge" : name, true));
        }
        for (String name : options.getOrDefault("--peers", "ntl,flint,pari,zxing" + (quick ? "" : ",rings"))
                .split(",")) {
            if (!name.equals("none")) {
                contenders.add(contender(name, false));
            }
        }
        if (options.containsKey("--second-java")) {
            contenders.add(Contender.SECOND);
        }
        int seeds = Integer.parseInt(options.getOrDefault("--seeds", "1"));
        if (seeds < 1) {
            throw new IllegalArgumentException("--seeds must be 1 or more");
        }
        return new Settings(
                select(rows),
                contenders,
                seeds,
                quick,
                Double.parseDouble(options.getOrDefault("--warmup", quick ? "2" : "5")),
                Double.parseDouble(options.getOrDefault("--cap", quick ? "15" : "60")),
                Pattern.compile("\\s+")
                        .splitAsStream(options.getOrDefault("--jvm", ""))
                        .filter(flag -> !flag.isEmpty())
                        .toList(),
                options);
    }

    private static Contender contender(String name, boolean ours) {
        return EnumSet.allOf(Contender.class).stream()
                .filter(contender ->
                        contender.isOurs() == ours && contender.label().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is no " + (ours ? "backend" : "peer")));
    }

    static Map<String, Double> table() throws IOException {
        Map<String, Double> table = new LinkedHashMap<>();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(Settings.class.getResourceAsStream("workloads.tsv")), StandardCharsets.UTF_8))) {
            in.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t"))
                    .forEach(
                            cells -> table.put(cells[0], cells[1].equals("-") ? Double.NaN : Double.valueOf(cells[1])));
        }
        return table;
    }

    private static Map<String, Double> select(List<String> rows) throws IOException {
        Map<String, Double> table = table();
        Map<String, Double> selected = new LinkedHashMap<>();
        for (String row : rows.isEmpty() ? List.of(".") : rows) {
            List<String> matches = table.keySet().stream()
                    .filter(Pattern.compile(row).asPredicate())
                    .toList();
            for (String name : matches.isEmpty() || isWorkload(row)
                    ? List.of(Workload.named(row).name())
                    : matches) {
                selected.put(name, table.getOrDefault(name, Double.NaN));
            }
        }
        return selected;
    }

    /** A full name means that row alone: factor-p31-200 is not also factor-p31-2000. */
    private static boolean isWorkload(String row) {
        try {
            return Workload.named(row).name().equals(row);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** The contenders that get a ratio: the first, and every other run of the vector backend. */
    List<Contender> rated() {
        Contender first = contenders.iterator().next();
        return contenders.stream()
                .filter(contender -> contender == first || contender.isVector())
                .toList();
    }

    int threads() {
        return Integer.parseInt(options.getOrDefault("--threads", "1"));
    }

    int batches() {
        return quick ? 3 : 5;
    }

    double batchSeconds() {
        return quick ? 0.25 : 1;
    }
}

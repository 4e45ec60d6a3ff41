package org.polyfield.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The comparison's command line.
 *
 * @param targets the workloads to run, each with its target
 * @param cap the seconds after which a first call is stopped
 */
record Settings(
        Map<String, Table.Target> targets,
        Set<Contender> contenders,
        int seeds,
        boolean quick,
        double warmup,
        double cap,
        List<String> jvmFlags,
        Map<String, String> options) {
    static final String USAGE = """
            usage: bench/compare [OPTION...] [ROW...]
              ROW              a regular expression for rows of the tables, or any workload's name; default: all
              --table NAME     only the rows of release, survey, elimination or sequences
              --quick          about 8 s a row; stops peers that cannot be the fastest, and leaves out Rings
              --seeds N        the median over seeds 1 to N (default 1)
              --backends LIST  of auto, pure (auto without the carry-less kernel), vector, avx2, reference, flint
                               (default auto,vector,reference; quick: auto)
              --peers LIST     of flint, ntl, pari, zxing, rings, flint-tuned, ntl-tuned, or none (default all)
              --tuned PREFIX   also runs the FLINT and NTL that are installed under this prefix
              --hard FOLDER    holds P1.txt and the other inputs of factor-z-hard-*, which are skipped without it
              --cache FOLDER   keeps the inputs from run to run
              --prepare        only builds the drivers and generates the inputs
              --threads N      threads for polyfield (default 1)
              --java PATH      the java command that runs the benchmarks
              --library FOLDER times the polyfield.jar in this folder
              --second-java PATH, --second-library FOLDER
                               also runs the first backend with these
              --jvm FLAGS      more flags for Java, such as '-XX:UseAVX=2 -Xmx1g'
              --warmup S       seconds of warm-up in Java, at least 3 for the cold share (default 6; quick: 5)
              --batch S        seconds of a timed batch (default 1; quick: 0.25 in Java and 0.15 in C)
              --cap S          stop a first call after this many seconds (default 60; quick: 15)
              -prof NAME       a JMH profiler, such as gc or stack, or heap for the peak of live data
              --chart FILE     draw the ratios as an SVG file
            """;

    private static final Set<String> WITH_VALUE = Set.of(
            "--table",
            "--tuned",
            "--hard",
            "--cache",
            "--library",
            "--second-library",
            "--batch",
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
            } else if (argument.equals("--quick") || argument.equals("--prepare")) {
                options.put(argument, "");
            } else {
                throw new IllegalArgumentException(argument + " is no option, or lacks its value");
            }
        }
        for (String option : List.of("--library", "--second-library")) {
            if (options.containsKey(option) && !Files.exists(Path.of(options.get(option), "polyfield.jar"))) {
                throw new IllegalArgumentException(options.get(option) + " holds no polyfield.jar");
            }
        }
        for (String option : List.of("--batch", "--cap")) {
            if (!(Double.parseDouble(options.getOrDefault(option, "1")) > 0)) {
                throw new IllegalArgumentException(option + " must be more than 0");
            }
        }
        int seeds = Integer.parseInt(options.getOrDefault("--seeds", "1"));
        if (seeds < 1) {
            throw new IllegalArgumentException("--seeds must be 1 or more");
        }
        return new Settings(
                Table.select(tables(options.get("--table")), rows),
                contenders(options, quick),
                seeds,
                quick,
                Double.parseDouble(options.getOrDefault("--warmup", quick ? "5" : "6")),
                Double.parseDouble(options.getOrDefault("--cap", quick ? "15" : "60")),
                Pattern.compile("\\s+")
                        .splitAsStream(options.getOrDefault("--jvm", ""))
                        .filter(flag -> !flag.isEmpty())
                        .toList(),
                options);
    }

    private static List<Table> tables(@Nullable String name) {
        List<Table> tables = Stream.of(Table.values())
                .filter(table -> name == null || table.label().equals(name))
                .toList();
        if (tables.isEmpty()) {
            throw new IllegalArgumentException(name + " is no table: choose release, survey, elimination or sequences");
        }
        return tables;
    }

    private static Set<Contender> contenders(Map<String, String> options, boolean quick) {
        Set<Contender> contenders = EnumSet.noneOf(Contender.class);
        for (String name : options.getOrDefault("--backends", quick ? "auto" : "auto,vector,reference")
                .split(",", -1)) {
            contenders.add(contender(name.equals("flint") ? "bridge" : name, true));
        }
        if (options.containsKey("--second-java") || options.containsKey("--second-library")) {
            contenders.add(Contender.SECOND);
        }
        Set<Contender> installed = installed(options.get("--tuned"));
        for (String name : options.getOrDefault("--peers", "ntl,flint,pari,zxing" + (quick ? "" : ",rings"))
                .split(",")) {
            if (name.equals("none")) {
                continue;
            }
            Contender peer = contender(name, false);
            if (peer.isTuned() && !installed.contains(peer)) {
                throw new IllegalArgumentException(name + " needs --tuned with a prefix that holds " + peer.library());
            }
            contenders.add(peer);
            installed.stream().filter(tuned -> tuned.library().equals(name)).forEach(contenders::add);
        }
        return contenders;
    }

    private static Set<Contender> installed(@Nullable String prefix) {
        Set<Contender> installed = EnumSet.noneOf(Contender.class);
        if (prefix != null) {
            if (Files.exists(Path.of(prefix, "include", "NTL", "version.h"))) {
                installed.add(Contender.NTL_TUNED);
            }
            if (Files.exists(Path.of(prefix, "include", "flint", "flint.h"))) {
                installed.add(Contender.FLINT_TUNED);
            }
            if (installed.isEmpty()) {
                throw new IllegalArgumentException(prefix + " holds neither include/flint nor include/NTL");
            }
        }
        return installed;
    }

    private static Contender contender(String name, boolean ours) {
        return EnumSet.allOf(Contender.class).stream()
                .filter(contender -> contender != Contender.SECOND
                        && contender.isOurs() == ours
                        && contender.label().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is no " + (ours ? "backend" : "peer")));
    }

    /** The backend that the targets, the summary and the chart are about. */
    Contender first() {
        return contenders.iterator().next();
    }

    /** The contenders that get a ratio: the first, and our others but the scalar backend and the bridge. */
    List<Contender> rated() {
        return contenders.stream()
                .filter(contender -> contender == first()
                        || (contender.isOurs() && contender != Contender.REFERENCE && contender != Contender.BRIDGE))
                .toList();
    }

    Optional<Path> path(String option) {
        return Optional.ofNullable(options.get(option))
                .map(text -> Path.of(text).toAbsolutePath());
    }

    /** The value of {@code --NAME}, which {@code --second-NAME} overrides for that column. */
    Optional<String> optionFor(Contender contender, String name) {
        String second = contender == Contender.SECOND ? options.get("--second-" + name) : null;
        return Optional.ofNullable(second == null ? options.get("--" + name) : second);
    }

    int threads() {
        return Integer.parseInt(options.getOrDefault("--threads", "1"));
    }

    /** In Java, the batches of the warm-up count as well. */
    int batches(Contender contender) {
        return !quick ? 5 : contender.isNative() ? 3 : 1;
    }

    double batchSeconds(Contender contender) {
        return Double.parseDouble(
                options.getOrDefault("--batch", !quick ? "1" : contender.isNative() ? "0.15" : "0.25"));
    }
}

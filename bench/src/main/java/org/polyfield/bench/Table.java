package org.polyfield.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The lists of rows, each a resource of names and targets. */
enum Table {
    /** The rows of the first release. */
    RELEASE,
    SURVEY,
    /** Resultants in several variables, and rational functions. */
    ELIMINATION,
    /** Square roots and recurrences. */
    SEQUENCES;

    /**
     * The most that a row's ratio may be.
     *
     * @param share of the fastest peer's time, or NaN
     * @param packaged whether the builds under {@code --tuned} do not count for it
     */
    record Target(double share, boolean packaged) {
        static final Target NONE = new Target(Double.NaN, false);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Map<String, Target> rows(List<Table> tables) throws IOException {
        Map<String, Target> rows = new LinkedHashMap<>();
        for (Table table : tables) {
            try (BufferedReader in = new BufferedReader(new InputStreamReader(
                    Objects.requireNonNull(Table.class.getResourceAsStream(table.label() + ".tsv")),
                    StandardCharsets.UTF_8))) {
                in.lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split("\t"))
                        .forEach(cells -> rows.put(
                                cells[0],
                                cells[1].equals("-")
                                        ? Target.NONE
                                        : new Target(Double.parseDouble(cells[1]), table == RELEASE)));
            }
        }
        return rows;
    }

    /** The rows of these tables that match a pattern, and the workloads that are named in full. */
    static Map<String, Target> select(List<Table> tables, List<String> patterns) throws IOException {
        Map<String, Target> all = rows(List.of(values()));
        List<String> candidates = new ArrayList<>(rows(tables).keySet());
        Map<String, Target> selected = new LinkedHashMap<>();
        for (String pattern : patterns.isEmpty() ? List.of(".") : patterns) {
            List<String> matches = candidates.stream()
                    .filter(Pattern.compile(pattern).asPredicate())
                    .toList();
            for (String name : matches.isEmpty() || isWorkload(pattern)
                    ? List.of(Workload.named(pattern).name())
                    : matches) {
                selected.put(name, all.getOrDefault(name, Target.NONE));
            }
        }
        return selected;
    }

    /** A full name means that row alone: factor-p31-200 is not also factor-p31-2000. */
    private static boolean isWorkload(String pattern) {
        try {
            return Workload.named(pattern).name().equals(pattern);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}

package org.polyfield.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Sums up the ratios by kind of work, as the cells of a table. */
final class Summary {
    static final List<String> HEADINGS =
            List.of("Work", "Rows", "Geometric mean", "Best", "Worst", "First 3 s", "A peer wins");

    private enum Kind {
        PRIME_FACTORS("Factoring over GF(p)"),
        BIT_FACTORS("Factoring over GF(2)"),
        EXTENSION_FACTORS("Factoring over GF(p^k)"),
        INTEGER_FACTORS("Factoring over Z"),
        ROOTS("Roots in finite fields"),
        IRREDUCIBILITY("Irreducibility"),
        PRIME_ARITHMETIC("Arithmetic over GF(p)"),
        BIT_ARITHMETIC("Arithmetic over GF(2)"),
        EXTENSION_ARITHMETIC("Arithmetic over GF(p^k)"),
        INTEGER_ARITHMETIC("Arithmetic over Z"),
        SEVERAL_PRODUCTS("Several variables: products and quotients"),
        SEVERAL_GCDS("Several variables: gcds"),
        SEVERAL_FACTORS("Several variables: factoring"),
        SEVERAL_ELIMINATION("Several variables: resultants and fractions"),
        RECURRENCES("Recurrences"),
        DETERMINANTS("Determinants"),
        REAL_ROOTS("Real roots"),
        CODES("Reed-Solomon codes");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    private record Rated(String name, Row.Ratio ratio, double share) {}

    private Summary() {}

    /** A line for each kind that has a ratio, and one for all. The headings name the peers. */
    static List<List<String>> lines(List<Row> rows, Contender ours, Map<Contender, String> headings) {
        Map<Kind, List<Rated>> kinds = new EnumMap<>(Kind.class);
        for (Row row : rows) {
            Timing timing = row.timings().get(ours);
            double share = timing == null ? Double.NaN : timing.earlyShare();
            row.ratio(ours).ifPresent(ratio -> kinds.computeIfAbsent(kind(row.workload()), kind -> new ArrayList<>())
                    .add(new Rated(row.name(), ratio, share)));
        }
        List<List<String>> lines = new ArrayList<>();
        kinds.forEach((kind, rated) -> lines.add(line(kind.title, rated, losses(rated, headings))));
        List<Rated> all = kinds.values().stream().flatMap(List::stream).toList();
        if (kinds.size() > 1) {
            lines.add(line(
                    "All",
                    all,
                    "on " + all.stream().filter(row -> row.ratio().isLoss()).count()));
        }
        return lines;
    }

    private static List<String> line(String title, List<Rated> rows, String losses) {
        List<Row.Ratio> ratios = rows.stream()
                .map(Rated::ratio)
                .sorted(Comparator.comparingDouble(Row.Ratio::value))
                .toList();
        // A mean of bounds is a bound, or an estimate if they point both ways.
        String bounds = ratios.stream().map(Row.Ratio::bound).distinct().collect(Collectors.joining());
        return List.of(
                title,
                Integer.toString(rows.size()),
                (bounds.length() > 1 ? "~" : bounds)
                        + geometricMean(ratios.stream().mapToDouble(Row.Ratio::value)),
                ratios.get(0).text(),
                ratios.get(ratios.size() - 1).text(),
                geometricMean(rows.stream().mapToDouble(Rated::share).filter(share -> !Double.isNaN(share))),
                losses);
    }

    private static String geometricMean(DoubleStream values) {
        return Timing.threeDigits(Math.exp(values.map(Math::log).average().orElse(Double.NaN)));
    }

    private static String losses(List<Rated> rows, Map<Contender, String> headings) {
        return rows.stream()
                .filter(row -> row.ratio().isLoss())
                .sorted(Comparator.comparingDouble(row -> -row.ratio().value()))
                .map(row -> "`" + row.name() + "` " + row.ratio().text() + " ("
                        + headings.get(row.ratio().peer()) + ")")
                .collect(Collectors.joining(", "));
    }

    private static Kind kind(Workload workload) {
        Domain domain = workload.domain();
        if (workload.variables() > 1) {
            return switch (workload.operation()) {
                case GCD -> Kind.SEVERAL_GCDS;
                case FACTOR -> Kind.SEVERAL_FACTORS;
                case RESULTANT, SUM -> Kind.SEVERAL_ELIMINATION;
                default -> Kind.SEVERAL_PRODUCTS;
            };
        }
        return switch (workload.operation()) {
            case FACTOR ->
                over(domain, Kind.INTEGER_FACTORS, Kind.EXTENSION_FACTORS, Kind.BIT_FACTORS, Kind.PRIME_FACTORS);
            case MUL, DIV, GCD, XGCD, RESULTANT, SUM ->
                over(
                        domain,
                        Kind.INTEGER_ARITHMETIC,
                        Kind.EXTENSION_ARITHMETIC,
                        Kind.BIT_ARITHMETIC,
                        Kind.PRIME_ARITHMETIC);
            case ROOTS, SQRT -> Kind.ROOTS;
            case RECURRENCE -> Kind.RECURRENCES;
            case IRREDUCIBLE -> Kind.IRREDUCIBILITY;
            case DET -> Kind.DETERMINANTS;
            case REAL -> Kind.REAL_ROOTS;
            case ENCODE, DECODE -> Kind.CODES;
        };
    }

    private static Kind over(Domain domain, Kind integers, Kind extension, Kind bits, Kind prime) {
        if (domain.isIntegers()) {
            return integers;
        }
        return domain.isExtension() ? extension : domain.equals(Domain.BITS) ? bits : prime;
    }
}

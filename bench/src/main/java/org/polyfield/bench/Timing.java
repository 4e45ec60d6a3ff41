package org.polyfield.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;

/**
 * The time of one call.
 *
 * @param capped whether it was stopped, so that {@code nanos} is only a lower bound
 */
record Timing(double nanos, boolean capped) {
    static final Comparator<Timing> FASTEST_FIRST = Comparator.comparingDouble(Timing::nanos);

    /** The median, or the upper of the two middle values. It is a bound if a bound lies at or below it. */
    static Timing median(List<Timing> timings) {
        List<Timing> lower = timings.stream()
                .sorted(FASTEST_FIRST)
                .limit(timings.size() / 2 + 1)
                .toList();
        return new Timing(lower.get(lower.size() - 1).nanos(), lower.stream().anyMatch(Timing::capped));
    }

    static String threeDigits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    String millis() {
        return (capped ? ">" : "") + threeDigits(nanos / 1e6);
    }
}

package org.polyfield.bench;

import java.util.Map;
import java.util.Optional;

/**
 * The result of one workload.
 *
 * @param target the most that the ratio may be, or NaN
 * @param timings the median over the seeds, in the order of {@link Contender}
 */
record Row(String name, double target, Map<Contender, Timing> timings, Check check) {
    /** How the answers compared, from best to worst. */
    enum Check {
        AGREE,
        /** Only one contender finished. */
        UNCHECKED,
        FAILED,
        DIFFER
    }

    /** The first of our backends that ran. */
    Optional<Timing> ours() {
        return timings.entrySet().stream()
                .filter(entry -> entry.getKey().isOurs())
                .map(Map.Entry::getValue)
                .findFirst()
                .filter(timing -> !timing.capped());
    }

    Optional<Timing> fastestPeer() {
        return timings.entrySet().stream()
                .filter(entry -> entry.getKey().isPackaged())
                .map(Map.Entry::getValue)
                .min(Timing.FASTEST_FIRST);
    }

    /** The ratio of the first of our backends. */
    double ratio() {
        return timings.keySet().stream()
                .filter(Contender::isOurs)
                .findFirst()
                .map(this::ratio)
                .orElse(Double.NaN);
    }

    /** A contender's time over the fastest packaged peer's, or NaN. It is an upper bound if that peer was stopped. */
    double ratio(Contender contender) {
        Timing timing = timings.get(contender);
        return timing == null || timing.capped()
                ? Double.NaN
                : fastestPeer().map(peer -> timing.nanos() / peer.nanos()).orElse(Double.NaN);
    }

    boolean isBound() {
        return fastestPeer().filter(Timing::capped).isPresent();
    }
}

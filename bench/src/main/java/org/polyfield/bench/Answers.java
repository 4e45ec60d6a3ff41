package org.polyfield.bench;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether two libraries gave the same answer, whatever order and normal form each prefers. */
final class Answers {
    /** Roots may differ in their last digit or two: PARI's precision is relative, and binary. */
    private static final BigInteger ROOT_TOLERANCE = BigInteger.valueOf(100);

    private Answers() {}

    static boolean agree(Workload workload, List<Plain> a, List<Plain> b) {
        if (a.isEmpty() || a.size() != b.size()) {
            return false;
        }
        return switch (workload.operation()) {
            case MUL, DIV, ENCODE, DECODE ->
                a.get(0).coefficients().equals(b.get(0).coefficients());
            case GCD, FACTOR -> canonical(workload, a).equals(canonical(workload, b));
            case REAL -> close(a.get(0).coefficients(), b.get(0).coefficients());
        };
    }

    private static List<String> canonical(Workload workload, List<Plain> factors) {
        return factors.stream()
                .map(factor -> factor.normalized(workload.order()).text() + " ^ " + factor.multiplicity())
                .sorted()
                .toList();
    }

    private static boolean close(List<BigInteger> a, List<BigInteger> b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size())
                        .allMatch(i -> a.get(i).subtract(b.get(i)).abs().compareTo(ROOT_TOLERANCE) <= 0);
    }
}

package org.polyfield.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether two libraries gave the same answer, whatever order and normal form each prefers. */
final class Answers {
    /** Roots may differ in their last digit or two: PARI's precision is relative, and binary. */
    private static final BigInteger ROOT_TOLERANCE = BigInteger.valueOf(100);

    private Answers() {}

    /** Compares two files with an answer for each of the workload's problems. */
    static boolean agree(Workload workload, Path a, Path b) throws IOException {
        // Reading a long product takes seconds. A file without answers has only their empty lines.
        if (Files.size(a) > workload.count() && Files.mismatch(a, b) < 0) {
            return true;
        }
        try (BufferedReader first = Files.newBufferedReader(a);
                BufferedReader second = Files.newBufferedReader(b)) {
            for (int i = 0; i < workload.count(); i++) {
                if (!agree(workload, Exchange.read(first), Exchange.read(second))) {
                    return false;
                }
            }
            return true;
        }
    }

    static boolean agree(Workload workload, List<Plain> a, List<Plain> b) {
        if (a.isEmpty() || a.size() != b.size()) {
            return false;
        }
        return switch (workload.operation()) {
            case MUL, DIV, XGCD, RESULTANT, SUM, IRREDUCIBLE, SQRT, RECURRENCE, DET, ENCODE, DECODE ->
                IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
            case GCD, FACTOR, ROOTS -> canonical(workload, a).equals(canonical(workload, b));
            case REAL -> close(a.get(0).coefficients(), b.get(0).coefficients());
        };
    }

    private static boolean same(Plain a, Plain b) {
        return a.coefficients().equals(b.coefficients())
                && Arrays.deepEquals(a.exponents().toArray(), b.exponents().toArray());
    }

    /** Over an extension, every contender gives monic polynomials. */
    private static List<String> canonical(Workload workload, List<Plain> factors) {
        return factors.stream()
                .map(factor -> workload.domain().isExtension() ? factor : factor.normalized(workload.order()))
                .map(factor -> factor.text() + " ^ " + factor.multiplicity())
                .sorted()
                .toList();
    }

    private static boolean close(List<BigInteger> a, List<BigInteger> b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size())
                        .allMatch(i -> a.get(i).subtract(b.get(i)).abs().compareTo(ROOT_TOLERANCE) <= 0);
    }
}

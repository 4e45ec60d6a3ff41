package org.polyfield.bench;

import java.math.BigInteger;
import java.util.Locale;

/** Who runs a workload: a backend of polyfield, or a peer. Peers are listed in the order in which they run. */
public enum Contender {
    VECTOR,
    /** {@code vector} with 256-bit vectors. */
    AVX2,
    /** {@code vector} on the JVM of {@code --second-java}. */
    SECOND,
    REFERENCE,
    /** polyfield's {@code flint} backend. */
    BRIDGE,
    AUTO,
    NTL,
    FLINT,
    PARI,
    ZXING,
    RINGS;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isOurs() {
        return compareTo(NTL) < 0;
    }

    /** Whether it runs the {@code vector} backend, to which the targets apply. */
    boolean isVector() {
        return compareTo(REFERENCE) < 0;
    }

    boolean isNative() {
        return this == NTL || this == FLINT || this == PARI;
    }

    /** Whether targets are measured against it. */
    boolean isPackaged() {
        return isNative() || this == ZXING;
    }

    boolean runs(Workload workload) {
        if (!workload.hasPeers()) {
            return isOurs();
        }
        if (workload.isCode()) {
            return isOurs() || (this == ZXING && workload.order().equals(Workload.BYTES));
        }
        if (workload.operation() == Operation.REAL) {
            return isOurs() || this == PARI;
        }
        boolean factoring = workload.operation() == Operation.FACTOR;
        boolean primeOrZ = !workload.order().equals(Workload.BYTES);
        boolean small = workload.isOverWords() || workload.isOverIntegers();
        return switch (this) {
            case VECTOR, AVX2, SECOND, REFERENCE, BRIDGE, AUTO -> true;
            case NTL -> workload.variables() == 1;
            // FLINT has no packed type for GF(2)[x].
            case FLINT ->
                workload.variables() > 1
                        ? primeOrZ && small
                        : primeOrZ && (small || factoring) && !workload.order().equals(BigInteger.TWO);
            case PARI -> workload.variables() == 1 && primeOrZ && (small || factoring);
            case RINGS -> primeOrZ;
            case ZXING -> false;
        };
    }
}

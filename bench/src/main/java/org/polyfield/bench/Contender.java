package org.polyfield.bench;

import static org.polyfield.bench.Operation.DET;
import static org.polyfield.bench.Operation.DIV;
import static org.polyfield.bench.Operation.FACTOR;
import static org.polyfield.bench.Operation.GCD;
import static org.polyfield.bench.Operation.IRREDUCIBLE;
import static org.polyfield.bench.Operation.MUL;
import static org.polyfield.bench.Operation.REAL;
import static org.polyfield.bench.Operation.RECURRENCE;
import static org.polyfield.bench.Operation.RESULTANT;
import static org.polyfield.bench.Operation.ROOTS;
import static org.polyfield.bench.Operation.SQRT;

import java.util.Locale;

/** Who runs a workload: a backend of polyfield, or a peer. Peers are listed in the order in which they run. */
public enum Contender {
    AUTO,
    /** {@code auto} without the native carry-less kernel. */
    PURE,
    VECTOR,
    /** {@code vector} with 256-bit vectors. */
    AVX2,
    REFERENCE,
    /** polyfield's {@code flint} backend. */
    BRIDGE,
    /** The first backend again, with {@code --second-java} or {@code --second-library}. */
    SECOND,
    /** The build under the prefix of {@code --tuned}. */
    NTL_TUNED,
    FLINT_TUNED,
    NTL,
    FLINT,
    PARI,
    ZXING,
    RINGS;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The label, whatever the build. */
    String library() {
        return label().replace("-tuned", "");
    }

    boolean isOurs() {
        return compareTo(SECOND) <= 0;
    }

    boolean isNative() {
        return !isOurs() && compareTo(PARI) <= 0;
    }

    boolean isTuned() {
        return this == NTL_TUNED || this == FLINT_TUNED;
    }

    /** Whether ratios are measured against it. */
    boolean isRival() {
        return isNative() || this == ZXING;
    }

    boolean runs(Workload workload) {
        Operation operation = workload.operation();
        Domain domain = workload.domain();
        if (isOurs()) {
            return true;
        }
        if (workload.isCode()) {
            return this == ZXING && domain.equals(Domain.BYTES);
        }
        if (operation == REAL || operation == SQRT) {
            return this == PARI;
        }
        if (operation == RECURRENCE) {
            return this == NTL || this == NTL_TUNED;
        }
        if (workload.variables() == 1 && operation == DIV && domain.isIntegers()) {
            return false;
        }
        boolean bits = domain.equals(Domain.BITS);
        boolean small = domain.isIntegers() || (domain.isWords() && !domain.isExtension());
        return switch (this) {
            case NTL, NTL_TUNED ->
                workload.variables() == 1 && !(bits && (operation == ROOTS || operation == RESULTANT));
            case FLINT, FLINT_TUNED -> {
                if (workload.variables() > 1 || operation == DET) {
                    yield small;
                }
                // FLINT has no packed type for GF(2)[x].
                yield domain.isExtension()
                        ? operation != RESULTANT && domain.characteristic().bitLength() <= Long.SIZE
                        : !bits;
            }
            case PARI ->
                workload.variables() == 1
                        && (operation == FACTOR
                                || (operation == ROOTS && !bits)
                                || (operation == IRREDUCIBLE && !domain.isExtension())
                                || (operation == RESULTANT && domain.isIntegers())
                                || (small && (operation == MUL || operation == GCD)));
            case RINGS -> !domain.isExtension() && (operation == MUL || operation == GCD || operation == FACTOR);
            default -> false;
        };
    }
}

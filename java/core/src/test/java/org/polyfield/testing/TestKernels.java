package org.polyfield.testing;

import java.util.List;
import java.util.Optional;
import org.polyfield.internal.backend.ClmulKernels;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.provider.Gates;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.provider.VectorSupport;
import org.polyfield.internal.ring.Context;

/**
 * The kernel sets that tests run on. With -Dpolyfield.test.require=vector, missing SIMD is a failure. With
 * -Dpolyfield.test.standby, the stand-ins of the vector loops take their place. With -Dpolyfield.test.clmul, a missing
 * native kernel is a failure.
 */
public final class TestKernels {
    public static final KernelSet VECTOR = Boolean.getBoolean("polyfield.test.standby") ? standby() : KernelSet.VECTOR;

    private TestKernels() {}

    private static KernelSet standby() {
        Gates.stopTraining();
        return KernelSet.GATED;
    }

    public static boolean hasVectors() {
        return available().contains(VECTOR);
    }

    public static List<KernelSet> available() {
        Optional<String> obstacle = VectorSupport.obstacle();
        if (obstacle.isEmpty()) {
            return List.of(KernelSet.REFERENCE, VECTOR);
        }
        if (System.getProperty("polyfield.test.require", "").contains("vector")) {
            throw new AssertionError("the vector kernels are required, but " + obstacle.get());
        }
        return List.of(KernelSet.REFERENCE);
    }

    /** A context without a deadline for each available kernel set. It has the native kernel if that is on the class path. */
    public static List<Context> contexts() {
        boolean clmul = ClmulKernels.kernel() != null;
        if (!clmul && Boolean.getBoolean("polyfield.test.clmul")) {
            throw new AssertionError(ClmulKernels.status());
        }
        return available().stream()
                .map(kernels -> new Context(kernels, Control.NONE, clmul))
                .toList();
    }
}

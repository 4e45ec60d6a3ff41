package org.polyfield.clmul;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.Objects;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernels;

/** Gives tests the kernel. */
final class TestClmul {
    private TestClmul() {}

    /** Without it the test is skipped, and says so, unless polyfield.test.require names clmul. */
    static ClmulKernel get() {
        if (ClmulKernels.kernel() == null) {
            if (System.getProperty("polyfield.test.require", "").contains("clmul")) {
                fail("it is required, but " + ClmulKernels.status());
            }
            System.out.println("SKIPPED a test, since " + ClmulKernels.status());
            abort(ClmulKernels.status());
        }
        return Objects.requireNonNull(ClmulKernels.kernel());
    }
}

package org.polyfield.flint;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import org.polyfield.internal.backend.NativeBackends;

/** Gives tests the installed FLINT. */
final class TestFlint {
    private TestFlint() {}

    static boolean isRequired(String backend) {
        return System.getProperty("polyfield.test.require", "").contains(backend);
    }

    /** Without FLINT the test is skipped, and says so, unless polyfield.test.require names flint. */
    static FlintBackend get() {
        NativeBackends.Status status = NativeBackends.status();
        if (!status.available()) {
            if (isRequired("flint")) {
                fail("FLINT is required: " + status.detail());
            }
            System.out.println("SKIPPED a test of the FLINT backend: " + status.detail());
            abort(status.detail());
        }
        return (FlintBackend) NativeBackends.backend().orElseThrow();
    }
}

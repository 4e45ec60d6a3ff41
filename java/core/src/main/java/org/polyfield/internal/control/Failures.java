package org.polyfield.internal.control;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** Makes the exceptions that stop a call, so that lower layers throw the public types without importing them. */
public interface Failures {
    /** Plain JDK exceptions, for work that has no public caller. */
    Failures PLAIN = new Failures() {
        @Override
        public RuntimeException timeout(Duration allowed) {
            return new CancellationException("timed out after " + allowed);
        }

        @Override
        public RuntimeException interrupted() {
            return new CancellationException("interrupted");
        }

        @Override
        public RuntimeException limit(String message) {
            return new IllegalStateException(message);
        }
    };

    /** The deadline passed. */
    RuntimeException timeout(Duration allowed);

    /** The thread's interrupt flag is set. */
    RuntimeException interrupted();

    /** The work would go past a stated limit. */
    RuntimeException limit(String message);
}

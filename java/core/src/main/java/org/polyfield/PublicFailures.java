package org.polyfield;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.polyfield.internal.control.Failures;

/** Makes the documented exceptions on behalf of the lower layers. */
enum PublicFailures implements Failures {
    INSTANCE;

    @Override
    public RuntimeException timeout(Duration allowed) {
        BigDecimal seconds = BigDecimal.valueOf(allowed.toNanos(), 9).stripTrailingZeros();
        return new DeadlineExceededException("timed out after " + seconds.toPlainString() + " s");
    }

    @Override
    public RuntimeException interrupted() {
        return new CancellationException("the thread was interrupted");
    }

    @Override
    public RuntimeException limit(String message) {
        return new LimitExceededException(message);
    }
}

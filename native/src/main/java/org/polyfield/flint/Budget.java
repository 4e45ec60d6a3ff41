package org.polyfield.flint;

import com.sun.jna.Native;
import java.util.concurrent.atomic.AtomicLong;
import org.polyfield.internal.backend.NativeBackend.TooLargeException;

/** The native memory that all running calls may take together. FLINT aborts the process when an allocation fails. */
final class Budget {
    /** Above this, the system is asked whether it has the memory, which also finds limits on the address space. */
    private static final long WORTH_PROBING = 64L << 20;

    private final long limit;
    private final AtomicLong reserved = new AtomicLong();

    Budget(long limit) {
        this.limit = limit;
    }

    void reserve(long bytes) {
        long before = reserved.getAndUpdate(taken -> bytes <= limit - taken ? taken + bytes : taken);
        if (bytes > limit - before) {
            throw new TooLargeException("FLINT might need " + bytes + " bytes, and " + (limit - before) + " are left");
        }
        if (bytes > WORTH_PROBING) {
            long probe = Native.malloc(before + bytes);
            if (probe == 0) {
                release(bytes);
                throw new TooLargeException("FLINT might need " + bytes + " bytes, which the system refuses");
            }
            Native.free(probe);
        }
    }

    void release(long bytes) {
        reserved.addAndGet(-bytes);
    }
}

package org.polyfield.flint;

import com.sun.jna.Native;
import java.util.concurrent.atomic.AtomicLong;
import org.polyfield.internal.backend.NativeBackend.TooLargeException;

/** The native memory that all running calls may take together. FLINT aborts the process when an allocation fails. */
final class Budget {
    /**
     * glibc keeps freed pages up to twice the largest block that it has seen freed, for blocks in this range. A call
     * frees many smaller blocks, so without one of its whole size every call would fault all its pages in again, which
     * can take as long as the product itself.
     */
    private static final long LEAST_HINT = 128L << 10;

    private static final long GREATEST_HINT = 31L << 20;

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
        boolean granted = (bytes <= LEAST_HINT || canAllocate(Math.min(bytes, GREATEST_HINT)))
                && (before + bytes <= GREATEST_HINT || canAllocate(before + bytes));
        if (!granted) {
            release(bytes);
            throw new TooLargeException("FLINT might need " + bytes + " bytes, which the system refuses");
        }
    }

    /** Asks the system, which also finds limits on the address space. The block is never touched, so this is cheap. */
    private static boolean canAllocate(long bytes) {
        long block = Native.malloc(bytes);
        Native.free(block);
        return block != 0;
    }

    void release(long bytes) {
        reserved.addAndGet(-bytes);
    }
}

package org.polyfield.flint;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.polyfield.internal.backend.NativeBackend.Factor;

/**
 * Owns the native memory of one operation, and frees it on every path. It empties FLINT's caches too: they belong to
 * the operating system's thread, which may end or sit in a pool. Nothing blocks while a call is open, so a virtual
 * thread stays on its carrier.
 */
final class Call implements AutoCloseable {
    private static final int MOST_STRUCTURES = 8;

    /** Larger than any structure, so that one that grew in an unknown version does not overrun its neighbour. */
    private static final int SLOT = 128;

    private final Budget budget;
    private final long bytes;
    private final LongConsumer[] destructors = new LongConsumer[MOST_STRUCTURES];
    private final long slots;
    private int used;

    Call(Work work, long bytes, Budget budget) {
        this.budget = budget;
        this.bytes = bytes;
        budget.reserve(bytes);
        slots = Native.malloc((long) SLOT * MOST_STRUCTURES);
        if (slots == 0) {
            budget.release(bytes);
            throw new OutOfMemoryError("no native memory is left");
        }
        work.calls().increment();
    }

    /** The address of a new structure, which is zeroed, given to {@code init} now and to {@code clear} at the end. */
    long create(LongConsumer init, LongConsumer clear) {
        if (used == MOST_STRUCTURES) {
            throw new IllegalStateException("too many structures in one call");
        }
        long address = slots + (long) SLOT * used;
        new Pointer(address).clear(SLOT);
        init.accept(address);
        destructors[used++] = clear;
        return address;
    }

    static long word(long address) {
        return new Pointer(address).getLong(0);
    }

    static int count(long address) {
        return Math.toIntExact(word(address));
    }

    /** Reads a list of factors, given the addresses of its three fields and the size of one base. */
    static <P> List<Factor<P>> factors(long bases, long exponents, long count, int size, LongFunction<P> read) {
        List<Factor<P>> factors = new ArrayList<>();
        for (long i = 0; i < count(count); i++) {
            factors.add(new Factor<>(read.apply(word(bases) + i * size), count(word(exponents) + i * Layout.WORD)));
        }
        return factors;
    }

    @Override
    public void close() {
        while (used > 0) {
            used--;
            destructors[used].accept(slots + (long) SLOT * used);
        }
        Native.free(slots);
        Flint.flintCleanup();
        budget.release(bytes);
    }
}

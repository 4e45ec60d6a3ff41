package org.polyfield.internal.kernel;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.polyfield.internal.control.Control;

/**
 * The twiddle factors of one prime in a kernel's own encoding, and their inverses.
 *
 * @param count how many of each there are
 */
public record Twiddles<B>(NttPrime prime, B forward, B inverse, int count) {
    /** The largest table made so far for each prime, held softly so that it pins no memory. */
    public static final class Cache<B> {
        private static final int SMALLEST = 64;

        private final AtomicReferenceArray<SoftReference<Twiddles<B>>> tables =
                new AtomicReferenceArray<>(NttPrime.COUNT + NttPrime.FIELD_SLOTS);

        /** A table of at least {@code count} factors, a power of two. */
        public Twiddles<B> get(NttKernel<B> kernel, NttPrime prime, int count, Control control) {
            SoftReference<Twiddles<B>> held = tables.get(prime.index());
            Twiddles<B> table = held == null ? null : held.get();
            if (table == null || table.count < count || table.prime.value() != prime.value()) {
                int size = Math.max(SMALLEST, count);
                table = new Twiddles<>(
                        prime,
                        kernel.encode(prime.twiddles(size, false, control), prime),
                        kernel.encode(prime.twiddles(size, true, control), prime),
                        size);
                tables.set(prime.index(), new SoftReference<>(table));
            }
            return table;
        }
    }
}

package org.polyfield.internal.kernel;

import java.lang.ref.SoftReference;
import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Scratch arrays for reuse. A reused array is warm in the cache and needs no zeroing, which is worth about as much as
 * a transform of it. The pool belongs to no thread, is bounded, and is held softly, so it pins no memory.
 *
 * @param <B> an array type with elements of at most eight bytes
 */
public final class BufferPool<B> {
    private static final int SMALLEST = 256;
    private static final int SLOTS = 8;
    private static final int SIZE_CLASSES = 4 * 32;

    /** Arrays from this length on count against a budget. All shorter ones on a shelf take at most 3 MB. */
    private static final int COUNTED = 1 << 13;

    /** Shorter arrays fit a core's own cache, so threads keep to different shelves for them. */
    private static final int SHARED = 1 << 16;

    private static final int STRIPES =
            Integer.highestOneBit(Math.min(16, 4 * Runtime.getRuntime().availableProcessors()));

    private static final long BUDGET = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 128);

    private final IntFunction<B> allocator;

    /** One for each stripe of threads, and a last one for the long arrays. */
    private final AtomicReferenceArray<SoftReference<Shelf<B>>> shelves = new AtomicReferenceArray<>(STRIPES + 1);

    public BufferPool(IntFunction<B> allocator) {
        this.allocator = allocator;
    }

    /** An array of at least {@code length} elements, with any content. */
    public B take(int length) {
        if (length > BUDGET) {
            return allocator.apply(length);
        }
        int capacity = capacity(length);
        Shelf<B> shelf = shelf(place(capacity));
        int first = firstSlot(capacity);
        for (int slot = first; slot < first + SLOTS; slot++) {
            B array = shelf.slots.get(slot);
            if (array != null && shelf.slots.compareAndSet(slot, array, null)) {
                if (capacity >= COUNTED) {
                    shelf.held.addAndGet(-capacity);
                }
                return array;
            }
        }
        return allocator.apply(capacity);
    }

    /** Takes back an array from {@link #take}. The caller must not touch it again. */
    public void give(B array) {
        int capacity = Array.getLength(array);
        if (capacity > BUDGET) {
            return;
        }
        int place = place(capacity);
        Shelf<B> shelf = shelf(place);
        if (shelf.held.get() + capacity > (place == STRIPES ? BUDGET : BUDGET / STRIPES)) {
            shelf = renew(place);
        }
        int first = firstSlot(capacity);
        for (int slot = first; slot < first + SLOTS; slot++) {
            if (shelf.slots.get(slot) == null && shelf.slots.compareAndSet(slot, null, array)) {
                if (capacity >= COUNTED) {
                    shelf.held.addAndGet(capacity);
                }
                return;
            }
        }
    }

    @SuppressWarnings("deprecation") // Thread.threadId is missing in Java 17.
    private static int place(int capacity) {
        return capacity >= SHARED ? STRIPES : (int) Thread.currentThread().getId() & (STRIPES - 1);
    }

    private Shelf<B> shelf(int place) {
        SoftReference<Shelf<B>> held = shelves.get(place);
        Shelf<B> shelf = held == null ? null : held.get();
        return shelf == null ? renew(place) : shelf;
    }

    /** Drops everything that is held, so that sizes no longer in use make room. */
    private Shelf<B> renew(int place) {
        Shelf<B> shelf = new Shelf<>();
        shelves.set(place, new SoftReference<>(shelf));
        return shelf;
    }

    /** Rounds up to one of four sizes for each power of two. */
    private static int capacity(int length) {
        int wanted = Math.max(length, SMALLEST);
        int step = Integer.highestOneBit(wanted) >> 2;
        return (wanted + step - 1) & -step;
    }

    private static int firstSlot(int capacity) {
        int exponent = 31 - Integer.numberOfLeadingZeros(capacity);
        return (4 * exponent + (capacity >> (exponent - 2) & 3)) * SLOTS;
    }

    private static final class Shelf<B> {
        final AtomicReferenceArray<B> slots = new AtomicReferenceArray<>(SIZE_CLASSES * SLOTS);
        final AtomicLong held = new AtomicLong();
    }
}

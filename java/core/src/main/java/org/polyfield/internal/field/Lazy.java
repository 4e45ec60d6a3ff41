package org.polyfield.internal.field;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that is made on first use. Threads that race may each make it, so T must have only final fields. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = maker.get();
            value = known;
        }
        return known;
    }
}

package org.polyfield.spark;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * Builds, on each machine, something that cannot be sent there, such as {@link org.polyfield.Options}. It must give the
 * same value everywhere. A lambda may capture rings and polynomials, which are serializable.
 *
 * @param <T> the type of the value
 */
@FunctionalInterface
public interface SerializableSupplier<T> extends Supplier<T>, Serializable {}

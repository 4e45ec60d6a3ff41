package org.polyfield.internal.kernel;

import org.polyfield.internal.control.Crossover;

/** Which implementation of each kernel interface runs. */
public enum KernelSet {
    /** Scalar loops. */
    REFERENCE,
    /** Vector API loops. Whoever picks this has checked that {@link VectorSupport#obstacle} is empty. */
    VECTOR;

    /** Where these kernels change method. */
    public int at(Crossover crossover) {
        return this == VECTOR ? crossover.vectorValue() : crossover.value();
    }

    /**
     * Creates the named kernel class by reflection, so that nothing links against the Vector API until it is used.
     *
     * @param name a class with a public constructor, relative to this package, such as "vector.VectorWordKernel"
     */
    public static <K> K load(Class<K> type, String name) {
        try {
            return Class.forName(KernelSet.class.getPackageName() + "." + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the kernel " + name, e);
        }
    }
}

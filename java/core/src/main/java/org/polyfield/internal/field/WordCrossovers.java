package org.polyfield.internal.field;

import org.polyfield.internal.kernel.KernelSet;

/**
 * Where the word storage changes method.
 *
 * @param transform a product uses the transform when the harmonic mean of the lengths reaches this
 * @param plannedTransform the same for products that reuse transforms
 */
record WordCrossovers(int transform, int plannedTransform, Tuning tuning) {
    /** A short product of fewer coefficient products than this is faster on the scalar kernel. */
    static final int VECTOR_PRODUCTS = 64;

    private static final WordCrossovers[] REFERENCE = {
        new WordCrossovers(100, 60, new Tuning(100, 8, 48, 300, 12)),
        new WordCrossovers(140, 80, new Tuning(140, 8, 64, 400, 12)),
        new WordCrossovers(100, 60, new Tuning(100, 8, 48, 300, 12)),
    };

    private static final WordCrossovers[] VECTOR = {
        new WordCrossovers(160, 100, new Tuning(64, 8, 96, 600, 12)),
        new WordCrossovers(160, 100, new Tuning(64, 8, 96, 600, 12)),
        new WordCrossovers(80, 50, new Tuning(64, 8, 64, 400, 12)),
    };

    static WordCrossovers of(KernelSet kernels, int bits) {
        return (kernels == KernelSet.VECTOR ? VECTOR : REFERENCE)[bits <= 20 ? 0 : bits <= 32 ? 1 : 2];
    }
}

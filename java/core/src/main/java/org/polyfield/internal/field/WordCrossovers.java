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
        new WordCrossovers(100, 60, new Tuning(100, 8, 48, 300, 64)),
        new WordCrossovers(100, 60, new Tuning(100, 8, 48, 300, 0)),
        new WordCrossovers(140, 80, new Tuning(140, 8, 64, 400, 0)),
        new WordCrossovers(100, 60, new Tuning(100, 8, 48, 300, 0)),
    };

    private static final WordCrossovers[] VECTOR = {
        new WordCrossovers(256, 200, new Tuning(128, 14, 96, 1400, 64)),
        new WordCrossovers(256, 200, new Tuning(128, 14, 96, 1400, 0)),
        new WordCrossovers(192, 112, new Tuning(96, 14, 96, 1400, 0)),
        new WordCrossovers(80, 52, new Tuning(80, 12, 96, 1400, 0)),
    };

    static WordCrossovers of(KernelSet kernels, int bits) {
        return (kernels == KernelSet.VECTOR ? VECTOR : REFERENCE)[bits <= 6 ? 0 : bits <= 20 ? 1 : bits <= 32 ? 2 : 3];
    }
}

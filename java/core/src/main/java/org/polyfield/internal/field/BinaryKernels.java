package org.polyfield.internal.field;

import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.KernelSet;
import org.polyfield.internal.kernel.SlicedKernel;
import org.polyfield.internal.kernel.reference.ScalarBinaryKernel;
import org.polyfield.internal.kernel.reference.ScalarSlicedKernel;

/** The kernels for packed bits of one {@link KernelSet}, with the crossovers that suit them. */
record BinaryKernels(KernelSet set, BinaryKernel words, SlicedKernel sliced) {
    static final BinaryKernels SCALAR =
            new BinaryKernels(KernelSet.REFERENCE, new ScalarBinaryKernel(), new ScalarSlicedKernel());

    static final BufferPool<long[]> SCRATCH = new BufferPool<>(long[]::new);

    static BinaryKernels of(KernelSet set) {
        return set == KernelSet.VECTOR ? Vectors.KERNELS : SCALAR;
    }

    int karatsuba() {
        return set.at(Crossover.KARATSUBA_WORDS);
    }

    double transformCost() {
        return set.at(Crossover.ADDITIVE_TRANSFORM_COST) / 100.0;
    }

    private static final class Vectors {
        static final BinaryKernels KERNELS = new BinaryKernels(
                KernelSet.VECTOR,
                KernelSet.load(BinaryKernel.class, "vector.VectorBinaryKernel"),
                KernelSet.load(SlicedKernel.class, "vector.VectorSlicedKernel"));
    }
}

package org.polyfield.internal.field;

import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.KernelSet;
import org.polyfield.internal.kernel.SlicedKernel;
import org.polyfield.internal.kernel.reference.ScalarBinaryKernel;
import org.polyfield.internal.kernel.reference.ScalarSlicedKernel;

/** The kernels for packed bits of one {@link KernelSet}, with the crossovers that suit them. */
record BinaryKernels(BinaryKernel words, SlicedKernel sliced, int karatsuba, double transformCost) {
    static final BinaryKernels SCALAR = new BinaryKernels(
            new ScalarBinaryKernel(),
            new ScalarSlicedKernel(),
            BinaryCrossovers.SCALAR_KARATSUBA,
            BinaryCrossovers.SCALAR_TRANSFORM_COST);

    static final BufferPool<long[]> SCRATCH = new BufferPool<>(long[]::new);

    static BinaryKernels of(KernelSet set) {
        return set == KernelSet.VECTOR ? Vectors.KERNELS : SCALAR;
    }

    private static final class Vectors {
        static final BinaryKernels KERNELS = new BinaryKernels(
                KernelSet.load(BinaryKernel.class, "vector.VectorBinaryKernel"),
                KernelSet.load(SlicedKernel.class, "vector.VectorSlicedKernel"),
                BinaryCrossovers.VECTOR_KARATSUBA,
                BinaryCrossovers.VECTOR_TRANSFORM_COST);
    }
}

package org.polyfield.internal.kernel.vector;

import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.provider.Kernels;

/** Makes the vector kernels. This is the class that the provider loads by name. */
public final class VectorKernels implements Kernels.Factory {
    @Override
    public Kernels create(KernelSet set) {
        return new Kernels(
                new VectorWordKernel(set),
                new VectorLimbKernel(set, new VectorNttKernel(set)),
                new BinaryKernels(set, new VectorBinaryKernel(set), new VectorSlicedKernel(set)),
                new VectorByteKernel(set),
                new VectorByteMatrixKernel(set),
                new VectorLatticeKernel(set),
                new VectorRnsKernel(set));
    }
}

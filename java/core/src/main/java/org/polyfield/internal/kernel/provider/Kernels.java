package org.polyfield.internal.kernel.provider;

import org.polyfield.internal.kernel.ByteKernel;
import org.polyfield.internal.kernel.ByteMatrixKernel;
import org.polyfield.internal.kernel.LatticeKernel;
import org.polyfield.internal.kernel.LimbKernel;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.kernel.WordKernel;

/** One implementation of each kernel. */
public record Kernels(
        WordKernel words,
        LimbKernel<?> limbs,
        BinaryKernels bits,
        ByteKernel bytes,
        ByteMatrixKernel byteMatrices,
        LatticeKernel lattices,
        RnsKernel rns) {
    /** Makes the vector kernels, which ask {@code set} before they run a loop. */
    public interface Factory {
        Kernels create(KernelSet set);
    }
}

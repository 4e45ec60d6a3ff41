package org.polyfield.internal.kernel.provider;

import org.jspecify.annotations.Nullable;
import org.polyfield.internal.backend.ClmulKernel;
import org.polyfield.internal.backend.ClmulKernels;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.BinaryKernel;
import org.polyfield.internal.kernel.BufferPool;
import org.polyfield.internal.kernel.SlicedKernel;

/**
 * The kernels for packed bits of one {@link KernelSet}, with the crossovers that suit them.
 *
 * @param clmul the native kernel, which then takes the products in place of {@code words}
 */
public record BinaryKernels(
        KernelSet set,
        BinaryKernel words,
        SlicedKernel sliced,
        @Nullable ClmulKernel clmul) {
    public static final BufferPool<long[]> SCRATCH = new BufferPool<>(long[]::new);

    /** For each set, its kernels with the native one. Threads may race to fill it: the entries are immutable. */
    private static final @Nullable BinaryKernels[] WITH_CLMUL = new BinaryKernels[KernelSet.values().length];

    /** Kernels in pure Java. */
    public BinaryKernels(KernelSet set, BinaryKernel words, SlicedKernel sliced) {
        this(set, words, sliced, null);
    }

    /** The same with the native kernel, for about so many products of words. It is loaded once such work adds
     * up, or the process has shown by its {@link Startup} that it is not a short one. */
    public BinaryKernels withClmul(long work) {
        BinaryKernels kernels = WITH_CLMUL[set.ordinal()];
        if (kernels == null) {
            if (!Startup.isDone() && !ClmulKernels.isDue(work)) {
                return this;
            }
            kernels = new BinaryKernels(set, words, sliced, ClmulKernels.kernel());
            WITH_CLMUL[set.ordinal()] = kernels;
        }
        return kernels;
    }

    /** The words from which Karatsuba's method in Java cuts a product for the kernel. */
    public int karatsuba() {
        return clmul == null ? set.at(Crossover.KARATSUBA_WORDS) : ClmulKernel.MOST_WORDS / 4;
    }

    public double transformCost() {
        return set.at(Crossover.ADDITIVE_TRANSFORM_COST) / 100.0;
    }
}

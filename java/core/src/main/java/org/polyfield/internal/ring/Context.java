package org.polyfield.internal.ring;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.provider.BinaryKernels;
import org.polyfield.internal.kernel.provider.KernelSet;

/**
 * The kernels and the control that one call runs with.
 *
 * @param wantsClmul whether packed bits take the native carry-less kernel, if there is one
 */
public record Context(KernelSet kernels, Control control, boolean wantsClmul) {
    /** Scalar kernels and no deadline. */
    public static final Context PLAIN = new Context(KernelSet.REFERENCE, Control.NONE);

    /** A context in pure Java. */
    public Context(KernelSet kernels, Control control) {
        this(kernels, control, false);
    }

    /** Where this call changes method. */
    public int at(Crossover crossover) {
        return kernels.at(crossover);
    }

    /** The kernels for about so many products of words of packed bits. */
    public BinaryKernels bits(long work) {
        return wantsClmul ? kernels.bits().withClmul(work) : kernels.bits();
    }
}

package org.polyfield.internal.kernel.provider;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.control.Crossover;
import org.polyfield.internal.kernel.ByteKernel;
import org.polyfield.internal.kernel.ByteMatrixKernel;
import org.polyfield.internal.kernel.LatticeKernel;
import org.polyfield.internal.kernel.LimbKernel;
import org.polyfield.internal.kernel.RnsKernel;
import org.polyfield.internal.kernel.WordKernel;
import org.polyfield.internal.kernel.reference.ScalarBinaryKernel;
import org.polyfield.internal.kernel.reference.ScalarByteKernel;
import org.polyfield.internal.kernel.reference.ScalarByteMatrixKernel;
import org.polyfield.internal.kernel.reference.ScalarLatticeKernel;
import org.polyfield.internal.kernel.reference.ScalarLimbKernel;
import org.polyfield.internal.kernel.reference.ScalarRnsKernel;
import org.polyfield.internal.kernel.reference.ScalarSlicedKernel;
import org.polyfield.internal.kernel.reference.ScalarWordKernel;

/**
 * The provider of kernels: no other class picks between scalar and vector code. Whoever takes a set with vectors has
 * checked that {@link VectorSupport#obstacle} is empty.
 */
public enum KernelSet {
    /** Scalar loops. */
    REFERENCE,
    /** Vector loops, compiled or not. */
    VECTOR,
    /** The plans and layouts of {@link #VECTOR}, with a scalar loop in place of each one whose {@link Gate} is shut. */
    GATED;

    // These bound what a call loses at the start of a process. A benchmark of warm code cannot see them.
    private static final long SHORT_PRODUCT = 1 << 12;
    private static final long LONG_PRODUCT = 1 << 19;

    /** A third of what the reference path takes for a word of a product. */
    private static final long TRAINING_NANOS_PER_WORD = 40;

    /** Where these kernels change method. */
    public int at(Crossover crossover) {
        return isScalar() ? crossover.value() : crossover.vectorValue();
    }

    /** Whether these kernels never use vectors. */
    public boolean isScalar() {
        return this == REFERENCE;
    }

    public WordKernel words() {
        return kernels().words();
    }

    /** The same for so much work; below {@code least}, vectors do not repay their set-up. */
    public WordKernel words(long work, long least) {
        return work < least ? ScalarWordKernel.INSTANCE : words();
    }

    public LimbKernel<?> limbs() {
        return kernels().limbs();
    }

    /** The same {@link #forProduct}. */
    public LimbKernel<?> limbs(long words) {
        return forProduct(words, limbs()::isReady).limbs();
    }

    /** The conversions whose residues are plain words, which only the scalar kernel has. */
    public static LimbKernel<long[]> limbsToWords() {
        return ScalarLimbKernel.INSTANCE;
    }

    public RnsKernel rns() {
        return kernels().rns();
    }

    public BinaryKernels bits() {
        return kernels().bits();
    }

    /** The kernel for runs of {@code count} bytes. */
    public ByteKernel bytes(int count) {
        return (repays(count, Crossover.VECTOR_BYTES) ? this : REFERENCE)
                .kernels()
                .bytes();
    }

    public ByteMatrixKernel byteMatrices() {
        return kernels().byteMatrices();
    }

    /** The kernel for a lattice of so many rows. */
    public LatticeKernel lattices(int rows) {
        return (repays(rows, Crossover.VECTOR_LATTICE) ? this : REFERENCE)
                .kernels()
                .lattices();
    }

    /** Whether so much work repays the set-up of vectors. */
    public boolean repays(int work, Crossover least) {
        return work >= at(least);
    }

    /** Whether a vector loop may run now. If not, the caller does about {@code work} words' worth on scalar code. */
    public boolean admits(Gate gate, int work) {
        return gate.isOpen() || this == VECTOR || Trainer.knock(gate, work);
    }

    /** The same for two loops that only run together. */
    public boolean admits(Gate first, Gate second, int work) {
        boolean admitted = admits(first, work);
        return admits(second, work) && admitted;
    }

    /** The same for any number of loops, all of which a long product needs. */
    public boolean admitsAll(List<Gate> gates) {
        boolean admitted = true;
        for (Gate gate : gates) {
            admitted &= admits(gate, Integer.MAX_VALUE);
        }
        return admitted;
    }

    /**
     * The kernels for one product of about so many words. Until its loops are {@code ready}, the reference path is quicker
     * than their stand-ins. A product that is short loses little on those, and one that is very long gains by changing over midway.
     */
    public KernelSet forProduct(long words, BooleanSupplier ready) {
        if (this != GATED || words < SHORT_PRODUCT || words > LONG_PRODUCT || ready.getAsBoolean()) {
            return this;
        }
        Trainer.sliceBefore(words * TRAINING_NANOS_PER_WORD);
        return REFERENCE;
    }

    /**
     * The same, but in the head start it waits for the loops. The first call so builds the plans and tables of the vector
     * route, which would otherwise stall the second.
     */
    public KernelSet forProduct(long words, BooleanSupplier ready, Control control) {
        if (this == GATED && words >= SHORT_PRODUCT && words <= LONG_PRODUCT && Startup.hasHeadStart()) {
            while (!ready.getAsBoolean() && Trainer.napInHeadStart()) {
                control.check();
            }
        }
        return forProduct(words, ready);
    }

    /** How many of {@code count} entries go to a vector loop: all whole vectors, or none. */
    public int whole(Gate gate, int count, int lanes) {
        return count >= lanes && admits(gate, count) ? count & -lanes : 0;
    }

    private Kernels kernels() {
        if (this == GATED) {
            return Gated.KERNELS;
        }
        return this == VECTOR ? Vector.KERNELS : Scalar.KERNELS;
    }

    /** Creates a class below the vector package by name, so that nothing links against the Vector API until it is used. */
    static <K> K load(Class<K> type, String name) {
        try {
            return Class.forName(WordKernel.class.getPackageName() + ".vector." + name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the kernel " + name, e);
        }
    }

    private static final class Scalar {
        static final Kernels KERNELS = new Kernels(
                ScalarWordKernel.INSTANCE,
                ScalarLimbKernel.INSTANCE,
                new BinaryKernels(REFERENCE, new ScalarBinaryKernel(), new ScalarSlicedKernel()),
                new ScalarByteKernel(),
                new ScalarByteMatrixKernel(),
                new ScalarLatticeKernel(),
                ScalarRnsKernel.INSTANCE);
    }

    private static final class Vector {
        static final Kernels KERNELS =
                load(Kernels.Factory.class, "VectorKernels").create(VECTOR);
    }

    private static final class Gated {
        static final Kernels KERNELS =
                load(Kernels.Factory.class, "VectorKernels").create(GATED);
    }
}

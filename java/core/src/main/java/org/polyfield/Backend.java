package org.polyfield;

import java.util.Locale;
import java.util.Optional;
import org.polyfield.internal.backend.ClmulKernels;
import org.polyfield.internal.backend.NativeBackends;
import org.polyfield.internal.control.Control;
import org.polyfield.internal.engine.NativeUse;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.kernel.provider.VectorSupport;
import org.polyfield.internal.ring.Context;

/**
 * The code that does the work. Every backend gives the same answers. Choose one for a call with {@link
 * Options#withBackend}, or for the process with {@code -Dpolyfield.backend=auto|reference|vector|flint}.
 */
public enum Backend {
    /** The fastest that can run, for each operation and size. It alone uses the native kernel of {@code polyfield-clmul}. */
    AUTO,
    /** Scalar Java. It always runs. */
    REFERENCE,
    /** SIMD kernels on the Vector API. It needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** The system's FLINT for the operations that {@code polyfield-flint} bridges, and Java for the rest. */
    FLINT;

    /**
     * Returns the backend of this name, in any case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Backend parse(String name) {
        for (Backend backend : values()) {
            if (backend.name().equalsIgnoreCase(name.strip())) {
                return backend;
            }
        }
        throw new IllegalArgumentException("unknown backend '" + name + "': choose auto, reference, vector or flint");
    }

    /**
     * Returns the backend that the system property {@code polyfield.backend} names, or else {@link #AUTO}. The property
     * is read once, when it is first needed.
     *
     * @throws IllegalArgumentException if the property names no backend
     */
    public static Backend configured() {
        return parse(Property.VALUE);
    }

    /** Returns whether this backend can run here. For {@link #FLINT}, the first call loads the library. */
    public boolean isAvailable() {
        return switch (this) {
            case AUTO, REFERENCE -> true;
            case VECTOR -> VectorSupport.obstacle().isEmpty();
            case FLINT -> NativeBackends.status().available();
        };
    }

    /** Returns one line for people: what runs, or why this backend cannot run and how to get it. */
    public String status() {
        return switch (this) {
            case AUTO ->
                Automatic.REASON
                                .map(why -> "picks reference: " + why)
                                .orElseGet(
                                        () -> "picks vector, each loop once it is compiled: " + VectorSupport.grounds())
                        + "; " + ClmulKernels.status() + NativeUse.automaticPolicy();
            case REFERENCE -> "scalar Java";
            case VECTOR -> VectorSupport.obstacle().orElse("SIMD kernels on the Vector API");
            case FLINT -> NativeBackends.status().detail();
        };
    }

    /** Returns the backend whose Java kernels this one uses: {@link #REFERENCE} or {@link #VECTOR}. */
    public Backend javaBackend() {
        if (this == REFERENCE || this == VECTOR) {
            return this;
        }
        return Automatic.REASON.isEmpty() ? VECTOR : REFERENCE;
    }

    /** Returns the name in lower case, as {@link #parse} and the system property take it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    Context context(Control control) {
        return new Context(kernels(), control, this == AUTO);
    }

    KernelSet kernels() {
        if (!isAvailable()) {
            throw new BackendUnavailableException("the " + this + " backend cannot run: " + status());
        }
        if (javaBackend() == REFERENCE) {
            return KernelSet.REFERENCE;
        }
        return this == VECTOR ? KernelSet.VECTOR : KernelSet.GATED;
    }

    NativeUse nativeUse() {
        if (this == AUTO) {
            return NativeUse.WHERE_FASTER;
        }
        return this == FLINT ? NativeUse.ALWAYS : NativeUse.NEVER;
    }

    private static final class Property {
        static final String VALUE = System.getProperty("polyfield.backend", "auto");
    }

    private static final class Automatic {
        /** Why the scalar kernels are the better choice here, if they are. */
        static final Optional<String> REASON = decide();

        private static Optional<String> decide() {
            Optional<String> reason = VectorSupport.slowness();
            if (reason.isPresent()) {
                System.getLogger("org.polyfield")
                        .log(System.Logger.Level.DEBUG, "polyfield uses its scalar kernels: " + reason.get());
            }
            return reason;
        }
    }
}

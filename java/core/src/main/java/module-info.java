/**
 * Exact polynomial algebra. The SIMD kernels run when the JVM is started with
 * {@code --add-modules jdk.incubator.vector}; everything works without it.
 */
module org.polyfield {
    requires static jdk.management;
    requires static org.jspecify;

    exports org.polyfield;
    exports org.polyfield.codes;
    exports org.polyfield.real;
    exports org.polyfield.geometry;
    exports org.polyfield.internal.backend to
            org.polyfield.clmul,
            org.polyfield.flint;

    uses org.polyfield.internal.backend.ClmulKernel.Provider;
    uses org.polyfield.internal.backend.NativeProvider;
}

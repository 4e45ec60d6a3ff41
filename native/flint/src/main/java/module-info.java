/** The FLINT backend of polyfield. It has no API: its presence is enough. */
module org.polyfield.flint {
    requires com.sun.jna;
    requires org.polyfield;
    requires static org.jspecify;

    provides org.polyfield.internal.backend.NativeProvider with
            org.polyfield.flint.FlintProvider;
}

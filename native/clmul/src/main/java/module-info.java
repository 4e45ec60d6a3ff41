/** The carry-less multiply kernel of polyfield. It has no API: its presence is enough. */
module org.polyfield.clmul {
    requires org.polyfield;
    requires static org.jspecify;

    provides org.polyfield.internal.backend.ClmulKernel.Provider with
            org.polyfield.clmul.ClmulProvider;
}

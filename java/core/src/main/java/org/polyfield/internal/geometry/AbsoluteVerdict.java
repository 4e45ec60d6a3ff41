package org.polyfield.internal.geometry;

/** Whether a polynomial is irreducible over the algebraic closure, what settled that, and the reason in words. */
public record AbsoluteVerdict(boolean irreducible, Ground ground, String reason) {
    /** The criteria; the public enum has the same names and describes them. */
    public enum Ground {
        CONSTANT,
        LINEAR,
        ONE_VARIABLE,
        STEPANOV,
        NEWTON_POLYGON,
        TOP_FORM,
        RESTRICTION,
        FACTORIZATION,
        NEWTON_POLYTOPE,
        SMOOTH_POINTS,
        REDUCTION,
        EXTENSION
    }
}

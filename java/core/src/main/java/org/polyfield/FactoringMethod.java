package org.polyfield;

/** The algorithm that factors a polynomial in one variable over a finite field. All give the same answer. */
public enum FactoringMethod {
    /** Whichever is faster for the field and the degree. */
    AUTO,
    /** Berlekamp's null space method. It holds a square matrix as large as the degree. */
    BERLEKAMP,
    /** Kaltofen and Shoup's distinct-degree factoring, then Cantor and Zassenhaus's equal-degree splitting. */
    CANTOR_ZASSENHAUS
}

package org.polyfield.geometry;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Objects;

/**
 * A proven interval for a number N of zeros over GF(q), with both ends included.
 *
 * @param lower N is at least this
 * @param upper N is at most this
 * @param theorem the theorem that gives the interval, whose hypotheses were all checked
 */
public record ZeroEstimate(BigInteger lower, BigInteger upper, Theorem theorem) implements Serializable {
    /**
     * The theorems, for a polynomial of degree d in which n variables occur, over a field of characteristic p. From
     * {@link #WEIL} on they need absolute irreducibility, and bound the distance of N from q^(n-1), with W = (d - 1)(d -
     * 2) q^(n - 3/2). More may be added.
     */
    public enum Theorem {
        /** The count is known: for a constant, for degree 1, or when no point meets the conditions. */
        EXACT("exact count"),
        /** N is at most d q^(n-1), or d (q - 1)^(n-1) without zero coordinates, and at most the number of points. */
        DEGREE("degree bound"),
        /** W + d + 1, for n = 2. */
        WEIL("Weil"),
        /** W + 5 d^(13/3) q^(n-2). */
        CAFURE_MATERA("Cafure and Matera"),
        /** W + (5 d^2 + d + 1) q^(n-2), for q above 15 d^(13/3). */
        CAFURE_MATERA_LARGE_FIELD("Cafure and Matera, for q > 15 d^(13/3)"),
        /** W + 6 d^3 q^(n-2), for p above d (d - 1) + 1. */
        PRIVITELLI("Privitelli"),
        /** W + (5 d^2 + d + 1) q^(n-2), for p above d (d - 1) and q at least 16 d^4. */
        PRIVITELLI_LARGE_FIELD("Privitelli, for q >= 16 d^4");

        private final String title;

        Theorem(String title) {
            this.title = title;
        }

        /** Returns the name for people. */
        public String title() {
            return title;
        }
    }

    /**
     * Checks the ends.
     *
     * @throws IllegalArgumentException if the interval is empty
     */
    public ZeroEstimate {
        Objects.requireNonNull(theorem, "theorem");
        if (lower.compareTo(upper) > 0) {
            throw new IllegalArgumentException("the lower end " + lower + " is above the upper end " + upper);
        }
    }
}

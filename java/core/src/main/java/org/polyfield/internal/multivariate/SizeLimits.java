package org.polyfield.internal.multivariate;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.ring.Arithmetic;
import org.polyfield.internal.ring.Growth;

/** Refuses polynomials that would be too large, before their memory is taken. */
public final class SizeLimits {
    /** One polynomial may take this share of the heap: sorting and hashing it need a few times more. */
    private static final long HEAP_SHARE = 8;

    /** A dense image is this many times smaller than the limit on terms: lifting keeps many arrays of its size. */
    private static final long IMAGE_SHARE = 16;

    /** An image to be factored has this many times less than the greatest degree: the time is above quadratic. */
    private static final long LINE_SHARE = 1024;

    /** The shares never push a limit on images below this, however low the caller's limits are. */
    private static final long SMALLEST_LIMIT = 1 << 12;

    /** Keeps the word count of the monomials, and four hash slots a term, within one array. */
    private static final long MOST_WORDS = 1L << 28;

    private static final long HEAP_BITS = Math.min(Runtime.getRuntime().maxMemory(), 1L << 50) / HEAP_SHARE * Byte.SIZE;

    private SizeLimits() {}

    /** The exponent as an int, or the limit exception. */
    public static int requireExponent(Control control, long exponent) {
        control.require("an exponent", exponent, Integer.MAX_VALUE);
        return (int) exponent;
    }

    /** Refuses a dense image with these degrees in its two variables, for gcds and factoring. */
    public static void requireImage(Arithmetic<?> arithmetic, long degreeX, long degreeY) {
        Control control = arithmetic.context().control();
        long allowed = Math.max(SMALLEST_LIMIT, control.bounds().terms() / IMAGE_SHARE);
        // Over Z the dense work is done modulo primes.
        long bits =
                switch (arithmetic.kind()) {
                    case FINITE_FIELD, RESIDUES -> bits(arithmetic);
                    case INTEGERS, RATIONALS -> Long.SIZE;
                };
        long most = Math.min(allowed, HEAP_BITS / HEAP_SHARE / bits);
        control.require("the number of coefficients of a dense image", (degreeX + 1) * (degreeY + 1), most);
    }

    /** Refuses to factor a dense polynomial in one variable of this degree on behalf of a sparse one. */
    public static void requireLine(Control control, int degree) {
        control.require("the degree of a dense image to be factored", degree, longestLine(control));
    }

    /** Whether {@link #requireLine} lets this degree pass. */
    public static boolean allowsLine(Control control, int degree) {
        return degree <= longestLine(control);
    }

    private static long longestLine(Control control) {
        return Math.max(SMALLEST_LIMIT, control.bounds().degree() / LINE_SHARE);
    }

    /** Whether a dense polynomial of this length may be a temporary. */
    static boolean allowsDense(Arithmetic<?> arithmetic, double length, double coefficientBits) {
        return length <= arithmetic.context().control().bounds().degree()
                && length * (coefficientBits + arithmetic.productBits()) * HEAP_SHARE <= (double) HEAP_BITS;
    }

    /** Refuses {@code terms} integers or fractions of {@code bits} bits each. */
    static void requireIntegers(Control control, double terms, double bits) {
        Growth.requireDigits(control, "the number of digits of a coefficient", bits);
        control.require(
                "the size of the coefficients in bytes", (long) (terms * bits / Byte.SIZE), HEAP_BITS / Byte.SIZE);
    }

    /** Refuses this many terms with monomials like those of {@code model}. */
    public static void requireTerms(SparseRing<?> ring, long terms, Sparse<?> model) {
        requireTerms(ring, terms, model.packing().words());
    }

    static void requireTerms(SparseRing<?> ring, long terms, int words) {
        ring.control().require("the number of terms", terms, mostTerms(ring, words));
    }

    static long mostTerms(SparseRing<?> ring, int words) {
        long fitting = HEAP_BITS / ((long) words * Long.SIZE + bits(ring.arithmetic()));
        return Math.min(ring.control().bounds().terms(), Math.min(fitting, MOST_WORDS / words));
    }

    private static long bits(Arithmetic<?> arithmetic) {
        return Math.max(1, arithmetic.storageBits());
    }
}

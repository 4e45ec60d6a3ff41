package org.polyfield.internal.ring;

import java.math.BigInteger;
import org.polyfield.internal.control.Control;

/** Refuses a result that would pass a limit, or could not fit the heap, before any of it is computed. */
public final class Growth {
    private static final double LOG2_OF_10 = 3.321928094887362;
    private static final long MEGABYTE = 1 << 20;
    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

    /** A product holds its operands, their transforms and its result at once: at least this many results' worth. */
    private static final int PRODUCT_COPIES = 3;

    /** What a zero of Q takes: a reference to a shared object. One of Z takes a word. */
    private static final int REFERENCE_BITS = 32;

    /** Up to this degree a polynomial over a finite ring is not worth measuring against the heap. */
    private static final int ALWAYS_FITS = 1 << 10;

    private Growth() {}

    /** Checks a dense polynomial of this degree. */
    public static void requireDegree(PolyRing<?> ring, long degree) {
        requireDense(ring, degree, 1);
    }

    /** Checks the product of two polynomials. */
    public static <A> void requireProduct(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        long degree = (long) a.degree() + b.degree();
        requireDense(ring, degree, PRODUCT_COPIES);
        if (hasHeights(ring) && !surelyFits(ring, degree, a, b)) {
            double terms = Math.min(degree + 1.0, (double) weight(ring, a) * weight(ring, b));
            double bits = height(ring, a) + height(ring, b);
            if (degree > ALWAYS_FITS) {
                // A long coefficient of one factor reaches only as many as the other has terms.
                double reached = total(ring, a) * weight(ring, b) + total(ring, b) * weight(ring, a);
                terms = Math.min(terms, reached / Math.max(1, bits));
            }
            requireNumbers(ring.control(), terms, bits);
        }
    }

    /** Whether the product would pass even with all its coefficients as long as any can be. */
    private static <A> boolean surelyFits(PolyRing<A> ring, long degree, Poly<A> a, Poly<A> b) {
        double bits = (double) ring.arithmetic().heightBound(a)
                + (double) ring.arithmetic().heightBound(b);
        return bits / LOG2_OF_10 < (double) ring.control().bounds().digits()
                && (degree + 1.0) * bits * PRODUCT_COPIES < (double) HEAP_BYTES;
    }

    /** Checks the power of a polynomial by an exponent that is not negative. */
    public static <A> void requirePower(PolyRing<A> ring, Poly<A> a, BigInteger exponent) {
        long degree = saturate(exponent.multiply(BigInteger.valueOf(Math.max(0, a.degree()))));
        requireDense(ring, degree, PRODUCT_COPIES);
        requirePowerCoefficients(ring, a, degree, exponent);
    }

    /** Checks the coefficients alone of a power of this degree, whose base has the coefficients of {@code a}. */
    public static <A> void requirePowerCoefficients(PolyRing<A> ring, Poly<A> a, long degree, BigInteger exponent) {
        if (hasHeights(ring) && !a.isZero()) {
            double e = Math.min(exponent.doubleValue(), Double.MAX_VALUE);
            int weight = weight(ring, a);
            double terms = Math.min(degree + 1.0, Math.pow(e + 1, weight - 1.0));
            requireNumbers(ring.control(), terms, e * (height(ring, a) + log2(BigInteger.valueOf(weight))));
        }
    }

    /** Checks the composition a(b). */
    public static <A> void requireComposition(PolyRing<A> ring, Poly<A> a, Poly<A> b) {
        requirePower(ring, b, BigInteger.valueOf(Math.max(0, a.degree())));
        if (hasHeights(ring) && b.degree() > 0) {
            // Even the powers of a single term make one long coefficient for each term of a.
            double exponents = 0;
            for (int i = 0; i < a.length(); i++) {
                exponents += ring.arithmetic().isZero(a.data(), i) ? 0 : i;
            }
            requireHeap(ring.control(), exponents * height(ring, ring.lead(b)));
        }
    }

    /** Checks the product of the x - c over {@code count} points c, which are the coefficients of a polynomial. */
    public static <A> void requireVanishing(PolyRing<A> ring, Poly<A> points, int count) {
        requireProductOfDegree(ring, count);
        if (hasHeights(ring)) {
            double bits = 0;
            for (int i = 0; i < points.length(); i++) {
                bits += (double) bits(ring.arithmetic(), points.data(), i);
            }
            requireHeap(ring.control(), bits * count / 2);
        }
    }

    /** Adds up the coefficients of a result as they are made, where only the work shows how long they are. */
    public static final class Tally<A> {
        private final Arithmetic<A> arithmetic;
        private double total;

        public Tally(Arithmetic<A> arithmetic) {
            this.arithmetic = arithmetic;
        }

        /** Counts one more, and refuses it if all would not fit the heap. */
        public void add(A values, int pos) {
            total += (double) bits(arithmetic, values, pos);
            requireHeap(arithmetic.context().control(), total);
        }
    }

    /** Checks a table of {@code entries} coefficients; {@code what} names it. */
    public static void requireTable(PolyRing<?> ring, String what, long entries) {
        Control control = ring.control();
        control.require("the entries of " + what, entries, control.bounds().terms());
        requireHeap(control, (double) entries * bitsEach(ring));
    }

    /** Checks the working space of a dense product of this degree. */
    public static void requireProductOfDegree(PolyRing<?> ring, long degree) {
        requireDense(ring, degree, PRODUCT_COPIES);
    }

    /** The length of a coefficient, or 0 in a ring whose elements never grow. */
    public static <A> long bits(Arithmetic<A> arithmetic, A values, int pos) {
        return switch (arithmetic.kind()) {
            case FINITE_FIELD, RESIDUES -> 0;
            case INTEGERS, RATIONALS ->
                arithmetic.code(values, pos).bitLength()
                        + (arithmetic.denominator(values, pos).bitLength() - 1L);
        };
    }

    /** The value, or the greatest long if it is larger. */
    public static long saturate(BigInteger value) {
        return value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE;
    }

    /** The binary logarithm of the largest numerator times the largest denominator, in Z or Q. */
    private static <A> double height(PolyRing<A> ring, Poly<A> a) {
        Arithmetic<A> arithmetic = ring.arithmetic();
        BigInteger numerator = BigInteger.ONE;
        BigInteger denominator = BigInteger.ONE;
        for (int i = 0; i < a.length(); i++) {
            numerator = numerator.max(arithmetic.code(a.data(), i).abs());
            denominator = denominator.max(arithmetic.denominator(a.data(), i));
        }
        return log2(numerator) + log2(denominator);
    }

    /** The bits of all terms, with a word more for each. */
    private static <A> double total(PolyRing<A> ring, Poly<A> a) {
        double total = 0;
        for (int i = 0; i < a.length(); i++) {
            total += ring.arithmetic().isZero(a.data(), i)
                    ? 0
                    : (double) bits(ring.arithmetic(), a.data(), i) + Long.SIZE;
        }
        return total;
    }

    private static <A> int weight(PolyRing<A> ring, Poly<A> a) {
        int weight = 0;
        for (int i = 0; i < a.length(); i++) {
            weight += ring.arithmetic().isZero(a.data(), i) ? 0 : 1;
        }
        return weight;
    }

    private static double log2(BigInteger value) {
        return value.bitLength() > Double.MAX_EXPONENT
                ? value.bitLength()
                : Math.log(value.doubleValue()) / Math.log(2);
    }

    /** Whether coefficients grow, so that a table of intermediate values can be far larger than a result. */
    public static boolean hasHeights(PolyRing<?> ring) {
        return switch (ring.arithmetic().kind()) {
            case FINITE_FIELD, RESIDUES -> false;
            case INTEGERS, RATIONALS -> true;
        };
    }

    private static long bitsEach(PolyRing<?> ring) {
        return switch (ring.arithmetic().kind()) {
            case FINITE_FIELD, RESIDUES -> ring.arithmetic().storageBits();
            case INTEGERS -> Long.SIZE;
            case RATIONALS -> REFERENCE_BITS;
        };
    }

    private static void requireDense(PolyRing<?> ring, long degree, int copies) {
        Control control = ring.control();
        control.require("the degree", degree, control.bounds().degree());
        if (degree > ALWAYS_FITS) {
            requireHeap(control, (double) degree * bitsEach(ring) * copies);
        }
    }

    /** Checks {@code count} integers of this many bits each. */
    public static void requireNumbers(Control control, double count, double bits) {
        requireDigits(control, "the digits of a coefficient", bits);
        requireHeap(control, count * bits * PRODUCT_COPIES);
    }

    /** Checks a number of this many bits against the limit on digits; {@code what} names them. */
    public static void requireDigits(Control control, String what, double bits) {
        control.require(what, (long) (bits / LOG2_OF_10), control.bounds().digits());
    }

    private static void requireHeap(Control control, double bits) {
        long bytes = (long) (bits / Byte.SIZE);
        if (bytes > HEAP_BYTES - HEAP_BYTES / 4) {
            String amount = (bytes == Long.MAX_VALUE ? "over " : "about ") + bytes / MEGABYTE;
            throw control.limit(
                    "the result needs " + amount + " MB, too much for a heap of " + HEAP_BYTES / MEGABYTE + " MB");
        }
    }
}

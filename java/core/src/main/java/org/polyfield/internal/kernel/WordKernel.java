package org.polyfield.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polyfield.internal.control.Control;

/**
 * Loops over residues of one word each. A destination may be the very range of a source. The bulk operations allocate
 * nothing, and an array that is returned may be longer than asked for, with zeros at its end.
 */
public interface WordKernel {
    void add(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count);

    void subtract(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count);

    void negate(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count);

    void multiplyEach(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, long[] b, int bPos, int count);

    /** Sets {@code dst[i] = a[i] * c}, or adds that to {@code dst[i]} if {@code accumulate}. */
    void scale(WordModulus m, long[] dst, int dstPos, long[] a, int aPos, int count, long c, boolean accumulate);

    /** The count from which {@link #scale} beats the scalar kernel's. */
    default int shortestScale(WordModulus m) {
        return 0;
    }

    long dot(WordModulus m, long[] a, int aPos, long[] b, int bPos, int count);

    /** Coefficients {@code from} to {@code to - 1} of a product, by the schoolbook method; none is past its degree. */
    long[] convolve(WordModulus m, long[] a, int lengthA, long[] b, int lengthB, int from, int to);

    /** Prepares the right factor of matrix products from a range of columns. A row's array may end early. */
    Rows prepareRows(WordModulus m, List<long[]> rows, int from, int columns, Control control);

    /** The combinations of short rows modulo an odd m. */
    CombinationKernel<?> combinations(WordModulus m);

    /** The bits of m up to which those combinations take their quicker way. */
    int narrowCombinationBits();

    /**
     * A multiple of the gcd by a unit, modulo an odd prime, for a no shorter than b and neither zero. The cost is
     * quadratic in the length of a, and has no inversion.
     */
    long[] gcd(WordModulus m, long[] a, int lengthA, long[] b, int lengthB);

    /** The transform that goes with these loops. */
    NttKernel<?> transformKernel();

    /** The complex transform, if these loops have one. Its error bound needs FMA, which scalar code cannot count on. */
    default @Nullable FftKernel fourierKernel() {
        return null;
    }

    /** Whether all loops of a long product on this route run at full speed now. Asking gets them compiled. */
    default boolean isReady(WordModulus m, Route route) {
        return true;
    }

    /** The transforms that a long product takes, and for the FFT alone, how residues enter it. */
    enum Route {
        NTT,
        FFT_OF_PAIRS,
        FFT_OF_POINTS,
        NTT_GUIDED_BY_FFT
    }

    /** A matrix that is prepared for one call. Immutable. */
    interface Rows {
        /**
         * Adds the rows of the product of the matrix {@code weights}, whose arrays may end early too, with this one to {@code
         * sums} from {@code pos} on. Those have room for whole vectors.
         */
        void addTo(List<long[]> sums, int pos, List<long[]> weights);
    }
}

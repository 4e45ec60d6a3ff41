package org.polyfield.internal.storage.word;

import org.polyfield.internal.kernel.CombinationKernel;
import org.polyfield.internal.ring.Poly;

/** The schoolbook product as a combination of the shifts of one factor. It has less set-up than any other. */
final class Convolution {
    private Convolution() {}

    /** Coefficients {@code from} to {@code to - 1} of a product. */
    static <B> long[] multiply(CombinationKernel<B> kernel, Poly<long[]> a, Poly<long[]> b, int from, int to) {
        int width = kernel.width();
        int lengthA = Math.min(a.length(), to);
        int lengthB = Math.min(b.length(), to);
        int aPos = lengthB + 2 * width;
        int resultPos = aPos + lengthA;
        B data = kernel.allocate(resultPos + ((to - from + width - 1) & -width));
        kernel.load(data, width, b.data(), lengthB);
        kernel.load(data, aPos, a.data(), lengthA);
        convolve(kernel, data, resultPos, from, to, data, aPos, lengthA, data, lengthB);
        return kernel.unload(data, resultPos, to - from);
    }

    /**
     * Writes coefficients {@code from} to {@code to - 1} of a b, and more up to a whole width; {@code from} may be -1. The
     * buffer of b holds it between two widths of zeros, and {@code dst} starts with one such width.
     */
    @SuppressWarnings("ReferenceEquality")
    static <B> void convolve(
            CombinationKernel<B> kernel,
            B dst,
            int dstPos,
            int from,
            int to,
            B a,
            int aPos,
            int lengthA,
            B b,
            int lengthB) {
        int width = kernel.width();
        boolean squares = a == b && aPos == width;
        for (int column = from; column < to; column += width) {
            int first = Math.min(lengthA, Math.max(0, column - lengthB + 1));
            int count = Math.max(0, Math.min(lengthA, column + width) - first);
            int pos = dstPos + column - from;
            if (squares) {
                kernel.square(dst, pos, a, aPos + first, count, width + column - first);
            } else {
                kernel.combine(dst, pos, 0, a, aPos + first, count, b, width + column - first, -1);
            }
        }
    }
}

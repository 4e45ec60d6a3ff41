package org.polyfield.internal.product;

import org.polyfield.internal.control.Control;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.numbers.IntegerArray;

/** The schoolbook product over Z of polynomials whose coefficients are signed words. */
@SuppressWarnings("serial")
final class WordConvolution extends Loops {
    /** The clock is read after about this many products. */
    private static final int CHECK_WORK = 1 << 18;

    private WordConvolution() {}

    /** For a product whose coefficients are below 2^63 in size. It skips runs of zeros in a. */
    static IntegerArray inOneWord(long[] a, int lengthA, long[] b, int lengthB, Control control) {
        long[] sums = new long[lengthA + lengthB - 1];
        long work = 0;
        int i = 0;
        for (; i + 4 <= lengthA; i += 4) {
            if ((a[i] | a[i + 1] | a[i + 2] | a[i + 3]) != 0) {
                addFourRows(sums, a, i, b, lengthB);
                work += 4L * lengthB;
                if (work > CHECK_WORK) {
                    control.check();
                    work = 0;
                }
            }
        }
        for (; i < lengthA; i++) {
            long x = a[i];
            for (int j = 0; j < lengthB; j++) {
                sums[i + j] += x * b[j];
            }
        }
        return IntegerArray.ofWords(sums);
    }

    /** The sums of the three places ahead stay in registers. No earlier row has reached the last three. */
    private static void addFourRows(long[] sums, long[] a, int i, long[] b, int lengthB) {
        long x0 = a[i];
        long x1 = a[i + 1];
        long x2 = a[i + 2];
        long x3 = a[i + 3];
        long first = 0;
        long second = 0;
        long third = 0;
        for (int j = 0; j < lengthB; j++) {
            long y = b[j];
            sums[i + j] += first + x0 * y;
            first = second + x1 * y;
            second = third + x2 * y;
            third = x3 * y;
        }
        sums[i + lengthB] = first;
        sums[i + lengthB + 1] = second;
        sums[i + lengthB + 2] = third;
    }

    /** For any words. */
    static IntegerArray inThreeWords(long[] a, int lengthA, long[] b, int lengthB, Control control) {
        IntegerArray product = new IntegerArray(lengthA + lengthB - 1);
        for (int k = 0; k < product.size(); k++) {
            control.checkAtNumber(k);
            column(product, a, b, k, Math.max(0, k - lengthB + 1), Math.min(lengthA, k + 1));
        }
        return product;
    }

    /** Each word of the products is summed with wrap-around, and its upper half once more, which tells the carries. */
    private static void column(IntegerArray product, long[] a, long[] b, int k, int from, int to) {
        long low = 0;
        long lowTops = 0;
        long high = 0;
        long highTops = 0;
        for (int i = from; i < to; i++) {
            long bottom = a[i] * b[k - i];
            long top = Math.multiplyHigh(a[i], b[k - i]);
            low += bottom;
            lowTops += bottom >>> 32;
            high += top;
            highTops += top >> 32;
        }
        high += (lowTops + ((low - (lowTops << 32)) >>> 32)) >>> 32;
        product.setThreeWords(k, (highTops + ((high - (highTops << 32)) >>> 32)) >> 32, high, low);
    }
}

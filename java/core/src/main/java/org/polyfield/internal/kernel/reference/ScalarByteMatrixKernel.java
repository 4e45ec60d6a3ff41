package org.polyfield.internal.kernel.reference;

import org.polyfield.internal.kernel.ByteMatrix;
import org.polyfield.internal.kernel.ByteMatrixKernel;

/**
 * Combines rows eight entries a word, with no product of two elements. Each row is added to one bucket for the low
 * nibble of its weight and one for the high. Folding the buckets gives the sum of the rows for each bit of the weights,
 * and Horner's rule in the field's generator joins those.
 */
public final class ScalarByteMatrixKernel implements ByteMatrixKernel {
    private static final long EVERY_BYTE = 0x0101010101010101L;
    private static final int WIDTH = ByteMatrix.PADDING / Long.BYTES;

    @Override
    public byte[] combine(ByteMatrix matrix, byte[] weights, int count) {
        byte[] result = new byte[matrix.stride()];
        long[] words = matrix.words();
        int rowWords = matrix.stride() / Long.BYTES;
        for (int from = 0; from < rowWords; from += WIDTH) {
            long[] buckets = new long[32 * WIDTH];
            for (int row = 0; row < count; row++) {
                int low = (weights[row] & 15) * WIDTH;
                int high = (16 + ((weights[row] >> 4) & 15)) * WIDTH;
                for (int i = 0; i < WIDTH; i++) {
                    long word = words[row * rowWords + from + i];
                    buckets[low + i] ^= word;
                    buckets[high + i] ^= word;
                }
            }
            for (int i = 0; i < WIDTH; i++) {
                long sum = fold(matrix, buckets, i);
                for (int j = 0; j < Long.BYTES; j++) {
                    result[(from + i) * Long.BYTES + j] = (byte) (sum >>> (j * Byte.SIZE));
                }
            }
        }
        return result;
    }

    private static long fold(ByteMatrix matrix, long[] buckets, int column) {
        int top = matrix.bits() - 1;
        long overflow = matrix.field().multiply(1 << top, 2);
        long sum = 0;
        for (int bit = top; bit >= 0; bit--) {
            long carries = (sum >>> top) & EVERY_BYTE;
            sum = ((sum ^ (carries << top)) << 1) ^ (carries * overflow);
            int half = WIDTH << (bit & 3);
            int first = (bit >> 2) * 16 * WIDTH + column;
            for (int at = first; at < first + half; at += WIDTH) {
                sum ^= buckets[at + half];
                buckets[at] ^= buckets[at + half];
            }
        }
        return sum;
    }
}

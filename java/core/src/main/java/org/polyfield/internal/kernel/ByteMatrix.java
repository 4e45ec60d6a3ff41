package org.polyfield.internal.kernel;

/**
 * A fixed matrix over GF(2^m), m at most 8, laid out for {@link ByteMatrixKernel}. Nobody writes to its arrays.
 *
 * @param bits the m of the field
 * @param stride the entries of a row, padded with zeros to a multiple of {@link #PADDING}
 * @param words the rows, eight entries a word, lowest byte first
 * @param low the low four bits of each entry
 * @param high the high four bits of each entry
 */
public record ByteMatrix(ByteTables field, int bits, int stride, long[] words, byte[] low, byte[] high) {
    /** The bytes of the widest vector that a kernel uses. */
    public static final int PADDING = 32;

    /** The matrix with these rows, of which there is at least one. */
    public static ByteMatrix of(ByteTables field, int bits, int[][] entries) {
        int rows = entries.length;
        int columns = entries[0].length;
        int stride = (columns + PADDING - 1) / PADDING * PADDING;
        long[] words = new long[rows * stride / Long.BYTES];
        byte[] low = new byte[rows * stride];
        byte[] high = new byte[rows * stride];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int value = entries[row][column];
                int at = row * stride + column;
                words[at / Long.BYTES] |= (long) value << (at % Long.BYTES * Byte.SIZE);
                low[at] = (byte) (value & 15);
                high[at] = (byte) (value >>> 4);
            }
        }
        return new ByteMatrix(field, bits, stride, words, low, high);
    }
}

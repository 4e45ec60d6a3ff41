package org.polyfield.internal.kernel;

/** Loops over elements of GF(2^k), k up to 8, one to a byte. A destination may be the very range of a source. */
public interface ByteKernel {
    /** Sets {@code dst[i] = a[i] + b[i]}. */
    void add(byte[] dst, int dstPos, byte[] a, int aPos, byte[] b, int bPos, int count);

    /** Sets {@code dst[i] = a[i] * c}. */
    void scale(ByteTables field, byte[] dst, int dstPos, byte[] a, int aPos, int count, int c);

    /** Sets {@code dst[i] += a[i] * c}. */
    void addScaled(ByteTables field, byte[] dst, int dstPos, byte[] a, int aPos, int count, int c);

    /** The coefficients of a product that {@link #comb} takes at a time. */
    int combWidth();

    /**
     * Adds {@link #combWidth} coefficients of a product to {@code dst}. Rows 0 to 15 of the table are one factor times
     * the low halves of a byte, and rows 16 to 31 times the high halves; they start {@code stride} apart. For each j
     * from {@code first} to {@code end - 1}, the two rows that {@code b[j]} selects are read from {@code origin - j} on.
     */
    void comb(byte[] dst, int dstPos, byte[] table, int origin, int stride, byte[] b, int first, int end);
}

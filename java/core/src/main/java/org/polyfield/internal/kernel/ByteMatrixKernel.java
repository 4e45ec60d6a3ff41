package org.polyfield.internal.kernel;

/** The product of a vector and a fixed matrix over GF(2^m), m at most 8. */
public interface ByteMatrixKernel {
    /** The sum of the first {@code count} rows times their weights, as a new array of the matrix's stride. */
    byte[] combine(ByteMatrix matrix, byte[] weights, int count);
}

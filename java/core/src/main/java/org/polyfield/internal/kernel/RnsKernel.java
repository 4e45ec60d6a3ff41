package org.polyfield.internal.kernel;

/**
 * The loops of a residue number system. A number is a run of <em>lanes</em>: its residues modulo primes below 2^24, as
 * doubles of at most 2^23 in size. A sum of up to {@link #DEPTH} products of those is exact, so a product of two numbers
 * is one multiply-and-add for each lane.
 *
 * <p>Numbers are {@code stride} apart, which is a multiple of {@link #GRANULE}, and a kernel may round a count of lanes
 * up to that. A table of {@code primes} has three rows of that stride: the primes, their negated reciprocals, and
 * factors of at most 2^23 in size. A lane whose reciprocal is 0 is not reduced.
 */
public interface RnsKernel {
    int BITS = 24;
    int GRANULE = 24;

    /** The most products in one sum, beside one residue. */
    int DEPTH = 127;

    /** The sums that are taken together. They are {@code stride + SPARE} apart, from position 0. */
    int BLOCK = 6;

    int SPARE = 8;

    /** Adds {@code a[i] * b[j - i]} to sum j, for each i below {@code terms}. */
    void convolve(double[] sums, double[] a, int aPos, double[] b, int bPos, int terms, int lanes, int stride);

    /** Adds {@code a[i]} times entry j of row i of a matrix to sum j, for each i below {@code terms}. */
    void addRows(
            double[] sums, double[] a, int aPos, double[] rows, int pos, int rowStep, int terms, int lanes, int stride);

    /**
     * Reduces each of the first {@code count} sums, multiplies it by the factors and reduces again. Then writes the sum
     * of its lanes over their primes, rounded, after its last lane.
     */
    void scale(double[] sums, int count, double[] primes, int lanes, int stride);

    /**
     * Takes the first {@code depth} lanes of each of {@code count} sums as weights of the rows of a matrix, and writes
     * the reduced results. The count may be rounded up to a multiple of 3.
     */
    void combine(
            double[] dst,
            int pos,
            double[] sums,
            int count,
            double[] rows,
            int depth,
            double[] primes,
            int lanes,
            int stride);
}
